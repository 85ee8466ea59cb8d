package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.measure.Units;

/** The table on one sheet, or in one text file, with what is to be said of it if it is used. */
final class SheetTable {
    final TableView view;
    final TableColumns columns;
    /** Its problems and notes. */
    final Diagnostics diagnostics;

    /** What it says of which way is better. */
    final Directions directions;

    /** Empty if the table cannot be read. */
    private List<TableRows.Row> rows = List.of();

    private IntFunction<String> units = column -> "";

    /** Each person's row for each alternative, which all columns share. */
    private final Map<String, Map<String, Integer>> rowsByPerson = new LinkedHashMap<>();

    SheetTable(
            TableView view,
            Headings headings,
            List<String> listed,
            Map<String, String> spellings,
            Diagnostics diagnostics) {
        this.view = view;
        this.diagnostics = diagnostics;
        this.columns = new TableColumns(view, headings, diagnostics);
        this.directions = new Directions(view, columns);
        if (columns.values.isEmpty() || diagnostics.problemCount() > 0) {
            return;
        }
        TableRows found = new TableRows(view, columns, directions, listed, spellings, diagnostics);
        units = found::unit;
        directions.readHeadings(diagnostics);
        rows = found.rows;
        for (TableRows.Row row : rows) {
            rowsByPerson.computeIfAbsent(row.person(), key -> new HashMap<>()).put(row.name(), row.index());
        }
        int hidden = view.grid.firstHiddenRow(view.grid.bounds());
        if (hidden >= view.header && !rows.isEmpty()) {
            diagnostics.note(Message.of(
                            "hidden-rows",
                            "hidden rows such as this one were read too; delete those that should not count")
                    .at(view.grid.at(hidden)));
        }
        for (int column : rows.isEmpty() ? List.<Integer>of() : columns.others) {
            if (column != found.nameColumn && column != found.personColumn) {
                noteIgnored(column, headings);
            }
        }
    }

    /** The alternatives, in the table's order. */
    Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(row -> names.add(row.name()));
        return names;
    }

    /** A leaf's values, for each person that the table names. */
    List<Series> series(Headings.Leaf leaf) {
        List<Series> series = new ArrayList<>();
        for (TableColumns.Column column : columns.values) {
            if (column.leaf().equals(leaf)) {
                rowsByPerson.forEach((person, own) -> series.add(new Series(
                        view,
                        column.index(),
                        (person + " " + column.person()).strip(),
                        own,
                        directions.unit(column.index()),
                        units.apply(column.index()))));
            }
        }
        return series;
    }

    private void noteIgnored(int column, Headings headings) {
        String heading = columns.heading(column);
        Message note =
                Message.of("column-ignored", "the " + view.lineWord() + " ").name("name", heading);
        if (heading.isEmpty()) {
            if (view.text(rows.get(0).index(), column).isEmpty()) {
                return;
            }
            note = Message.of("column-ignored", "this " + view.lineWord() + " has no heading, and was ignored");
        } else if (headings.find(heading) >= 0) {
            note = note.say(" names no evaluator, as the others for its criterion do, and was ignored");
        } else {
            String nearest = Names.nearest(
                    Units.withoutUnit(heading),
                    headings.leaves.stream().map(Headings.Leaf::name).toList());
            note = note.say(" matches no criterion, and was ignored");
            note = nearest == null ? note : note.say("; the nearest is ").name("nearest", nearest);
        }
        diagnostics.note(note.at(view.place(view.header, column)));
    }
}
