package org.ardls.workbench.outline;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One question, by the ids of its items, so that its answer outlives renaming and moving.
 *
 * @param node the node that asks; 0 for a pair of criteria, whose answer holds wherever the two are siblings
 * @param first the item, or the one of a pair with the lower id
 * @param second the other of a pair; else 0
 */
public record Prompt(Form form, int node, int first, int second) {
    private static final Pattern KEY = Pattern.compile("(pair|score|grade|measure)-(\\d{1,9})-(\\d{1,9})-(\\d{1,9})");

    /** What is asked, and so what the number of an answer means. */
    public enum Form {
        /** A strength s from 1 up: s if the first item is s times the second, and -s for the reverse. */
        PAIR,
        /** A measured value that counts in proportion to the others. */
        SCORE,
        /** The id of a grade. */
        GRADE,
        /** A value on a scale of numbers. */
        MEASURE
    }

    /** The question that has this {@link #key}. */
    public static Optional<Prompt> parse(String key) {
        Matcher parts = KEY.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Prompt(
                Form.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3)),
                Integer.parseInt(parts.group(4))));
    }

    /** Its name in forms and addresses. */
    public String key() {
        return form.name().toLowerCase(Locale.ROOT) + "-" + node + "-" + first + "-" + second;
    }

    public boolean isPair() {
        return form == Form.PAIR;
    }

    /** Whether its answer is a measured value. */
    public boolean isMeasured() {
        return form == Form.SCORE || form == Form.MEASURE;
    }

    /** The same question under the other way of measuring, whose value holds for both; any other question is its own twin. */
    public Prompt twin() {
        return isMeasured() ? new Prompt(form == Form.SCORE ? Form.MEASURE : Form.SCORE, node, first, second) : this;
    }

    /** The answer which says that this item of the pair is so many times the other. */
    public double answerFor(Item item, double times) {
        double strength = Math.max(times, 1 / times);
        return strength == 1 || (item.id() == first) == (times > 1) ? strength : -strength;
    }

    /** How many times this item of the pair is the other, by an answer. */
    public double times(Item item, double answer) {
        return (item.id() == first) == (answer > 0) ? Math.abs(answer) : 1 / Math.abs(answer);
    }
}
