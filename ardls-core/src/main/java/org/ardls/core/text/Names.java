package org.ardls.core.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How names are tidied, compared and shown in messages. */
public final class Names {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** The text with single spaces inside and none around, no invisible padding, and its accents composed. */
    public static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        boolean gap = false;
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                gap = tidy.length() > 0;
            } else if (c != 0 && c != 0xFEFF && c != 0x200B && c != 0x200E && c != 0x200F) {
                tidy.append(gap ? " " : "").append(c);
                gap = false;
                ascii &= c < 0x300; // nothing below the combining marks can compose
            }
        }
        return ascii ? tidy.toString() : Normalizer.normalize(tidy, Normalizer.Form.NFC);
    }

    private static boolean isPlain(String text) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
                return false;
            }
            previous = c;
        }
        return previous != ' ' || text.isEmpty();
    }

    /** What two tidy names share when they differ only in letter case, spaces or the width of their letters. */
    public static String key(String name) {
        String key = name;
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > 0xFF) {
                key = Normalizer.normalize(name, Normalizer.Form.NFKC).replace('\u0130', 'I');
                break;
            }
        }
        return key.replace(" ", "").toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** The names 1 to n. */
    public static List<String> numbered(int n) {
        List<String> names = new ArrayList<>(n);
        for (int i = 1; i <= n; i++) {
            names.add(Integer.toString(i));
        }
        return names;
    }

    /** The known name that this one is likeliest a misspelling of, if any is close. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String typed = key(clip(name));
        String nearest = null;
        int least = Math.max(1, (typed.length() + 1) / 3) + 1;
        for (String candidate : known) {
            int distance = distance(typed, key(clip(candidate)));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** The remedy for an unknown name: the nearest known one, or else a list of them. */
    public static String suggest(String name, Collection<String> known) {
        String nearest = nearest(name, known);
        return nearest != null ? "did you mean " + quote(nearest) + "?" : "use one of " + list(known);
    }

    /** The edits between two texts, a swap of neighbours counting as one. */
    public static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    /** The text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "\"" + clip(text) + "\"";
    }

    /** The text, cut short if it is long. */
    public static String clip(String text) {
        if (text.length() <= LONGEST_SHOWN) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(LONGEST_SHOWN + 1, -1)) + "...";
    }

    /** The first few names, quoted, and how many more there are. */
    public static String list(Collection<String> names) {
        StringBuilder list = new StringBuilder();
        int listed = 0;
        for (String name : names) {
            if (listed == MOST_LISTED) {
                return list + " and " + (names.size() - listed) + " more";
            }
            list.append(listed++ == 0 ? "" : ", ").append(quote(name));
        }
        return list.toString();
    }
}
