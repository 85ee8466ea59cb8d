package org.ardls.core.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ardls.core.Ranked;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.wording.Suggestions;

/**
 * What a whole panel or one segment decides, and how far that could differ with other people of the same kind. A node is
 * given by its place in {@link org.ardls.core.Decision#nodes}, and an item by its place in the node. Immutable.
 */
public final class PanelResult {
    /** The fewest people who get an interval. */
    public static final int FEWEST_PEOPLE = 5;

    private final int people;
    private final int resamples;
    private final int effectiveSize;
    private final Outcome outcome;
    private final List<Ranked> ranking;
    private final Map<String, Integer> places;
    private final boolean scores;
    private final double[][] values;
    private final double[][] margins;
    private final double[] firsts;

    PanelResult(Bootstrap bootstrap) {
        Electorate electorate = bootstrap.electorate;
        this.people = bootstrap.people.length;
        this.resamples = bootstrap.resamples();
        this.effectiveSize = bootstrap.effectiveSize();
        this.outcome = bootstrap.outcome;
        this.ranking = outcome.equals(electorate.whole) ? electorate.decision.ranking() : outcome.ranking;
        this.places = electorate.ranked;
        this.scores = electorate.decision.hasScores();
        this.values = bootstrap.values;
        this.margins = bootstrap.margins();
        this.firsts = bootstrap.firsts;
        ranking.forEach(place -> values[0][placeOf(place.name())] = place.weight()); // the same but for rounding
    }

    /** How many people count, at one node or more. */
    public int people() {
        return people;
    }

    /** How many of them make a node's weights; 0 where those are the study's own, or {@linkplain #isBorrowed borrowed} whole. */
    public int people(int node) {
        return outcome.nodes.get(node).people();
    }

    /** The number of people that the ranking's intervals reckon with: fewer where votes are unequal or people skip nodes. */
    public int effectiveSize() {
        return effectiveSize;
    }

    /** How many resamples the intervals rest on; 0 if there are no intervals. */
    public int resamples() {
        return resamples;
    }

    /** The ranking, best first. */
    public List<Ranked> ranking() {
        return ranking;
    }

    /**
     * The weight of one of the ranking.
     *
     * @throws IllegalArgumentException if it has no such name
     */
    public Interval weight(String name) {
        return interval(0, placeOf(name));
    }

    /** Likewise its score; empty in a study without ratings. */
    public Optional<Interval> score(String name) {
        return Optional.of(interval(1, placeOf(name))).filter(total -> scores);
    }

    /** Likewise the share of the resamples in which it ranks first, ties being split; empty without resamples. */
    public OptionalDouble first(String name) {
        double count = firsts[placeOf(name)];
        return resamples == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.min(1, count / resamples));
    }

    /** An item's share of its node. The study's own answers are the same in every resample, so their interval has no width. */
    public Interval local(int node, int item) {
        return interval(Outcome.localRow(node), item);
    }

    /** An item's share of the goal. */
    public Interval global(int node, int item) {
        return interval(Outcome.localRow(node) + 1, item);
    }

    /** The CR of a node's own or pooled matrix, if it has one. */
    public OptionalDouble cr(int node) {
        return Panelist.crOf(outcome.nodes.get(node).solution());
    }

    /** Whether a segment's people answer too little at a node, so that the whole panel's weights or ratings stand in. */
    public boolean isBorrowed(int node) {
        return outcome.nodes.get(node).borrowed();
    }

    @Override
    public String toString() {
        return Figures.count(people, "person", "people") + ": "
                + Phrases.some(ranking.stream()
                        .map(place -> place.name() + " " + weight(place.name()))
                        .toList());
    }

    private Interval interval(int row, int place) {
        return new Interval(values[row][place], margins[row][place]);
    }

    private int placeOf(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new ProblemException(Suggestions.unknown(
                    name, "the ranked", ranking.stream().map(Ranked::name).toList()));
        }
        return place;
    }
}
