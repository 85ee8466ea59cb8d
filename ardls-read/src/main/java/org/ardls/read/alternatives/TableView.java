package org.ardls.read.alternatives;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Place;
import org.ardls.read.Limits;
import org.ardls.read.grid.Grid;
import org.ardls.read.measure.Cell;
import org.jspecify.annotations.Nullable;

/** A table of alternatives in a grid, seen with a row for each alternative, whichever way round it stands. */
final class TableView {
    /** Titles and notes may stand before the headings, for so many rows or columns. */
    private static final int LEAD_IN = 50;

    final Grid grid;
    private final boolean turned;
    final int header;

    private TableView(Grid grid, boolean turned, int header) {
        this.grid = grid;
        this.turned = turned;
        this.header = header;
    }

    /** The view of a grid whose headings name the most leaves; null if none names any. */
    static @Nullable TableView find(Grid grid, Headings headings) {
        TableView best = null;
        int most = 0;
        for (boolean turned : List.of(false, true)) {
            int first = turned ? grid.bounds().left() : grid.bounds().top();
            for (int header = first; header < first + LEAD_IN && most < headings.leaves.size(); header++) {
                TableView view = new TableView(grid, turned, header);
                int named = view.leavesNamed(headings);
                if (named > most && !view.isMatrix(headings)) {
                    most = named;
                    best = view;
                }
            }
        }
        return best;
    }

    /** The first row that holds anything, as the headings of a table that names no leaf. */
    static TableView plain(Grid grid) {
        int row = grid.bounds().top();
        while (row < grid.bounds().bottom() && grid.isBlank(row)) {
            row++;
        }
        return new TableView(grid, false, row);
    }

    String text(int row, int column) {
        return turned ? grid.text(column, row) : grid.text(row, column);
    }

    boolean isUnsaved(int row, int column) {
        return turned ? grid.isUnsaved(column, row) : grid.isUnsaved(row, column);
    }

    Cell cell(int row, int column) {
        return turned ? Cell.of(grid, column, row) : Cell.of(grid, row, column);
    }

    int firstColumn() {
        return turned ? grid.bounds().top() : grid.bounds().left();
    }

    /** A column from which there are no more headings. */
    int endColumn() {
        return turned ? grid.bounds().bottom() + 1 : Math.max(grid.end(header), grid.end(header + 1));
    }

    /** A row from which there are no more alternatives. */
    int endRow() {
        return turned ? grid.end() : grid.bounds().bottom() + 1;
    }

    /** "column", or "row" if the table is turned. */
    String lineWord() {
        return turned ? "row" : "column";
    }

    /** "row", or "column" if the table is turned. */
    String rowWord() {
        return turned ? "column" : "row";
    }

    Place place(int row, int column) {
        return turned ? grid.at(column, row) : grid.at(row, column);
    }

    /** How many different leaves its headings name. */
    int leavesNamed(Headings headings) {
        Set<Integer> named = new HashSet<>();
        for (int column = firstColumn(); column < Math.min(endColumn(), firstColumn() + Limits.MAX_COLUMNS); column++) {
            String text = text(header, column);
            if (!text.isEmpty()) {
                named.add(headings.read(text).leaf());
            }
        }
        named.remove(-1);
        return named.size();
    }

    /** Whether the leaves head its rows too, as in the matrix that compares them. */
    private boolean isMatrix(Headings headings) {
        for (int column = firstColumn(); column < Math.min(endColumn(), firstColumn() + LEAD_IN); column++) {
            if (headings.find(text(header + 1, column)) >= 0 && headings.find(text(header + 2, column)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
