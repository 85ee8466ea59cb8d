package org.ardls.read.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.read.Interruption;

/** What a grid and its cropped views share. */
final class Cells {
    final List<Row> rows = new ArrayList<>();
    final Map<Integer, BitSet> unsaved = new HashMap<>();
    final BitSet hiddenRows = new BitSet();
    final List<CellFormat> formats = new ArrayList<>(List.of(CellFormat.PLAIN, CellFormat.PERCENTAGE, CellFormat.TEXT));
    final Interruption interruption;

    Cells(Interruption interruption) {
        this.interruption = interruption;
    }

    Cells copy() {
        Cells copy = new Cells(interruption);
        copy.rows.addAll(rows);
        unsaved.forEach((row, columns) -> copy.unsaved.put(row, (BitSet) columns.clone()));
        copy.hiddenRows.or(hiddenRows);
        copy.formats.addAll(formats.subList(copy.formats.size(), formats.size()));
        return copy;
    }
}
