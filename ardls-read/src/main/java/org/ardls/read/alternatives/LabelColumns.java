package org.ardls.read.alternatives;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;

/** Finds the columns that say what a row is about: the alternative's name, and perhaps the evaluator. */
final class LabelColumns {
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
            "bidder",
            "item",
            "nama",
            "nombre",
            "nom");

    private static final int SAMPLED = 200;

    /** The column of the alternatives' names; -1 if there is none, which is recorded as a problem. */
    final int nameColumn;

    /** The column that says whose each row is, or -1. */
    final int personColumn;

    private final TableView table;
    private final TableColumns columns;
    private final Diagnostics diagnostics;

    /** Finds them, given the alternatives that the study lists. */
    LabelColumns(TableView table, TableColumns columns, NameIndex known, Diagnostics diagnostics) {
        this.table = table;
        this.columns = columns;
        this.diagnostics = diagnostics;
        this.personColumn = personColumn();
        List<Integer> free =
                columns.others.stream().filter(column -> column != personColumn).toList();
        // A must may test the names themselves.
        List<Integer> tested = columns.values.stream()
                .filter(column -> column.leaf().isFact())
                .map(TableColumns.Column::index)
                .filter(column -> free.isEmpty() || merit(column, known, personColumn >= 0) >= 4)
                .toList();
        this.nameColumn =
                nameColumn(Stream.concat(free.stream(), tested.stream()).toList(), known);
    }

    /** A column headed like "Evaluator", if another has names that repeat, so that several people rate each; else -1. */
    private int personColumn() {
        for (int column : columns.others) {
            if (Evaluators.headsPeople(columns.heading(column)) && repeats(column)) {
                int names = bestNameColumn(
                        columns.others.stream().filter(other -> other != column).toList(),
                        new NameIndex(List.of()),
                        true);
                return names >= 0 && repeats(names) ? column : -1;
            }
        }
        return -1;
    }

    /** Whether a column has a text twice, or a gap as below a merged cell, beside values. */
    private boolean repeats(int column) {
        Set<String> texts = new HashSet<>();
        for (int row = columns.lastHeader + 1, end = table.endRow(); row < end; row++) {
            String text = table.text(row, column);
            if (columns.hasValue(row)
                    && (text.isEmpty() ? !texts.isEmpty() && columns.hasValue(row + 1) : !texts.add(text))) {
                return true;
            }
        }
        return false;
    }

    private int nameColumn(List<Integer> candidates, NameIndex known) {
        int best = bestNameColumn(candidates, known, personColumn >= 0);
        if (best < 0) {
            diagnostics.problem(Message.of(
                            "no-items",
                            "the table has no " + table.lineWord()
                                    + " with the alternatives' names, or no values; add them")
                    .at(table.place(table.header, table.firstColumn())));
        } else if (merit(best, known, personColumn >= 0) < 4
                && candidates.stream().anyMatch(other -> other != best && merit(other, known, false) > 0)) {
            diagnostics.note(Message.of(
                            "names-taken",
                            "the alternatives' names were taken from this " + table.lineWord()
                                    + "; head another \"Name\" to take them from that")
                    .at(table.place(table.header, best)));
        }
        return best;
    }

    private int bestNameColumn(List<Integer> candidates, NameIndex known, boolean repeating) {
        int best = -1;
        int bestMerit = 0;
        for (int column : candidates) {
            int merit = merit(column, known, repeating);
            if (merit > bestMerit) {
                best = column;
                bestMerit = merit;
            }
        }
        return best;
    }

    /** Best is the column with the study's own names; then one headed as names, one of different words, and any other. */
    private int merit(int column, NameIndex known, boolean repeating) {
        Set<String> texts = new HashSet<>();
        int filled = 0;
        int words = 0;
        int listed = 0;
        for (int row = columns.lastHeader + 1; row <= columns.lastHeader + SAMPLED; row++) {
            String text = table.text(row, column);
            if (!text.isEmpty() && columns.hasValue(row)) {
                texts.add(text);
                filled++;
                words += Character.isDigit(text.charAt(0)) && !text.matches(".*\\p{L}.*") ? 0 : 1;
                listed += known.find(text) < 0 ? 0 : 1;
            }
        }
        String heading = Names.key(columns.heading(column));
        boolean headed = NAME_HEADINGS.contains(heading) || heading.endsWith("name");
        boolean different = repeating ? texts.size() > 1 : 2 * texts.size() > filled;
        return filled == 0 ? 0 : 2 * listed > filled ? 5 : !different ? 1 : headed ? 4 : 2 * words > filled ? 3 : 2;
    }
}
