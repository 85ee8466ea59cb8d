package org.ardls.workbench.refusal;

import java.util.regex.Pattern;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;

/** Checks the names, descriptions and numbers that people type. */
public final class Typed {
    private static final int LONGEST_NUMBER = 40;
    private static final Pattern GROUPED_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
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

    /** A finite number or fraction, with a point or a comma for decimals; {@code what} names its field. */
    public static double number(String text, String what) {
        String typed = text.strip();
        if (GROUPED_THOUSANDS.matcher(typed).matches()) {
            throw Refusal.invalid(what + ": " + Names.quote(typed) + " can be read in two ways. Write "
                    + typed.replace(",", "") + " or " + typed.replace(',', '.') + ".");
        }
        double number;
        try {
            number = typed.length() > LONGEST_NUMBER ? Double.NaN : Figures.parse(typed.replace(',', '.'));
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw Refusal.invalid(
                    what + (typed.isEmpty() ? " needs a number." : ": " + Names.quote(typed) + " is not a number."));
        }
        return number;
    }

    /** A number as it is put in a field, so that reading it back gives the same number. */
    public static String text(double number) {
        return Figures.rounded(number, 17);
    }
}
