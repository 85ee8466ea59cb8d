package org.ardls.core.study;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;

/** Reads a must's limit and a column's values in the same way: as grades, yes or no, dates, numbers, or else words. */
final class MustLimit {
    /** What stands before the mean worth of several people's grades. */
    static final String WORTH = "a mean rating of ";

    private static final Set<String> YES = Set.of(
            "yes", "y", "true", "1", "pass", "passed", "\u2713", "\u2714", "\u2705", "ja", "oui", "si", "s\u00ED",
            "s\u00EC", "sim", "ya", "evet", "да", "是", "はい");
    private static final Set<String> NO = Set.of(
            "no",
            "n",
            "false",
            "0",
            "fail",
            "failed",
            "\u2717",
            "\u2718",
            "\u274C",
            "nein",
            "non",
            "nee",
            "n\u00E3o",
            "tidak",
            "hayir",
            "нет",
            "否",
            "いいえ");

    /** What a value must be to be read, for a message. */
    final String expected;

    private final Must must;

    /** A text as a number that orders it; NaN if it cannot be read. */
    private final ToDoubleFunction<String> reading;

    private final double limit;

    /** @throws ProblemException if the limit does not fit the column */
    MustLimit(Must must, MustColumn column) {
        this.must = must;
        String typed = must.limit();
        if (!column.grades.isEmpty()) {
            expected = "a grade";
            reading = text -> grade(text, column.grades);
        } else if (!Double.isNaN(date(typed))) {
            expected = "a date such as 2027-03-31";
            reading = MustLimit::date;
        } else if (!Double.isNaN(number(typed))
                || must.orders()
                || (Double.isNaN(truth(typed)) && isMostly(column, MustLimit::number, typed))) {
            expected = "a number, with a point for decimals and no unit";
            reading = MustLimit::number;
        } else if (!Double.isNaN(truth(typed)) && isMostly(column, MustLimit::truth, "")) {
            expected = "yes or no";
            reading = MustLimit::truth;
        } else {
            expected = "a word";
            reading = text -> Names.key(text).equals(Names.key(typed)) ? 0 : 1;
        }
        limit = reading.applyAsDouble(typed);
        if (Double.isNaN(limit)) {
            throw new ProblemException(Message.of("bad-must", "in the must ")
                    .name("must", must.toString())
                    .say(", ")
                    .name("value", typed)
                    .say(" is not " + expected
                            + (column.grades.isEmpty() ? "" : "; " + Names.suggest(typed, column.grades.keySet()))));
        }
    }

    boolean canRead(String text) {
        return !Double.isNaN(reading.applyAsDouble(text));
    }

    boolean isMetBy(String text) {
        return must.isMetAt(Double.compare(reading.applyAsDouble(text) + 0.0, limit + 0.0));
    }

    /** Whether at least half of a column's values can be read in some way, and none of them is this word. */
    private static boolean isMostly(MustColumn column, ToDoubleFunction<String> reading, String word) {
        List<String> given =
                column.texts.stream().filter(text -> !text.isEmpty()).toList();
        long readable = given.stream()
                .filter(text -> !Double.isNaN(reading.applyAsDouble(text)))
                .count();
        return readable > 0 && 2 * readable >= given.size() && given.stream().noneMatch(word::equalsIgnoreCase);
    }

    /** To nine digits, so that grades which are judged equal are worth the same. */
    private static double grade(String text, Map<String, Double> worth) {
        double value = text.startsWith(WORTH)
                ? number(text.substring(WORTH.length()))
                : worth.getOrDefault(Names.key(text), Double.NaN);
        return Math.rint(value * 1e9);
    }

    private static double truth(String text) {
        String key = Names.key(text).replace("\uFE0F", "");
        return YES.contains(key) ? 1 : NO.contains(key) ? 0 : Double.NaN;
    }

    private static double date(String text) {
        try {
            return text.length() == 10 && text.charAt(4) == '-'
                    ? (double) LocalDate.parse(text).toEpochDay()
                    : Double.NaN;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    private static double number(String text) {
        try {
            return Character.isLetter(text.charAt(0))
                    ? Double.NaN
                    : new BigDecimal(text.replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
