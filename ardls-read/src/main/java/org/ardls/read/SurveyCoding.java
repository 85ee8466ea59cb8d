package org.ardls.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a survey's numbers mean.
 *
 * @param kind the family of codings
 * @param low for {@link Kind#BUTTONS}, the answer that says "the left item, 9 times"
 * @param high likewise, "the right item, 9 times"; it may be below {@code low}
 */
public record SurveyCoding(Kind kind, int low, int high) {
    /** The families of codings. */
    public enum Kind {
        NEGATIVE_LEFT,
        POSITIVE_LEFT,
        RATIOS,
        SIDE_STRENGTH,
        BUTTONS
    }

    /** The coding of this name, such as {@code ratios} or {@code 1..17}; null if there is none. */
    static @Nullable SurveyCoding parse(String text) {
        for (Kind kind : Kind.values()) {
            if (kind != Kind.BUTTONS && kind.name().replace('_', '-').equalsIgnoreCase(text)) {
                return new SurveyCoding(kind, 0, 0);
            }
        }
        Matcher ends =
                Pattern.compile("([-+]?[0-9]{1,6}) *\\.\\. *([-+]?[0-9]{1,6})").matcher(text);
        if (!ends.matches()) {
            return null;
        }
        int low = Integer.parseInt(ends.group(1));
        int high = Integer.parseInt(ends.group(2));
        return low == high ? null : new SurveyCoding(Kind.BUTTONS, low, high);
    }
}
