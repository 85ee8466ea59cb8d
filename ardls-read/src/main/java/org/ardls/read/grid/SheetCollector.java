package org.ardls.read.grid;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.NameIndex;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.jspecify.annotations.Nullable;

/** Makes grids of the cells that the reader of any workbook format meets, sheet by sheet and row by row. */
final class SheetCollector {
    private final @Nullable String wanted;
    private final Diagnostics diagnostics;
    private final Grid.Builder builder;
    private final List<Grid> grids = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();

    /** The row and the column of each formula that was saved as 0. */
    private final List<int[]> zeroFormulas = new ArrayList<>();

    private boolean anyCalculated;
    private int row = -1;

    SheetCollector(@Nullable String wanted, Diagnostics diagnostics) {
        this.wanted = wanted;
        this.diagnostics = diagnostics;
        this.builder = new Grid.Builder(diagnostics);
    }

    /** The position of the only sheet that is wanted, or -1 if all are. */
    int choose(List<String> sheets) {
        if (wanted == null) {
            return -1;
        }
        List<String> names = sheets.stream().map(Names::tidy).toList();
        int index = new NameIndex(names).find(Names.tidy(wanted));
        index = index >= 0 ? index : Names.numbered(names.size()).indexOf(wanted);
        if (index < 0) {
            throw diagnostics.fatal(Message.of("unknown-sheet")
                    .option("sheet", wanted)
                    .with("name", wanted)
                    .say(" names no sheet; ")
                    .say(Suggestions.remedy(wanted, names)));
        }
        return index;
    }

    /** Takes a cell, which is in the row of the last one or below it. */
    void cell(int cellRow, int column, String text, CellFormat format) {
        if (text.isEmpty()) {
            return;
        } else if (column >= Limits.MAX_COLUMNS) {
            throw limit(cellRow, Limits.TOO_MANY_COLUMNS);
        } else if (text.length() > Limits.MAX_CELL_TEXT) {
            throw limit(cellRow, Limits.CELL_TOO_LONG);
        } else if (cellRow != row) {
            endRow();
            row = cellRow;
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        // Text that begins with a letter reads as no number, and needs no mark.
        if (format.text() ? !Character.isLetter(text.charAt(0)) : !format.unit().isEmpty()) {
            while (formats.size() <= column) {
                formats.add(CellFormat.PLAIN);
            }
            formats.set(column, format);
        }
    }

    /** Takes a formula's cell, with the value that was saved for it, if any was. */
    void formula(int cellRow, int column, @Nullable String saved, CellFormat format) {
        if (saved == null) {
            builder.markUnsaved(cellRow, column);
            return;
        } else if (!saved.equals("0")) {
            anyCalculated = true;
        } else if (!anyCalculated) {
            zeroFormulas.add(new int[] {cellRow, column});
        }
        cell(cellRow, column, saved, format);
    }

    void hideRow(int hidden) {
        builder.markHidden(hidden);
    }

    /** Ends a sheet. Programs that cannot calculate save every formula as 0, so such 0s are no values. */
    void endSheet(String name, boolean hidden) {
        endRow();
        for (int[] cell : anyCalculated ? List.<int[]>of() : zeroFormulas) {
            builder.markUnsaved(cell[0], cell[1]);
        }
        zeroFormulas.clear();
        anyCalculated = false;
        grids.add(builder.buildSheet(Names.tidy(name), hidden));
    }

    /** Keeps only the wanted sheet, for a format that does not list its sheets before their cells. */
    void keepChosen() {
        int chosen = choose(grids.stream().map(Grid::sheet).toList());
        if (chosen >= 0) {
            grids.retainAll(List.of(grids.get(chosen)));
        }
    }

    List<Grid> grids() {
        return List.copyOf(grids);
    }

    ProblemException limit(String words) {
        return diagnostics.fatal(Message.of("limit", words));
    }

    /** The refusal of a row, counted from 0, that is past a limit. */
    ProblemException limit(int at, String words) {
        return diagnostics.fatal(
                Message.of("limit", words).at(Place.of("row " + (at + 1)).withLine(at + 1)));
    }

    private void endRow() {
        if (row >= 0) {
            builder.put(row, row + 1, cells, formats);
        }
        cells.clear();
        formats.clear();
        row = -1;
    }
}
