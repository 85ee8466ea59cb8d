package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.text.NameIndex;
import org.ardls.read.Diagnostics;
import org.ardls.read.alternatives.TableRows.Row;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.Quantity;
import org.ardls.read.measure.Statistic;
import org.ardls.read.table.Words;

/** Tells rows such as Total and Max from alternatives of those names, by their numbers. */
final class SummaryRows {
    /** Each test reads the whole table, so only this many rows are tested. */
    private static final int MOST_TESTED = 200;

    /** Among ordinary rows, one with such a name is an alternative even if it ties with the others' extremes. */
    private static final Set<String> PEOPLES_NAMES = Set.of("max", "min", "best");

    private final TableView table;
    private final List<TableColumns.Column> columns;
    private final int nameColumn;
    private final Diagnostics diagnostics;

    SummaryRows(TableView table, TableColumns columns, int nameColumn, Diagnostics diagnostics) {
        this.table = table;
        this.columns = columns.ofCriteria();
        this.nameColumn = nameColumn;
        this.diagnostics = diagnostics;
    }

    /** The rows without the summaries, each of which gets a note. A name that the study lists is no summary. */
    List<Row> without(List<Row> rows, List<String> listed) {
        Set<String> known = new HashSet<>(listed);
        Map<Row, Set<Statistic>> suspects = new LinkedHashMap<>();
        for (int k = 0; k < rows.size() && suspects.size() < MOST_TESTED; k++) {
            Row row = rows.get(k);
            Set<Statistic> named =
                    row.name().isEmpty() ? Set.of(Statistic.SUM, Statistic.MEAN) : Statistic.namedBy(row.name());
            if (!named.isEmpty() && !known.contains(row.name())) {
                suspects.put(row, named);
            }
        }
        List<Row> ordinary = new ArrayList<>(
                rows.stream().filter(row -> !suspects.containsKey(row)).toList());
        // Those between ordinary rows go first, so that a total at the end is held against them too.
        List<Row> ordered = new ArrayList<>(suspects.keySet());
        Set<Row> inner = ordered.stream().filter(row -> isAmong(row, ordinary)).collect(Collectors.toSet());
        ordered.sort(Comparator.comparing(row -> !inner.contains(row)));
        Set<Row> dropped = new HashSet<>();
        for (Row row : ordered) {
            Set<Statistic> named = suspects.getOrDefault(row, Set.of());
            if (isSummary(row, named, ordinary, dropped)) {
                dropped.add(row);
                note(row, "row-ignored", " sums up other " + table.rowWord() + "s, and was ignored");
            } else if (!row.name().isEmpty() && (!listed.isEmpty() || !hasValues(row))) {
                dropped.add(row);
                note(row, "row-ignored", " is no alternative, and was ignored");
            } else if (!row.name().isEmpty()) {
                keep(row, named, ordinary);
            }
        }
        ordinary.sort(Comparator.comparingInt(Row::index));
        int last = ordinary.size() - 1;
        if (listed.isEmpty()
                && last >= 3
                && columns.size() > 1
                && holds(ordinary.get(last), Set.of(Statistic.SUM), ordinary.subList(0, last), columns.size())) {
            dropped.add(ordinary.get(last));
            note(
                    ordinary.get(last),
                    "row-ignored",
                    " is the sum of the other " + table.rowWord() + "s, and was ignored");
        }
        return rows.stream().filter(row -> !dropped.contains(row)).toList();
    }

    private void keep(Row row, Set<Statistic> named, List<Row> ordinary) {
        if (!isAmong(row, ordinary)) {
            if (!named.contains(Statistic.MEAN) && columns.stream().allMatch(column -> isEndOfScale(row, column))) {
                diagnostics.problem(Message.of("summary-or-alternative")
                        .name("name", row.name())
                        .say(
                                " has the end of every scale, so it could be an alternative or the limit of the marks; remove it, or list the alternatives in the study")
                        .at(table.place(row.index(), nameColumn)));
            }
            note(row, "row-kept", " is ranked as an alternative, as its values do not sum up the others");
        }
        ordinary.add(row);
    }

    /** It may sum up all rows, or one evaluator's, or those since the last summary.  */
    private boolean isSummary(Row row, Set<Statistic> named, List<Row> ordinary, Set<Row> dropped) {
        if (!Collections.disjoint(Words.of(row.name()), PEOPLES_NAMES) && isAmong(row, ordinary)) {
            return false;
        }
        int since = dropped.stream()
                .mapToInt(Row::index)
                .filter(index -> index < row.index())
                .max()
                .orElse(-1);
        return Stream.<Predicate<Row>>of(
                        other -> true,
                        other -> other.person().equals(row.person()),
                        other -> other.index() > since && other.index() < row.index())
                .anyMatch(
                        part -> holds(row, named, ordinary.stream().filter(part).toList(), 1));
    }

    /** Whether each of a row's numbers, of which it has at least so many, is a statistic of two or more other rows. */
    private boolean holds(Row row, Set<Statistic> statistics, List<Row> others, int fewest) {
        int numbers = 0;
        for (TableColumns.Column column : others.size() < 2 ? List.<TableColumns.Column>of() : columns) {
            Cell cell = table.cell(row.index(), column.index());
            if (cell.quantity('.') != null) {
                List<Cell> cells = others.stream()
                        .map(other -> table.cell(other.index(), column.index()))
                        .toList();
                if (!Statistic.isHeld(statistics, cell, cells)) {
                    return false;
                }
                numbers++;
            } else if (isGrade(cell, column)) {
                return false;
            }
        }
        return numbers >= fewest;
    }

    /** Whether a row has anything that an alternative could have: a grade under grades, or a number elsewhere. */
    private boolean hasValues(Row row) {
        return columns.stream().anyMatch(column -> {
            Cell cell = table.cell(row.index(), column.index());
            return column.leaf().scale().grades().isEmpty() ? cell.quantity('.') != null : isGrade(cell, column);
        });
    }

    private static boolean isGrade(Cell cell, TableColumns.Column column) {
        return new NameIndex(column.leaf().scale().grades()).find(cell.text()) >= 0;
    }

    private boolean isEndOfScale(Row row, TableColumns.Column column) {
        Quantity quantity = table.cell(row.index(), column.index()).quantity('.');
        List<Double> points = column.leaf().scale().measures();
        return quantity != null
                && !points.isEmpty()
                && (quantity.value() == points.get(0) || quantity.value() == points.get(points.size() - 1));
    }

    /** Whether ordinary rows of the same evaluator stand both before and after it. */
    private static boolean isAmong(Row row, List<Row> ordinary) {
        return ordinary.stream()
                        .anyMatch(other ->
                                other.index() < row.index() && other.person().equals(row.person()))
                && ordinary.stream()
                        .anyMatch(other ->
                                other.index() > row.index() && other.person().equals(row.person()));
    }

    private void note(Row row, String code, String words) {
        Message about = row.name().isEmpty()
                ? Message.of(code, "this " + table.rowWord())
                : Message.of(code).name("name", row.name());
        diagnostics.note(about.say(words).at(table.place(row.index(), nameColumn)));
    }
}
