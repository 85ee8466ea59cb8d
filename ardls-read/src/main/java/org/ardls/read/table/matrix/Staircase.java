package org.ardls.read.table.matrix;

import java.util.List;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;

/** A triangle without its diagonal that leaves out its empty row and column: rows A and B, columns B and C. */
final class Staircase {
    private Staircase() {}

    /**
     * Fills an empty layout, if the names and the cells have this shape.
     *
     * @param header the names right of the layout's corner
     * @param rows the rows below it
     * @param matches for each of those, the position of its name in the header, or -1
     */
    static boolean layOut(Layout layout, List<String> header, List<Integer> rows, List<Integer> matches) {
        Grid grid = layout.grid;
        int firstColumn = layout.labelColumn + 1;
        boolean upper = matches.size() > 1 && matches.get(0) < 0 && matches.get(1) == 0;
        int shared = 0;
        while (shared + (upper ? 1 : 0) < matches.size()
                && matches.get(shared + (upper ? 1 : 0)) == shared + (upper ? 0 : 1)) {
            shared++;
        }
        if (shared == 0 || shared >= rows.size() || shared >= header.size()) {
            return false;
        }
        String rowOnly = layout.rowName(rows.get(upper ? 0 : shared));
        String columnOnly = header.get(upper ? shared : 0);
        if (!Entry.of(rowOnly).isWord()
                || !Entry.of(columnOnly).isWord()
                || matches.contains(upper ? shared : 0)
                || matches.get(upper ? 0 : shared) >= 0
                || Vocabulary.namesSummary(upper ? columnOnly : rowOnly)) {
            return false;
        }
        for (int i = 0; i <= shared; i++) {
            for (int j = 0; j <= shared; j++) {
                Entry entry = grid.entry(rows.get(i), firstColumn + j);
                boolean empty = upper ? j < i : i < j;
                if (empty ? !entry.isAbsent() && !(Math.abs(i - j) == 1 && entry.fitsDiagonal()) : !entry.isValue()) {
                    return false;
                }
            }
        }
        for (int k = 0; k <= shared + 1; k++) {
            int row = upper ? k : k - 1;
            int column = upper ? k - 1 : k;
            layout.add(
                    row < 0 || row > shared ? Layout.NONE : rows.get(row),
                    column < 0 || column > shared ? Layout.NONE : firstColumn + column);
        }
        layout.requireIgnorable(true, firstColumn + shared + 1);
        layout.requireIgnorable(false, rows.get(shared) + 1);
        return true;
    }
}
