package org.ardls.read.measure;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Reads measured values as people type them: 1200, -3.5, "1 200,50", "$1,200", "12%" and "45 kg". */
public final class Measures {
    /** A sign, a currency before or after it, the digits with their marks, a dash for "no cents", and a unit. */
    private static final String FORM =
            "([-+\u2212]?) ?(\\p{Sc}|[A-Z]{1,3}\\p{Sc}|[A-Z]{3}|Rp\\.?|Rs\\.?)? ?([-+\u2212]?)([0-9](?:[0-9.,' \u2019]*[0-9])?|[.,][0-9]+)(?:[.,][-\u2013]{1,2})? ?([\\p{L}\\p{Sc}%\u00B0\"][\\p{L}\\p{Sc}%/\u00B2\u00B3. ]{0,15})?";

    private Measures() {}

    /** A number without a unit or a thousands mark; NaN for anything else, and for 1,200, which could have one. */
    public static double plain(String text) {
        Entry entry = Entry.of(text);
        return entry.couldBeThousands(',') || !Double.isFinite(entry.value()) ? Double.NaN : entry.value();
    }

    /**
     * The decimal mark that a number shows to be in use, or 0 if it does not show any: "1,5" and "1.200,5" show a comma,
     * and "1,200,000" a point, but "1,200" could mean either.
     */
    static char decimalMark(String typed) {
        int end = typed.length();
        while (end > 0 && !Character.isDigit(typed.charAt(end - 1))) {
            end--; // a unit may have a point of its own, as "Mio." has
        }
        String text = typed.substring(0, end);
        int comma = text.lastIndexOf(',');
        int point = text.lastIndexOf('.');
        int last = Math.max(comma, point);
        int digits = 0;
        while (last + digits + 1 < text.length() && Character.isDigit(text.charAt(last + digits + 1))) {
            digits++;
        }
        int whole = 0;
        while (last - whole > 0 && Character.isDigit(text.charAt(last - whole - 1))) {
            whole++;
        }
        if (last < 0 || digits == 0 || (whole == 0 && last > 0 && Character.isLetter(text.charAt(last - 1)))) {
            return 0;
        }
        char mark = text.charAt(last);
        if (text.indexOf(mark) < last && Character.isDigit(text.charAt(Math.max(0, text.indexOf(mark) - 1)))) {
            return mark == ',' ? '.' : ',';
        }
        boolean couldPartThousands = digits == 3 && whole >= 1 && whole <= 3 && text.charAt(last - whole) != '0';
        return couldPartThousands && Math.min(comma, point) < 0 ? 0 : mark;
    }

    /** The measure in a text whose decimal mark is known; null if it is none. */
    static @Nullable Quantity parse(String text, char decimalMark) {
        char thousands = decimalMark == ',' ? '.' : ',';
        Entry entry = text.indexOf(thousands) < 0 && text.indexOf(':') < 0 ? Entry.of(text) : Entry.EMPTY;
        if (entry.isNumber()) {
            return Double.isFinite(entry.value()) ? new Quantity(entry.value(), "") : null;
        }
        Matcher form = Compiled.MEASURE.matcher(text);
        if (text.length() > 100 || !form.matches()) {
            return null;
        }
        String digits =
                form.group(4).replaceAll("[' \u2019" + thousands + "]", "_").replace(decimalMark, '.');
        if (!digits.matches("([0-9]*|[1-9][0-9]{0,2}(_[0-9]{2,3})*_[0-9]{3})(\\.[0-9]+)?")) {
            return null;
        }
        boolean negative = !(form.group(1) + form.group(3)).replace("+", "").isEmpty();
        // A currency goes last wherever it stood, so that $1.2k and 1.2 k$ have one unit.
        String unit = Objects.toString(form.group(5), "") + Objects.toString(form.group(2), "");
        return new Quantity((negative ? -1 : 1) * Double.parseDouble(digits.replace("_", "")), unit.strip());
    }

    /** Compiled only when a value is not plain. */
    private static final class Compiled {
        static final Pattern MEASURE = Pattern.compile(FORM);
    }
}
