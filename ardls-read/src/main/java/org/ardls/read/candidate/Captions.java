package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Gives the blocks of one grid their labels: the texts around each that belong to no other block or table. */
final class Captions {
    private static final int TITLE_ROWS = 5;
    private static final int FAR_ROWS = 40;
    private static final int BELOW_ROWS = 3;

    /** How many columns left of the names a label may begin. */
    private static final int LEFT_MARGIN = 4;

    private static final int RIGHT_MARGIN = 3;

    private final Grid grid;

    /** The frames of the grid's blocks, by each of their rows. */
    private final Map<Integer, List<Range>> frames = new HashMap<>();

    Captions(Grid grid, List<Candidate> blocks) {
        this.grid = grid;
        for (Candidate found : blocks) {
            Range frame = found.block.frame();
            for (int row = frame.top(); row <= frame.bottom() && found.block.form() != Block.Form.SURVEY; row++) {
                List<Range> inRow = frames.computeIfAbsent(row, key -> new ArrayList<>());
                if (inRow.size() < Limits.MAX_COLUMNS / 16) {
                    inRow.add(frame);
                }
            }
        }
    }

    /** The frame of a block at a cell, or null. */
    @Nullable
    Range frameAt(int row, int column) {
        for (Range frame : frames.getOrDefault(row, List.of())) {
            if (frame.contains(row, column)) {
                return frame;
            }
        }
        return null;
    }

    /** A block's labels, the nearest first. */
    List<Label> of(Block block) {
        List<Label> labels = new ArrayList<>();
        Range frame = block.frame();
        for (String topic : block.heading().topics()) {
            labels.add(new Label(topic, Label.Position.OWN, -1, -1));
        }
        boolean ownsItsRows =
                block.form().isMatrix() || block.heading().topics().isEmpty();
        if (block.form() != Block.Form.SURVEY && ownsItsRows) {
            int left = reach(frame, frame.left(), -1, LEFT_MARGIN);
            int right = reach(frame, frame.right(), 1, RIGHT_MARGIN);
            addBeforeNames(block, labels);
            addAbove(block, labels, left, right);
            for (int row = frame.top(); row <= frame.bottom() && row <= frame.top() + FAR_ROWS; row++) {
                addRow(block, labels, row, frame.left() - 1, left, Label.Position.BESIDE);
            }
            addBelow(block, labels, left, right);
        }
        if (!grid.sheet().isEmpty()) {
            labels.add(new Label(grid.sheet(), Label.Position.SHEET, -1, -1));
        }
        labels.sort(Comparator.comparing(Label::position));
        return List.copyOf(labels);
    }

    /** The farthest column of a margin, short of the next block. */
    private int reach(Range frame, int from, int step, int margin) {
        int column = from;
        while (Math.abs(column - from) < margin
                && column + step >= 0
                && frameAt(frame.top(), column + step) == null
                && frameAt(frame.top() + 1, column + step) == null) {
            column += step;
        }
        boolean blocked = Math.abs(column - from) < margin && column + step >= 0;
        // What stands between two blocks is the right one's, as titles begin at or before their table.
        return blocked && step > 0 ? from : column;
    }

    /** A corner that spans several cells has its text in the first, and a table of pairs may be headed by its node. */
    private void addBeforeNames(Block block, List<Label> labels) {
        Range frame = block.frame();
        Range body = block.range();
        for (int row = frame.top(); row < body.top(); row++) {
            addRow(
                    block,
                    labels,
                    row,
                    frame.left(),
                    block.form().isMatrix() ? Math.max(frame.left(), body.left() - 1) : frame.left(),
                    Label.Position.ABOVE);
        }
    }

    private void addAbove(Block block, List<Label> labels, int left, int right) {
        Range frame = block.frame();
        boolean far = false;
        for (int row = frame.top() - 1;
                row >= Math.max(0, frame.top() - FAR_ROWS) && !holdsFrame(row, frame.left(), frame.right());
                row--) {
            far |= frame.top() - row > TITLE_ROWS || numbersIn(row, frame) >= 2;
            int gap = frame.top() - row;
            boolean nearerToEarlier = gap > 1 && isCloseUnderBlock(row, frame, gap - 1);
            Label.Position position = far || nearerToEarlier ? Label.Position.FAR_ABOVE : Label.Position.ABOVE;
            addRow(block, labels, row, frame.left(), right, position);
            addRow(block, labels, row, frame.left() - 1, left, position);
        }
    }

    private void addBelow(Block block, List<Label> labels, int left, int right) {
        Range frame = block.frame();
        for (int row = frame.bottom() + 1; row <= frame.bottom() + BELOW_ROWS; row++) {
            for (int ahead = 0; ahead < row - frame.bottom(); ahead++) {
                if (holdsFrame(row + ahead, frame.left(), frame.right())) {
                    return; // it is nearer to the next block
                }
            }
            addRow(block, labels, row, left, right, Label.Position.BELOW);
        }
    }

    /** Whether a block ends within so many rows above, with no empty row between. */
    private boolean isCloseUnderBlock(int row, Range frame, int rows) {
        for (int above = row - 1; above >= row - rows && !grid.isBlank(above); above--) {
            if (holdsFrame(above, frame.left(), frame.right())) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsFrame(int row, int left, int right) {
        for (Range frame : frames.getOrDefault(row, List.of())) {
            if (frame.left() <= right && frame.right() >= left) {
                return true;
            }
        }
        return false;
    }

    private int numbersIn(int row, Range frame) {
        int numbers = 0;
        for (int column = frame.left(); column <= Math.min(frame.right(), grid.end(row)) && numbers < 2; column++) {
            numbers += grid.entry(row, column).isNumber() ? 1 : 0;
        }
        return numbers;
    }

    /** Adds the words of a row from one column to another, which may lie to its left. Names before figures are none. */
    private void addRow(Block block, List<Label> labels, int row, int from, int to, Label.Position position) {
        int step = from < block.frame().left() ? -1 : 1;
        for (int column = from; step > 0 ? column <= Math.min(to, grid.end(row)) : column >= to; column += step) {
            Entry cell = grid.entry(row, column);
            Range frame = cell.isWord() ? frameAt(row, column) : null;
            boolean namesFigures = grid.entry(row, column + 1).isNumber()
                    && grid.entry(row, column + 2).isNumber();
            namesFigures |= position == Label.Position.BESIDE
                    && grid.entry(row + 1, column).unit() > 0
                    && grid.entry(row + 2, column).isNumber();
            if (cell.isWord()
                    && !cell.isError()
                    && !namesFigures
                    && (frame == null || frame.equals(block.frame()))
                    && !block.heading().topics().contains(cell.text())) {
                labels.add(new Label(cell.text(), position, row, column));
            }
        }
    }
}
