package org.ardls.read.measure;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Tells whether two units are the same, and which of them are currencies or stand for thousands. */
public final class Units {
    private static final Set<String> CURRENCY_WORDS =
            Set.of("rp", "rs", "kr", "zł", "kč", "ft", "lei", "euro", "euros", "dollar", "dollars", "元", "円", "원");

    private static final Map<String, String> CODES =
            Map.of("€", "EUR", "£", "GBP", "euro", "EUR", "euros", "EUR", "$", "USD");

    /** Words for large numbers, with their powers of ten. A lone "m" is a million only before a currency. */
    private static final Map<String, Integer> MULTIPLIERS = Map.of(
            "k", 3, "tsd", 3, "thousand", 3, "m", 6, "mn", 6, "mio", 6, "million", 6, "bn", 9, "mrd", 9, "billion", 9);

    /** A unit such as "k€" in two parts: the power of ten, 3, and the rest, "€". */
    record Multiple(int power, String rest) {}

    private Units() {}

    /** Whether a text is a currency's sign, code or name. */
    public static boolean isCurrency(String unit) {
        if (unit.matches("[A-Z]{3}")) {
            return Currency.getAvailableCurrencies().stream()
                    .anyMatch(known -> known.getCurrencyCode().equals(unit));
        }
        return unit.matches("[A-Z]{0,2}\\p{Sc}") ? !unit.matches("[KM].") : CURRENCY_WORDS.contains(plain(unit));
    }

    /** The unit at the end of a heading, without its brackets; empty if there is none. */
    public static String ofHeading(String heading) {
        return bare(heading.substring(withoutUnit(heading).length()));
    }

    /** What follows a name in a heading, without its brackets and marks. */
    public static String bare(String rest) {
        return rest.replaceAll("^(?: in |[ ,/:*(\\[\uFF08])+|[ )\\]\uFF09]+$", "");
    }

    /** A heading without the unit at its end: "Price (EUR)", "Price [k€]", "Price, $", "Price in kg", "Price / m". */
    public static String withoutUnit(String heading) {
        return heading.replaceFirst(
                "(?<=.)(?: ?[(\\[\uFF08][^(\\[\uFF08]*[)\\]\uFF09]|(?:, ?| in | / )\\S{1,8}| ?[\\p{Sc}%*:\u2191\u2193]+)$",
                "");
    }

    /** Parts a word for thousands or millions from the currency after it. The power is 0 if the unit has no such word. */
    static Multiple multiple(String unit) {
        for (int end = unit.length(); end > 0; end--) {
            Integer power = MULTIPLIERS.get(plain(unit.substring(0, end)));
            String rest = unit.substring(end).strip();
            if (power != null && (rest.isEmpty() ? !unit.equals("m") : isCurrency(rest))) {
                return new Multiple(power, rest);
            }
        }
        return new Multiple(0, unit);
    }

    /** Whether two units differ only in spelling, as "Week" and "weeks" do, or "€" and "EUR". */
    public static boolean areSame(String first, String second) {
        String one = plain(CODES.getOrDefault(plain(first), first));
        String other = plain(CODES.getOrDefault(plain(second), second));
        if (one.equals(other)) {
            // Letter case tells milli from mega, and bits from bytes.
            return !one.matches("m(w|wh|j|v|pa|hz)|[kmgt]b(/s|ps)?")
                    || first.replace('K', 'k')
                            .replaceAll("[^mMbB]", "")
                            .equals(second.replace('K', 'k').replaceAll("[^mMbB]", ""));
        }
        return one.length() <= other.length() ? isPlural(one, other) : isPlural(other, one);
    }

    /** As in lb and lbs, Tag and Tage, or giorno and giorni; but not m and ms, or mi and min. */
    private static boolean isPlural(String shorter, String longer) {
        int common = 0;
        while (common < shorter.length() && shorter.charAt(common) == longer.charAt(common)) {
            common++;
        }
        String ending = longer.substring(common);
        if (common == shorter.length()
                && (ending.equals("s") ? common >= 2 : common >= 3 && ending.matches("es?|e?n"))) {
            return true;
        }
        return common >= 4
                && ending.matches("\\p{L}{1,2}")
                && shorter.substring(common).matches("\\p{L}?");
    }

    private static String plain(String unit) {
        return unit.replace(".", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
