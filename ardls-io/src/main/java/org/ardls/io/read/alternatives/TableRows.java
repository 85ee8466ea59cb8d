package org.ardls.io.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Study;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.judgement.Entry;

/** The rows of a table that are alternatives, and their names. */
final class TableRows {
    private static final Set<String> NAME_HEADINGS = Set.of(
            "name",
            "names",
            "alternative",
            "alternatives",
            "alternatif",
            "option",
            "supplier",
            "vendor",
            "product",
            "candidate",
            "project",
            "site",
            "offer",
            "item",
            "nama",
            "nombre",
            "nom");
    private static final Set<String> SUMMARIES = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "mean",
            "average",
            "median",
            "min",
            "max",
            "minimum",
            "maximum",
            "weight",
            "weights",
            "unit",
            "units");
    private static final int SAMPLED = 200;

    final List<String> names = new ArrayList<>();
    final List<Integer> rows = new ArrayList<>();
    final int nameColumn;

    private final TableView table;
    private final List<Integer> valueColumns;
    private final Diagnostics diagnostics;

    /** Finds the rows. If the study lists its alternatives, each row must be one of them. */
    TableRows(
            TableView table,
            List<Integer> valueColumns,
            List<Integer> otherColumns,
            List<String> listed,
            Diagnostics diagnostics) {
        this.table = table;
        this.valueColumns = valueColumns;
        this.diagnostics = diagnostics;
        NameIndex known = new NameIndex(listed);
        this.nameColumn = nameColumn(otherColumns, known);
        Map<String, Integer> seen = new HashMap<>();
        for (int row = table.header + 1, end = table.endRow(); row < end; row++) {
            String name = table.text(row, nameColumn);
            int position = known.find(name);
            if (position < 0 && !isAlternative(row, name)) {
                continue;
            }
            name = position < 0 ? name : listed.get(position);
            Integer earlier = seen.putIfAbsent(name, row);
            Place place = table.place(row, nameColumn);
            if (earlier != null) {
                diagnostics.problem(Message.of("repeated-name")
                        .name("name", name)
                        .say(" is named twice, first at " + table.place(earlier, nameColumn) + "; rename or remove one")
                        .at(place));
            } else if (position < 0 && !listed.isEmpty()) {
                diagnostics.problem(
                        Suggestions.unknown(name, "the study's alternatives", diagnostics.isFull() ? List.of() : listed)
                                .at(place));
            } else if (names.size() == Study.MAX_ALTERNATIVES) {
                throw diagnostics.fatal(
                        Message.of("limit", "there are more than the limit of 100,000 alternatives; split the table")
                                .at(place));
            } else {
                names.add(name);
                rows.add(row);
            }
        }
        if (names.isEmpty() && diagnostics.problemCount() == 0) {
            diagnostics.problem(Message.of("no-items", "no alternative follows the headings")
                    .at(table.place(table.header, nameColumn)));
        }
    }

    /** The column that holds the study's own names; else one headed as names, the first of different words, or the first. */
    private int nameColumn(List<Integer> candidates, NameIndex known) {
        int best = -1;
        int bestMerit = 0;
        for (int column : candidates) {
            Set<String> texts = new HashSet<>();
            int filled = 0;
            int words = 0;
            int listed = 0;
            for (int row = table.header + 1; row <= table.header + SAMPLED; row++) {
                String text = table.text(row, column);
                if (!text.isEmpty() && hasValue(row)) {
                    texts.add(text);
                    filled++;
                    words += Entry.of(text).isNumber() ? 0 : 1;
                    listed += known.find(text) < 0 ? 0 : 1;
                }
            }
            String heading = Names.key(table.text(table.header, column));
            boolean headed = NAME_HEADINGS.contains(heading) || heading.endsWith("name");
            boolean mostlyDifferent = 2 * texts.size() > filled;
            int merit = filled == 0
                    ? 0
                    : 2 * listed > filled ? 5 : !mostlyDifferent ? 1 : headed ? 4 : 2 * words > filled ? 3 : 2;
            if (merit > bestMerit) {
                best = column;
                bestMerit = merit;
            }
        }
        if (best >= 0 && bestMerit < 4 && candidates.size() > 1) {
            diagnostics.note(Message.of(
                            "names-taken",
                            "the alternatives' names were taken from this " + table.lineWord()
                                    + "; head another \"Name\" to take them from that")
                    .at(table.place(table.header, best)));
        }
        if (best < 0) {
            throw diagnostics.fatal(Message.of(
                            "no-items",
                            "the table has no " + table.lineWord()
                                    + " with the alternatives' names, or no values; add them")
                    .at(table.place(table.header, table.firstColumn())));
        }
        return best;
    }

    /** False for a blank row, repeated headings, a summary, and a row of units or of notes. */
    private boolean isAlternative(int row, String name) {
        if (!hasValue(row)) {
            if (!name.isEmpty() && !rows.isEmpty() && rows.get(rows.size() - 1) == row - 1 && !isRemark(name)) {
                return true; // right after another, it is an alternative whose values are lacking
            }
            return ignore(row, name, "has no values");
        } else if (valueColumns.stream()
                .allMatch(column -> table.text(row, column).equals(table.text(table.header, column)))) {
            return false;
        } else if (SUMMARIES.contains(Names.key(name).replace(":", ""))) {
            return ignore(row, name, "is no alternative");
        } else if (name.isEmpty()
                && row == table.header + 1
                && valueColumns.stream()
                        .noneMatch(column -> Entry.of(table.text(row, column)).isNumber())) {
            return ignore(row, table.text(row, valueColumns.get(0)), "was taken for the beginning of the units");
        } else if (name.isEmpty()) {
            diagnostics.problem(
                    Message.of("no-name", "there are values here, but no name; name the alternative, or remove them")
                            .at(table.place(row, nameColumn)));
        }
        return !name.isEmpty();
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

    private boolean hasValue(int row) {
        for (int column : valueColumns) {
            if (!table.text(row, column).isEmpty() || table.isUnsaved(row, column)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRemark(String text) {
        return text.contains(": ")
                || text.startsWith("*")
                || SUMMARIES.contains(Names.key(text).replace(":", ""));
    }
}
