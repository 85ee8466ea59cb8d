package org.ardls.io.write.html;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.Solution;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.ardls.core.whatif.report.Dossier;
import org.ardls.io.write.Narration;
import org.ardls.io.write.Wording;

/** A few cards that say how far to trust the ranking, each with a link to its section. */
final class SummaryCards {
    private SummaryCards() {}

    static Element of(Dossier dossier) {
        Explanation explanation = dossier.explanation();
        Decision decision = dossier.decision();
        Element cards = Element.of("div.glance");
        String firmness = (explanation
                                .simulation()
                                .map(simulation -> Narration.firmness(simulation, decision) + " ")
                                .orElse("")
                        + (explanation.sensitivity().isEmpty()
                                ? ""
                                : Narration.nearestSwitch(explanation.sensitivity(), decision)))
                .strip();
        if (!firmness.isEmpty()) {
            card(cards, "sensitivity", "How firm it is", firmness, false);
        }
        addPeople(decision, cards);
        if (!dossier.hasJudgements()) {
            return cards;
        }
        addConsistency(Trials.basis(decision), cards);
        explanation
                .methods()
                .ifPresent(methods -> card(cards, "methods", "Other methods", agreement(methods, decision), false));
        boolean failed = dossier.crossCheck().filter(CheckSections::hasFailed).isPresent();
        card(
                cards,
                failed ? "cross-check" : "proof",
                "The arithmetic",
                arithmetic(decision)
                        + dossier.crossCheck()
                                .map(check -> " " + CheckSections.summary(check))
                                .orElse(""),
                failed || (decision.settings().optimizer().isPresent() && !decision.isProvedUnique()));
        return cards;
    }

    private static String arithmetic(Decision decision) {
        if (!decision.unjudged().isEmpty()) {
            return "The ranking is provisional, so no best fit is claimed for it.";
        }
        return CheckSections.proofSummary(decision)
                + (decision.settings().optimizer().isPresent() ? " " + Wording.beyondProof(decision) : "");
    }

    private static void addPeople(Decision decision, Element cards) {
        List<GroupResult> groups =
                decision.nodes().stream().flatMap(node -> node.group().stream()).toList();
        if (groups.isEmpty()) {
            return;
        }
        Set<String> counted = new HashSet<>();
        Set<String> inconsistent = new HashSet<>();
        Set<String> leftOut = new HashSet<>();
        for (GroupResult group : groups) {
            group.excluded().forEach(exclusion -> leftOut.add(exclusion.name()));
            for (Member member : group.members()) {
                counted.add(member.name());
                member.solution()
                        .flatMap(Solution::consistency)
                        .filter(Consistency::isHigh)
                        .ifPresent(high -> inconsistent.add(member.name()));
            }
        }
        OptionalDouble consensus = groups.stream()
                .flatMapToDouble(group -> group.consensus().stream())
                .min();
        String text = Figures.count(counted.size(), "person counts", "people count")
                + (consensus.isEmpty()
                        ? "."
                        : ", with a consensus of " + (groups.size() > 1 ? "at least " : "")
                                + Narration.percent(consensus.getAsDouble(), 0) + ".")
                + (inconsistent.isEmpty()
                        ? ""
                        : " Taken alone, " + Figures.count(inconsistent.size(), "is", "are")
                                + " above the usual limit of inconsistency.")
                + (leftOut.isEmpty()
                        ? ""
                        : " " + Figures.count(leftOut.size(), "was", "were") + " left out"
                                + (groups.size() > 1 ? " somewhere." : "."));
        card(cards, "people", "The people", text, !leftOut.isEmpty());
    }

    private static void addConsistency(List<Solution> solutions, Element cards) {
        List<Consistency> known =
                solutions.stream().flatMap(s -> s.consistency().stream()).toList();
        if (known.isEmpty()) {
            return;
        }
        long high = known.stream().filter(Consistency::isHigh).count();
        String worst =
                Figures.fixed(known.stream().mapToDouble(Consistency::cr).max().orElseThrow(), 3);
        String text = high == 0
                ? "The judgements behind the ranking agree with each other well enough: the consistency ratio is "
                        + (known.size() == 1 ? "" : "at most ")
                : (known.size() == 1 ? "The" : "In " + high + " of " + known.size() + " matrices the")
                        + " judgements contradict each other: the consistency ratio "
                        + (known.size() == 1 ? "is " : "reaches ");
        card(cards, "judgements", "Consistency", text + worst + ", where 0.1 is the usual limit.", high > 0);
    }

    private static String agreement(MethodAgreement methods, Decision decision) {
        List<String> winners = methods.rows().stream()
                .filter(MethodAgreement.Row::isOperator)
                .map(row -> Narration.winners(row.ranking()))
                .toList();
        String ours = Narration.winners(decision.ranking());
        List<String> others =
                winners.stream().filter(winner -> !winner.equals(ours)).toList();
        if (winners.size() < 2) {
            return Narration.agreement(methods);
        }
        String all = winners.size() + " classic ways to derive weights";
        return others.isEmpty()
                ? "All " + all + " put " + ours + " first too."
                : "Of " + all + ", " + Figures.count(winners.size() - others.size(), "agrees", "agree")
                        + " on first place. "
                        + (others.size() == 1 ? "One gives" : others.size() + " give") + " it to "
                        + String.join(" or ", others.stream().distinct().toList()) + ".";
    }

    private static void card(Element cards, String section, String title, String text, boolean caution) {
        cards.child(caution ? "div.caution" : "div")
                .add(Element.of("a", title).with("href", "#" + section), Element.of("p", text));
    }
}
