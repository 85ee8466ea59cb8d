package org.ardls.io.read.study;

import java.util.List;
import org.ardls.core.study.Study;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.ReadOptions;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.table.Tables;

/** Reads the study in the grids of a workbook or of a text table. */
public final class SheetStudy {
    private SheetStudy() {}

    /** The study, with its provenance. */
    public static Study read(List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        return Study.of(Tables.read(grids, options.range(), options.survey(), diagnostics));
    }
}
