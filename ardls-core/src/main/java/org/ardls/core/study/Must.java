package org.ardls.core.study;

import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * What every alternative has to meet to be ranked, such as {@code Insurance=yes} or {@code Delivery<=30}. Two are equal if they
 * differ only in letter case and spaces. Immutable.
 */
public final class Must {
    private static final String SIGNS = "<>=!\u2264\u2265\u2260";

    private final String text;
    private final String column;
    private final String comparison;
    private final String limit;

    private Must(String text, String column, String comparison, String limit) {
        this.text = text;
        this.column = column;
        this.comparison = comparison;
        this.limit = limit;
    }

    /**
     * Reads a column's name, a comparison and a value. The last comparison counts, so a name may hold one of its own.
     *
     * @throws ProblemException if one of the three is lacking
     */
    public static Must parse(String typed) {
        String text = Names.tidy(typed);
        int end = text.length();
        while (end > 0 && SIGNS.indexOf(text.charAt(end - 1)) < 0) {
            end--;
        }
        int start = end;
        while (start > 0 && (SIGNS + " ").indexOf(text.charAt(start - 1)) >= 0) {
            start--;
        }
        String comparison = switch (text.substring(start, end).replace(" ", "")) {
            case "=", "==" -> "=";
            case "!=", "<>", "\u2260" -> "!=";
            case "<=", "=<", "\u2264" -> "<=";
            case ">=", "=>", "\u2265" -> ">=";
            case "<" -> "<";
            case ">" -> ">";
            default -> "";
        };
        String limit = Names.tidy(text.substring(end).replaceFirst("^ ?([\"'])(.*)\\1$", "$2"));
        if (comparison.isEmpty() || start == 0 || limit.isEmpty()) {
            throw new ProblemException(
                    Message.of("bad-must")
                            .name("must", text)
                            .say(
                                    " is no must; write a column, one of =, !=, <, <=, > and >=, and a value, as in Insurance=yes or Delivery<=30"));
        }
        return new Must(text, text.substring(0, start), comparison, limit);
    }

    /** The criterion or other column that it tests. */
    public String column() {
        return column;
    }

    /** One of {@code =}, {@code !=}, {@code <}, {@code <=}, {@code >} and {@code >=}. */
    public String comparison() {
        return comparison;
    }

    /** The value that the column is held against. */
    public String limit() {
        return limit;
    }

    /** Whether it asks for more or less, and not for the same or another value. */
    boolean orders() {
        return !comparison.equals("=") && !comparison.equals("!=");
    }

    /** Whether a value meets it that is below the limit (a negative order), equal to it (0) or above. */
    boolean isMetAt(int order) {
        return comparison.equals("!=") ? order != 0 : comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Must that && key().equals(that.key());
    }

    @Override
    public int hashCode() {
        return key().hashCode();
    }

    /** The must as it was written. */
    @Override
    public String toString() {
        return text;
    }

    private String key() {
        return Names.key(column + comparison + limit);
    }
}
