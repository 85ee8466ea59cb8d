package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;

/** Sorts a survey's questions into groups, each of which is one matrix for a respondent. */
final class PairGroups {
    private PairGroups() {}

    /** The groups that the items connect, each parted by its topics or its repeats, in the order of the fields. */
    static List<List<PairField>> of(List<PairField> fields) {
        Map<String, List<PairField>> byNode = new LinkedHashMap<>();
        for (PairField field : fields) {
            String node = field.sign() == PairField.Sign.NODE ? Names.key(field.topic()) : "";
            byNode.computeIfAbsent(node, key -> new ArrayList<>()).add(field);
        }
        List<List<PairField>> groups = new ArrayList<>();
        for (Map.Entry<String, List<PairField>> node : byNode.entrySet()) {
            for (List<PairField> connected :
                    node.getKey().isEmpty() ? connected(node.getValue()) : List.of(node.getValue())) {
                groups.addAll(hasRepeat(connected) ? parted(connected) : List.of(connected));
            }
        }
        groups.sort(Comparator.comparingInt(group -> group.get(0).field()));
        return groups;
    }

    /** Whether three items are all compared with each other, which names like first_name and last_name never are. */
    static boolean hasTriangle(List<PairField> group) {
        Map<String, Set<String>> partners = new HashMap<>();
        for (PairField field : group) {
            Set<String> ofLeft = partners.computeIfAbsent(Names.key(field.left()), key -> new HashSet<>());
            Set<String> ofRight = partners.computeIfAbsent(Names.key(field.right()), key -> new HashSet<>());
            if (!Collections.disjoint(ofLeft, ofRight)) {
                return true;
            }
            ofLeft.add(Names.key(field.right()));
            ofRight.add(Names.key(field.left()));
        }
        return false;
    }

    /** The groups that the items connect. */
    static List<List<PairField>> connected(List<PairField> fields) {
        Map<String, String> parent = new HashMap<>();
        for (PairField field : fields) {
            String left = root(Names.key(field.left()), parent);
            String right = root(Names.key(field.right()), parent);
            if (!left.equals(right)) {
                parent.put(right, left);
            }
        }
        Map<String, List<PairField>> groups = new LinkedHashMap<>();
        for (PairField field : fields) {
            groups.computeIfAbsent(root(Names.key(field.left()), parent), key -> new ArrayList<>())
                    .add(field);
        }
        return new ArrayList<>(groups.values());
    }

    private static boolean hasRepeat(List<PairField> group) {
        Set<String> pairs = new HashSet<>();
        for (PairField field : group) {
            if (!pairs.add(field.pair())) {
                return true;
            }
        }
        return false;
    }

    /** By topic if no pair then repeats; else into rounds if each asks the same pairs; else not at all. */
    private static List<List<PairField>> parted(List<PairField> group) {
        Map<String, List<PairField>> byTopic = new LinkedHashMap<>();
        Map<String, Integer> times = new HashMap<>();
        List<List<PairField>> rounds = new ArrayList<>();
        for (PairField field : group) {
            byTopic.computeIfAbsent(Names.key(field.topic()), key -> new ArrayList<>())
                    .add(field);
            int round = times.merge(field.pair(), 1, Integer::sum) - 1;
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(round).add(field);
        }
        boolean evenRounds = new HashSet<>(times.values()).size() == 1;
        boolean topicsPart = byTopic.values().stream().noneMatch(PairGroups::hasRepeat);
        if (topicsPart && byTopic.size() == rounds.size()) {
            return List.copyOf(byTopic.values());
        }
        return evenRounds ? rounds : List.of(group);
    }

    private static String root(String name, Map<String, String> parent) {
        String root = name;
        for (String up = parent.get(root); up != null; up = parent.get(root)) {
            root = up;
        }
        if (!root.equals(name)) {
            parent.put(name, root); // keeps the next search short
        }
        return root;
    }
}
