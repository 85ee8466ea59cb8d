package org.ardls.read.study;

import java.util.ArrayList;
import java.util.List;
import org.ardls.core.message.Message;
import org.ardls.core.study.FileResult;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Outline;

/** Reads the study in the grids of a workbook or of a text table: it chooses a reading, builds that, and confirms it. */
public final class SheetStudy {
    private SheetStudy() {}

    /** The study, with its provenance. The sheets have the map's corrections. */
    public static Study read(List<Grid> sheets, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        Study plain = options.map() == null ? PlainMatrix.read(sheets, options, diagnostics) : null;
        return plain != null ? plain : build(new SheetReading(sheets, map, options, diagnostics), diagnostics);
    }

    private static Study build(SheetReading reading, Diagnostics diagnostics) {
        Outline outline = reading.outline;
        ReadOptions options = reading.options;
        outline.mapProblems.forEach(diagnostics::problem);
        diagnostics.requireNoProblem();

        // A file of one block has nothing to draft but that block's faults.
        boolean draft = options.allowsDrafts() && (outline.isHierarchy() || !outline.isSettled());
        OpenQuestions questions = new OpenQuestions(reading);
        List<Message> problems = new ArrayList<>(CellFaults.of(reading, draft));
        problems.addAll(draft || CellFaults.explainAll(problems, reading) ? List.of() : questions.problems());
        if (!problems.isEmpty()) {
            MapLines.addedTo(problems, questions.lines(), reading).forEach(diagnostics::problem);
            throw reading.search.refusal();
        }

        Study study = StudyAssembly.build(reading, LooseBlocks.of(outline), diagnostics);
        ReadingNotes.write(reading, study, diagnostics);
        Provenance read = study.provenance();
        List<FileResult> results = read.isDraft() ? List.of() : reading.fileResults();
        results.forEach(result -> result.warning().ifPresent(diagnostics::note));
        return study.withProvenance(Provenance.of(read.origins(), results, read.looseBlocks()));
    }
}
