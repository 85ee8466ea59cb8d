package org.ardls.read.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a cell's format makes of the number in it, and the text that stands for that number in a grid. */
enum NumberStyle {
    PLAIN,
    /** A formula's result, which is a number whatever its format. */
    CALCULATED,
    DATE,
    TIME;

    /** A spreadsheet shows 15 digits; those beyond are the noise of its arithmetic, as in 3.0000000000000004. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int SECONDS_A_DAY = 86_400;

    /** A smaller number in a date's format was typed over a date, and is meant as a number. */
    static final int FIRST_DATE = 367;

    /** The days that a workbook's serial numbers lack if it counts from 1904. */
    static final int DAYS_TO_1904 = 1462;

    /** The style of a format by its code or, where a file need not spell that out, by its number. */
    static NumberStyle of(int id, @Nullable String code) {
        if (code == null) {
            boolean eastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            if ((id >= 14 && id <= 17) || id == 22 || eastAsianDate) {
                return DATE;
            }
            return (id >= 18 && id <= 21) || id == 46 ? TIME : PLAIN;
        }
        String letters = code.toLowerCase(Locale.ROOT)
                .replace("[h]", "h")
                .replace("[hh]", "h")
                .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|general|standard", "");
        if (letters.indexOf('d') >= 0 || letters.indexOf('y') >= 0) {
            return DATE;
        }
        return letters.indexOf('h') >= 0 && letters.indexOf(':') >= 0 ? TIME : PLAIN;
    }

    /** The text of a number: a date as 2026-01-03, a time as 3:01:00, and any other in the fewest digits that give it back. */
    String text(double value, int daysLacking) {
        if (this == DATE && value >= FIRST_DATE && value < 1e6) {
            return date(DAY_ZERO.plusDays(daysLacking).atStartOfDay().plusSeconds(Math.round(value * SECONDS_A_DAY)));
        }
        long seconds = Math.round(value * SECONDS_A_DAY);
        // A whole number of hours, such as 0.25 or 1/3, is a number that was typed over a time.
        if (this == TIME && value > 0 && value < 1 && seconds % 3600 != 0 && isNearlyWhole(value * 1440)) {
            return time(seconds / 3600, seconds / 60 % 60);
        }
        return this == CALCULATED ? calculated(value) : plain(value);
    }

    /** A date as 2026-01-03, or as 2026-01-03 14:05 if it has a time of day. */
    static String date(LocalDateTime moment) {
        return moment.withNano(0).toString().replaceFirst("T00:00$", "").replace('T', ' ');
    }

    /** A time of day as it is shown. */
    private static String time(long hours, long minutes) {
        return hours + (minutes < 10 ? ":0" : ":") + minutes + ":00";
    }

    private static String calculated(double value) {
        return plain(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue()
                        : value);
    }

    private static String plain(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < 1e15) {
            return Long.toString((long) value);
        } else if (!(size <= 1e20 && size >= 1e-20) || (size >= 1e-3 && size < 1e7)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Whether these minutes are whole, and few enough past the hour to be the second half of a ratio. */
    private static boolean isNearlyWhole(double minutes) {
        return Math.abs(minutes - Math.rint(minutes)) < 1e-4 && Math.rint(minutes) % 60 <= 9;
    }
}
