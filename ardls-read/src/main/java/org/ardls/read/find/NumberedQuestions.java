package org.ardls.read.find;

import java.util.List;
import java.util.stream.IntStream;
import org.ardls.core.message.Message;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.MapText;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** Recognises a survey whose headings only count its questions, as Q1 to Q6 do. Only a map can say which items those compare. */
final class NumberedQuestions {
    private static final int SEARCHED_ROWS = 5;
    private static final int FEWEST = 3;

    private NumberedQuestions() {}

    /** The refusal of the first such table, if nothing that was found shows more than a chance corner of it; else null. */
    static @Nullable Message refusal(List<Grid> grids, List<Block> found) {
        for (Grid grid : found.stream().allMatch(NumberedQuestions::couldBeChance) ? grids : List.<Grid>of()) {
            for (int row = grid.bounds().top(); row < grid.bounds().top() + SEARCHED_ROWS; row++) {
                int header = row;
                int[] columns = IntStream.range(grid.bounds().left(), grid.end(row))
                        .filter(column -> isQuestion(grid, header, column))
                        .toArray();
                Range table = columns.length < FEWEST
                        ? null
                        : new Range(row, columns[0], Limits.MAX_ROWS - 1, columns[columns.length - 1]);
                if (table != null
                        && table.width() == columns.length
                        && !hasUnitDiagonal(grid, table)
                        && found.stream()
                                .allMatch(block -> block.grid().sheet().equals(grid.sheet())
                                        && block.range().overlaps(table))) {
                    return refusal(grid, table);
                }
            }
        }
        return null;
    }

    private static boolean couldBeChance(Block block) {
        return block.form().isMatrix() && (block.isWeak() || block.isFaulty());
    }

    private static boolean isQuestion(Grid grid, int row, int column) {
        Entry heading = grid.entry(row, column);
        return heading.isWord()
                && heading.text().chars().anyMatch(Character::isDigit)
                && grid.entry(row + 1, column).isNumber();
    }

    /** A faulty matrix on C1, C2 and C3 has such headings too. */
    private static boolean hasUnitDiagonal(Grid grid, Range table) {
        long ones = IntStream.range(0, table.width())
                .filter(k -> grid.entry(table.top() + 1 + k, table.left() + k).isOne())
                .count();
        return ones + 1 >= table.width()
                || grid.text(table.top() + 1, table.left() - 1).equals(grid.text(table.top(), table.left()));
    }

    private static Message refusal(Grid grid, Range table) {
        MapEntry line = MapEntry.of(Address.of(grid.sheet(), table), MapEntry.Kind.SURVEY)
                .withUnder(List.of())
                .withItems(List.of(MapEntry.OPEN));
        return Message.of("no-matrix", "this looks like a survey, but headings such as ")
                .name("heading", grid.text(table.top(), table.left()))
                .say(
                        " do not say which two items a column compares. Head the columns \"A vs B\", or name the items with ")
                .option("map")
                .with(
                        "map",
                        new MapText()
                                .blocks()
                                .entry(line, "all the items; give each criterion's columns a line of their own"))
                .at(grid.at(table.top(), table.left()));
    }
}
