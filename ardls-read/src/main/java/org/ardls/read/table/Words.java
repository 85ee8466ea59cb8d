package org.ardls.read.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parts titles and names into words that can be compared whatever their case, accents and punctuation. */
public final class Words {
    /** Longer text is prose, and only its beginning is looked at. */
    private static final int LONGEST = 400;

    private enum Kind {
        GAP,
        DIGIT,
        LETTER,
        /** A letter of a script that leaves no space between words. */
        UNSPACED
    }

    private Words() {}

    /**
     * The words in lower case and without accents. "ExpertB12" gives expert, b and 12. Each character of a script
     * without spaces is a word.
     */
    public static List<String> of(String text) {
        String plain = unaccented(text.length() > LONGEST ? text.substring(0, LONGEST) : text);
        List<String> words = new ArrayList<>();
        int start = 0;
        Kind before = Kind.GAP;
        for (int i = 0; i <= plain.length(); i++) {
            Kind kind = i < plain.length() ? kind(plain.charAt(i)) : Kind.GAP;
            boolean hump = kind == Kind.LETTER
                    && before == Kind.LETTER
                    && Character.isUpperCase(plain.charAt(i))
                    && Character.isLowerCase(plain.charAt(i - 1));
            if (kind != before || kind == Kind.UNSPACED || hump) {
                if (before != Kind.GAP) {
                    words.add(plain.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = i;
            }
            before = kind;
        }
        return words;
    }

    /** What names share that differ only in case, accents, spaces and punctuation. */
    public static String key(String text) {
        String key = join(of(text));
        return key.isEmpty() ? text : key;
    }

    /** Words run together, with a dot between numbers so that 1.1 is not 11. */
    public static String join(List<String> words) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            boolean numbers = i > 0 && isNumber(words.get(i - 1)) && isNumber(words.get(i));
            key.append(numbers ? "." : "").append(words.get(i));
        }
        return key.toString();
    }

    public static boolean isNumber(String word) {
        return kind(word.charAt(0)) == Kind.DIGIT;
    }

    /** Whether a word is one character of a script that leaves no space between words. */
    public static boolean isUnspaced(String word) {
        return kind(word.charAt(0)) == Kind.UNSPACED;
    }

    private static Kind kind(char c) {
        if (c >= '0' && c <= '9') {
            return Kind.DIGIT;
        } else if (!Character.isLetter(c) && Character.getType(c) != Character.NON_SPACING_MARK) {
            return Kind.GAP;
        }
        boolean thai = c >= 0xE00 && c <= 0xE7F;
        return thai || (c >= 0x3040 && c <= 0xD7AF) ? Kind.UNSPACED : Kind.LETTER;
    }

    private static String unaccented(String text) {
        int ascii = 0;
        while (ascii < text.length() && text.charAt(ascii) < 0x80) {
            ascii++;
        }
        if (ascii == text.length()) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        String parted = Normalizer.normalize(text, Normalizer.Form.NFKD);
        for (int i = 0; i < parted.length(); i++) {
            char c = parted.charAt(i);
            if (c < 0x300 || c > 0x36F) {
                plain.append(c == 'ı' ? "i" : c == 'ß' ? "ss" : String.valueOf(c));
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
}
