package org.ardls.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How much a difference d between two values of a criterion counts, from 0 to 1: one of the six forms of Brans and Vincke (1985).
 * Immutable.
 *
 * <ul>
 *   <li>{@code usual}: 1 for any d above 0.
 *   <li>{@code u-shape}: 1 above q.
 *   <li>{@code v-shape}: d / p, and 1 above p.
 *   <li>{@code level}: ½ above q, and 1 above p.
 *   <li>{@code linear}: (d − q) / (p − q) above q, and 1 above p.
 *   <li>{@code gaussian}: 1 − exp(−d² / 2s²).
 * </ul>
 */
public final class Preference {
    /** Any difference counts in full. */
    public static final Preference USUAL = new Preference("usual", Map.of());

    private final String type;
    private final Map<String, Double> thresholds;

    private Preference(String type, Map<String, Double> thresholds) {
        this.type = type;
        this.thresholds = thresholds;
    }

    /**
     * A form with its thresholds, such as {@code of("linear", Map.of("q", 50.0, "p", 500.0))}.
     *
     * @throws IllegalArgumentException unless the type is known and has just these thresholds, with 0 ≤ q ≤ p and s above 0
     */
    public static Preference of(String type, Map<String, Double> thresholds) {
        List<String> needed = switch (type) {
            case "usual" -> List.of();
            case "u-shape" -> List.of("q");
            case "v-shape" -> List.of("p");
            case "level", "linear" -> List.of("q", "p");
            case "gaussian" -> List.of("s");
            default ->
                throw new IllegalArgumentException(
                        "the type of a preference is one of usual, u-shape, v-shape, level, linear and gaussian");
        };
        if (!thresholds.keySet().equals(Set.copyOf(needed))) {
            throw new IllegalArgumentException("the preference " + type + " takes "
                    + (needed.isEmpty() ? "no threshold" : String.join(" and ", needed) + ", and no other threshold"));
        }
        Map<String, Double> ordered = new LinkedHashMap<>();
        for (String name : needed) {
            double value = thresholds.getOrDefault(name, Double.NaN);
            if (!(Double.isFinite(value) && (name.equals("s") ? value > 0 : value >= 0))) {
                throw new IllegalArgumentException(name + " is " + value + "; it must be a number "
                        + (name.equals("s") ? "above 0" : "from 0 up"));
            }
            ordered.put(name, value + 0.0);
        }
        Preference made = new Preference(type, Collections.unmodifiableMap(ordered));
        if (made.q() > made.p()) {
            throw new IllegalArgumentException(
                    "q is above p; a difference up to q counts nothing, and one above p counts in full");
        }
        return made;
    }

    /** The name of its form. */
    public String type() {
        return type;
    }

    /** The thresholds that its form has, by name. */
    public Map<String, Double> thresholds() {
        return thresholds;
    }

    /** The greatest difference that counts nothing; 0 in a form without q. */
    public double q() {
        return thresholds.getOrDefault("q", 0.0);
    }

    /** The difference above which it counts in full; q in a form without p. */
    public double p() {
        return thresholds.getOrDefault("p", q());
    }

    /** The width of the Gaussian form; 0 in the others. */
    public double s() {
        return thresholds.getOrDefault("s", 0.0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preference that && type.equals(that.type) && thresholds.equals(that.thresholds);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, thresholds);
    }

    @Override
    public String toString() {
        return thresholds.isEmpty() ? type : type + " " + thresholds;
    }
}
