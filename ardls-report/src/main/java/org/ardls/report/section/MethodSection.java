package org.ardls.report.section;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ardls.core.Anchoring;
import org.ardls.core.Ardls;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.GradeResult;
import org.ardls.core.LambdaRule;
import org.ardls.core.NodeResult;
import org.ardls.core.RandomIndex;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.explain.Explanation;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.ardls.core.whatif.report.Findings;
import org.ardls.report.document.Document;
import org.ardls.report.wording.Keywords;
import org.ardls.report.wording.MethodNames;
import org.ardls.report.wording.Titles;

/** A methods paragraph for a paper. It says only what this run did, and lists the works that it cites. */
final class MethodSection {
    private final Findings findings;
    private final Explanation explanation;
    private final Decision decision;
    private final Settings settings;

    /** The solutions of the matrices that the ranking rests on. */
    private final List<Solution> basis;

    private final MethodText text = new MethodText();

    MethodSection(Findings findings) {
        this.findings = findings;
        this.explanation = findings.explanation();
        this.decision = explanation.decision();
        this.settings = decision.settings();
        this.basis = Trials.basis(decision);
    }

    void addTo(Document section) {
        describeStudy();
        MustSection.describe(decision, text);
        PeopleMethod people = new PeopleMethod(decision, text);
        people.describePeople();
        if (!basis.isEmpty()) {
            describeWeights();
            describeConsistency();
        }
        describeSynthesis();
        findings.rankings().ifPresent(rankings -> RankerSection.describe(rankings, text));
        text.say(
                !explanation.sensitivity().isEmpty(),
                "Sensitivity was tested by moving one criterion's local weight at a time from 0 to 1, while its siblings kept their proportions.");
        explanation
                .simulation()
                .filter(run -> findings.resampled().isEmpty())
                .ifPresent(
                        run -> text.say(
                                "In " + run.trials() + " simulated trials (seed " + run.seed()
                                        + "), every judgement behind the ranking was moved at random by up to one step of Saaty's scale."));
        findings.panel().ifPresent(people::describePanel);
        text.say("The calculations were made with the software ARDLS " + Ardls.version() + ".");
        text.addTo(section);
    }

    private void describeStudy() {
        int alternatives = decision.study().alternatives().size();
        NodeResult root = decision.nodes().get(0);
        List<String> parts = new ArrayList<>();
        if (decision.nodes().size() > 1) {
            int top = alternatives > 0
                    ? root.criterion().children().size()
                    : root.items().size();
            int all = alternatives > 0
                    ? decision.nodes().size() - 1
                    : decision.nodes().stream()
                            .mapToInt(node -> node.items().size())
                            .sum();
            parts.add(Figures.count(top, "criterion", "criteria"));
            if (all > top) {
                parts.add(Figures.count(all - top, "sub-criterion", "sub-criteria"));
            }
        }
        if (alternatives > 0 || parts.isEmpty()) {
            parts.add(
                    alternatives > 0
                            ? Figures.count(alternatives, "alternative", "alternatives")
                            : Figures.count(root.items().size(), "item", "items"));
        }
        text.say("The study used the Analytic Hierarchy Process" + text.cite(Reference.SAATY_1980) + ", with "
                + Titles.and(parts) + ".");
        text.say(
                !decision.unjudged().isEmpty(),
                "Too little was answered at " + decision.unjudged().size()
                        + " of the hierarchy's nodes, whose items count as equal, so the ranking is provisional.");
    }

    private void describeWeights() {
        String start = "Weights were derived from " + Figures.count(basis.size(), "matrix", "matrices")
                + " of pairwise comparisons by ";
        if (settings.anchor().isPresent()) {
            DoubleSummaryStatistics pulls = basis.stream()
                    .mapToDouble(solution -> solution.anchoring().orElseThrow().lambda())
                    .summaryStatistics();
            boolean doubled = basis.stream()
                    .anyMatch(solution -> solution.anchoring().orElseThrow().doublings() > 0);
            boolean fixed = basis.get(0).anchoring().orElseThrow().reason() == Anchoring.Reason.FIXED;
            text.say(start + "Anchored Regularized Direct Least Squares" + text.cite(Reference.YUEN) + ", anchored on "
                    + named(settings.anchor().get()) + ".");
            text.say("The anchor's pull λ was " + span(pulls, value -> Figures.rounded(value, 5))
                    + (fixed
                            ? ", as set beforehand"
                            : ", by that paper's rule"
                                    + (settings.lambda().equals(LambdaRule.ESTIMATE)
                                            ? " with the curvature taken at the anchor"
                                            : ""))
                    + (doubled ? ", and doubled while minima still tied." : "."));
        } else {
            text.say(start + named(settings.method()) + ".");
        }
        settings.optimizer().ifPresent(id -> {
            long unproved = basis.stream().filter(Trials::isUnproved).count();
            long tied = basis.stream()
                            .filter(solution -> !solution.isProvedUnique())
                            .count()
                    - unproved;
            long unique = basis.size() - unproved - tied;
            text.say("The optimizer was " + (id.equals("newton") ? "Newton's method" : "the plug-in " + id) + ".");
            text.say(
                    unique > 0,
                    "The weights were proved, in floating-point arithmetic, to be the only global minimum"
                            + inMatrices(unique) + ".");
            text.say(
                    tied > 0,
                    "Several sets of weights were proved to fit equally well" + inMatrices(tied)
                            + ", and the one that favours the earlier items was taken.");
            text.say(
                    unproved > 0,
                    "The proof of a global minimum was not finished" + inMatrices(unproved)
                            + ", and the best weights found were taken.");
        });
    }

    private void describeConsistency() {
        List<Solution> measured = basis.stream()
                .filter(solution ->
                        solution.matrix().size() > 2 && solution.consistency().isPresent())
                .toList();
        int missing = basis.stream()
                .mapToInt(solution -> solution.matrix().missingPairs())
                .sum();
        text.say(missing > 0, Figures.count(missing, "pair was", "pairs were") + " not judged.");
        if (measured.isEmpty()) {
            return;
        }
        Reference table = Map.of(
                        RandomIndex.SAATY_1980,
                        Reference.SAATY_1980,
                        RandomIndex.SAATY_2005,
                        Reference.SAATY_2005,
                        RandomIndex.DONEGAN_DODD,
                        Reference.DONEGAN,
                        RandomIndex.ALONSO_LAMATA,
                        Reference.ALONSO)
                .get(settings.randomIndex());
        boolean beyondTable = table != null
                && measured.stream().anyMatch(solution -> solution.matrix().size() > 15);
        long high = measured.stream().filter(MatrixSection::isHigh).count();
        text.say("The consistency ratio, from the principal eigenvalue and "
                + (table == null
                        ? "a random index of " + settings.randomIndex()
                        : "the tabulated random index" + text.cite(table))
                + (beyondTable ? " or, above 15 items, its linear fit" + text.cite(Reference.ALONSO) : "")
                + ", was "
                + span(
                        measured.stream()
                                .mapToDouble(solution ->
                                        solution.consistency().orElseThrow().cr())
                                .summaryStatistics(),
                        cr -> Figures.fixed(cr, 4))
                + (measured.size() < basis.size() ? " where three or more items were compared" : "")
                + (high == 0
                        ? ", within the usual limit of 0.1."
                        : ", and above the usual limit of 0.1" + inMatrices(high) + "."));
        List<NodeResult> pooled = decision.nodes().stream()
                .filter(node -> node.solution().isPresent()
                        && PeopleSection.members(List.of(node)).count() > 1)
                .toList();
        long own = PeopleSection.highestCrs(pooled).values().stream()
                .filter(cr -> cr > Consistency.ACCEPTABLE_CR)
                .count();
        text.say(
                own > 0,
                "Before pooling, " + Figures.count(own, "person was", "people were")
                        + " above that limit in a matrix of their own.");
        if (measured.stream().anyMatch(solution -> !solution.matrix().isComplete())) {
            text.say("Where pairs were missing, it is that of the completion with the least eigenvalue"
                    + text.cite(Reference.BOZOKI) + ", with the random index scaled down" + text.cite(Reference.AGOSTON)
                    + ".");
        }
    }

    private void describeSynthesis() {
        text.say(
                decision.nodes().stream()
                        .anyMatch(node -> node.criterion().kind() == Answers.Kind.SCORES && !node.isUnjudged()),
                "Measured values, or their reciprocals where less is better, were divided by their sum.");
        text.say(
                decision.nodes().stream()
                        .anyMatch(node ->
                                node.grades().flatMap(GradeResult::solution).isPresent()),
                "Grades that were compared in pairs were rated by their weights, divided by the greatest.");
        if (decision.hasScores()) {
            text.say("Each alternative was rated from 0 to 1"
                    + (decision.nodes().size() == 1
                            ? "."
                            : ", and its score is the sum of its ratings times the criteria's global weights."));
            text.say(
                    RankingSection.hasUnratedLeaf(decision),
                    "Under a criterion without ratings, the local weights were divided by the greatest.");
        } else if (decision.nodes().size() > 1) {
            text.say("Local weights were multiplied down the hierarchy into global weights"
                    + (decision.study().alternatives().isEmpty()
                            ? "."
                            : ", and summed for each alternative in the " + Keywords.of(decision.synthesis())
                                    + " mode."));
        }
    }

    /** A method in words, with its source. The paper gives the formulas of svd and cosmax; a plug-in has no known source. */
    private String named(String id) {
        return MethodNames.of(id)
                + switch (id) {
                    case "nrs", "nrcs", "amnc", "ev" -> text.cite(Reference.SAATY_1980);
                    case "ngmr" -> text.cite(Reference.CRAWFORD);
                    case "dls", "pigm" -> text.cite(Reference.CHU);
                    case "svd", "cosmax" -> text.cite(Reference.YUEN).replace("(", "(as given in ");
                    default -> "";
                };
    }

    private String inMatrices(long count) {
        return basis.size() == 1
                ? ""
                : count == basis.size() ? " in every matrix" : " in " + count + " of the " + basis.size() + " matrices";
    }

    private static String span(DoubleSummaryStatistics values, DoubleFunction<String> text) {
        String least = text.apply(values.getMin());
        String most = text.apply(values.getMax());
        return least.equals(most) ? least : "between " + least + " and " + most;
    }
}
