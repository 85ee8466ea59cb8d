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
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/** A range that the user has picked, with or without the names of its items. */
public final class PickedRange {
    private PickedRange() {}

    /** The range, and the names above and beside it if they tell the items apart. */
    public static Range withNames(Grid grid, Range range, Diagnostics diagnostics) {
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
            inFirstRow += isName(grid.entry(top, left + i)) ? 1 : 0;
            inFirstColumn += isName(grid.entry(top + i, left)) ? 1 : 0;
            sameNumbers &= above.get(i).isNumber()
                    && above.get(i).text().equals(beside.get(i).text());
        }
        boolean hasNames = 2 * inFirstRow >= length && 2 * inFirstColumn >= length;
        Place place = grid.at(range);
        boolean header = sameNumbers || (!hasNames && 2 * inFirstRow < length && areNames(above, place, diagnostics));
        boolean labels =
                sameNumbers || (!hasNames && 2 * inFirstColumn < length && areNames(beside, place, diagnostics));
        return new Range(top - (header ? 1 : 0), left - (labels ? 1 : 0), range.bottom(), range.right());
    }

    /** Whether a range is square, holds something, and has no names in it. */
    static boolean isBareSquare(Grid grid, Range range) {
        return range.bottom() - range.top() == range.right() - range.left()
                && range.right() - range.left() < ComparisonMatrix.MAX_SIZE
                && !(grid.isBlank(range.top()) && grid.isBlank(range.top() + 1))
                && !grid.entry(range.top(), range.left() + 1).isWord()
                && !grid.entry(range.top() + 1, range.left()).isWord();
    }

    private static boolean isName(Entry entry) {
        return entry.isWord() && FuzzyNumbers.middle(entry.text()).equals(entry.text());
    }

    private static boolean areNames(List<Entry> cells, Place place, Diagnostics diagnostics) {
        Set<String> names = new HashSet<>();
        for (Entry cell : cells) {
            if (cell.isWord() && !names.add(cell.text())) {
                diagnostics.note(Message.of("names-unused", "the names next to the range repeat ")
                        .name("name", cell.text())
                        .say(" and were not used")
                        .at(place));
                return false;
            }
        }
        return 2 * names.size() > cells.size();
    }
}
