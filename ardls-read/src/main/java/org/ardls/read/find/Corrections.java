package org.ardls.read.find;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Correction;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;

/** Puts a map's corrections into a file's cells. */
public final class Corrections {
    private Corrections() {}

    /** The sheets with the corrections. Each that changes a cell gets a note, and one for no sheet is a problem. */
    public static List<Grid> apply(List<Grid> sheets, ReadingMap map, Diagnostics diagnostics) {
        Map<Grid, Map<Range, String>> texts = new HashMap<>();
        for (Correction correction : map.corrections()) {
            MapEntry line = new MapEntry(correction.cell(), null, "", List.of(), null, false, correction.place());
            for (Grid grid : MappedBlocks.sheetsOf(line, sheets, diagnostics)) {
                Range cell = correction.cell().range();
                String typed = grid.text(cell.top(), cell.left());
                // Where spaces part the cells, an empty one would look like a short row.
                texts.computeIfAbsent(grid, key -> new HashMap<>())
                        .put(cell, correction.text().isEmpty() && grid.gapsUnknown() ? "NA" : correction.text());
                if (!typed.equals(correction.text())) {
                    diagnostics.note(Message.of("corrected", typed.isEmpty() ? "this empty cell" : Names.quote(typed))
                            .with("value", typed)
                            .say(
                                    correction.text().isEmpty()
                                            ? " was skipped"
                                            : " was read as " + Names.quote(correction.text()))
                            .say(", as the map says")
                            .at(grid.at(cell.top(), cell.left())));
                }
            }
        }
        List<Grid> corrected = new ArrayList<>();
        for (Grid grid : sheets) {
            corrected.add(texts.containsKey(grid) ? grid.corrected(texts.get(grid)) : grid);
        }
        return corrected;
    }
}
