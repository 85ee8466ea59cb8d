package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.List;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.ardls.io.read.Range;
import org.ardls.io.read.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matrices in a grid, in reading order. What has the signs of a matrix is found even if it is faulty, so
 * that a slip never makes a smaller or another matrix be read in its place.
 */
final class MatrixSearch {
    /** Enough to look once through a grid at the limit, or many times through the largest matrix. */
    private static final long MOST_READS = 3L * Limits.MAX_VALUES;

    private static final int LARGEST_BY_CHANCE = 12;

    /** More than anyone would choose from; the search ends there. */
    private static final int MOST_FOUND = 1000;

    private final Grid grid;
    private final Diagnostics diagnostics;
    private final List<MatrixTable> found = new ArrayList<>();
    private final List<MatrixTable> yielding = new ArrayList<>();
    private final List<Range> claimed = new ArrayList<>();
    private @Nullable Layout likeliest;
    private @Nullable MatrixTable likeliestRead;
    private int likeliestScore = -1;

    MatrixSearch(Grid grid, Diagnostics diagnostics) {
        this.grid = grid;
        this.diagnostics = diagnostics;
        long allowed = grid.reads() + MOST_READS;
        Range bounds = grid.bounds();
        for (int row = bounds.top(); row <= bounds.bottom(); row++) {
            for (int k = claimed.size() - 1; k >= 0; k--) {
                if (claimed.get(k).bottom() < row) {
                    claimed.remove(k);
                }
            }
            int end = Math.max(grid.end(row), grid.end(row + 1));
            for (int column = bounds.left(); column < end; column++) {
                if (!isClaimed(new Range(row, column, row, column))) {
                    visit(row, column);
                }
                if (grid.reads() > allowed || found.size() > MOST_FOUND) {
                    throw diagnostics.fatal(
                            grid.place(row), "the table is too large to search for a matrix; pick it with --range");
                }
            }
        }
    }

    /** What is plainly a matrix, sound or not. */
    List<MatrixTable> found() {
        return found;
    }

    /** With nothing found, what comes nearest: a faulty matrix, or one so small that it counts only if it is alone. */
    @Nullable
    MatrixTable likeliest() {
        if (likeliest == null) {
            return null;
        }
        MatrixTable table = likeliestRead != null ? likeliestRead : new MatrixTable(likeliest);
        // Without names, a lone number or a column of them would pass for a triangle with gaps.
        boolean shown = likeliest.size() == 1
                || likeliest.isNamedInWords()
                || !likeliest.entry(0, 0).text().isEmpty();
        return !table.isSound() || (shown && isAlone(likeliest)) ? table : null;
    }

    private void visit(int row, int column) {
        Layout named = NameMatching.at(grid, row, column, diagnostics);
        if (named != null && !isClaimed(named.range())) {
            // A normalised copy has the names, but not the diagonal.
            if (named.values() > 0 && 2 * named.diagonalMisfits() <= named.size()) {
                add(new MatrixTable(named), false);
            } else {
                consider(named, null, named.size() + named.evidence());
            }
            Range range = named.range();
            claimed.add(
                    new Range(row, Math.min(column, range.left()), range.bottom(), Math.max(column, range.right())));
        } else {
            visitByPosition(row, column);
        }
    }

    private void visitByPosition(int row, int column) {
        Layout layout = DiagonalWalk.from(grid, row, column, diagnostics);
        if (layout == null || isClaimed(layout.range())) {
            return;
        }
        int n = layout.size();
        boolean closed = layout.diagnostics.problemCount() == 0;
        boolean named = layout.isNamedInWords();
        boolean plain = n > 2
                && layout.values() > 0
                && layout.isLargelyReciprocal()
                && (layout.evidence() >= n - (n > 3 ? 1 : 0)
                        || (closed && named && layout.diagonalMisfits() <= 1 && layout.values() >= n - 1));
        if (!plain && !named && (layout.evidence() < n || !layout.isTwoSided()) && isAmongNumbers(layout.range())) {
            return; // a corner of some other table, or of a faulty matrix
        }
        boolean scant = n == 1
                || (n == 2 && layout.evidence() == 0 && !layout.isTwoSided())
                || (grid.text(row, column).isEmpty()
                        && !layout.isTwoSided()
                        && 2 * layout.values() < n * (n - 1)
                        && !named);
        if (plain || (!scant && closed && layout.diagonalMisfits() == 0)) {
            MatrixTable table = new MatrixTable(layout);
            if (plain || table.isSound()) {
                add(table, grid.text(row, column).isEmpty() && layout.name(0).isEmpty() && n <= LARGEST_BY_CHANCE);
                return;
            }
            consider(layout, table, layout.evidence() + n - 1);
            return;
        }
        if (n > LARGEST_BY_CHANCE && layout.evidence() >= n) {
            claimed.add(layout.range()); // each of its 1s would begin the same walk again
        }
        int marks = n > 1 && closed ? (named ? 1 : 0) + (grid.text(row, column).isEmpty() ? 0 : 1) : 0;
        consider(layout, null, layout.evidence() + (layout.diagonalMisfits() == 0 ? n - 1 : 0) + marks);
    }

    /** Empty cells across a sparse matrix can line up like a diagonal, so such a find yields to a larger one. */
    private void add(MatrixTable table, boolean tentative) {
        List<MatrixTable> overlapped = new ArrayList<>();
        for (MatrixTable other : yielding) {
            if (other.range().overlaps(table.range())) {
                if (other.layout.size() >= table.layout.size()) {
                    return;
                }
                overlapped.add(other);
            }
        }
        for (MatrixTable other : overlapped) {
            yielding.remove(other);
            found.remove(other);
        }
        found.add(table);
        if (tentative) {
            yielding.add(table);
        } else {
            claimed.add(table.range());
        }
    }

    private void consider(Layout layout, @Nullable MatrixTable read, int score) {
        if (score > likeliestScore && score > 0) {
            likeliest = layout;
            likeliestRead = read;
            likeliestScore = score;
        }
    }

    /** Whether there are numbers within two cells of a range. */
    private boolean isAmongNumbers(Range range) {
        for (int row = range.top() - 2; row <= range.bottom() + 2; row++) {
            for (int column = range.left() - 2; column <= range.right() + 2; column++) {
                if (!range.contains(row, column) && grid.entry(row, column).isValue()) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isClaimed(Range range) {
        for (Range other : claimed) {
            if (other.overlaps(range)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the grid has no number outside a layout and, for a single item, nothing but its names. */
    private boolean isAlone(Layout layout) {
        Range range = layout.range();
        int margin = layout.size() > 1 && !layout.name(0).isEmpty() ? 1 : 0; // for totals
        Range withNames = new Range(range.top() - 1, range.left() - 1, range.bottom() + margin, range.right() + margin);
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                boolean counts = layout.size() == 1
                        ? !grid.text(row, column).isEmpty()
                        : grid.entry(row, column).isValue();
                if (counts && !withNames.contains(row, column)) {
                    return false;
                }
            }
        }
        return true;
    }
}
