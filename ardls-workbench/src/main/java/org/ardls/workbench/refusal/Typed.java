package org.ardls.workbench.refusal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.io.read.measure.Quantity;
import org.ardls.io.read.measure.TypedCell;
import org.ardls.io.read.measure.Units;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;

/** Checks the names, descriptions and numbers that people type. */
public final class Typed {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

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

    /** A finite number or fraction without a unit, as the owner types it; {@code what} names its field. */
    public static double number(String text, String what) {
        Quantity typed = quantity(text, what, Optional.empty(), Language.ENGLISH);
        if (!typed.unit().isEmpty() && !Units.isCurrency(typed.unit())) {
            throw Refusal.invalid(what + ": write " + Names.quote(text.strip()) + " as a number without a unit.");
        }
        return typed.value();
    }

    /**
     * A measured value, written in any way that a table's cell may be. In 1,200 the comma is taken for the decimal sign if
     * it is that of the language, and is refused otherwise.
     *
     * @param scale the scale that rates it; empty for a score
     */
    public static Quantity quantity(String text, String what, Optional<Scale> scale, Language language) {
        TypedCell cell = new TypedCell(text);
        String typed = text.strip();
        char decimal = language.decimalSign();
        char thousands = decimal == '.' ? ',' : '.';
        if (typed.isEmpty()) {
            throw new Refusal(422, Saying.of("value.empty", "what", what));
        } else if (cell.isDoubtful(thousands)) {
            throw new Refusal(
                    422,
                    Saying.of(
                            "value.doubtful",
                            "what",
                            what,
                            "text",
                            Names.clip(typed),
                            "whole",
                            typed.replace(String.valueOf(thousands), ""),
                            "decimal",
                            typed.replace(thousands, decimal)));
        }
        return cell.quantity(scale, decimal)
                .filter(quantity -> Double.isFinite(quantity.value()))
                .orElseThrow(() -> new Refusal(
                        422,
                        Saying.of(
                                cell.quantity(Optional.empty(), decimal).isPresent() ? "value.unclear" : "value.word",
                                "what",
                                what,
                                "text",
                                Names.clip(typed))));
    }

    /** A number as it is put in a field, so that reading it back gives the same number. */
    public static String text(double number) {
        return Language.ENGLISH.number(number);
    }
}
