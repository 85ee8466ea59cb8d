package org.ardls.read.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Units;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/** Points out a table that has a column for each leaf criterion, and so may hold the alternatives. */
final class TableOffer {
    private static final int SEARCHED_ROWS = 2000;

    private TableOffer() {}

    /** Notes the first such table, if there is one. */
    static void note(Outline outline, List<Grid> grids, Diagnostics diagnostics) {
        Set<String> leaves = new HashSet<>();
        outline.leaves().forEach(leaf -> leaves.add(Names.key(leaf.name())));
        NodeBlocks top = outline.root.settled();
        if (leaves.size() < 2 || top == null || top.first().set.numbered) {
            return;
        }
        for (Grid grid : grids) {
            for (int row = grid.bounds().top(); row < Math.min(grid.bounds().bottom(), SEARCHED_ROWS); row++) {
                Range table = tableUnder(grid, row, leaves);
                if (table != null) {
                    boolean wholeSheet = !grid.sheet().isEmpty()
                            && table.top() == 0
                            && table.left() == 0
                            && table.bottom() == grid.bounds().bottom();
                    diagnostics.note(Message.of(
                                    "table-offered",
                                    "this table has a column for each criterion; to rank its rows by them, give ")
                            .option(
                                    "table",
                                    wholeSheet
                                            ? grid.sheet()
                                            : (grid.sheet().isEmpty() ? "" : grid.sheet() + "!") + table)
                            .at(grid.at(table)));
                    return;
                }
            }
        }
    }

    /** The table, if the row names each leaf and two or more rows with other names and with values follow; else null. */
    private static @Nullable Range tableUnder(Grid grid, int header, Set<String> leaves) {
        Set<String> seen = new HashSet<>();
        int first = -1;
        int last = -1;
        for (int column = grid.bounds().left(); column < grid.end(header) && seen.size() < leaves.size(); column++) {
            Entry cell = grid.entry(header, column);
            String name = cell.isWord()
                    ? Names.key(leaves.contains(Names.key(cell.text())) ? cell.text() : Units.withoutUnit(cell.text()))
                    : "";
            if (leaves.contains(name) && seen.add(name)) {
                first = first < 0 ? column : first;
                last = column;
            }
        }
        int bottom = header;
        while (seen.size() == leaves.size()
                && first > 0
                && isAlternative(grid.entry(bottom + 1, first - 1), leaves)
                && (grid.entry(bottom + 1, first).isNumber() || isDirection(grid.text(bottom + 1, first)))) {
            bottom++;
        }
        return bottom - header < 2 ? null : new Range(header, first - 1, bottom, last);
    }

    private static boolean isAlternative(Entry name, Set<String> leaves) {
        return name.isWord() && !leaves.contains(Names.key(name.text()));
    }

    private static boolean isDirection(String text) {
        return Vocabulary.LESS.is(Words.of(text)) || Vocabulary.MORE.is(Words.of(text));
    }
}
