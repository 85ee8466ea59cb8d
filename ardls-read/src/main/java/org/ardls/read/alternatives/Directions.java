package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.measure.Units;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** What a table says of which way is better: in a row of words such as min and max, or else in its headings. */
final class Directions {
    /** What parts the remarks in a heading, as in "Price (EUR, lower is better)". */
    private static final String MARKS = "[,;:()\\[\\]\uFF08\uFF09]";

    /** Words that could also be a unit or a kind of value, as in "Time (min)" and "Price (max)". */
    private static final Set<String> DOUBTFUL =
            Set.of("min", "max", "minimum", "maximum", "мин", "макс", "\u2191", "\u2193");

    /** The criteria in which less is better. A scale says that in its own way. */
    final Set<Headings.Leaf> lower = new HashSet<>();

    /** Those of which a row says that more is better. */
    final Set<Headings.Leaf> higher = new HashSet<>();

    /** For each heading that may or may not say that less is better, the note to give if nothing else says so. */
    final Map<Headings.Leaf, Message> doubts = new LinkedHashMap<>();

    private final TableView table;
    private final TableColumns columns;
    private final List<TableColumns.Column> criteria;

    /** The remark in each column's heading that was read as its direction. */
    private final Map<Integer, String> headed = new HashMap<>();

    Directions(TableView table, TableColumns columns) {
        this.table = table;
        this.columns = columns;
        this.criteria = columns.ofCriteria();
    }

    /** Reads a row that has a direction under most criteria and nothing else; false for any other row. */
    boolean readRow(int row, int nameColumn, Diagnostics diagnostics) {
        List<TableColumns.Column> blank = new ArrayList<>();
        for (TableColumns.Column column : criteria) {
            String text = table.text(row, column.index());
            if (text.isEmpty()) {
                blank.add(column);
            } else if (sign(text) == 0 || !column.leaf().scale().grades().isEmpty()) {
                return false;
            }
        }
        if (2 * blank.size() >= criteria.size()) {
            return false;
        }
        for (TableColumns.Column column : blank) {
            diagnostics.problem(
                    Message.of("unanswered", "this " + table.rowWord() + " says which way is better, but not for ")
                            .name("criterion", column.leaf().name())
                            .say("; write min or max")
                            .at(table.place(row, column.index())));
        }
        for (TableColumns.Column column : scored()) {
            (sign(table.text(row, column.index())) < 0 ? lower : higher).add(column.leaf());
        }
        note("this " + table.rowWord() + " was", table.place(row, nameColumn), diagnostics);
        return true;
    }

    /** Reads the headings, if no row has given directions. A doubtful word counts only if every heading has a direction. */
    void readHeadings(Diagnostics diagnostics) {
        if (!lower.isEmpty() || !higher.isEmpty()) {
            return;
        }
        List<String> remarks = scored().stream().map(this::remark).toList();
        boolean throughout = remarks.size() > 1
                && !remarks.contains("")
                && remarks.stream().anyMatch(remark -> !Names.key(remark).equals("min"));
        for (TableColumns.Column column : scored()) {
            String remark = remark(column);
            if (throughout || !DOUBTFUL.contains(Names.key(remark))) {
                headed.put(column.index(), remark);
                lower.addAll(sign(remark) < 0 ? List.of(column.leaf()) : List.of());
            } else if (sign(remark) < 0) {
                doubts.put(
                        column.leaf(),
                        Message.of("directions", "more is taken to be better in ")
                                .name("name", columns.heading(column.index()))
                                .say(", as " + Names.quote(remark)
                                        + " need not be a direction; if less is better, give ")
                                .option("lower", column.leaf().name())
                                .at(table.place(table.header, column.index())));
            }
        }
        if (!lower.isEmpty()) {
            note("the headings were", table.place(table.header, criteria.get(0).index()), diagnostics);
        }
    }

    /** The unit in a column's heading, without its direction; empty if it has none. */
    String unit(int column) {
        String heading = table.text(table.header, column);
        String remark = headed.getOrDefault(column, "");
        int start = remark.isEmpty() ? -1 : heading.lastIndexOf(remark);
        return Units.ofHeading(
                start < 0
                        ? heading
                        : (heading.substring(0, start) + heading.substring(start + remark.length()))
                                .replaceAll(" ?[,;] ?(?=[)\\]])|(?<=[(\\[]) ?[,;] ?| ?\\( ?\\)| ?\\[ ?]", "")
                                .strip());
    }

    private List<TableColumns.Column> scored() {
        return criteria.stream()
                .filter(column -> column.leaf().scale().equals(Scale.UNIT))
                .toList();
    }

    /** The part of a heading that gives a direction, and is no part of the criterion's name; empty if none does. */
    private String remark(TableColumns.Column column) {
        List<String> own = parts(column.leaf().name()).skip(1).map(Names::key).toList();
        return parts(table.text(table.header, column.index()))
                .skip(1)
                .filter(part -> sign(part) != 0 && !own.contains(Names.key(part)))
                .findFirst()
                .orElse("");
    }

    private static Stream<String> parts(String heading) {
        return Arrays.stream(heading.split(MARKS + "|(?=[\u2191\u2193])", -1)).map(String::strip);
    }

    private void note(String subject, Place place, Diagnostics diagnostics) {
        List<String> less = criteria.stream()
                .filter(column -> lower.contains(column.leaf()))
                .map(column -> columns.heading(column.index()))
                .toList();
        diagnostics.note(Message.of(
                        "directions",
                        subject + " read as saying which way is better"
                                + (less.isEmpty() ? "" : ": less in " + Names.list(less)))
                .at(place));
    }

    /** −1 if a text says that less is better, 1 if it says that more is, and otherwise 0. */
    private static int sign(String text) {
        List<String> words = text.isEmpty() || !Character.isLetter(text.charAt(0))
                ? List.of()
                : Words.of(text.replaceFirst("(?i) (is |= |the )?better$", ""));
        return text.equals("\u2193") || Vocabulary.LESS.is(words)
                ? -1
                : text.equals("\u2191") || Vocabulary.MORE.is(words) ? 1 : 0;
    }
}
