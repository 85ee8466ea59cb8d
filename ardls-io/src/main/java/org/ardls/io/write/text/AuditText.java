package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.Trials;
import org.ardls.io.write.Escaping;
import org.ardls.io.write.Wording;

/** A ranking that follows from a certificate, and which steps on the way to it were exact. */
public final class AuditText {
    private final Writer out;

    /** Writes to this writer. */
    public AuditText(Writer out) {
        this.out = out;
    }

    /**
     * Writes the certified ranking of a decision.
     *
     * @param score each alternative's score, which is asked only if the decision has scores
     * @param tied the matrices that have several certified minima
     */
    public void write(Decision decision, List<Ranked> ranking, ToDoubleFunction<String> score, List<SolvedMatrix> tied)
            throws IOException {
        int count = Trials.deciding(decision).size();
        line("The certificate is about this input, and covers "
                + (count == 1 ? "the matrix" : "all " + count + " matrices") + " that the ranking rests on.");
        line("");
        line(decision.study().root().name() + ", from the certified minima");
        DecisionText.writeRanking(ranking, decision.hasScores() ? score : null, out);
        line("");
        line(Wording.summary(decision));
        if (Wording.provisional(decision).isPresent()) {
            line(Wording.provisional(decision).get());
        }
        if (!tied.isEmpty()) {
            line("Several minima tie in "
                    + Phrases.some(tied.stream().map(SolvedMatrix::toString).toList())
                    + ". The ranking takes the one that favours the earlier items, and another could change it.");
        }
        for (String person : Wording.leftOut(decision)) {
            line("Left out at " + person);
        }
        line("");
        line("In exact arithmetic, by the checker:");
        line("  - the weights of " + (count == 1 ? "that matrix" : "each of those matrices")
                + (tied.isEmpty() ? " are its global minimum" : " tie for its global minimum")
                + ", to within 1e-7 in the logarithm of every ratio");
        line("In floating point, by the solver's own code:");
        for (String step : floatingSteps(decision)) {
            line("  - " + step);
        }
    }

    private static List<String> floatingSteps(Decision decision) {
        List<String> steps = new ArrayList<>(
                List.of("reading the input, and finding that its judgements are the certificate's to 12 digits"));
        List<NodeResult> nodes = decision.nodes();
        if (decision.settings().maxCr().isPresent()) {
            steps.add("each person's CR, which decides who is left out");
        }
        if (nodes.stream()
                .anyMatch(node -> node.group().isPresent() && node.solution().isPresent())) {
            steps.add("pooling people's judgements by their votes");
        }
        if (decision.settings().anchor().isPresent()) {
            steps.add("the anchors and lambdas that the options give, which are the certificate's to 8 digits");
        }
        if (nodes.stream()
                .anyMatch(node -> node.group().isPresent() && node.solution().isEmpty())) {
            steps.add("averaging people's weights or ratings by the input's votes, which a certificate does not hold");
        }
        if (nodes.stream().anyMatch(node -> node.criterion().kind() != Answers.Kind.JUDGEMENTS)) {
            steps.add("the input's ratings and scores, which a certificate does not hold");
        }
        steps.add(
                nodes.size() > 1
                        ? "adding up the weights, and sorting them into the ranking"
                        : "sorting the weights into the ranking");
        return steps;
    }

    private void line(String text) throws IOException {
        out.write(Escaping.line(text) + "\n");
    }
}
