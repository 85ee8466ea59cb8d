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
import org.ardls.io.read.SurveyCoding;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Reads the one model in a file's grids. Where there are several, it lists them and chooses none. */
public final class Tables {
    private static final int MOST_LISTED = 30;

    private final @Nullable SurveyCoding convention;
    private final Diagnostics diagnostics;
    private final List<Table> plain = new ArrayList<>();
    private final List<Table> doubtful = new ArrayList<>();

    private Tables(@Nullable SurveyCoding convention, Diagnostics diagnostics) {
        this.convention = convention;
        this.diagnostics = diagnostics;
    }

    /** The model in the grids, or in this range of them. */
    public static Model read(
            List<Grid> grids, @Nullable Range range, @Nullable SurveyCoding convention, Diagnostics diagnostics) {
        Tables tables = new Tables(convention, diagnostics);
        List<String> passedOver = new ArrayList<>();
        for (Grid grid : grids) {
            int before = tables.plain.size();
            tables.search(range == null ? grid : grid.crop(tables.withNames(grid, range)), range);
            if (tables.plain.size() == before && grid.bounds().bottom() >= 0) {
                passedOver.add(grid.sheet());
            }
        }
        Table table = tables.choose(grids, range);
        Model model = table.read(diagnostics);
        if (!passedOver.isEmpty() && !tables.plain.isEmpty()) {
            diagnostics.note("no matrix was found in, and nothing read from, the sheets " + Names.list(passedOver));
        }
        if (convention != null && !(table instanceof Survey)) {
            diagnostics.note("--survey was ignored: no columns are headed A_B or \"A vs B\"");
        }
        return model;
    }

    /** A range of judgements alone takes in the names above and beside it, if they tell the items apart. */
    private Range withNames(Grid grid, Range range) {
        int top = range.top();
        int left = range.left();
        int length = Math.min(Math.min(range.bottom() - top, range.right() - left), ComparisonMatrix.MAX_SIZE) + 1;
        List<Entry> above = new ArrayList<>();
        List<Entry> beside = new ArrayList<>();
        int inFirstRow = 0;
        int inFirstColumn = 0;
        boolean sameNumbers = !grid.entry(top - 1, left - 1).isNumber();
        for (int i = 0; i < length; i++) {
            above.add(grid.entry(top - 1, left + i));
            beside.add(grid.entry(top + i, left - 1));
            inFirstRow += grid.entry(top, left + i).isWord() ? 1 : 0;
            inFirstColumn += grid.entry(top + i, left).isWord() ? 1 : 0;
            sameNumbers &= above.get(i).isNumber()
                    && above.get(i).text().equals(beside.get(i).text());
        }
        return new Range(
                top - (sameNumbers || (2 * inFirstRow < length && areNames(above)) ? 1 : 0),
                left - (sameNumbers || (2 * inFirstColumn < length && areNames(beside)) ? 1 : 0),
                range.bottom(),
                range.right());
    }

    private boolean areNames(List<Entry> cells) {
        Set<String> names = new HashSet<>();
        for (Entry cell : cells) {
            if (cell.isWord() && !names.add(cell.text())) {
                diagnostics.note(
                        "the names next to the range repeat " + Names.quote(cell.text()) + " and were not used");
                return false;
            }
        }
        return 2 * names.size() > cells.size();
    }

    private void search(Grid grid, @Nullable Range range) {
        List<Survey> surveys = SurveySearch.find(grid, true, convention);
        if (surveys.isEmpty() && convention != null) {
            surveys = SurveySearch.find(grid, false, convention);
        }
        if (!surveys.isEmpty() && !headsMatrix(grid, surveys.get(0))) {
            plain.addAll(surveys);
            return;
        }
        MatrixTable whole = range != null && isBareSquare(grid, range)
                ? new MatrixTable(DiagonalWalk.over(grid, range, diagnostics))
                : null;
        MatrixSearch matrices = new MatrixSearch(grid, diagnostics);
        if (whole != null
                && whole.isSound()
                && (matrices.found().size() != 1
                        || matrices.found().get(0).layout.size() < whole.layout.size())) {
            plain.add(whole);
            return;
        }
        // Two rows of a list of pairs can look like the names of a faulty matrix.
        PairList pairs = PairList.find(grid);
        boolean anyClear = false;
        for (MatrixTable matrix : matrices.found()) {
            Layout layout = matrix.layout;
            boolean diagonal = layout.evidence() >= 2 || 3 * layout.diagonalMisfits() <= layout.size();
            anyClear |= diagonal || pairs == null || !pairs.isWebbed();
        }
        if (anyClear) {
            plain.addAll(matrices.found());
            return;
        }
        MatrixTable likeliest = matrices.likeliest();
        boolean hasSigns = likeliest != null && (likeliest.isSound() || likeliest.layout.evidence() >= 2);
        if (pairs != null && (pairs.isWebbed() || !hasSigns)) {
            (pairs.isWebbed() ? plain : doubtful).add(pairs);
            return;
        }
        surveys = SurveySearch.find(grid, false, convention);
        if (whole != null) {
            doubtful.add(whole);
        } else if (!surveys.isEmpty() && !hasSigns) {
            doubtful.addAll(surveys);
        } else if (likeliest != null) {
            doubtful.add(likeliest);
        }
    }

    /** Whether a range is square, holds something, and has no names in it. */
    private static boolean isBareSquare(Grid grid, Range range) {
        return range.bottom() - range.top() == range.right() - range.left()
                && range.right() - range.left() < ComparisonMatrix.MAX_SIZE
                && !(grid.isBlank(range.top()) && grid.isBlank(range.top() + 1))
                && !grid.entry(range.top(), range.left() + 1).isWord()
                && !grid.entry(range.top() + 1, range.left()).isWord();
    }

    /** Items can have names that look like pairs, as a_b, a_c and b_c do. */
    private boolean headsMatrix(Grid grid, Survey survey) {
        int header = survey.headerRow();
        if (convention != null || grid.bounds().bottom() > header + 2 * ComparisonMatrix.MAX_SIZE) {
            return false;
        }
        for (MatrixTable matrix : new MatrixSearch(grid, diagnostics).found()) {
            if (matrix.layout.labelColumn != Layout.NONE
                    ? matrix.layout.evidence() > 2
                    : matrix.isSound() && matrix.layout.headerRow == header) {
                return true;
            }
        }
        return false;
    }

    private Table choose(List<Grid> grids, @Nullable Range range) {
        if (convention != null) {
            List<Table> surveys = new ArrayList<>();
            for (Table table : plain) {
                surveys.addAll(table instanceof Survey ? List.of(table) : List.of());
            }
            if (!surveys.isEmpty() && surveys.size() < plain.size()) {
                plain.clear();
                plain.addAll(surveys);
                diagnostics.note("only the survey was read, as --survey is given; the matrices beside it were ignored");
            }
        }
        if (plain.isEmpty() && doubtful.isEmpty()) {
            throw diagnostics.fatal(range == null ? "" : "range " + range, nothingFound(grids, range));
        }
        List<Table> tables = plain.isEmpty() ? doubtful : plain;
        Table first = tables.get(0);
        boolean copies = true;
        for (Table other : tables.subList(1, tables.size())) {
            copies &= first instanceof MatrixTable matrix && other instanceof MatrixTable copy && copy.isCopyOf(matrix);
        }
        if (!copies) {
            List<String> listed = new ArrayList<>();
            for (Table table : tables.subList(0, Math.min(tables.size(), MOST_LISTED))) {
                listed.add(table.describe());
            }
            throw diagnostics.fatal(
                    "",
                    "there are " + tables.size() + " matrices or tables of judgements: " + String.join("; ", listed)
                            + (tables.size() > MOST_LISTED ? "; and more" : "") + ". Pick one with "
                            + (grids.get(0).sheet().isEmpty() ? "--range" : "--sheet and --range") + ", as in --range "
                            + first.range());
        } else if (tables.size() > 1) {
            diagnostics.note("the same matrix stands " + tables.size() + " times, and was read once");
        }
        return first;
    }

    private static String nothingFound(List<Grid> grids, @Nullable Range range) {
        String begins = "there is nothing here";
        for (int k = grids.size() - 1; k >= 0; k--) {
            Grid grid = range == null ? grids.get(k) : grids.get(k).crop(range);
            int row = grid.bounds().top();
            while (row <= grid.bounds().bottom() && grid.isBlank(row)) {
                row++;
            }
            for (int column = grid.end(row) - 1; column >= grid.bounds().left(); column--) {
                String text = grid.text(row, column);
                begins = text.isEmpty()
                        ? begins
                        : "it begins at " + grid.place(row, column) + " with " + Names.quote(text);
            }
        }
        return "no matrix was found: " + begins
                + ". A matrix is a square of numbers with 1s on its diagonal; a list has"
                + " rows such as A,B,3; a survey has columns headed A_B or \"A vs B\". If a matrix is there, pick it with --range";
    }
}
