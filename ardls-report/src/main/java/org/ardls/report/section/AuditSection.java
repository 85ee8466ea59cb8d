package org.ardls.report.section;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Phrases;
import org.ardls.core.whatif.Trials;
import org.ardls.report.document.Document;

/** A ranking that follows from a certificate, and which steps on the way to it were exact. */
public final class AuditSection {
    private AuditSection() {}

    /**
     * The certified ranking of a decision.
     *
     * @param score each alternative's score, which is asked only if the decision has scores
     * @param tied the matrices that have several certified minima
     */
    public static Document of(
            Decision decision, List<Ranked> ranking, ToDoubleFunction<String> score, List<SolvedMatrix> tied) {
        int count = Trials.deciding(decision).size();
        Document document = new Document("")
                .say("The certificate is about this input, and covers "
                        + (count == 1 ? "the matrix" : "all " + count + " matrices") + " that the ranking rests on.");
        RankingSection.addForTerminal(
                document.section(decision.study().root().name() + ", from the certified minima"),
                ranking,
                decision.hasScores() ? score : null);
        MustSection.add(document, decision);
        document.say(RankingSection.method(decision)).say(RankingSection.provisional(decision));
        if (!tied.isEmpty()) {
            document.say("Several minima tie in "
                    + Phrases.some(tied.stream().map(SolvedMatrix::toString).toList())
                    + ". The ranking takes the one that favours the earlier items, and another could change it.");
        }
        PeopleSection.leftOut(decision).forEach(person -> document.say("Left out at " + person));
        document.section("In exact arithmetic, by the checker:")
                .say("the weights of " + (count == 1 ? "that matrix" : "each of those matrices")
                        + (tied.isEmpty() ? " are its global minimum" : " tie for its global minimum")
                        + ", to within 1e-7 in the logarithm of every ratio");
        addFloatingSteps(document.section("In floating point, by the solver's own code:"), decision);
        return document;
    }

    private static void addFloatingSteps(Document steps, Decision decision) {
        List<NodeResult> nodes = decision.nodes();
        boolean pooled = nodes.stream()
                .anyMatch(node -> node.group().isPresent() && node.solution().isPresent());
        boolean averaged = nodes.stream()
                .anyMatch(node -> node.group().isPresent() && node.solution().isEmpty());
        boolean valued = nodes.stream().anyMatch(node -> node.criterion().kind() != Answers.Kind.JUDGEMENTS);
        steps.say("reading the input, and finding that its judgements are the certificate's to 12 digits")
                .say(decision.settings().maxCr().isPresent() ? "each person's CR, which decides who is left out" : "")
                .say(pooled ? "pooling people's judgements by their votes" : "")
                .say(
                        decision.settings().anchor().isPresent()
                                ? "the anchors and pulls that the options give, which are the certificate's to 8 digits"
                                : "")
                .say(
                        averaged
                                ? "averaging people's weights or ratings by the input's votes, which a certificate does not hold"
                                : "")
                .say(valued ? "the input's ratings and scores, which a certificate does not hold" : "")
                .say(
                        nodes.size() > 1
                                ? "adding up the weights, and sorting them into the ranking"
                                : "sorting the weights into the ranking");
    }
}
