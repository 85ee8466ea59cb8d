package org.ardls.read.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;
import org.ardls.read.alternatives.AlternativesTable;
import org.ardls.read.find.Corrections;
import org.ardls.read.grid.DelimitedText;
import org.ardls.read.grid.Grid;
import org.ardls.read.grid.GridFiles;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.result.ScoreCheck;

/** Finds the table of alternatives that the user named: a file of its own, or a sheet or range of the input. */
final class TableFile {
    private TableFile() {}

    /** The study with the table in a file of its own. */
    static Study fromFile(Study study, PendingVotes votes, Path file, ReadOptions options, Diagnostics input) {
        Diagnostics own = input.forSource(file.toString());
        try {
            List<Grid> grids = grids(Bytes.of(file, own), ReadOptions.NONE, options, own);
            Study filled = ScoreCheck.addTo(
                    AlternativesTable.apply(study, votes, grids, options, own), () -> grids, options, own);
            own.notes().forEach(note -> input.note(note.at(note.place().withSource(file.toString()))));
            return filled;
        } catch (ProblemException e) {
            throw own.named(e);
        }
    }

    /** The study with the table in these bytes, of which the options may name one sheet. */
    static Study fromBytes(Study study, byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        return AlternativesTable.apply(
                study, new PendingVotes(), grids(bytes, options, options, diagnostics), options, diagnostics);
    }

    /** The study with the table at "Sheet", "B2:F9" or "Sheet!B2:F9" of the input's own bytes. */
    static Study fromInput(
            Study study,
            PendingVotes votes,
            byte[] bytes,
            ReadingMap map,
            ReadOptions options,
            Diagnostics diagnostics) {
        String where = Objects.requireNonNull(options.table());
        boolean cells = where.indexOf(':') > 0 && Range.parse(where.substring(where.lastIndexOf('!') + 1)) != null;
        ReadOptions part = ReadOptions.NONE.with(cells ? "range" : "sheet", where);
        Diagnostics again = diagnostics.trial(); // the file's own notes are already told
        List<Grid> grids = Corrections.apply(grids(bytes, part, options, again), map, again);
        Range range = part.range();
        if (range == null && grids.get(0).sheet().isEmpty()) {
            throw diagnostics.fatal(Message.of("bad-option")
                    .option("table", where)
                    .say(" names no file and no range, and the input has no sheets"));
        }
        Study filled = AlternativesTable.apply(
                study,
                votes,
                range == null
                        ? grids
                        : grids.stream().map(grid -> grid.crop(range)).toList(),
                options,
                diagnostics);
        return ScoreCheck.addTo(
                filled,
                () -> Corrections.apply(grids(bytes, ReadOptions.NONE, options, again), map, again),
                options,
                diagnostics);
    }

    private static List<Grid> grids(byte[] bytes, ReadOptions part, ReadOptions options, Diagnostics diagnostics) {
        List<Grid> sheets = GridFiles.workbook(bytes, part, diagnostics);
        if (sheets != null && !sheets.isEmpty()) {
            return sheets;
        }
        Text text = sheets != null ? null : Text.decode(bytes, options.encoding(), diagnostics);
        if (text == null || text.isBlank()) {
            throw diagnostics.fatal(Message.of("empty", "is empty; it should hold a row for each alternative"));
        }
        return List.of(DelimitedText.read(text, diagnostics));
    }
}
