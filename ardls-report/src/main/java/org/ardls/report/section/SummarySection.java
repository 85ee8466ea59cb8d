package org.ardls.report.section;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.explain.Explanation;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.document.Facts;
import org.ardls.report.wording.Numbers;

/** A few sentences on how far to trust the ranking, each of which sums up a section. */
final class SummarySection {
    private SummarySection() {}

    static void add(Facts facts, Findings findings) {
        Explanation explanation = findings.explanation();
        Decision decision = findings.decision();
        String shaken = findings.resampled()
                .map(panel -> IntervalSection.summary(panel.whole()))
                .orElseGet(() -> SimulationSection.summary(explanation));
        facts.summary(
                findings.resampled().isPresent()
                        ? "intervals"
                        : explanation.sensitivity().isEmpty() ? "simulation" : "sensitivity",
                "How firm it is",
                (shaken + " " + SensitivitySection.summary(explanation)).strip(),
                false);
        findings.rankings()
                .ifPresent(rankings -> facts.summary(
                        "rankers",
                        "Other rankers",
                        RankerSection.besideDecision(rankings),
                        !RankerSection.isUnanimous(rankings)));
        addPeople(facts, decision.nodes());
        findings.panel()
                .ifPresent(panel -> facts.summary(
                                "segments",
                                "Segments",
                                panel.segments().stream()
                                        .map(SegmentSection::summary)
                                        .collect(Collectors.joining(" ")),
                                false)
                        .summary("screening", "Who counts", ScreeningSection.summary(panel), false));
        if (!findings.hasJudgements()) {
            return;
        }
        addConsistency(
                facts,
                decision.nodes().stream()
                        .anyMatch(node -> node.solution().isPresent()
                                && PeopleSection.members(List.of(node)).count() > 1),
                Trials.basis(decision).stream()
                        .flatMap(solution -> solution.consistency().stream())
                        .toList());
        explanation
                .methods()
                .ifPresent(methods ->
                        facts.summary("agreement", "Other methods", AgreementSection.summary(methods), false));
        boolean failed =
                findings.crossCheck().filter(CrossCheckSection::hasFailed).isPresent();
        boolean optimized = decision.settings().optimizer().isPresent();
        String proof = decision.unjudged().isEmpty()
                ? ProofSection.summary(decision) + (optimized ? " " + ProofSection.scope(decision) : "")
                : "The ranking is provisional, so no best fit is claimed for it.";
        facts.summary(
                failed ? "cross-check" : "proof",
                "The arithmetic",
                proof
                        + findings.crossCheck()
                                .map(check -> " " + CrossCheckSection.summary(check))
                                .orElse(""),
                failed || (optimized && !decision.isProvedUnique()));
    }

    private static void addPeople(Facts facts, List<NodeResult> nodes) {
        List<GroupResult> groups =
                nodes.stream().flatMap(node -> node.group().stream()).toList();
        long inconsistent = PeopleSection.highestCrs(nodes).values().stream()
                .filter(cr -> cr > Consistency.ACCEPTABLE_CR)
                .count();
        long leftOut = PeopleSection.countLeftOut(nodes);
        OptionalDouble consensus = groups.stream()
                .flatMapToDouble(group -> group.consensus().stream())
                .min();
        String text = Figures.count(
                        PeopleSection.members(nodes)
                                .map(Member::name)
                                .distinct()
                                .count(),
                        "person counts",
                        "people count")
                + (consensus.isEmpty()
                        ? "."
                        : ", with a consensus of " + (groups.size() > 1 ? "at least " : "")
                                + Numbers.percent(consensus.getAsDouble(), 1) + ".")
                + (inconsistent == 0
                        ? ""
                        : " Of them, " + Figures.count(inconsistent, "has", "have")
                                + " a CR above 0.1 in their own judgements.")
                + (leftOut == 0
                        ? ""
                        : " " + Figures.count(leftOut, "was", "were") + " left out"
                                + (groups.size() > 1 ? ", in all or in part." : "."));
        facts.summary("people", "The people", groups.isEmpty() ? "" : text, leftOut > 0);
    }

    private static void addConsistency(Facts facts, boolean pooled, List<Consistency> known) {
        long high = known.stream().filter(Consistency::isHigh).count();
        boolean one = known.size() == 1;
        String text = high == 0
                ? (pooled ? "Once pooled, the" : "The")
                        + " judgements behind the ranking agree with each other well enough: the consistency ratio is "
                        + (one ? "" : "at most ")
                : (one ? "The" : "In " + high + " of " + known.size() + " matrices the")
                        + " judgements contradict each other: the consistency ratio " + (one ? "is " : "reaches ");
        known.stream()
                .mapToDouble(Consistency::cr)
                .max()
                .ifPresent(worst -> facts.summary(
                        "judgements",
                        "Consistency",
                        text + Figures.fixed(worst, 4) + ", where 0.1 is the usual limit.",
                        high > 0));
    }
}
