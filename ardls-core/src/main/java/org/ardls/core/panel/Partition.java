package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;

/** The people who count, parted by the values of one attribute. Values that differ only in case or spaces are one. */
final class Partition {
    private static final int MOST_SEGMENTS = 50;
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    final String attribute;

    /** The places of each segment's people, by its value, in the order of the alphabet and of numbers. */
    final Map<String, int[]> segments = new LinkedHashMap<>();

    final List<String> withoutValue = new ArrayList<>();

    /** @throws ProblemException if the study has no such attribute, or its values make no segments to compare */
    Partition(Study study, List<String> people, String typed) {
        attribute = known(study, typed);
        Map<String, String> spellings = new HashMap<>();
        for (Map<String, String> own : study.attributes().values()) {
            String value = own.getOrDefault(attribute, "");
            spellings.putIfAbsent(sortKey(value), value);
        }
        Map<String, List<Integer>> sorted = new TreeMap<>();
        for (int person = 0; person < people.size(); person++) {
            String value = study.attributes()
                    .getOrDefault(people.get(person), Map.of())
                    .get(attribute);
            if (value == null) {
                withoutValue.add(people.get(person));
            } else {
                sorted.computeIfAbsent(sortKey(value), key -> new ArrayList<>()).add(person);
            }
        }
        sorted.forEach((key, members) -> segments.put(
                spellings.getOrDefault(key, key),
                members.stream().mapToInt(Integer::intValue).toArray()));
        requireComparable(people.size() - withoutValue.size());
    }

    /** Everyone who has a value, segment by segment. */
    int[] people() {
        return segments.values().stream().flatMapToInt(Arrays::stream).toArray();
    }

    private static String known(Study study, String typed) {
        List<String> names = study.attributeNames();
        for (String name : names) {
            if (Names.key(name).equals(Names.key(typed))) {
                return name;
            }
        }
        throw new ProblemException(
                names.isEmpty()
                        ? Message.of("unknown-attribute", "the people have no attribute ")
                                .name("name", typed)
                                .say(
                                        ", nor any other. Attributes are a survey's other columns, apart from names, times, addresses and free text; a model file has them under \"people\"")
                        : Suggestions.unknown("unknown-attribute", typed, "the people's attributes", names));
    }

    private void requireComparable(int valued) {
        Message about = Message.of("bad-attribute").name("name", attribute);
        if (segments.size() < 2) {
            throw new ProblemException(about.say(
                            segments.isEmpty()
                                    ? " has no value"
                                    : " has only the value " + Names.list(segments.keySet()))
                    .say(" among the people who count, so there is nothing to compare"));
        } else if (segments.size() == valued) {
            throw new ProblemException(about.say(" has a different value for every person who counts (" + valued
                    + " of them), so it makes no segments; choose an attribute that people share"));
        } else if (segments.size() > MOST_SEGMENTS) {
            throw new ProblemException(about.say(" has ")
                    .part("count", segments.size())
                    .say(" values, and at most " + MOST_SEGMENTS
                            + " segments are compared; put the values into a few classes"));
        }
    }

    /** Each number gets its length in front, so that "Year 2" comes before "Year 10". */
    private static String sortKey(String value) {
        return DIGITS.matcher(Names.key(value))
                .replaceAll(digits -> (char) ('0' + digits.group().length()) + digits.group());
    }
}
