package org.ardls.workbench.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.measure.Units;
import org.ardls.workbench.refusal.Refusal;

/** Tells a pasted table from a pasted list, and makes a table of a pasted column. */
public final class PastedTable {
    private static final int MOST_TITLE_LINES = 10;
    private static final Pattern SEPARATOR = Pattern.compile("[\\t;,|]");

    private PastedTable() {}

    /** Whether an early line names a criterion or a fact after its first cell, as a table's headings do, and is no "name: description". */
    public static boolean hasHeadings(String text, DecisionOutline outline) {
        Set<String> criteria = Stream.concat(outline.leaves().stream().map(Item::name), outline.factColumns().stream())
                .flatMap(name -> keys(name).stream())
                .collect(Collectors.toSet());
        return text.lines()
                .filter(line -> !line.isBlank())
                .limit(MOST_TITLE_LINES)
                .filter(line -> !SEPARATOR.split(line, 2)[0].contains(": "))
                .flatMap(line -> SEPARATOR.splitAsStream(line).skip(1))
                .anyMatch(heading -> !Collections.disjoint(criteria, keys(heading)));
    }

    /** The table for one criterion's column, whose lines are values in the order of the alternatives, or names and values. */
    public static String ofColumn(String text, Topic topic) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        String heading = lines.isEmpty()
                ? ""
                : Names.tidy(lines.get(0).substring(lines.get(0).indexOf('\t') + 1));
        String title = topic.title();
        if (!Collections.disjoint(keys(heading), keys(topic.node().name()))) {
            lines.remove(0);
            String unit = Units.ofHeading(heading);
            title += unit.isEmpty() || unit.equals(Units.ofHeading(topic.node().name())) ? "" : " (" + unit + ")";
        }
        String headings = "Alternative\t" + quoted(title) + "\n";
        if (lines.stream().anyMatch(line -> line.strip().contains("\t"))) {
            return headings + String.join("\n", lines);
        }
        int alternatives = topic.items().size();
        while (lines.size() > alternatives && lines.get(lines.size() - 1).isBlank()) {
            lines.remove(lines.size() - 1);
        }
        if (lines.size() != alternatives) {
            throw Refusal.invalid(
                    "The column has " + Figures.count(lines.size(), "line", "lines") + ", and there are " + alternatives
                            + " alternatives. Give each a line, in the order of this page, or paste the names beside the values.");
        }
        return headings
                + IntStream.range(0, alternatives)
                        .mapToObj(k -> quoted(topic.items().get(k).name()) + "\t"
                                + lines.get(k).strip())
                        .collect(Collectors.joining("\n"));
    }

    /** What a heading and a criterion's name are matched by: each with and without its unit. */
    private static List<String> keys(String text) {
        String name = Names.tidy(text.replace("\"", ""));
        return List.of(Names.key(name), Names.key(Units.withoutUnit(name)));
    }

    private static String quoted(String name) {
        return name.contains("\"") ? "\"" + name.replace("\"", "\"\"") + "\"" : name;
    }
}
