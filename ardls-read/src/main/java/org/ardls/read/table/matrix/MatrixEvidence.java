package org.ardls.read.table.matrix;

import org.ardls.read.Range;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.PriorityLine;

/** What a layout's cells show it to be. {@link #of} holds the order in which the signs count. */
enum MatrixEvidence {
    /** Cells across the diagonal from each other are reciprocals. */
    RECIPROCAL_PARTNERS,
    /** One side of the diagonal holds judgements: on Saaty's scale, or beside a diagonal of 1s, or between names. */
    TRIANGLE,
    /** The same names stand on both sides of a diagonal of 1s, though the cells disagree. */
    NAMES_AND_DIAGONAL,
    /** Names and a diagonal of 1s, with nothing filled in. */
    EMPTY_TEMPLATE,
    /** Columns or rows that sum to 1: a supermatrix, or a normalised copy. */
    PRIORITIES,
    /** It could be a matrix, as could many a corner of another table. */
    NONE;

    static MatrixEvidence of(Layout layout) {
        if (layout.size() < 2) {
            return NONE;
        } else if (layout.values() == 0) {
            return layout.hasUnitDiagonal() && (layout.isMatchedByName() || layout.isNamedInWords())
                    ? EMPTY_TEMPLATE
                    : NONE;
        } else if (holdsPriorities(layout)) {
            return PRIORITIES;
        } else if (!hasMostlyFittingDiagonal(layout) || couldBeCornerOfAnother(layout)) {
            return NONE;
        } else if (!layout.isTwoSided()) {
            return holdsTriangle(layout) ? TRIANGLE : NONE;
        } else if (hasReciprocalPartners(layout)) {
            return RECIPROCAL_PARTNERS;
        }
        return layout.isMatchedByName() && layout.hasUnitDiagonal() && !holdsCorrelations(layout)
                ? NAMES_AND_DIAGONAL
                : NONE;
    }

    /**
     * Whether a matrix has nothing but 1s to show for it, no words beside its rows, and is part of some larger table: four 1s
     * among other answers, or tied ranks. A figure such as 0.306 for a name shows the same.
     */
    static boolean isWeak(Layout layout) {
        boolean labelled = true;
        boolean figures = false;
        for (int i = 0; i < layout.size(); i++) {
            labelled &= Entry.of(layout.rowName(layout.row(i))).isWord();
            figures |= Entry.of(layout.name(i)).unit() > 0 && !layout.isMatchedByName();
        }
        Range frame = layout.frame();
        boolean withinTable = !layout.isClosed()
                || layout.grid.entry(layout.range().top(), frame.left() - 1).isNumber();
        return layout.reciprocalPairs() == 0 && !labelled && (figures || (layout.size() == 2 && withinTable));
    }

    /** Whether it shows judgements, or the place for them. */
    boolean isPositive() {
        return this != PRIORITIES && this != NONE;
    }

    private static boolean hasMostlyFittingDiagonal(Layout layout) {
        return 2 * layout.diagonalMisfits() <= layout.size();
    }

    /** Without names, 1 against 1 proves little, and so a square needs a sign for each item or clean sides. */
    private static boolean hasReciprocalPartners(Layout layout) {
        int n = layout.size();
        boolean signForEachItem = n > 2 && layout.reciprocalPairs() > 0 && layout.signs() >= (n > 3 ? n - 1 : n);
        boolean clean = layout.isClosed() && layout.diagonalMisfits() <= (n > 2 && layout.isNamedInWords() ? 1 : 0);
        boolean shown = layout.reciprocalPairs() > 0 || layout.hasUnitDiagonal() || layout.isNamedInWords();
        return layout.isLargelyReciprocal() && (layout.isMatchedByName() || signForEachItem || (clean && shown));
    }

    private static boolean holdsTriangle(Layout layout) {
        int n = layout.size();
        if (layout.isMatchedByName()) {
            return true;
        } else if (layout.signs() >= (n > 3 ? n - 1 : n)) {
            return n > 2 || (layout.isClosed() && layout.isNamedInWords() && layout.isOnScale());
        }
        // With no 1s to show the diagonal, a column of figures beside their names would pass for a sparse triangle.
        boolean beyondOneColumn = layout.values() >= n;
        boolean marked = layout.isNamedInWords() || !layout.entry(0, 0).text().isEmpty();
        return layout.isClosed() && layout.isOnScale() && beyondOneColumn && marked && layout.diagonalMisfits() <= 1;
    }

    /** Two items with no 1s on their diagonal and no reciprocal pair show too little, unless they stand clear. */
    private static boolean couldBeCornerOfAnother(Layout layout) {
        if (layout.size() > 2 || layout.isMatchedByName() || layout.hasUnitDiagonal() || layout.reciprocalPairs() > 0) {
            return false;
        }
        Range frame = layout.frame();
        boolean touched = hasStrayCellBeforeTwoItems(layout);
        for (int row = frame.top(); row <= frame.bottom(); row++) {
            touched |= !(layout.grid.text(row, frame.left() - 1) + layout.grid.text(row, frame.right() + 1)).isEmpty();
        }
        return touched;
    }

    /** Whether just one cell stands right above, or right before, a matrix of two items with no 1s on its diagonal. */
    static boolean hasStrayCellBeforeTwoItems(Layout layout) {
        Range body = layout.range();
        return layout.size() == 2
                && !layout.hasUnitDiagonal()
                && !layout.isTwoSided()
                && (isHalfFilled(layout, body.top() - 1, body.left(), body.top() - 1, body.right())
                        || isHalfFilled(layout, body.top(), body.left() - 1, body.bottom(), body.left() - 1));
    }

    /** Whether just one of two cells holds something, where names would fill both. */
    private static boolean isHalfFilled(Layout layout, int row, int column, int otherRow, int otherColumn) {
        return layout.grid.text(row, column).isEmpty()
                != layout.grid.text(otherRow, otherColumn).isEmpty();
    }

    private static boolean holdsPriorities(Layout layout) {
        boolean couldBeJudgements = layout.hasUnitDiagonal() || (layout.isOnScale() && layout.diagonalMisfits() == 0);
        return !couldBeJudgements && (sumToOne(layout, true) || sumToOne(layout, false));
    }

    /** Whether two or more columns, or rows, hold values, and each of them sums to 1. */
    private static boolean sumToOne(Layout layout, boolean columns) {
        int filled = 0;
        for (int i = 0; i < layout.size(); i++) {
            double sum = 0;
            for (int j = 0; j < layout.size(); j++) {
                Entry entry = columns ? layout.entry(j, i) : layout.entry(i, j);
                sum += entry.isNumber() ? entry.value() : 0;
            }
            if (sum != 0 && Math.abs(sum - 1) > PriorityLine.SUM_SLACK) {
                return false;
            }
            filled += sum != 0 ? 1 : 0;
        }
        return filled >= 2;
    }

    /** Whether it is symmetric, off the scale, and nowhere above 1. */
    private static boolean holdsCorrelations(Layout layout) {
        for (int i = 0; i < layout.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (layout.entry(i, j).value() > 1 || !layout.entry(i, j).equals(layout.entry(j, i))) {
                    return false;
                }
            }
        }
        return !layout.isOnScale();
    }
}
