package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Model;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Range;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Connection;
import org.ardls.io.read.judgement.Judgements;
import org.ardls.io.read.judgement.Places;
import org.jspecify.annotations.Nullable;

/** A matrix in a grid, read once its layout is known. */
final class MatrixTable implements Table, Places {
    private static final int MOST_IGNORED_SHOWN = 4;

    final Layout layout;
    private final Grid grid;
    private final int n;
    private final List<String> names = new ArrayList<>();
    private final @Nullable ComparisonMatrix matrix;

    /** Reads the judgements, keeping any problems for {@link #read}. */
    MatrixTable(Layout layout) {
        this.layout = layout;
        this.grid = layout.grid;
        this.n = layout.size();
        readNames();
        Judgements judgements = new Judgements(names, this, layout.diagnostics);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                judgements.add(i, j, layout.entry(i, j), i * n + j);
            }
        }
        checkGaps();
        ComparisonMatrix built = judgements.build();
        if (built != null && layout.diagnostics.problemCount() == 0) {
            Connection.check(built, names, this, layout.diagnostics);
        }
        int filled = judgements.oneSidedPairs();
        if (filled > 0) {
            layout.diagnostics.note(whole() + ": " + (filled == 1 ? "1 pair is" : filled + " pairs are")
                    + " given on one side of the diagonal; the other was filled with reciprocals");
        }
        this.matrix = layout.diagnostics.problemCount() == 0 ? built : null;
    }

    boolean isSound() {
        return matrix != null;
    }

    boolean isCopyOf(MatrixTable other) {
        return matrix != null && matrix.equals(other.matrix) && names.equals(other.names);
    }

    @Override
    public Model read(Diagnostics diagnostics) {
        diagnostics.adopt(layout.diagnostics);
        if (matrix == null) {
            throw diagnostics.refusal();
        }
        noteIgnoredCells(diagnostics);
        return Model.of(names, matrix);
    }

    @Override
    public Range range() {
        return layout.range();
    }

    @Override
    public String describe() {
        return whole() + " (a matrix of " + Names.list(names.subList(0, Math.min(n, 2)))
                + (n > 2 ? " and " + (n - 2) + " more)" : ")");
    }

    @Override
    public String entry(int place) {
        return grid.place(layout.row(place / n), layout.column(place % n));
    }

    @Override
    public String whole() {
        return grid.place(range());
    }

    private void readNames() {
        boolean unnamed = layout.headerRow == Layout.NONE && layout.labelColumn == Layout.NONE;
        Set<String> seen = new HashSet<>();
        boolean reordered = false;
        for (int i = 0; i < n; i++) {
            String name = unnamed ? Integer.toString(i + 1) : layout.name(i);
            String above = layout.columnName(layout.column(i));
            if (name.isEmpty()) {
                layout.diagnostics.problem(namePlace(i), "this item has no name, and the others have; give it one");
            } else if (!seen.add(name)) {
                layout.diagnostics.problem(
                        namePlace(i),
                        Names.quote(name)
                                + " is named twice; give each item its own name, or have them numbered with --range "
                                + range());
            } else if (!above.isEmpty() && !above.equals(name)) {
                layout.diagnostics.note(namePlace(i) + ": the row " + Names.quote(name) + " and the column "
                        + Names.quote(above) + " were read as one item");
            }
            names.add(name.isEmpty() ? Integer.toString(i + 1) : name);
            reordered |= i > 0 && layout.column(i) != Layout.NONE && layout.column(i) < layout.column(i - 1);
        }
        if (reordered) {
            layout.diagnostics.note(
                    whole() + ": the columns are in another order than the rows, and were matched by name");
        }
    }

    private String namePlace(int item) {
        return layout.labelColumn != Layout.NONE && layout.row(item) != Layout.NONE
                ? grid.place(layout.row(item), layout.labelColumn)
                : grid.place(layout.headerRow, layout.column(item));
    }

    /** Refuses the empty cells that do not mean "no judgement". */
    private void checkGaps() {
        int emptyAbove = 0;
        int emptyBelow = 0;
        int firstEmpty = -1;
        for (int k = 0; k < n * n; k++) {
            int i = k / n;
            int j = k % n;
            if (i != j
                    && grid.isUnsaved(layout.row(i), layout.column(j))
                    && !layout.entry(j, i).isValue()) {
                layout.diagnostics.problem(
                        entry(k),
                        "this formula was saved without its value; open the workbook in a spreadsheet and save it");
            } else if (grid.gapsUnknown()
                    && grid.text(layout.row(i), layout.column(j)).isEmpty()) {
                emptyAbove += i < j ? 1 : 0;
                emptyBelow += i > j ? 1 : 0;
                firstEmpty = firstEmpty < 0 ? k : firstEmpty;
            }
        }
        int triangle = n * (n - 1) / 2;
        if (firstEmpty >= 0
                && emptyAbove + emptyBelow > 0
                && (emptyAbove * emptyBelow > 0 || emptyAbove + emptyBelow != triangle)) {
            layout.diagnostics.problem(
                    entry(firstEmpty),
                    "this row is short, and spaces do not show which judgement it lacks; write NA in its place");
        }
    }

    private void noteIgnoredCells(Diagnostics diagnostics) {
        Set<Integer> rows = new HashSet<>(List.of(layout.headerRow));
        Set<Integer> columns = new HashSet<>(List.of(layout.labelColumn));
        for (int i = 0; i < n; i++) {
            rows.add(layout.row(i));
            columns.add(layout.column(i));
        }
        List<String> shown = new ArrayList<>();
        int ignored = 0;
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            boolean ownRow = rows.contains(row);
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                String text = ownRow && columns.contains(column) ? "" : grid.text(row, column);
                if (!text.isEmpty() && ignored++ < MOST_IGNORED_SHOWN) {
                    shown.add(Range.cell(row, column) + " " + Names.quote(text));
                }
            }
        }
        if (ignored > 0) {
            diagnostics.note("the matrix was read from " + whole() + "; ignored around it: " + String.join(", ", shown)
                    + (ignored > shown.size() ? " and " + (ignored - shown.size()) + " more cells" : ""));
        }
    }
}
