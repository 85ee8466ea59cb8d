package org.ardls.core.ranking;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ardls.api.Ranker;
import org.ardls.api.RankerStep;
import org.ardls.core.hierarchy.Ranks;
import org.ardls.core.table.LeafTable;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;

/** One ranker's ranking. Immutable. */
public final class RankerResult {
    private final String ranker;
    private final boolean lowerIsBetter;
    private final Map<String, String> settings;
    private final List<Scored> byRow;
    private final List<Scored> ranking;
    private final List<String> compromise;
    private final List<RankerStep> steps;
    private final Firmness firmness;

    RankerResult(Ranker plugin, LeafTable leaves, RankOptions options, BooleanSupplier stopped) {
        Scoring scoring = new Scoring(plugin, leaves.table);
        int[] ranks = Ranks.of(scoring.merits, Ranks.tolerance(scoring.merits));
        int[] order = Ranks.order(ranks);
        List<String> names = leaves.study.alternatives();
        ranker = plugin.id();
        lowerIsBetter = plugin.lowerIsBetter();
        settings = Collections.unmodifiableMap(new TreeMap<>(plugin.settings()));
        byRow = IntStream.range(0, ranks.length)
                .mapToObj(row -> new Scored(names.get(row), scoring.scores[row], ranks[row]))
                .toList();
        ranking = Arrays.stream(order).mapToObj(byRow::get).toList();
        compromise = plugin.compromise(leaves.table).stream()
                .map(byRow::get)
                .sorted(Comparator.comparingInt(Scored::rank))
                .map(Scored::name)
                .toList();
        steps = options.hasSteps() ? List.copyOf(plugin.steps(leaves.table)) : List.of();
        for (RankerStep step : steps) {
            if (!step.fits(leaves.table)) {
                throw new IllegalStateException(
                        "its step " + Names.quote(step.name()) + " does not have a finite number in each cell");
            }
        }
        firmness = new FirmnessSearch(plugin, leaves, scoring.winners(), options.cells(), stopped).run(order);
    }

    /** The ranker's id. */
    public String ranker() {
        return ranker;
    }

    /** Whether the lowest score wins. */
    public boolean lowerIsBetter() {
        return lowerIsBetter;
    }

    /** The settings that it ran with, by name. */
    public Map<String, String> settings() {
        return settings;
    }

    /** The alternatives, best first. */
    public List<Scored> ranking() {
        return ranking;
    }

    /** The same in the order of the study's alternatives. */
    public List<Scored> byRow() {
        return byRow;
    }

    /** The names of those who rank first. */
    public List<String> winners() {
        return ranking.stream()
                .takeWhile(place -> place.rank() == 1)
                .map(Scored::name)
                .toList();
    }

    /** Those whom the method proposes together, best first; empty unless it has such a rule, as VIKOR does. */
    public List<String> compromise() {
        return compromise;
    }

    /** Its working; empty unless the options asked for it. */
    public List<RankerStep> steps() {
        return steps;
    }

    /** What would change its winner. */
    public Firmness firmness() {
        return firmness;
    }

    @Override
    public String toString() {
        return ranker + ": "
                + Phrases.some(ranking.stream().map(Scored::toString).toList());
    }
}
