package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.text.Names;
import org.ardls.read.Interruption;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** Finds the items that a label speaks of. */
public final class Mentions {
    /** An item that a label speaks of, and how. */
    public record Mention(ItemSet.Item item, LinkRule rule) {
        public boolean isSure() {
            return rule != LinkRule.SHORTENED;
        }
    }

    private record Name(ItemSet.Item item, List<String> words, boolean own) {}

    private static final int SHORTEST_STEM = 3;
    private static final int SHORTEST_MISSPELT = 5;
    private static final int LONGEST_NAME = 24;

    /** The part of a name's letters that a shortened label must account for. */
    private static final double LEAST_SHARE = 0.3;

    /** In a file with more names, no label is taken for a shortened one, which would take each label against each name. */
    private static final int MOST_SHORTENED = 2000;

    /** A name of more items than this singles none out, so the rest are not kept. */
    static final int MOST_NAMESAKES = 50;

    private static final Pattern CODE = Pattern.compile(
            "^(\\p{Lu}{1,3}[-_]?\\d+(?:[._-]\\d+)*)(?![\\d\\p{IsLatin}])|[(\\[（]([^()\\[\\]（） ]{1,6})[)\\]）]$|(?<![\\p{IsLatin}\\d])([A-Z]\\d+)$");

    private final Map<String, List<Name>> byKey = new HashMap<>();
    private final List<Name> names = new ArrayList<>();
    private final Map<String, List<Mention>> sure = new HashMap<>();
    private final Map<String, Map<ItemSet.Item, Double>> shares = new HashMap<>();
    private final Interruption interruption;
    private int mostWords;

    Mentions(Collection<ItemSet> sets, Interruption interruption) {
        this.interruption = interruption;
        for (ItemSet set : sets) {
            for (ItemSet.Item item : set.items()) {
                add(item, item.name(), true);
                set.otherNames(item.index()).forEach(other -> add(item, other, false));
            }
        }
    }

    /** The code at the start of a name, as C1 in "C1 Price", or in brackets at its end; else empty. */
    public static String codeOf(String name) {
        Matcher code = CODE.matcher(name);
        return !code.find()
                ? ""
                : code.group(1) != null ? code.group(1) : code.group(2) != null ? code.group(2) : code.group(3);
    }

    private void add(ItemSet.Item item, String name, boolean own) {
        register(item, Words.of(name), own);
        boolean plain = name.chars().noneMatch(c -> Character.isDigit(c) || c == ')' || c == ']' || c == '）');
        String code = plain ? "" : codeOf(name);
        if (!code.isEmpty() && !code.equals(name)) {
            register(item, Words.of(code), false);
            register(item, Words.of(name.replace(code, " ")), false);
        }
    }

    private void register(ItemSet.Item item, List<String> words, boolean own) {
        String key = Words.join(words);
        if (!key.isEmpty()
                && byKey.getOrDefault(key, List.of()).size() < MOST_NAMESAKES
                && !(words.size() == 1 && Words.isNumber(key) && key.length() < SHORTEST_STEM)) {
            Name name = new Name(item, words, own);
            byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(name);
            names.add(name);
            mostWords = Math.min(LONGEST_NAME, Math.max(mostWords, words.size() + 1));
        }
    }

    /** The items whose whole name a text is. */
    public List<ItemSet.Item> named(String text) {
        return byKey.getOrDefault(Words.key(text), List.of()).stream()
                .map(Name::item)
                .toList();
    }

    /** The allowed items that a label names; or, if it names no item at all, those that it comes nearest to. */
    public List<Mention> in(String text, Predicate<ItemSet.Item> allowed) {
        List<Mention> named = sure.computeIfAbsent(text, this::namesIn);
        List<Mention> mentions = new ArrayList<>(named);
        mentions.removeIf(mention -> !allowed.test(mention.item()));
        if (!mentions.isEmpty() || named.stream().anyMatch(mention -> mention.rule() == LinkRule.NAME)) {
            return mentions;
        }
        double best = LEAST_SHARE;
        for (Map.Entry<ItemSet.Item, Double> share :
                shares.computeIfAbsent(text, this::sharesIn).entrySet()) {
            if (allowed.test(share.getKey()) && share.getValue() >= best) {
                if (share.getValue() > best) {
                    mentions.clear();
                }
                best = share.getValue();
                mentions.add(new Mention(share.getKey(), LinkRule.SHORTENED));
            }
        }
        return mentions;
    }

    /** The names that stand in a text, each the longest at its place. */
    private List<Mention> namesIn(String text) {
        List<String> words = Words.of(text);
        Map<ItemSet.Item, Mention> mentions = new LinkedHashMap<>();
        int covered = 0;
        for (int from = 0; from < words.size(); from++) {
            for (int to = Math.min(words.size(), from + mostWords); to > Math.max(from, covered); to--) {
                List<Name> found = byKey.get(Words.join(words.subList(from, to)));
                boolean whole = to - from == words.size();
                boolean letter = to - from == 1 && words.get(from).length() == 1 && !Words.isUnspaced(words.get(from));
                // In a title, a letter counts only at its end, and not as a person's or a table's.
                if (found == null
                        || (letter && !whole && (to < words.size() || Vocabulary.PERSON.end(words) == from))) {
                    continue;
                }
                for (Name name : found) {
                    LinkRule rule = letter && !whole
                            ? LinkRule.SHORTENED
                            : !name.own() ? LinkRule.LEGEND : whole ? LinkRule.NAME : LinkRule.TITLE;
                    mentions.putIfAbsent(name.item(), new Mention(name.item(), rule));
                }
                covered = to;
            }
        }
        return List.copyOf(mentions.values());
    }

    /** For each item, how much of its name the words of a text stand for. */
    private Map<ItemSet.Item, Double> sharesIn(String text) {
        List<String> all = Words.of(text);
        List<String> words =
                all.stream().filter(word -> !Label.isGenericWord(word)).toList();
        Map<ItemSet.Item, Double> found = new LinkedHashMap<>();
        for (Name name :
                names.size() > MOST_SHORTENED || words.stream().allMatch(Words::isNumber) ? List.<Name>of() : names) {
            interruption.check(1);
            double share = share(name.words(), words);
            if (share >= LEAST_SHARE) {
                found.merge(name.item(), share, Math::max);
            }
        }
        return found;
    }

    private static double share(List<String> name, List<String> label) {
        if (label.contains(initials(name, true)) || label.contains(initials(name, false))) {
            return name.size() > 2 || label.size() == 1 ? 1 : 0;
        } else if (name.size() == 1 && label.size() > 1 && name.get(0).equals(initials(label, false))) {
            return 1;
        }
        int letters = 0;
        int matched = 0;
        int telling = 0;
        for (String word : name) {
            boolean found = false;
            for (int k = 0; k < label.size() && !found; k++) {
                found = standsFor(label.get(k), word);
            }
            boolean counts = Words.isNumber(word)
                    || (word.length() == 1 && word.equals(name.get(name.size() - 1)) && !Words.isUnspaced(word));
            if (counts && !found && !word.equals(name.get(0))) {
                return 0; // "Plan 2" is not "Plan 3"
            }
            letters += word.length();
            matched += found ? word.length() : 0;
            telling += found && !Words.isNumber(word)
                    ? (Words.isUnspaced(word) ? 2 : word.length() >= SHORTEST_STEM ? SHORTEST_STEM : 0)
                    : 0;
        }
        return telling >= SHORTEST_STEM ? matched / (double) letters : 0;
    }

    private static String initials(List<String> words, boolean withoutSmallWords) {
        StringBuilder initials = new StringBuilder();
        for (String word : words) {
            if (Words.isNumber(word) || Words.isUnspaced(word)) {
                return "";
            }
            initials.append(withoutSmallWords && word.length() <= 2 ? "" : word.substring(0, 1));
        }
        return initials.length() > 1 ? initials.toString() : "";
    }

    /** Whether one word is the other, begins it, has its stem with another ending, or misspells it. */
    private static boolean standsFor(String typed, String word) {
        if (typed.charAt(0) != word.charAt(0) || Words.isNumber(word)) {
            return typed.equals(word);
        }
        int shorter = Math.min(typed.length(), word.length());
        int common = 0;
        while (common < shorter && typed.charAt(common) == word.charAt(common)) {
            common++;
        }
        int longer = Math.max(typed.length(), word.length());
        boolean inflected =
                common >= longer - 2 && common >= shorter - 1 && common >= (word.charAt(0) < 0x80 ? 4 : SHORTEST_STEM);
        return typed.equals(word)
                || (common == shorter && shorter >= SHORTEST_STEM)
                || inflected
                || (shorter >= SHORTEST_MISSPELT
                        && longer - shorter <= 2
                        && Names.distance(typed, word) <= 1 + shorter / 9);
    }

    /** What the codes of all items have before their last number, as C1 of C11 and C12; empty if they share nothing. */
    public static String stemOf(ItemSet set) {
        Set<String> stems = new HashSet<>();
        for (String name : set.names) {
            String code = name.chars().anyMatch(Character::isDigit) ? codeOf(name) : "";
            stems.add(code.isEmpty() ? "" : code.replaceFirst("[._-]\\d+$|\\d$", ""));
        }
        return stems.size() == 1 ? stems.iterator().next() : "";
    }
}
