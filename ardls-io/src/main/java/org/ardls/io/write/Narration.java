package org.ardls.io.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.Ranked;
import org.ardls.core.explain.Advice;
import org.ardls.core.explain.Judgement;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.explain.Rival;
import org.ardls.core.explain.Sensitivity;
import org.ardls.core.explain.Simulation;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;

/** An explanation's findings as sentences, for the terminal and the page. The text is not yet made safe for either. */
public final class Narration {
    private Narration() {}

    /** A name in quotation marks. */
    public static String quoted(String name) {
        return "\"" + name + "\"";
    }

    /** A share as a percentage, which is rounded neither to 0 nor to 100. */
    public static String percent(double share, int decimals) {
        double least = Math.pow(10, -decimals);
        double value = 100 * share;
        if (value > 1e-9 && value < least / 2) {
            return "<" + Figures.fixed(least, decimals) + "%";
        }
        if (value < 100 - 1e-9 && value >= 100 - least / 2) {
            return ">" + Figures.fixed(100 - least, decimals) + "%";
        }
        return Figures.fixed(value, decimals) + "%";
    }

    /** Those who rank first, each quoted. */
    public static String winners(List<Ranked> ranking) {
        List<String> names = ranking.stream()
                .filter(ranked -> ranked.rank() == 1)
                .map(ranked -> quoted(ranked.name()))
                .toList();
        return names.size() == 1 || names.size() > 10
                ? Phrases.some(names)
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    /** Whether several rank first. */
    public static boolean isLeadShared(Decision decision) {
        return decision.ranking().size() > 1 && decision.ranking().get(1).rank() == 1;
    }

    /** The decision in a sentence. */
    public static String verdict(Decision decision) {
        List<Ranked> ranking = decision.ranking();
        if (ranking.size() == 1) {
            return winners(ranking) + " is the only item, and has all the weight.";
        }
        double first = ranking.get(0).weight();
        if (decision.hasScores()) {
            String score = Figures.fixed(decision.score(ranking.get(0).name()).orElseThrow(), 4);
            return isLeadShared(decision)
                    ? winners(ranking) + " share first place, each with a score of " + score + " out of 1."
                    : winners(ranking) + " ranks first, with a score of " + score + " out of 1, ahead of "
                            + quoted(ranking.get(1).name()) + " with "
                            + Figures.fixed(
                                    decision.score(ranking.get(1).name()).orElseThrow(), 4) + ".";
        } else if (isLeadShared(decision)) {
            return winners(ranking) + " share first place, with " + percent(first, 1) + " of the weight each.";
        }
        Ranked second = ranking.get(1);
        int decimals = first - second.weight() < 1e-3 ? 4 : 1;
        return winners(ranking) + " ranks first, with " + percent(first, decimals) + " of the weight, ahead of "
                + quoted(second.name()) + " with " + percent(second.weight(), decimals) + ".";
    }

    /** Whose matrix it is, and where. */
    public static String owner(MatrixReview review) {
        return review.person()
                .map(person -> ", by " + person)
                .orElse(
                        review.matrix().comparesGrades()
                                ? ", grades"
                                : review.node().group().isPresent() ? ", pooled" : "");
    }

    /** A circle: "A" over "B" over "C" over "A". */
    public static String circle(List<String> names) {
        return String.join(
                " over ",
                Stream.concat(names.stream(), Stream.of(names.get(0)))
                        .map(Narration::quoted)
                        .toList());
    }

    /** A judgement, its suggested value, and the CR that follows. */
    public static String advice(Advice advice) {
        Judgement judgement = advice.judgement();
        String meaning = advice.suggested() < 1
                ? ", so that " + quoted(judgement.second()) + " is preferred"
                : advice.suggested() == 1 ? ", so that they are equal" : "";
        return judged(judgement) + "; try " + Figures.judgement(advice.suggested()) + meaning + ". CR would fall to "
                + Figures.fixed(advice.crAfter(), 4) + ".";
    }

    /** A judgement that the weights go against. */
    public static String overruled(Judgement judgement) {
        return judged(judgement) + ", but weighs less.";
    }

    /** Items from the heaviest down, each with its weight. */
    public static String order(List<String> items, PriorityVector weights) {
        return Phrases.some(Ranked.of(items, weights).stream()
                .map(ranked -> quoted(ranked.name()) + " " + Figures.fixed(ranked.weight(), 4))
                .toList());
    }

    /** A rival minimum. */
    public static String rival(List<String> items, Rival rival) {
        return order(items, rival.weights()) + "; its objective is "
                + Figures.rounded(100 * Math.abs(rival.excess()), 2) + (rival.excess() < 0 ? "% lower." : "% higher.");
    }

    /** What the search for rivals can and cannot say. */
    public static String rivalSearch(MatrixReview review) {
        String starts = Figures.count(review.rivalStarts(), "random start", "random starts");
        return review.rivals().isEmpty()
                ? starts + " found no close runner-up with another ranking; that search is not exhaustive."
                : starts + " found " + Figures.count(review.rivals().size(), "close runner-up", "close runners-up")
                        + " with another ranking; there may be more.";
    }

    /** Whether the operators agree, and ARDLS from its anchors. */
    public static String agreement(MethodAgreement methods) {
        Map<String, List<String>> camps = new LinkedHashMap<>();
        int operators = 0;
        for (MethodAgreement.Row row : methods.rows()) {
            if (row.isOperator()) {
                operators++;
                camps.computeIfAbsent(winners(row.ranking()), winner -> new ArrayList<>())
                        .add(row.method());
            }
        }
        String anchors = methods.anchorsAgreeOnRanking()
                ? "ARDLS gives the same ranking from every anchor."
                : "The ranking by ARDLS depends on its anchor.";
        if (operators < 2) {
            return "There are not two operators to compare." + (methods.rows().size() < 2 ? "" : " " + anchors);
        }
        if (methods.operatorsAgreeOnWinner()) {
            return "All " + operators + " operators "
                    + (methods.operatorsAgreeOnRanking()
                            ? "give the same ranking, led by "
                                    + camps.keySet().iterator().next() + ". "
                            : "put " + camps.keySet().iterator().next() + " first, but differ further down. ")
                    + anchors;
        }
        List<String> parts = new ArrayList<>();
        camps.forEach((winner, ids) -> parts.add(winner + " by " + String.join(", ", ids)));
        return "The operators disagree on the winner: " + String.join("; ", parts) + ". " + anchors;
    }

    /** A criterion's place below the goal. */
    public static String criterion(Sensitivity sensitivity) {
        return Phrases.path(sensitivity.path().subList(1, sensitivity.path().size()));
    }

    /** The smallest change in one criterion's local weight that changes the winner. There must be a criterion. */
    public static String nearestSwitch(List<Sensitivity> criteria, Decision decision) {
        Optional<Sensitivity> nearest = criteria.stream().min(Comparator.comparingDouble(Narration::distanceToSwitch));
        if (nearest.flatMap(Narration::nearest).isEmpty()) {
            return "None of the " + criteria.size() + " criteria changes the winner by itself, at any weight.";
        }
        Sensitivity criterion = nearest.orElseThrow();
        Sensitivity.Switch change = nearest(criterion).orElseThrow();
        if (isLeadShared(decision)) {
            return "The lead is shared, so the slightest change in the weight of " + quoted(criterion(criterion))
                    + " can decide it.";
        }
        return quoted(change.winner()) + " would lead if the weight of " + quoted(criterion(criterion))
                + (change.weight() > criterion.weight() ? " rose" : " fell") + " from " + percent(criterion.weight(), 1)
                + (change.weight() > criterion.weight() ? " to above " : " to below ") + percent(change.weight(), 1)
                + ".";
    }

    /** How far a criterion's weight must move to change the winner; infinite if no weight does. */
    public static double distanceToSwitch(Sensitivity criterion) {
        return nearest(criterion)
                .map(change -> Math.abs(change.weight() - criterion.weight()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How often the first of the ranking is first in the simulation. */
    public static String firmness(Simulation simulation, Decision decision) {
        String winner = decision.ranking().get(0).name();
        return quoted(winner) + " is first in " + percent(simulation.share(winner, 1), 0) + " of " + simulation.trials()
                + " trials that move each judgement by up to one step of the scale.";
    }

    private static Optional<Sensitivity.Switch> nearest(Sensitivity criterion) {
        return Stream.concat(criterion.below().stream(), criterion.above().stream())
                .min(Comparator.comparingDouble(change -> Math.abs(change.weight() - criterion.weight())));
    }

    private static String judged(Judgement judgement) {
        String times = Figures.judgement(judgement.value());
        return quoted(judgement.first()) + " is judged " + (times.equals("1") ? "equal to " : times + " times ")
                + quoted(judgement.second());
    }
}
