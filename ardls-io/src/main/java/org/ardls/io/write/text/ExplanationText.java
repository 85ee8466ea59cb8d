package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.Proof;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.explain.Sensitivity;
import org.ardls.core.explain.Simulation;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** An explanation for a terminal: the verdict, how firm it is, and then what to reconsider in each matrix. */
final class ExplanationText {
    private static final int LISTED = 5;
    private static final int RANKS_SHOWN = 10;
    private static final int ROWS_SHOWN = 30;

    private final Writer out;

    ExplanationText(Writer out) {
        this.out = out;
    }

    void write(Explanation explanation) throws IOException {
        Decision decision = explanation.decision();
        line(decision.study().root().name());
        line("  " + Narration.verdict(decision));
        TextTable ranking = new TextTable();
        decision.ranking().stream()
                .limit(ROWS_SHOWN)
                .forEach(ranked -> ranking.row(
                        Integer.toString(ranked.rank()),
                        ranked.name(),
                        Wording.weight(
                                decision.score(ranked.name()).orElse(ranked.weight()),
                                decision.hasScores() ? 1 : decision.ranking().size())));
        if (decision.ranking().size() > ROWS_SHOWN) {
            ranking.row("", "and " + (decision.ranking().size() - ROWS_SHOWN) + " more");
        }
        ranking.write(out);
        if (decision.nodes().stream().anyMatch(node -> !node.solutions().isEmpty())) {
            line("  Method: " + Wording.method(decision.settings()) + ".");
        }
        if (Wording.provisional(decision).isPresent()) {
            line("  " + Wording.provisional(decision).get());
        }
        if (!explanation.sensitivity().isEmpty()) {
            writeSwitches(explanation.sensitivity(), decision);
        }
        if (explanation.simulation().isPresent()) {
            write(explanation.simulation().get(), decision);
        }
        if (explanation.methods().isPresent()) {
            write(explanation.methods().get());
        }
        for (MatrixReview review : explanation.matrices()) {
            if (review.solution().matrix().size() > 1) {
                write(review);
            }
        }
        writeNotes("Left out", Wording.leftOut(decision));
        writeNotes("Limits of this explanation", explanation.limits());
        writeNotes("Plug-ins that failed", explanation.failures());
    }

    private void writeSwitches(List<Sensitivity> criteria, Decision decision) throws IOException {
        heading("Weights at which the winner changes");
        line("  " + Narration.nearestSwitch(criteria, decision));
        TextTable table = new TextTable().row("Criterion", "Weight", "Below", "Winner then", "Above", "Winner then");
        for (Sensitivity criterion : criteria) {
            table.row(Narration.criterion(criterion), Figures.fixed(criterion.weight(), 4));
            for (Optional<Sensitivity.Switch> change : List.of(criterion.below(), criterion.above())) {
                table.add(change.map(c -> Figures.fixed(c.weight(), 4)).orElse("-"));
                table.add(change.map(Sensitivity.Switch::winner).orElse(""));
            }
        }
        table.write(out);
    }

    private void write(Simulation simulation, Decision decision) throws IOException {
        heading("Ranks when the judgements move a little");
        line("  " + Narration.firmness(simulation, decision));
        List<Ranked> ranking = decision.ranking();
        int ranks = Math.min(RANKS_SHOWN, ranking.size());
        TextTable table = new TextTable().row("Rank");
        for (int rank = 1; rank <= ranks; rank++) {
            table.add(Integer.toString(rank));
        }
        for (Ranked ranked : ranking.subList(0, Math.min(ROWS_SHOWN, ranking.size()))) {
            table.row(ranked.name());
            for (int rank = 1; rank <= ranks; rank++) {
                double share = simulation.share(ranked.name(), rank);
                table.add(share == 0 ? "-" : Narration.percent(share, 0));
            }
        }
        table.write(out);
        if (ranking.size() > ranks) {
            line("  --format json lists every rank of all " + ranking.size() + ".");
        }
    }

    private void write(MethodAgreement methods) throws IOException {
        heading("Other methods");
        line("  " + Narration.agreement(methods));
        TextTable table = new TextTable().row("Method", "RMSV", "With ARDLS", "Gain", "Winner", "Winner with ARDLS");
        for (MethodAgreement.Row row : methods.rows()) {
            table.row(
                    row.method(),
                    Figures.fixed(row.rmsv(), 4),
                    Figures.fixed(row.refinedRmsv(), 4),
                    Figures.fixed(100 * row.gain(), 1) + "%",
                    Narration.winners(row.ranking()),
                    Narration.winners(row.refinedRanking()));
        }
        table.write(out);
    }

    private void write(MatrixReview review) throws IOException {
        heading(Phrases.path(review.node().path()) + Narration.owner(review));
        Solution solution = review.solution();
        List<String> items = review.matrix().items();
        String koczkodaj = review.koczkodaj().isPresent()
                ? "; Koczkodaj's index " + Figures.fixed(review.koczkodaj().getAsDouble(), 4)
                : "";
        TextTable facts = new TextTable()
                .row(
                        "Consistency:",
                        solution.consistency()
                                        .map(c -> Wording.consistency(c) + " ")
                                        .orElse("") + "GCI " + Figures.fixed(review.gci(), 4) + koczkodaj + ".");
        list(facts, "Reconsider:", review.advice(), review.advice().size(), Narration::advice);
        list(
                facts,
                "Circular:",
                review.circles(),
                Math.max(review.circularTriads(), review.circles().size()),
                Narration::circle);
        list(facts, "Overruled:", review.overruled(), review.overruledCount(), Narration::overruled);
        if (solution.proof().isPresent()) {
            facts.row("Proof:", Wording.proof(solution.proof().get()));
            listTies(facts, "Tied:", solution.proof().get(), items);
        }
        if (solution.anchoring().isPresent() && solution.dls().isPresent()) {
            listTies(facts, "Tied in DLS:", solution.dls().get().proof(), items);
        }
        if (review.rivalStarts() > 0) {
            facts.row("Rivals:", Narration.rivalSearch(review));
            list(facts, "", review.rivals(), review.rivals().size(), rival -> Narration.rival(items, rival));
        }
        facts.write(out);
    }

    private static void listTies(TextTable facts, String label, Proof proof, List<String> items) {
        List<PriorityVector> minima = proof.minima();
        if (minima.size() > 1) {
            list(facts, label, minima, minima.size(), minimum -> Narration.order(items, minimum));
        }
    }

    private static <T> void list(TextTable facts, String label, List<T> some, long all, Function<T, String> sentence) {
        for (int k = 0; k < Math.min(LISTED, some.size()); k++) {
            facts.row(k == 0 ? label : "", sentence.apply(some.get(k)));
        }
        if (all > LISTED) {
            facts.row("", "and " + (all - LISTED) + " more");
        }
    }

    private void writeNotes(String title, List<String> notes) throws IOException {
        if (!notes.isEmpty()) {
            heading(title);
        }
        for (String note : notes) {
            line("  " + note);
        }
    }

    private void heading(String title) throws IOException {
        line("");
        line(title);
    }

    private void line(String text) throws IOException {
        out.write(Escaping.line(text) + "\n");
    }
}
