package org.ardls.read.grid;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook knows of a cell besides its value.
 *
 * @param style whether a number stands for a date or a time
 * @param unit the currency or unit that is shown beside a number; empty if none is
 * @param percentage whether the number is shown a hundred times as large, with a percent sign
 * @param text whether the cell holds text, even if that reads as a number
 */
record CellFormat(NumberStyle style, String unit, boolean percentage, boolean text) {
    static final CellFormat PLAIN = withUnit("");
    static final CellFormat PERCENTAGE = new CellFormat(NumberStyle.PLAIN, "%", true, false);
    static final CellFormat TEXT = new CellFormat(NumberStyle.PLAIN, "", false, true);

    /** Quoted text, an escaped character, a currency as in [$€-407], another bracket, padding, or any one character. */
    private static final String TOKEN = "\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^]]*]|\\[[^]]*]|[_*].|(.)";

    /** The format of a number that is shown beside the letters and signs in this text. */
    static CellFormat withUnit(String shown) {
        StringBuilder unit = new StringBuilder();
        shown.codePoints().filter(CellFormat::isPartOfUnit).forEach(unit::appendCodePoint);
        return new CellFormat(NumberStyle.PLAIN, unit.toString(), false, false);
    }

    /** One of Excel's formats, by its code or, where a file need not spell that out, by its number. */
    static CellFormat of(int id, @Nullable String code) {
        NumberStyle style = NumberStyle.of(id, code);
        if (style != NumberStyle.PLAIN) {
            return new CellFormat(style, "", false, false);
        } else if (code == null) {
            return id == 9 || id == 10 ? PERCENTAGE : PLAIN;
        }
        StringBuilder literal = new StringBuilder();
        Matcher token = Pattern.compile(TOKEN).matcher(code);
        while (token.find() && !token.group().equals(";")) { // the first section is the one for positive numbers
            if (token.group().equals("%")) {
                return PERCENTAGE;
            }
            for (int group = 1; group <= 3; group++) {
                literal.append(Objects.toString(token.group(group), ""));
            }
            literal.append(
                    Character.getType(token.group().charAt(0)) == Character.CURRENCY_SYMBOL ? token.group() : "");
        }
        return withUnit(literal.toString());
    }

    private static boolean isPartOfUnit(int c) {
        return Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL || c == '%';
    }
}
