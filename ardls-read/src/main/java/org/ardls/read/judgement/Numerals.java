package org.ardls.read.judgement;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people type them: 3, 0.33, 0,33, 1e-2, 1/3, 1:3, =1/3, 1 1/2, fraction glyphs, any script's digits. */
final class Numerals {
    private static final int LONGEST = 100;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numerals() {}

    /** The number that this tidy text is, if it is one. */
    static @Nullable Entry parse(String typed) {
        char first = typed.charAt(0);
        if ((first >= 'A' && first <= 'z') || typed.length() > LONGEST) {
            return null;
        }
        String text = ascii(typed);
        if (first == '=' || first == '\'') {
            text = text.substring(1).strip();
        }
        int bar = Math.max(text.indexOf('/'), text.indexOf(':'));
        if (bar < 0) {
            return decimal(text, typed);
        }
        Entry ratio = ratioShownAsTime(text, typed);
        if (ratio != null) {
            return ratio;
        }
        String top = text.substring(0, bar).strip();
        String bottom = text.substring(bar + 1).strip();
        if (text.charAt(bar) == ':' && bottom.length() == 2 && bottom.charAt(0) == '0') {
            return null; // a time of day
        }
        int space = top.indexOf(' ');
        Entry whole = space < 0 ? null : decimal(top.substring(0, space), typed);
        Entry numerator = decimal(top.substring(space + 1), typed);
        Entry denominator = decimal(bottom, typed);
        if (numerator == null || denominator == null || !(denominator.value() > 0)) {
            return null;
        }
        double value = numerator.value() / denominator.value();
        if (space >= 0) {
            if (whole == null || whole.unit() > 0 || top.startsWith("-") || !(value > 0 && value < 1)) {
                return null;
            }
            value += whole.value();
        }
        return new Entry(typed, Entry.Kind.NUMBER, value, 0);
    }

    /** Whether a text is what a spreadsheet makes of a typed ratio such as 3:1, that is 3:01 or 03:01:00. */
    static boolean isRatioShownAsTime(String text) {
        return text.indexOf(':') > 0 && ratioShownAsTime(text, text) != null;
    }

    private static @Nullable Entry ratioShownAsTime(String text, String typed) {
        String time = text.substring(text.startsWith("0") ? 1 : 0);
        if (!(time.length() == 4 || (time.length() == 7 && time.endsWith(":00"))) || !time.startsWith(":0", 1)) {
            return null;
        }
        int first = time.charAt(0) - '0';
        int second = time.charAt(3) - '0';
        boolean digits = first >= 1 && first <= 9 && second >= 1 && second <= 9;
        return digits ? new Entry(typed, Entry.Kind.NUMBER, first / (double) second, 0) : null;
    }

    private static @Nullable Entry decimal(String text, String typed) {
        int length = text.length();
        boolean negative = text.startsWith("-");
        int at = negative || text.startsWith("+") ? 1 : 0;
        long mantissa = 0;
        int digits = 0;
        int places = -1;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = ++digits <= EXACT_DIGITS ? mantissa * 10 + (c - '0') : 0;
                places += places >= 0 ? 1 : 0;
            } else if ((c == '.' || c == ',') && places < 0) {
                places = 0;
            } else {
                break;
            }
        }
        if (digits == 0 || (places == 0 && text.indexOf(',') >= 0) || (at < length && !isExponent(text, at))) {
            return null;
        }
        places = Math.max(places, 0);
        if (at == length && digits <= EXACT_DIGITS) {
            // Both operands are exact, so the quotient is the correctly rounded value.
            double value = (negative ? -mantissa : mantissa) / POWERS_OF_TEN[places];
            return new Entry(typed, Entry.Kind.NUMBER, value, places == 0 ? 0 : 1 / POWERS_OF_TEN[places]);
        }
        int exponent = at < length ? Integer.parseInt(text.substring(at + 1)) : 0;
        double unit = places > 0 && places > exponent ? Math.pow(10, exponent - places) : 0;
        return new Entry(typed, Entry.Kind.NUMBER, Double.parseDouble(text.replace(',', '.')), unit);
    }

    private static boolean isExponent(String text, int at) {
        int from = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
        boolean sound =
                Character.toLowerCase(text.charAt(at)) == 'e' && from < text.length() && text.length() - from < 4;
        for (int i = from; sound && i < text.length(); i++) {
            sound = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return sound;
    }

    /** Letter by letter, since Unicode's own folding would turn 1½ into 11/2 and 3² into 32. */
    private static String ascii(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) < 0x80) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isDigit(c)) {
                ascii.append(Character.digit(c, 10));
            } else if ((c >= 0xBC && c <= 0xBE) || (c >= 0x2150 && c <= 0x215F)) {
                ascii.append(i > 0 && Character.isDigit(text.charAt(i - 1)) ? " " : "");
                ascii.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .replace('\u2044', '/'));
            } else if (c >= 0x2080 && c <= 0x2089 && ascii.indexOf("/") >= 0) {
                ascii.append(c - 0x2080);
            } else {
                ascii.append(
                        switch (c) {
                            case 0x2044, 0x2215, 0xFF0F, 0xF7 -> '/';
                            case 0x2212, 0x2013, 0xFF0D -> '-';
                            case 0xFF0E, 0x66B -> '.';
                            case 0xB9 -> i == 0 ? '1' : c;
                            default -> c;
                        });
            }
        }
        return ascii.toString();
    }
}
