package org.ardls.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The words by which people head the parts of a study. The resource words.txt has each constant's entries, by language. */
public enum Vocabulary {
    TOTAL,
    MEAN,
    PRODUCT,
    WEIGHT,
    STATISTIC,
    COUNTING,
    RESULT,
    JUDGEMENT,
    WINNER,
    DIRECT,
    PERSON,
    /** Words that mean a person only as a whole label with a number, such as E1 or "Response 2". */
    REPLY,
    GROUP,
    /** Headings of a survey's times, addresses and remarks, which are no attributes of its people. */
    PRIVATE,
    /** Headings of people's names. */
    NAME,
    SURNAME,
    /** What people write in a box for remarks when they have none. */
    NO_REMARK,
    GOAL,
    CRITERION,
    /** The letters by which criteria are coded, as in K1. */
    CRITERION_CODE,
    ALTERNATIVE,
    /** Words of any title, which therefore never stand for an item. */
    FILLER,
    /** Words of an answer that say "more important than", and nothing about how much more. */
    COMPARISON,
    /** English words that make a degree stronger or weaker, without being one of Saaty's. */
    SHADING,
    LEFT,
    RIGHT,
    EQUAL,
    /** The heading of a fuzzy number's lowest value. */
    LOW,
    /** The heading of its highest value. */
    HIGH,
    /** What a table says of a column in which less is better. */
    LESS,
    /** What it says of one in which more is. */
    MORE;

    /** Whether one of its entries stands in a text. */
    public boolean isIn(String text) {
        return !text.isEmpty() && end(Words.of(text)) >= 0;
    }

    /** Whether these words are one of its entries and nothing more. */
    public boolean is(List<String> words) {
        return !words.isEmpty() && Lexicon.of(this).lengthAt(words, 0) == words.size();
    }

    /** The position after the first of its entries among some words, or -1. */
    public int end(List<String> words) {
        Lexicon lexicon = Lexicon.of(this);
        for (int at = 0; at < words.size(); at++) {
            int length = lexicon.lengthAt(words, at);
            if (length > 0) {
                return at + length;
            }
        }
        return -1;
    }

    /** The words that are no part of any of its entries. */
    public List<String> others(List<String> words) {
        Lexicon lexicon = Lexicon.of(this);
        List<String> others = new ArrayList<>();
        for (int at = 0; at < words.size(); at += Math.max(1, lexicon.lengthAt(words, at))) {
            if (lexicon.lengthAt(words, at) == 0) {
                others.add(words.get(at));
            }
        }
        return others;
    }

    /** Whether a name is one that totals, weights or statistics go by. An item can have such a name too. */
    public static boolean namesSummary(String name) {
        return TOTAL.isIn(name) || MEAN.isIn(name) || PRODUCT.isIn(name) || WEIGHT.isIn(name) || STATISTIC.isIn(name);
    }

    /** A vocabulary's entries as words, made when they are first needed. */
    private static final class Lexicon {
        private static final Map<Vocabulary, Lexicon> MADE = new ConcurrentHashMap<>();

        private static final String RESOURCE = load();

        private final Set<String> singles = new HashSet<>();
        private final List<List<String>> phrases = new ArrayList<>();
        private final List<List<String>> stems = new ArrayList<>();

        static Lexicon of(Vocabulary vocabulary) {
            Lexicon lexicon = MADE.get(vocabulary);
            if (lexicon == null) {
                lexicon = new Lexicon();
                for (String entry : entriesOf(vocabulary)) {
                    List<String> words = Words.of(entry);
                    if (entry.endsWith("*") || words.size() > 1) {
                        (entry.endsWith("*") ? lexicon.stems : lexicon.phrases).add(words);
                    } else {
                        lexicon.singles.addAll(words);
                    }
                }
                MADE.put(vocabulary, lexicon);
            }
            return lexicon;
        }

        private static List<String> entriesOf(Vocabulary vocabulary) {
            String key = "\n".concat(vocabulary.name()).concat(": ");
            List<String> entries = new ArrayList<>();
            for (int at = RESOURCE.indexOf(key); at >= 0; at = RESOURCE.indexOf(key, at + 1)) {
                Collections.addAll(
                        entries,
                        RESOURCE.substring(at + key.length(), RESOURCE.indexOf('\n', at + 1))
                                .strip()
                                .split(" ", 0));
            }
            return entries;
        }

        private static String load() {
            try (InputStream in = Vocabulary.class.getResourceAsStream("words.txt")) {
                return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The number of words of an entry that begins here, or 0. */
        int lengthAt(List<String> words, int at) {
            for (List<String> phrase : phrases) {
                if (begins(words, at, phrase)
                        && words.get(at + phrase.size() - 1).equals(phrase.get(phrase.size() - 1))) {
                    return phrase.size();
                }
            }
            for (List<String> stem : stems) {
                if (begins(words, at, stem)) {
                    return stem.size();
                }
            }
            return singles.contains(words.get(at)) ? 1 : 0;
        }

        private static boolean begins(List<String> words, int at, List<String> entry) {
            int last = entry.size() - 1;
            return at + last < words.size()
                    && words.get(at + last).startsWith(entry.get(last))
                    && words.subList(at, at + last).equals(entry.subList(0, last));
        }
    }
}
