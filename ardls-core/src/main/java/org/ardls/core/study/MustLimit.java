package org.ardls.core.study;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;

/** Reads a must's limit and a column's values in the same way: as grades, yes or no, dates, numbers, or else words. */
final class MustLimit {
    /** What stands before the mean worth of several people's grades. */
    static final String WORTH = "a mean rating of ";

    private static final String WORD = "a word";
    private static final int DATE_LENGTH = 10;

    /** A column with a larger number holds percentages as they are written, and not as fractions. */
    private static final double LARGEST_FRACTION = 10;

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
        String unit = typed.matches("[-\u2212]?[0-9.]+ ?(%|\\p{L}+)") ? typed.replaceFirst("^[^%\\p{L}]+", "") : "";
        if (!column.grades.isEmpty()) {
            expected = "a grade";
            reading = text -> grade(text, column.grades);
        } else if (!Double.isNaN(day(typed))) {
            boolean timed = typed.length() > DATE_LENGTH;
            expected = timed ? "a date with its time, such as 2027-03-31 12:00" : "a date such as 2027-03-31";
            reading = timed ? text -> moment(text, day(typed)) : MustLimit::day;
        } else if (!unit.isEmpty() && column.texts.stream().anyMatch(text -> !Double.isNaN(numberIn(text, unit)))) {
            expected = "a number in " + unit;
            reading = text -> numberIn(text, unit);
        } else if (unit.equals("%") && column.texts.stream().anyMatch(text -> number(text) > LARGEST_FRACTION)) {
            expected = "a number";
            reading = text -> number(text.replace("%", "").strip());
        } else if (!Double.isNaN(number(typed))
                || must.orders()
                || (Double.isNaN(truth(typed)) && isMostly(column, MustLimit::number, typed))) {
            expected = isMostly(column, MustLimit::day, "")
                    ? "a date such as 2027-03-31, or 2027-03-31 12:00"
                    : "a number, with a point for decimals and no unit";
            reading = MustLimit::number;
        } else if (!Double.isNaN(truth(typed)) && isMostly(column, MustLimit::truth, "")) {
            expected = "yes or no";
            reading = MustLimit::truth;
        } else {
            expected = WORD;
            reading = text -> word(text).equals(word(typed)) ? 0 : 1;
        }
        limit = reading.applyAsDouble(typed);
        if (Double.isNaN(limit)) {
            throw new ProblemException(Message.of("bad-must", "in the must ")
                    .name("must", must.toString())
                    .say(", ")
                    .name("value", typed)
                    .say(" is not " + expected
                            + (column.grades.isEmpty()
                                    ? "; the values are " + Names.list(column.given())
                                    : "; " + Names.suggest(typed, column.grades.keySet()))));
        }
    }

    boolean canRead(String text) {
        return !Double.isNaN(reading.applyAsDouble(text));
    }

    boolean isMetBy(String text) {
        return must.isMetAt(Double.compare(reading.applyAsDouble(text) + 0.0, limit + 0.0));
    }

    /** Why a must that removes nobody may not say what was meant; empty if nothing suggests that. */
    Optional<String> doubt(MustColumn column) {
        if (expected.equals(WORD)) {
            return Optional.ofNullable(
                            must.comparison().equals("!=") ? Names.nearest(must.limit(), column.given()) : null)
                    .map(nearest -> "did you mean " + Names.quote(nearest) + "?");
        }
        boolean fraction = limit > 0
                && limit < 1
                && !Double.isNaN(number(must.limit()))
                && column.texts.stream().allMatch(text -> number(text) > 1);
        return fraction && must.comparison().startsWith(">")
                ? Optional.of("if the values are percentages, write " + Figures.rounded(100 * limit, 12))
                : Optional.empty();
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

    /** A word without the marks that people put between its letters at will, as in "Non-compliant". */
    private static String word(String text) {
        return Names.key(text).replaceAll("(?<=\\p{L})[-_\u2010\u2011\u2013](?=\\p{L})", "");
    }

    /** The day of a date, which may have a time. */
    private static double day(String text) {
        return Math.floor(moment(text, Double.NaN));
    }

    /** A date with its time, in days. On the limit's own day, a date without a time cannot be read. */
    private static double moment(String text, double limitsDay) {
        if (text.length() < DATE_LENGTH || text.charAt(4) != '-') {
            return Double.NaN;
        }
        try {
            double day =
                    (double) LocalDate.parse(text.substring(0, DATE_LENGTH)).toEpochDay();
            String time = text.substring(DATE_LENGTH)
                    .replaceFirst("^[ T](?=\\d:)", "0")
                    .replaceFirst("^[ T]", "");
            return !time.isEmpty()
                    ? day + LocalTime.parse(time).toSecondOfDay() / 86_400.0
                    : day == limitsDay ? Double.NaN : day;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    private static double numberIn(String text, String unit) {
        int end = text.length() - unit.length();
        return end > 0 && text.endsWith(unit) ? number(text.substring(0, end).strip()) : Double.NaN;
    }

    private static double number(String text) {
        try {
            return text.isEmpty() || Character.isLetter(text.charAt(0))
                    ? Double.NaN
                    : new BigDecimal(text.replace('\u2212', '-')).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
