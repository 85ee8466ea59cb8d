package org.ardls.read.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;
import org.ardls.read.TextFormat;
import org.ardls.read.document.Documents;
import org.ardls.read.form.StudyWorkbook;
import org.ardls.read.grid.DelimitedText;
import org.ardls.read.grid.Grid;
import org.ardls.read.grid.GridFiles;
import org.ardls.read.study.SheetStudy;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, and hands it to the reader of that format. */
public final class StudyFile {
    private StudyFile() {}

    /** The study in a file's bytes, with the table of alternatives in another file or in the options, if there is one. */
    public static Study read(byte[] bytes, @Nullable Path tableFile, ReadOptions options, Diagnostics diagnostics) {
        String table = options.table();
        if (tableFile == null && table == null) {
            String reason = "it is for a table of alternatives, and none is given";
            noteIgnored(options.lower().isEmpty() ? null : options, "lower", reason, diagnostics);
            noteIgnored(options.decimal() == 0 ? null : options, "decimal", reason, diagnostics);
            return read(bytes, options, diagnostics);
        }
        PendingVotes votes = new PendingVotes();
        Study outline = read(bytes, options.beforeTable(votes), diagnostics);
        Study study = tableFile != null
                ? TableFile.fromFile(outline, votes, tableFile, options, diagnostics)
                : TableFile.fromInput(outline, votes, bytes, Objects.requireNonNull(table), options, diagnostics);
        votes.requireAllHeard(diagnostics);
        return requireFinished(study, options, diagnostics);
    }

    /** A study with the table of alternatives that is in these bytes. */
    public static Study readTable(Study outline, byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        return requireFinished(TableFile.fromBytes(outline, bytes, options, diagnostics), options, diagnostics);
    }

    private static Study requireFinished(Study study, ReadOptions options, Diagnostics diagnostics) {
        if (!options.allowsUnfinished()) {
            study.gaps().forEach(diagnostics::problem);
        }
        diagnostics.requireNoProblem();
        return study;
    }

    private static Study read(byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        List<Grid> sheets = GridFiles.workbook(bytes, options, diagnostics);
        if (sheets != null) {
            noteIgnored(options.encoding(), "encoding", "a workbook states its own", diagnostics);
            return StudyWorkbook.matches(sheets)
                    ? StudyWorkbook.read(sheets, options, diagnostics)
                    : SheetStudy.read(sheets, options, diagnostics);
        }
        Text text = Text.decode(bytes, options.encoding(), diagnostics);
        if (text.isBlank()) {
            throw diagnostics.fatal(Message.of("empty", "is empty; it should hold a matrix, a survey or a model"));
        }
        noteIgnored(options.sheet(), "sheet", "this is not a workbook", diagnostics);
        TextFormat format = TextFormat.of(text.head());
        if (format == TextFormat.TABLE) {
            return SheetStudy.read(List.of(DelimitedText.read(text, diagnostics)), options, diagnostics);
        }
        String reason = "this is a model file";
        noteIgnored(options.range(), "range", reason, diagnostics);
        noteIgnored(options.survey(), "survey", reason, diagnostics);
        noteIgnored(options.link(), "link", reason, diagnostics);
        return format == TextFormat.JSON
                ? Documents.readJson(text, options, diagnostics)
                : Documents.readYaml(text, options, diagnostics);
    }

    private static void noteIgnored(@Nullable Object given, String option, String reason, Diagnostics diagnostics) {
        if (given != null) {
            diagnostics.ignored(option, reason);
        }
    }
}
