package org.ardls.read.table.matrix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.judgement.Judgements;
import org.ardls.read.judgement.Places;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.FuzzyQuestion;
import org.ardls.read.table.Vocabulary;

/** Reads the names and the judgements of a matrix whose layout is known. */
final class MatrixReader {
    private final Layout layout;
    private final Grid grid;
    private final int n;
    private final Diagnostics diagnostics;
    private final Places places;
    private final List<String> names = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();

    private MatrixReader(Layout layout) {
        this.layout = layout;
        this.grid = layout.grid;
        this.n = layout.size();
        this.diagnostics = layout.diagnostics.trial();
        this.places = Places.of(
                grid.at(layout.range()),
                k -> layout.grid.at(layout.row(k / layout.size()), layout.column(k % layout.size())));
    }

    /** The block, which is faulty if it is fuzzy and the options do not say what to take of it. */
    static Block read(Layout layout, boolean fuzzy, ReadOptions options) {
        MatrixReader reader = new MatrixReader(layout);
        reader.readNames();
        Content content = reader.isUnfilled() ? reader.directValues() : reader.judgements(options);
        if (fuzzy) {
            FuzzyQuestion.tell("this is a fuzzy matrix", layout.grid.at(layout.extent()), options, reader.diagnostics);
        }
        Block.Form form =
                fuzzy ? Block.Form.FUZZY_MATRIX : layout.isPadded() ? Block.Form.PADDED_MATRIX : Block.Form.MATRIX;
        Range range = layout.range();
        Range frame = layout.frame();
        boolean compact = range.bottom() - range.top() == layout.size() - 1
                && range.right() - range.left() == layout.size() - 1
                && range.top() - frame.top() <= 1
                && range.left() - frame.left() <= 1
                && frame.right() == range.right();
        Block.Site site = new Block.Site(layout.grid, range, frame, compact ? range : frame);
        return new Block(
                form,
                site,
                new Block.Heading(reader.corner(), "", reader.columnNames),
                reader.names,
                content,
                reader.diagnostics);
    }

    private List<String> corner() {
        Entry corner = grid.entry(layout.headerRow, layout.labelColumn);
        return corner.isWord() && (layout.headerShift == 0 || !names.contains(corner.text()))
                ? List.of(corner.text())
                : List.of();
    }

    private boolean isUnfilled() {
        for (int k = 0; k < n * n; k++) {
            Entry entry = layout.entry(k / n, k % n);
            boolean nothing = k / n == k % n
                    ? entry.fitsDiagonal()
                    : entry.isAbsent() || (entry.isDivisionByZero() && layout.hasUnitDiagonal());
            if (!nothing || (k / n != k % n && isUnsaved(k) && isUnsaved(k % n * n + k / n))) {
                return false;
            }
        }
        return n > 1 && (layout.isClosed() || hasDirectColumn()) && !hasUnsavedJudgement();
    }

    /** Whether a formula above the diagonal was never calculated; those below only mirror the empty cells. */
    private boolean hasUnsavedJudgement() {
        for (int k = 0; k < n * n; k++) {
            if (k / n < k % n && isUnsaved(k)) {
                return true;
            }
        }
        return false;
    }

    private boolean isUnsaved(int k) {
        return grid.isUnsaved(layout.row(k / n), layout.column(k % n));
    }

    private boolean hasDirectColumn() {
        return Vocabulary.DIRECT.isIn(layout.columnName(layout.range().right() + 1));
    }

    /** A questionnaire may offer a column of direct values in place of the comparisons. */
    private Content directValues() {
        int column = layout.range().right() + 1;
        List<Double> values = new ArrayList<>();
        for (int i = 0;
                i < n && hasDirectColumn() && grid.entry(layout.row(i), column).value() > 0;
                i++) {
            values.add(grid.entry(layout.row(i), column).value());
        }
        if (values.size() < n) {
            return new Content.Unfilled();
        }
        diagnostics.note(Message.of("direct-values", "the matrix is empty, so the values under ")
                .name("name", layout.columnName(column))
                .say(" were read as scores")
                .at(places.wholePlace()));
        return new Content.Scored(values);
    }

    private Content judgements(ReadOptions options) {
        diagnostics.adopt(layout.diagnostics);
        Judgements judgements = new Judgements(names, places, diagnostics);
        judgements.inTriangles(options.triangle());
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Entry entry = layout.entry(i, j);
                boolean awaitsPartner =
                        i != j && entry.isDivisionByZero() && layout.entry(j, i).isAbsent();
                judgements.add(i, j, awaitsPartner ? Entry.EMPTY : entry, i * n + j);
            }
        }
        checkGaps();
        ComparisonMatrix matrix = judgements.build();
        int filled = judgements.oneSidedPairs();
        if (filled > 0) {
            diagnostics.note(Message.of("one-sided", filled == 1 ? "1 pair is" : filled + " pairs are")
                    .with("count", filled)
                    .say(" given on one side of the diagonal; the other was filled with reciprocals")
                    .at(places.wholePlace()));
        }
        if (layout.isPadded()) {
            diagnostics.note(Message.of("padding", "the unused rows and columns of the template, up to ")
                    .part(
                            "cell",
                            Range.cell(layout.extent().bottom(), layout.extent().right()))
                    .say(", were ignored")
                    .at(places.wholePlace()));
        }
        return matrix == null ? new Content.Faulty() : new Content.Judged(matrix);
    }

    private void readNames() {
        boolean unnamed = layout.headerRow == Layout.NONE && layout.labelColumn == Layout.NONE;
        Set<String> seen = new HashSet<>();
        boolean reordered = false;
        for (int i = 0; i < n; i++) {
            String name = unnamed ? Integer.toString(i + 1) : layout.name(i);
            String above = layout.columnName(layout.column(i));
            if (name.isEmpty()) {
                diagnostics.problem(Message.of("no-name", "this item has no name, and the others have; give it one")
                        .at(namePlace(i)));
            } else if (!seen.add(name)) {
                diagnostics.problem(Message.of("repeated-name")
                        .name("name", name)
                        .say(" is named twice; give each item its own name, or have them numbered with ")
                        .option("range", (grid.sheet().isEmpty() ? "" : grid.sheet() + "!") + layout.range())
                        .at(namePlace(i)));
            } else if (!above.isEmpty() && !above.equals(name)) {
                diagnostics.note(Message.of("names-differ", "the row ")
                        .name("name", name)
                        .say(" and the column ")
                        .name("other", above)
                        .say(" were read as one item")
                        .at(namePlace(i)));
            }
            names.add(name.isEmpty() ? Integer.toString(i + 1) : name);
            columnNames.add(above);
            reordered |= i > 0 && layout.column(i) != Layout.NONE && layout.column(i) < layout.column(i - 1);
        }
        if (reordered) {
            diagnostics.note(
                    Message.of("reordered", "the columns are in another order than the rows, and were matched by name")
                            .at(places.wholePlace()));
        }
    }

    private Place namePlace(int item) {
        return layout.labelColumn != Layout.NONE && layout.row(item) != Layout.NONE
                ? grid.at(layout.row(item), layout.labelColumn)
                : grid.at(layout.headerRow, layout.column(item));
    }

    /** Refuses the empty cells that do not mean "no judgement". */
    private void checkGaps() {
        int emptyAbove = 0;
        int emptyBelow = 0;
        int firstEmpty = -1;
        for (int k = 0; k < n * n; k++) {
            int i = k / n;
            int j = k % n;
            if (i != j && isUnsaved(k) && !layout.entry(j, i).isValue()) {
                diagnostics.problem(Grid.unsavedFormula().at(places.entryPlace(k)));
            } else if (grid.gapsUnknown()
                    && grid.text(layout.row(i), layout.column(j)).isEmpty()) {
                emptyAbove += i < j ? 1 : 0;
                emptyBelow += i > j ? 1 : 0;
                firstEmpty = firstEmpty < 0 ? k : firstEmpty;
            }
        }
        boolean oneTriangleEmpty = emptyAbove * emptyBelow == 0 && emptyAbove + emptyBelow == n * (n - 1) / 2;
        if (emptyAbove + emptyBelow > 0 && !oneTriangleEmpty) {
            diagnostics.problem(Message.of(
                            "short-row",
                            "this row is short, and spaces do not show which judgement it lacks; write NA in its place")
                    .at(places.entryPlace(firstEmpty)));
        }
    }
}
