package org.ardls.read.judgement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Recognises the dates that spreadsheets make of typed fractions: 3-Jan, Jan-03, 01.Mrz, 1/3/2026, 2026-01-03. */
final class Dates {
    private static final double[] NONE = {};

    /** Each month's short names in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish and Russian. */
    private static final String[] MONTHS = {
        " jan january janv jän ene gen sty янв ",
        " feb february févr fév fev lut фев ",
        " mar march mrz mär märz mars mrt мар ",
        " apr april avr abr kwi апр ",
        " may mai mag mei maj май ",
        " jun june juin juni giu cze июн ",
        " jul july juil juli lug lip июл ",
        " aug august août ago sie авг ",
        " sep sept september set wrz сен ",
        " oct october okt out ott paź окт ",
        " nov november lis ноя ",
        " dec december dez déc dic gru дек "
    };

    private Dates() {}

    /** The fractions that this text could have been typed as, in either order of day and month; none if it is no date. */
    static double[] fractions(String text) {
        if (text.length() < 4 || text.length() > 24 || !hasDigit(text)) {
            return NONE;
        }
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        int year = 0;
        for (String part : parts(text)) {
            int number = number(part);
            if (number >= 1900 && year == 0) {
                year = number;
            } else if (number >= 1 && number <= 99) {
                numbers.add(number);
            } else if (month == 0 && month(part) > 0) {
                month = month(part);
            } else {
                return NONE;
            }
        }
        boolean dated = month > 0 || year > 0 || numbers.size() == 3 || text.contains("月") || text.contains("월");
        if (month > 0) {
            numbers.add(0, month);
        }
        if (!dated || numbers.size() < 2 || numbers.size() > 3) {
            return NONE;
        }
        double a = numbers.get(0);
        double b = numbers.get(1);
        if (Math.min(a, b) > 12) {
            return NONE;
        }
        // Where days come first, 1/15 is taken for the first of January 2015.
        return year % 100 > 12 && Math.min(a, b) == 1
                ? new double[] {a / b, b / a, Math.max(a, b) / (year % 100)}
                : new double[] {a / b, b / a};
    }

    private static List<String> parts(String text) {
        String date = text.replace("T00:00:00", "").replace(" 00:00:00", "").replace(" 0:00", "");
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= date.length(); i++) {
            if (i == date.length() || "-/., 年月日년월일".indexOf(date.charAt(i)) >= 0) {
                if (i > start) {
                    parts.add(date.substring(start, i));
                }
                start = i + 1;
            }
        }
        return parts;
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static int number(String part) {
        int number = part.length() <= 4 ? 0 : -1;
        for (int i = 0; i < part.length() && number >= 0; i++) {
            int digit = Character.digit(part.charAt(i), 10);
            number = digit < 0 ? -1 : number * 10 + digit;
        }
        return number;
    }

    private static int month(String part) {
        String word = " " + part.toLowerCase(Locale.ROOT) + " ";
        for (int i = 0; i < MONTHS.length; i++) {
            if (MONTHS[i].contains(word)) {
                return i + 1;
            }
        }
        return 0;
    }
}
