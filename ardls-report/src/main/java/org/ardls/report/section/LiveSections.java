package org.ardls.report.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Segments;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Trials;
import org.ardls.report.document.Block;
import org.ardls.report.document.Block.Badge;
import org.ardls.report.document.Block.Tone;
import org.ardls.report.document.Document;
import org.ardls.report.wording.Numbers;

/** The parts of a result that a live page shows while people are still answering. They name nobody. */
public final class LiveSections {
    private LiveSections() {}

    /** The ranking alone, with a language's own decimal sign and its way to write a percentage. */
    public static Document bars(Decision decision, char decimalSign, DoubleFunction<String> percent) {
        Document document = new Document("");
        RankingSection.addForScreen(
                document,
                decision.ranking(),
                place -> decision.hasScores()
                        ? RankingSection.brief(decision, place).replace('.', decimalSign)
                        : percent.apply(place.weight()));
        return document;
    }

    /**
     * The ranking, and how far it can be relied on.
     *
     * @param missing a sentence on alternatives that lack answers; empty if none does
     * @param cutShort whether a deadline ended a proof
     */
    public static Document ranking(Decision decision, String missing, boolean cutShort) {
        Document document = new Document("");
        RankingSection.addForScreen(document, decision.ranking(), place -> RankingSection.brief(decision, place));
        RankingSection.addRest(
                document,
                decision.ranking().size()
                        - RankingSection.rowsShown(decision.ranking().size()));
        boolean provisional = !missing.isEmpty() || !decision.unjudged().isEmpty();
        List<Solution> solutions =
                decision.matrices().stream().map(SolvedMatrix::solution).toList();
        List<Badge> badges =
                new ArrayList<>(provisional ? List.of(new Badge("Provisional", true)) : proof(solutions, cutShort));
        decision.matrices().stream()
                .filter(matrix -> matrix.items().size() > 1)
                .flatMap(matrix -> matrix.solution().consistency().stream())
                .mapToDouble(Consistency::cr)
                .max()
                .ifPresent(worst -> badges.add(cr("Highest CR ", worst)));
        addBadges(document, badges, decision.nodes());
        MustSection.add(document, decision);
        return document.say(Tone.NOTE, missing)
                .say(Tone.NOTE, RankingSection.provisional(decision))
                .say(Tone.NOTE, (decision.hasScores() ? "A score is out of 1. " : "") + RankingSection.method(decision))
                .say(
                        Tone.NOTE,
                        !provisional && ProofSection.isProved(decision)
                                ? ProofSection.summary(decision) + " " + ProofSection.scope(decision)
                                : "");
    }

    /** One node's local weights, or its ratings. */
    public static Document node(NodeResult node, boolean cutShort) {
        Document document = new Document("");
        RankingSection.addForScreen(
                document,
                Ranked.of(node.items(), node.weights()),
                place -> node.ratings()
                        .map(ratings -> Figures.fixed(ratings[node.items().indexOf(place.name())], 3))
                        .orElse(Numbers.percent(place.weight(), 1)));
        List<Badge> badges = new ArrayList<>(
                node.isUnjudged() ? List.of(new Badge("Too few answers", true)) : proof(node.solutions(), cutShort));
        node.solution()
                .flatMap(Solution::consistency)
                .ifPresent(found -> badges.add(cr(node.group().isPresent() ? "Pooled CR " : "CR ", found.cr())));
        addBadges(document, badges, List.of(node));
        return document.say(Tone.NOTE, node.ratings().isPresent() ? "Ratings, out of 1." : "");
    }

    /** The report's table of what each criterion contributes; empty unless alternatives are ranked under criteria. */
    public static Document contributions(Decision decision) {
        Document document = new Document("");
        WeightSection.addContributions(document, decision);
        return document;
    }

    /** The report's section on sensitivity; empty if no criterion has siblings. */
    public static Document sensitivity(Explanation explanation) {
        Document document = new Document("");
        SensitivitySection.add(document.section(SensitivitySection.TITLE), explanation);
        return document;
    }

    /** The rankers side by side, and how firm each one's winner is. */
    public static Document rankers(Rankings rankings) {
        Document document = new Document("");
        Document section = document.section(RankerSection.TITLE).say(Tone.LEAD, RankerSection.besideDecision(rankings));
        RankerSection.addScores(section, rankings);
        RankerSection.addFirmness(section.details("How firm is each ranker's winner?"), rankings);
        return document;
    }

    /** The intervals of a whole panel or of one segment, or else why there are none. */
    public static Document intervals(PanelAnalysis panel, PanelResult result) {
        Document document = new Document("").say(Tone.LEAD, IntervalSection.summary(result));
        IntervalSection.addRanking(document, panel.decision(), result);
        if (result.resamples() > 0) {
            IntervalSection.addFigures(
                    document, panel.decision(), "intervals", "with 95% intervals", result, Map.of("", result));
        }
        List<Integer> asked = IntStream.range(0, panel.decision().nodes().size())
                .filter(node -> panel.whole().people(node) > 0)
                .boxed()
                .toList();
        long thin = asked.stream()
                .filter(node -> result.people(node) < PanelResult.FEWEST_PEOPLE)
                .count();
        IntervalSection.addWeights(document, panel.decision(), result);
        return document.say(
                        Tone.NOTE,
                        asked.stream().anyMatch(result::isBorrowed)
                                ? "Where these people answer too little, everyone's weights stand in."
                                : "")
                .say(
                        Tone.NOTE,
                        thin == asked.size()
                                ? "Intervals need five people or more who answer the same part."
                                : result.resamples() == 0
                                        ? "This takes too long to resample here; the report may have the intervals."
                                        : thin > 0
                                                ? "Some parts rest on fewer than five of these people. They have no intervals, and the ranking's may be too narrow."
                                                : "")
                .say(Tone.NOTE, result.resamples() > 0 ? IntervalSection.assumptions(panel.decision()) : "")
                .say(
                        Tone.NOTE,
                        result.resamples() > 0 && panel.unprovedMatrices() > 0
                                ? "Some resamples have the best weights found, and no proof."
                                : "");
    }

    /** Some of an attribute's segments side by side, with the test of them all. */
    public static Document segments(PanelAnalysis panel, Segments segments, Map<String, PanelResult> shown) {
        Document document = new Document("");
        if (!shown.isEmpty()) {
            SegmentSection.addComparison(
                    document.say(Tone.LEAD, SegmentSection.test(segments)), panel, segments.attribute(), shown);
        }
        return document;
    }

    /** A segment's ranking alone, as {@link #bars(Decision, char, DoubleFunction)} gives the whole panel's. */
    public static Document bars(PanelResult segment, char decimalSign, DoubleFunction<String> percent) {
        Document document = new Document("");
        RankingSection.addForScreen(
                document,
                segment.ranking(),
                place -> segment.score(place.name())
                        .map(score -> Figures.fixed(score.value(), 3).replace('.', decimalSign))
                        .orElse(percent.apply(place.weight())));
        return document;
    }

    /** A CR behind some words, and whether it is above the usual limit. */
    public static Badge cr(String lead, double cr) {
        boolean high = cr > Consistency.ACCEPTABLE_CR;
        return new Badge(lead + Figures.fixed(cr, 2) + (high ? ", above 0.10" : ""), high);
    }

    private static void addBadges(Document document, List<Badge> badges, List<NodeResult> nodes) {
        Collection<Double> own = PeopleSection.highestCrs(nodes).values();
        long high = own.stream().filter(cr -> cr > Consistency.ACCEPTABLE_CR).count();
        if (high > 0 && own.size() > 1) {
            badges.add(new Badge(high + " of " + own.size() + " people above 0.10", true));
        }
        document.add(new Block.Badges(badges));
    }

    private static List<Badge> proof(List<Solution> solutions, boolean cutShort) {
        if (solutions.stream().allMatch(solution -> solution.proof().isEmpty())) {
            return List.of();
        } else if (solutions.stream().anyMatch(Trials::isUnproved)) {
            return List.of(new Badge(cutShort ? "Not proved in the time allowed" : "Not proved", true));
        }
        boolean unique = solutions.stream().allMatch(Solution::isProvedUnique);
        return List.of(new Badge(unique ? "Proved optimal" : "Other weights fit as well", !unique));
    }
}
