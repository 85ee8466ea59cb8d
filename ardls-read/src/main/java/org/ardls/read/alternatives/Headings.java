package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Must;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.read.measure.Units;

/** Matches the headings of a table to the leaf criteria of a study, and to the other columns that its musts test. */
final class Headings {
    /** What may part a leaf's name from a person's. */
    private static final String GAP = " ?[-\u2013\u2014:_(\\[] ?| ";

    /**
     * A leaf, by its path from the goal down, with the scale that holds there.
     *
     * @param isFact whether it is no criterion, but a column that a must tests
     */
    record Leaf(List<String> path, Scale scale, boolean answered, boolean isFact) {
        String name() {
            return path.get(path.size() - 1);
        }

        /** Its path below the goal, which tells it from another leaf of the same name. */
        String qualified() {
            return Phrases.path(path.subList(Math.min(1, path.size() - 1), path.size()));
        }
    }

    /**
     * What a heading says.
     *
     * @param leaf the position of the leaf that it names, or -1
     * @param rest what stands beside the name, which may be a unit or a person; empty if nothing does
     * @param loose whether the rest stands where no unit would, as in "Ana: Plan", so that only a person makes sense
     */
    record Heading(int leaf, String rest, boolean loose) {}

    final List<Leaf> leaves = new ArrayList<>();
    /** Each way to name a leaf, with the leaf's position, or -1 where several share it. */
    private final Map<String, Integer> names = new HashMap<>();

    /** The same for the names without their own units, which count only where no whole name does. */
    private final Map<String, Integer> bareNames = new HashMap<>();

    Headings(Study study) {
        for (Criterion node : study.nodes()) {
            if (study.alternatives().isEmpty()) {
                node.items().stream().filter(item -> node.child(item).isEmpty()).forEach(item -> add(node, item));
            } else if (node.children().isEmpty()) {
                add(new Leaf(
                        node.path(),
                        node.scale(),
                        !node.answers().map(Answers::isBlank).orElse(false),
                        false));
            }
        }
        NameIndex facts = new NameIndex(study.screening().factNames());
        for (Must must : study.screening().musts()) {
            if (find(must.column()) < 0 && !names.containsKey(key(must.column()))) {
                add(new Leaf(List.of(must.column()), Scale.UNIT, facts.find(must.column()) >= 0, true));
            }
        }
    }

    /** The position of the leaf that a heading names, perhaps before a unit; or -1. */
    int find(String heading) {
        if (heading.length() > 300) {
            return names.getOrDefault(key(heading), -1);
        }
        Integer found = names.get(key(heading));
        for (String rest = heading; found == null && !Units.withoutUnit(rest).equals(rest); ) {
            rest = Units.withoutUnit(rest);
            found = names.get(key(rest));
        }
        return found != null ? found : bareNames.getOrDefault(key(heading), -1);
    }

    /** Reads a heading such as "Price (EUR)", "Plan (Ana)", "Plan - Ana", "Ana: Plan" or "Ana (Plan)". */
    Heading read(String heading) {
        int leaf = find(heading);
        if (leaf >= 0) {
            String name = leaves.get(leaf).name();
            String rest = key(heading).equals(key(name))
                    ? ""
                    : heading.substring(Units.withoutUnit(heading).length());
            return new Heading(leaf, Units.bare(rest), false);
        }
        Matcher gap = Pattern.compile(GAP).matcher(heading.length() > 300 ? "" : heading);
        while (gap.find()) {
            String before = heading.substring(0, gap.start());
            String after = Units.bare(heading.substring(gap.end()));
            if (find(before) >= 0 || find(after) >= 0) {
                return find(before) >= 0
                        ? new Heading(find(before), after, true)
                        : new Heading(find(after), before, true);
            }
        }
        return new Heading(-1, "", false);
    }

    private void add(Criterion parent, String item) {
        List<String> path = new ArrayList<>(parent.path());
        path.add(item);
        add(new Leaf(List.copyOf(path), parent.scale(item), false, false));
    }

    private void add(Leaf leaf) {
        for (String key : new HashSet<>(List.of(key(leaf.name()), key(leaf.qualified())))) {
            names.put(key, names.containsKey(key) ? -1 : leaves.size());
        }
        String bare = key(Units.withoutUnit(leaf.name()));
        bareNames.put(bare, bareNames.containsKey(bare) ? -1 : leaves.size());
        leaves.add(leaf);
    }

    private static String key(String name) {
        return Names.key(name.replace('_', ' ').replace('>', '/'));
    }
}
