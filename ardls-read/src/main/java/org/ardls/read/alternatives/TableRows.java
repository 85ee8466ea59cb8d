package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ardls.core.message.Message;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Units;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** The rows of a table that are alternatives, and their names. */
final class TableRows {
    /** Rows that say something of the criteria, and which nobody would call an alternative. */
    private static final Set<String> LABELS = Set.of("weight", "weights", "weighting", "unit", "units");

    /**
     * A row of values.
     *
     * @param person whose they are; empty if the table has no column of evaluators
     */
    record Row(int index, String name, String person) {}

    final List<Row> rows;
    final int nameColumn;
    /** The column that says whose each row is, or -1. */
    final int personColumn;

    private final TableView table;
    private final TableColumns columns;

    private final List<Integer> valueColumns;
    private Diagnostics diagnostics;
    private final Directions directions;

    /** The row that gives the columns' units, or -1. */
    private int unitRow = -1;

    /**
     * Finds the rows. If the study lists its alternatives, each row must be one of them.
     *
     * @param spellings how earlier evaluators spell each alternative, by its {@link Names#key}
     */
    TableRows(
            TableView table,
            TableColumns columns,
            Directions directions,
            List<String> listed,
            Map<String, String> spellings,
            Diagnostics diagnostics) {
        this.table = table;
        this.columns = columns;
        this.directions = directions;
        List<TableColumns.Column> criteria = columns.ofCriteria();
        this.valueColumns = (criteria.isEmpty() ? columns.values : criteria)
                .stream().map(TableColumns.Column::index).toList();
        NameIndex known = new NameIndex(listed);
        LabelColumns labels = new LabelColumns(table, columns, known, diagnostics);
        this.nameColumn = labels.nameColumn;
        this.personColumn = labels.personColumn;
        this.diagnostics = diagnostics.trial();
        List<Row> filled = filledRows(listed, known, spellings, table.endRow());
        int end = personColumn < 0 ? Workings.endOfTable(filled, table, valueColumns) : -1;
        if (end < 0) {
            diagnostics.adopt(this.diagnostics);
        }
        this.diagnostics = diagnostics;
        if (end >= 0) {
            int first = end;
            Set<String> kept = filled.stream()
                    .filter(row -> row.index() < first)
                    .map(Row::name)
                    .collect(Collectors.toSet());
            List<String> cut = filled.stream()
                    .map(Row::name)
                    .filter(name -> !name.isEmpty() && !kept.contains(name))
                    .distinct()
                    .toList();
            filled = filledRows(listed, known, spellings, end);
            diagnostics.note(Message.of(
                            "row-ignored",
                            "the table ends before this " + table.rowWord()
                                    + "; what follows lists its alternatives again, normalised, and was taken for workings"
                                    + (cut.isEmpty() ? "" : ", with " + Names.list(cut)))
                    .at(table.place(end, nameColumn)));
        }
        rows = new SummaryRows(table, columns, nameColumn, diagnostics).without(filled, listed);
        requireDistinct(listed);
    }

    /** What the row of units says of a column; empty if there is no such row. */
    String unit(int column) {
        return unitRow < 0 ? "" : Units.bare(table.text(unitRow, column));
    }

    private List<Row> filledRows(List<String> listed, NameIndex known, Map<String, String> spellings, int endRow) {
        List<Row> found = new ArrayList<>();
        Map<String, String> people = new HashMap<>();
        Row last = new Row(-1, "", "");
        for (int row = columns.lastHeader + 1, end = nameColumn < 0 ? 0 : endRow; row < end; row++) {
            String name = table.text(row, nameColumn);
            String person = "";
            if (personColumn >= 0 && columns.hasValue(row)) {
                // A merged cell has its text in its first row only, and so has a total that spans both columns.
                String typed = table.text(row, personColumn);
                boolean total =
                        Vocabulary.TOTAL.is(Words.of(typed)) && row + 1 == end && !people.containsKey(Names.key(typed));
                person = typed.isEmpty() ? last.person() : people.computeIfAbsent(Names.key(typed), key -> typed);
                if (name.isEmpty() && !person.equals(last.person())) {
                    name = total ? typed : last.name();
                }
                spellings.putIfAbsent(Names.key(name), name);
            }
            name = spellings.isEmpty() ? name : spellings.getOrDefault(Names.key(name), name);
            int position = known.find(name);
            if (position >= 0 || isFilled(row, name, last.index())) {
                last = new Row(row, position < 0 ? name : listed.get(position), person);
                found.add(last);
            }
        }
        return found;
    }

    private void requireDistinct(List<String> listed) {
        Set<String> known = new HashSet<>(listed);
        Map<List<String>, Row> seen = new HashMap<>();
        for (Row row : rows) {
            Row earlier = seen.putIfAbsent(List.of(row.name(), row.person()), row);
            Message problem = null;
            if (row.name().isEmpty()) {
                problem = Message.of(
                        "no-name", "there are values here, but no name; name the alternative, or remove them");
            } else if (personColumn >= 0 && row.person().isEmpty()) {
                problem = Message.of("no-name", "this " + table.rowWord() + " names no evaluator; add one");
            } else if (earlier != null) {
                problem = Message.of("repeated-name")
                        .name("name", row.name())
                        .say(" is named twice, first at " + table.place(earlier.index(), nameColumn)
                                + "; rename or remove one"
                                + (personColumn < 0
                                        ? ", or say whose each is in a " + table.lineWord() + " headed \"Evaluator\""
                                        : ""));
            } else if (!listed.isEmpty() && !known.contains(row.name())) {
                problem = Suggestions.unknown(
                        row.name(), "the study's alternatives", diagnostics.isFull() ? List.of() : listed);
            }
            if (problem != null) {
                diagnostics.problem(problem.at(table.place(row.index(), nameColumn)));
            }
        }
        if (rows.isEmpty() && nameColumn >= 0) {
            diagnostics.problem(Message.of("no-items", "no alternative follows the headings")
                    .at(table.place(table.header, nameColumn)));
        }
    }

    /** False for a blank row, repeated headings, and a row of units, weights or notes. */
    private boolean isFilled(int row, String name, int lastFilled) {
        if (!columns.hasValue(row)) {
            // Right after another, it is an alternative whose values are lacking.
            return (!name.isEmpty() && lastFilled == row - 1 && !isRemark(name)) || ignore(row, name, "has no values");
        } else if (valueColumns.stream()
                .allMatch(column -> table.text(row, column).equals(table.text(table.header, column)))) {
            return false;
        } else if (directions.readRow(row, nameColumn, diagnostics)) {
            return false;
        } else if (isLabel(name)) {
            unitRow = Names.key(name).startsWith("unit") ? row : unitRow;
            return ignore(
                    row,
                    name,
                    unitRow == row ? "is no alternative" : "does not weigh the criteria, as the study does that");
        } else if (name.isEmpty()
                && row == table.header + 1
                && valueColumns.stream()
                        .noneMatch(column -> Entry.of(table.text(row, column)).isNumber())) {
            unitRow = row;
            return ignore(row, table.text(row, valueColumns.get(0)), "was taken for the beginning of the units");
        }
        return true;
    }

    private boolean ignore(int row, String text, String why) {
        if (!text.isEmpty()) {
            diagnostics.note(Message.of("row-ignored")
                    .name("name", text)
                    .say(" " + why + ", and was ignored")
                    .at(table.place(row, nameColumn)));
        }
        return false;
    }

    private static boolean isRemark(String text) {
        return text.contains(": ") || text.startsWith("*") || text.endsWith(":") || isLabel(text);
    }

    private static boolean isLabel(String name) {
        return LABELS.stream().anyMatch(label -> name.regionMatches(true, 0, label, 0, label.length()))
                && LABELS.contains(Names.key(Units.withoutUnit(name)));
    }
}
