package org.ardls.read.study;

import java.util.List;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.Block;

/** Reads the study in the grids of a workbook or of a text table: it finds blocks, links them, and confirms that. */
public final class SheetStudy {
    private SheetStudy() {}

    /** The study, with its provenance. */
    public static Study read(List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        Study plain = PlainMatrix.read(grids, options, diagnostics);
        if (plain != null) {
            return plain;
        }
        BlockSearch search = new BlockSearch(grids, options, diagnostics);
        List<Block> blocks = search.blocks();
        Linking linking = new Linking(blocks, search.grids(), options);
        Outline outline = linking.link(diagnostics);
        GradeTable grades = GradeTable.find(outline, search.grids());
        Study study = new StudyAssembly(outline, grades, options, diagnostics).build(search);
        ReadingNotes.write(outline, study, search, options, diagnostics);
        if (options.table() == null && study.alternatives().isEmpty()) {
            TableOffer.note(outline, search.grids(), diagnostics);
        }
        Provenance read = study.provenance();
        List<FileResult> results =
                read.isDraft() || grades != null ? List.of() : linking.check().results(outline);
        return study.withProvenance(Provenance.of(read.origins(), results, read.looseBlocks()));
    }
}
