package org.ardls.core.ranking;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * What would put another alternative ahead of a ranker's winner. Both parts are found numerically, by ranking again, and prove
 * nothing about what was not tried. Of several who tie for first, each counts as the winner. Immutable.
 */
public final class Firmness {
    /** One criterion's global weight at which the winner changes, while the others keep their proportions. Immutable. */
    public static final class WeightChange {
        private final List<String> path;
        private final double from;
        private final double to;
        private final String winner;

        WeightChange(List<String> path, double from, double to, String winner) {
            this.path = path;
            this.from = from;
            this.to = to;
            this.winner = winner;
        }

        /** The names from the goal down to the criterion. */
        public List<String> path() {
            return path;
        }

        /** Its weight in the study. */
        public double from() {
            return from;
        }

        /** The weight from which another is ahead. */
        public double to() {
            return to;
        }

        /** Who is ahead there. */
        public String winner() {
            return winner;
        }

        double distance() {
            return Math.abs(to - from);
        }

        @Override
        public String toString() {
            return winner + " wins with " + Phrases.path(path) + " at " + Figures.fixed(to, 4);
        }
    }

    private final @Nullable WeightChange nearest;
    private final double reach;
    private final Map<String, String> reversals;
    private final int losersTried;

    Firmness(@Nullable WeightChange nearest, double reach, Map<String, String> reversals, int losersTried) {
        this.nearest = nearest;
        this.reach = reach;
        this.reversals = Collections.unmodifiableMap(reversals);
        this.losersTried = losersTried;
    }

    /** The least change of one weight that was found to change the winner. Weights are tried in steps of 0.005, and then halved in. */
    public Optional<WeightChange> nearestChange() {
        return Optional.ofNullable(nearest);
    }

    /** How far each weight was moved: 1 if over its whole range, and less once a change was found or the bound on the work was met. */
    public double reach() {
        return reach;
    }

    /** Each loser whose removal from the table changes the winner, with who wins then. The weights stay as they are. */
    public Map<String, String> reversals() {
        return reversals;
    }

    /** How many losers were removed in turn. The bound on the work may leave some untried. */
    public int losersTried() {
        return losersTried;
    }

    @Override
    public String toString() {
        return (nearest == null ? "no change within " + reach : nearest) + "; reversals " + reversals;
    }
}
