package org.ardls.workbench.refusal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.read.measure.Quantity;
import org.ardls.read.measure.TypedCell;
import org.ardls.read.measure.Units;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;

/** Checks the names, descriptions and numbers that people type. */
public final class Typed {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
    private static final Pattern THREE_DIGITS = Pattern.compile("[.,](\\d{3})");

    private Typed() {}

    /** A tidy name that is not empty; {@code what} is its subject in a refusal, such as "The goal". */
    public static String name(String text, String what) {
        String name = Names.tidy(CONTROL.matcher(text).replaceAll(" "));
        if (name.isEmpty()) {
            throw Refusal.invalid(what + " needs a name.");
        }
        Quota.NAME.check(name.length());
        return name;
    }

    /** A description, which may be empty and may have several lines. */
    public static String description(String text) {
        String description =
                CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll(" ").strip();
        Quota.DESCRIPTION.check(description.length());
        return description;
    }

    /** A finite number or fraction without a unit, in which a point is the decimal sign; {@code what} names its field. */
    public static double number(String text, String what) {
        return unitless(
                text.contains(",")
                        ? quantity(text, what, Optional.empty(), Language.ENGLISH)
                        : read(text, what, Optional.empty(), '.'),
                text,
                what);
    }

    /** The same for an end of a scale, where 1.200 may well mean thousands. */
    public static double amount(String text, String what) {
        return unitless(quantity(text, what, Optional.empty(), Language.ENGLISH), text, what);
    }

    /**
     * A measured value, written in any way that a table's cell may be. 1.200 and 1,200 are refused in every language, as
     * people type their own country's marks on any page.
     *
     * @param scale the scale that rates it; empty for a score
     */
    public static Quantity quantity(String text, String what, Optional<Scale> scale, Language language) {
        String typed = text.strip();
        Matcher digits = THREE_DIGITS.matcher(typed);
        if (new TypedCell(typed).isDoubtful() && digits.find()) {
            String decimals =
                    digits.group(1).endsWith("0") ? digits.group(1).replaceFirst("0{1,2}$", "") : digits.group(1) + "0";
            throw new Refusal(
                    422,
                    Saying.of(
                            "value.doubtful",
                            "what",
                            what,
                            "text",
                            Names.clip(typed),
                            "whole",
                            digits.replaceFirst("$1"),
                            "decimal",
                            digits.replaceFirst(language.decimalSign() + decimals)));
        }
        return read(typed, what, scale, language.decimalSign());
    }

    /** A number as it is put in a field, so that reading it back gives the same number. */
    public static String text(double number) {
        return Language.ENGLISH.number(number);
    }

    /** The same for a measured value, which gets a fourth decimal if three could be taken for thousands. */
    public static String amountText(double number, Language language) {
        String text = language.number(number);
        return new TypedCell(text).isDoubtful() ? text + "0" : text;
    }

    private static Quantity read(String text, String what, Optional<Scale> scale, char decimal) {
        if (text.isBlank()) {
            throw new Refusal(422, Saying.of("value.empty", "what", what));
        }
        TypedCell cell = new TypedCell(text);
        return cell.quantity(scale, decimal)
                .filter(quantity -> Double.isFinite(quantity.value()))
                .orElseThrow(() -> new Refusal(
                        422,
                        Saying.of(
                                cell.quantity(Optional.empty(), decimal).isPresent() ? "value.unclear" : "value.word",
                                "what",
                                what,
                                "text",
                                Names.clip(text.strip()))));
    }

    private static double unitless(Quantity typed, String text, String what) {
        if (!typed.unit().isEmpty() && !Units.isCurrency(typed.unit())) {
            throw Refusal.invalid(what + ": write " + Names.quote(text.strip()) + " as a number without a unit.");
        }
        return typed.value();
    }
}
