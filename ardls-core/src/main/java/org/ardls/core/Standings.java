package org.ardls.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ranks;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.message.ProblemException;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** A ranking with its scores, to be read by name. Immutable. */
final class Standings {
    final List<Ranked> ranking;
    /** In the ranking's order; empty without ratings. */
    private final double[] scores;
    /** Made on first use. Two threads may each make it, which is harmless, as it is immutable. */
    private @Nullable Map<String, Integer> places;

    /** A ranking by weights alone. */
    Standings(List<String> names, PriorityVector weights) {
        this.ranking = Ranked.of(names, weights);
        this.scores = new double[0];
    }

    /** A ranking by scores, in which a tie does not depend on how many others there are. */
    Standings(List<String> names, double[] totals) {
        this.ranking = Ranked.byValues(names, totals, Ranks.EQUAL, Ratings.shares(totals));
        this.scores = new double[totals.length];
        for (int k = 0; k < totals.length; k++) {
            scores[placeOf(names.get(k))] = totals[k];
        }
    }

    boolean hasScores() {
        return scores.length > 0;
    }

    OptionalDouble score(int place) {
        return hasScores() ? OptionalDouble.of(scores[place]) : OptionalDouble.empty();
    }

    int placeOf(String name) {
        Map<String, Integer> known = places;
        if (known == null) {
            Map<String, Integer> made = new HashMap<>(2 * ranking.size());
            for (int place = 0; place < ranking.size(); place++) {
                made.put(ranking.get(place).name(), place);
            }
            known = Map.copyOf(made);
            places = known;
        }
        Integer place = known.get(name);
        if (place == null) {
            throw new ProblemException(Suggestions.unknown(
                    name, "the ranked", ranking.stream().map(Ranked::name).toList()));
        }
        return place;
    }
}
