package org.ardls.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * What an answer in words says of a pair, as in "Rent is strongly more important", "left 5" or "Equal".
 *
 * @param side the item that it favours
 * @param strength how many times; NaN if it does not say, or says so in unknown words
 * @param bare whether it holds nothing but the side
 */
public record WordedAnswer(Side side, double strength, boolean bare) {
    /** Which item of a pair an answer favours. */
    public enum Side {
        LEFT,
        RIGHT,
        EQUAL,
        UNSAID,
        /** It names both items, in words that do not show which is favoured. */
        UNCLEAR;

        Side opposite() {
            return this == LEFT ? RIGHT : this == RIGHT ? LEFT : this;
        }
    }

    private static final Set<String> COMPARING =
            Set.of("than", "over", "to", "als", "que", "qu", "che", "daripada", "niz", "nez", "чем");
    private static final Set<String> REVERSING = Set.of(
            "less",
            "worse",
            "menos",
            "moins",
            "weniger",
            "kurang",
            "менее",
            "meno",
            "minder",
            "mindre",
            "mniej",
            "mene",
            "unwichtiger",
            "schlechter",
            "peor",
            "pior",
            "inferior");
    private static final Set<String> NEGATING = Set.of("not", "no", "neither");
    private static final Set<String> ENDINGS = Set.of("", "ly", "mente", "ment", "ement", "s", "e", "es", "nya");
    /**
     * Reads an answer on two items.
     *
     * @param strengths the user's numbers for words, by {@link Names#key}; they go before Saaty's
     */
    public static WordedAnswer of(String text, String left, String right, Map<String, Double> strengths) {
        if (text.equals(left) || text.equals(right)) {
            return new WordedAnswer(text.equals(left) ? Side.LEFT : Side.RIGHT, Double.NaN, true);
        }
        List<String> words = new ArrayList<>(Words.of(text));
        // The longer name goes first, as it may hold the shorter.
        boolean leftFirst = left.length() >= right.length();
        int first = blankOut(words, leftFirst ? left : right);
        int second = blankOut(words, leftFirst ? right : left);
        Side side = sideOf(words, leftFirst ? first : second, leftFirst ? second : first);
        words.removeIf(String::isEmpty);
        double strength = strengthOf(text, words, strengths);
        if (!Collections.disjoint(words, NEGATING) && !strengths.containsKey(Names.key(text))) {
            return new WordedAnswer(Side.UNSAID, Double.NaN, false);
        } else if (strength == 1) {
            return new WordedAnswer(Side.EQUAL, 1, true);
        } else if (side == Side.UNCLEAR) {
            return new WordedAnswer(Double.isNaN(strength) ? Side.UNSAID : side, strength, false);
        } else if (!Collections.disjoint(words, REVERSING) && !(strength < 1)) { // "much less=1/5" is reversed already
            boolean inverted = side == Side.UNSAID && strength > 1;
            return new WordedAnswer(side.opposite(), inverted ? 1 / strength : strength, false);
        }
        return new WordedAnswer(
                side,
                strength,
                side != Side.UNSAID && Vocabulary.COMPARISON.others(words).isEmpty());
    }

    /** Empties the words of a name, and gives their position or -1. */
    private static int blankOut(List<String> words, String name) {
        List<String> own = Words.of(name);
        int at = own.isEmpty() ? -1 : Collections.indexOfSubList(words, own);
        for (int i = 0; at >= 0 && i < own.size(); i++) {
            words.set(at + i, "");
        }
        return at;
    }

    /** The item that is named, or the first of "A ... than B"; else the side that a word says, which it empties. */
    private static Side sideOf(List<String> words, int left, int right) {
        if (left >= 0 && right >= 0) {
            List<String> between = words.subList(Math.min(left, right), Math.max(left, right));
            return Collections.disjoint(between, COMPARING) ? Side.UNCLEAR : left < right ? Side.LEFT : Side.RIGHT;
        } else if (left >= 0 || right >= 0) {
            return left >= 0 ? Side.LEFT : Side.RIGHT;
        }
        for (int i = 0; i < words.size(); i++) {
            List<String> word = List.of(words.get(i));
            boolean article = word.get(0).equals("a")
                    && words.size() > i + 1
                    && words.get(i + 1).matches("little|bit|lot");
            if (!article && (Vocabulary.LEFT.is(word) || Vocabulary.RIGHT.is(word))) {
                words.set(i, "");
                return Vocabulary.LEFT.is(word) ? Side.LEFT : Side.RIGHT;
            }
        }
        return Side.UNSAID;
    }

    private static double strengthOf(String text, List<String> words, Map<String, Double> strengths) {
        Double whole = strengths.get(Names.key(text));
        if (whole != null) {
            return whole;
        }
        List<String> given = strengths.keySet().stream()
                .filter(wording -> without(words, wording) != null)
                .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .toList();
        for (String wording : given) {
            List<String> rest = Objects.requireNonNull(without(words, wording));
            // "Plus" is French for "more", but in "strong plus" it raises the degree.
            if (saysNoDegree(rest) && !(rest.contains("plus") && saatys(words) > 1)) {
                return strengths.getOrDefault(wording, Double.NaN);
            }
        }
        if (!given.isEmpty()) {
            // "Strong=5" does not speak for "very strong" or "strong plus", which are Saaty's own.
            return words.contains("very") || words.contains("plus") ? saatys(words) : Double.NaN;
        }
        List<String> numbers = words.stream().filter(Words::isNumber).toList();
        if (numbers.size() == 1
                && numbers.get(0).length() == 1
                && !numbers.get(0).equals("0")) {
            return Double.parseDouble(numbers.get(0));
        }
        return numbers.isEmpty() ? saatys(words) : Double.NaN;
    }

    /**
     * The words without one of the user's wordings, which may have an ending as in "strongly"; null if they lack it. A
     * wording has lost its spaces, so it is held against each run of whole words.
     */
    private static @Nullable List<String> without(List<String> words, String wording) {
        String key = Words.key(wording);
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1;
                    to <= words.size() && key.startsWith(Words.join(words.subList(from, to - 1)));
                    to++) {
                String run = Words.join(words.subList(from, to));
                if (run.startsWith(key) && ENDINGS.contains(run.substring(key.length()))) {
                    List<String> rest = new ArrayList<>(words);
                    rest.subList(from, to).clear();
                    return rest;
                }
            }
        }
        return null;
    }

    /** Whether words that are left over are all known to leave the degree as it is. */
    private static boolean saysNoDegree(List<String> rest) {
        return Vocabulary.COMPARISON.others(rest).stream()
                .allMatch(word -> Words.isNumber(word) || REVERSING.contains(word));
    }

    /** Saaty's English words. "Slight" and "weak" are left out, as scales give them 2 or 3. */
    private static double saatys(List<String> words) {
        boolean strayVery = words.contains("very") && !words.contains("strong") && !words.contains("strongly");
        if (strayVery || Vocabulary.SHADING.end(words) >= 0) {
            return Double.NaN;
        }
        List<Integer> grades = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            int very = i > 0 && words.get(i - 1).equals("very")
                    ? (i > 1 && words.get(i - 2).equals("very") ? 3 : 2)
                    : 0;
            int plus = i + 1 < words.size() && words.get(i + 1).equals("plus") ? 1 : 0;
            switch (words.get(i)) {
                case "moderate", "moderately" -> grades.add(3 + plus);
                case "strong", "strongly" -> grades.add(5 + plus + very);
                case "extreme", "extremely", "absolute", "absolutely" -> grades.add(9);
                default -> {}
            }
        }
        if (Vocabulary.EQUAL.end(words) >= 0) {
            grades.add(1);
        }
        boolean between = grades.size() == 2 && Math.abs(grades.get(0) - grades.get(1)) == 2;
        return grades.size() == 1 ? grades.get(0) : between ? (grades.get(0) + grades.get(1)) / 2.0 : Double.NaN;
    }
}
