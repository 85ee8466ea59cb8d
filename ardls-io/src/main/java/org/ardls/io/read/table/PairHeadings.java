package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.io.read.grid.Grid;

/** Finds the columns of a survey's header that name two items, as "A vs B" or as A_B, where names may hold _ too. */
final class PairHeadings {
    private static final String[] VERSUS = {" vs ", " vs. ", " versus ", "_vs_", ".vs."};
    private static final int LONGEST = 300;

    /**
     * A column that compares two items.
     *
     * @param certain whether its heading says "vs", and so cannot be a name like start_time
     * @param ambiguous whether its heading can be parted as well at another underscore
     */
    record Heading(int column, String left, String right, boolean certain, boolean ambiguous) {}

    private PairHeadings() {}

    /** A row's headings in groups, each of which its items connect; those with "vs" if there are any. */
    static List<List<Heading>> of(Grid grid, int row) {
        List<Heading> versus = new ArrayList<>();
        Map<Integer, String> underscored = new LinkedHashMap<>();
        for (int column = grid.bounds().left(); column < grid.end(row); column++) {
            String text = grid.text(row, column);
            if (text.length() <= LONGEST && !addVersus(text, column, versus) && text.indexOf('_') > 0) {
                underscored.put(column, text);
            }
        }
        if (!versus.isEmpty() || underscored.isEmpty()) {
            return groups(versus);
        }
        // Exports may put a code before or after every pair, as in Q1_price_quality.
        List<List<Heading>> best = groups(split(underscored));
        for (int side = 0; side < 2; side++) {
            Map<Integer, String> trimmed = new LinkedHashMap<>();
            for (Map.Entry<Integer, String> heading : underscored.entrySet()) {
                String text = heading.getValue();
                trimmed.put(
                        heading.getKey(),
                        side == 0 ? text.substring(text.indexOf('_') + 1) : text.substring(0, text.lastIndexOf('_')));
            }
            List<List<Heading>> groups = groups(split(trimmed));
            best = mostPairs(best) == 0 && mostPairs(groups) > 0 ? groups : best;
        }
        return best;
    }

    private static int mostPairs(List<List<Heading>> groups) {
        int most = 0;
        for (List<Heading> group : groups) {
            most = hasTriangle(group) ? Math.max(most, group.size()) : most;
        }
        return most;
    }

    /** Whether three items are all compared with each other, which names like first_name and last_name never are. */
    static boolean hasTriangle(List<Heading> group) {
        Map<String, Set<String>> partners = new HashMap<>();
        for (Heading heading : group) {
            Set<String> ofLeft = partnersOf(heading.left(), partners);
            Set<String> ofRight = partnersOf(heading.right(), partners);
            for (String third : ofLeft) {
                if (ofRight.contains(third)) {
                    return true;
                }
            }
            ofLeft.add(Names.key(heading.right()));
            ofRight.add(Names.key(heading.left()));
        }
        return false;
    }

    private static Set<String> partnersOf(String name, Map<String, Set<String>> partners) {
        Set<String> known = partners.getOrDefault(Names.key(name), new HashSet<>());
        partners.put(Names.key(name), known);
        return known;
    }

    /** Form exports put the question before the pair, or the pair in brackets after it. */
    private static boolean addVersus(String text, int column, List<Heading> headings) {
        String lower = text.replace('\u0130', 'I').toLowerCase(Locale.ROOT);
        for (String word : VERSUS) {
            int at = lower.lastIndexOf(word);
            if (at <= 0) {
                continue;
            }
            String left = text.substring(0, at);
            String right = text.substring(at + word.length());
            if (right.endsWith("]") && right.indexOf('[') < 0) {
                left = left.substring(left.lastIndexOf('[') + 1);
                right = right.substring(0, right.length() - 1);
            }
            int question = Math.max(left.lastIndexOf(": "), left.lastIndexOf("? "));
            left = left.substring(question + 1).strip().replaceFirst("^([Qq]\\d+[.)]?|\\d+[.)]) (- )?", "");
            right = right.replaceFirst("[?:]$", "").strip();
            if (!left.isEmpty() && !right.isEmpty() && !Names.key(left).equals(Names.key(right))) {
                return headings.add(new Heading(column, left, right, true, false));
            }
        }
        return false;
    }

    /** Parts each heading at the underscore that gives the two names which most other headings also have. */
    private static List<Heading> split(Map<Integer, String> texts) {
        Map<String, Integer> uses = new HashMap<>();
        for (String text : texts.values()) {
            for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
                for (String side : List.of(text.substring(0, at), text.substring(at + 1))) {
                    uses.put(Names.key(side), uses.getOrDefault(Names.key(side), 0) + 1);
                }
            }
        }
        List<Heading> headings = new ArrayList<>();
        for (Map.Entry<Integer, String> entry : texts.entrySet()) {
            String text = entry.getValue();
            Heading best = null;
            long bestScore = 0;
            for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
                String left = text.substring(0, at).strip();
                String right = text.substring(at + 1).strip();
                long a = uses.getOrDefault(Names.key(left), 0);
                long b = uses.getOrDefault(Names.key(right), 0);
                long score = (Math.min(a, b) << 20) + a + b;
                if (!left.isEmpty()
                        && !right.isEmpty()
                        && !Names.key(left).equals(Names.key(right))
                        && score >= bestScore) {
                    best = new Heading(entry.getKey(), left, right, false, score == bestScore);
                    bestScore = score;
                }
            }
            if (best != null) {
                headings.add(best);
            }
        }
        return headings;
    }

    private static List<List<Heading>> groups(List<Heading> headings) {
        Map<String, String> parent = new HashMap<>();
        for (Heading heading : headings) {
            String left = root(Names.key(heading.left()), parent);
            String right = root(Names.key(heading.right()), parent);
            if (!left.equals(right)) {
                parent.put(right, left);
            }
        }
        Map<String, List<Heading>> groups = new LinkedHashMap<>();
        for (Heading heading : headings) {
            String root = root(Names.key(heading.left()), parent);
            List<Heading> group = groups.getOrDefault(root, new ArrayList<>());
            group.add(heading);
            groups.put(root, group);
        }
        return new ArrayList<>(groups.values());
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
