package org.ardls.read.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;
import org.ardls.read.TextFormat;
import org.ardls.read.document.Documents;
import org.ardls.read.document.MapFile;
import org.ardls.read.find.Corrections;
import org.ardls.read.form.StudyWorkbook;
import org.ardls.read.grid.DelimitedText;
import org.ardls.read.grid.Grid;
import org.ardls.read.grid.GridFiles;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.MapText;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.study.Review;
import org.ardls.read.study.SheetStudy;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, and hands it to the reader of that format. */
public final class StudyFile {
    private StudyFile() {}

    /** The study in a file's bytes, with the table of alternatives in another file, the options or the map, if there is one. */
    public static Study read(byte[] bytes, @Nullable Path tableFile, ReadOptions given, Diagnostics diagnostics) {
        ReadingMap map = mapOf(given);
        ReadOptions options = completed(given, map, tableFile != null);
        String table = options.table();
        if (tableFile == null && table == null) {
            String reason = "it is for a table of alternatives, and none is given";
            noteIgnored(options.lower().isEmpty() ? null : options, "lower", reason, diagnostics);
            noteIgnored(options.decimal() == 0 ? null : options, "decimal", reason, diagnostics);
            Study study = read(bytes, map, options, diagnostics);
            return options.musts().isEmpty() ? study : requireFinished(options.addMustsTo(study), options, diagnostics);
        }
        PendingVotes votes = new PendingVotes();
        Study outline = options.addMustsTo(read(bytes, map, options.beforeTable(votes), diagnostics));
        // The map's table may be one of grades, which is read with the matrices that weigh those.
        if (tableFile == null
                && given.table() == null
                && outline.nodes().stream()
                        .anyMatch(node -> !node.scale().grades().isEmpty())) {
            return requireFinished(outline, options, diagnostics);
        }
        Study study = tableFile != null
                ? TableFile.fromFile(outline, votes, tableFile, options, diagnostics)
                : TableFile.fromInput(outline, votes, bytes, map, options, diagnostics);
        votes.requireAllHeard(diagnostics);
        return requireFinished(study, options, diagnostics);
    }

    /** How a file's cells are read; null for a model file or a study workbook, which say themselves what everything is. */
    public static @Nullable Review review(byte[] bytes, ReadOptions given, Diagnostics diagnostics) {
        ReadingMap map = mapOf(given);
        ReadOptions options = completed(given, map, false);
        List<Grid> sheets = GridFiles.workbook(bytes, options, diagnostics);
        if (sheets == null) {
            Text text = text(bytes, options, diagnostics);
            sheets = TextFormat.of(text.head()) == TextFormat.TABLE
                    ? List.of(DelimitedText.read(text, diagnostics))
                    : null;
        }
        return sheets == null || sheets.isEmpty() || isStudyWorkbook(sheets, map)
                ? null
                : new Review(
                        Corrections.apply(sheets, map, diagnostics),
                        map,
                        options.table() == null ? options : options.beforeTable(new PendingVotes()),
                        diagnostics);
    }

    /** The reading of a file as the text of a map. */
    public static String map(byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        Review review = review(bytes, options, diagnostics);
        return review != null
                ? review.text()
                : new MapText()
                        .head(ReadingMap.NONE)
                        .comment("This file says itself what everything is, and needs no map.")
                        .toString();
    }

    private static ReadingMap mapOf(ReadOptions options) {
        byte[] map = options.map();
        return map == null ? ReadingMap.NONE : MapFile.read(map, options.mapName());
    }

    /** The options that were given, and those of the map that were not. */
    private static ReadOptions completed(ReadOptions given, ReadingMap map, boolean hasTableFile) {
        MapEntry table = hasTableFile ? null : map.table();
        return given.withDefaults(map.options())
                .withDefaults(table == null ? Map.of() : Map.of("table", String.valueOf(table.cells())));
    }

    /** A study with the table of alternatives that is in these bytes. */
    public static Study readTable(Study outline, byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        return requireFinished(
                TableFile.fromBytes(options.addMustsTo(outline), bytes, options, diagnostics), options, diagnostics);
    }

    private static Study requireFinished(Study study, ReadOptions options, Diagnostics diagnostics) {
        options.refusedGaps(study).forEach(diagnostics::problem);
        diagnostics.requireNoProblem();
        return study;
    }

    private static boolean isStudyWorkbook(List<Grid> sheets, ReadingMap map) {
        return map.entries().isEmpty() && StudyWorkbook.matches(sheets);
    }

    private static Text text(byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        Text text = Text.decode(bytes, options.encoding(), diagnostics);
        if (text.isBlank()) {
            throw diagnostics.fatal(Message.of("empty", "is empty; it should hold a matrix, a survey or a model"));
        }
        return text;
    }

    private static List<Grid> corrected(List<Grid> sheets, ReadingMap map, Diagnostics diagnostics) {
        List<Grid> corrected = map.corrections().isEmpty() ? sheets : Corrections.apply(sheets, map, diagnostics);
        diagnostics.requireNoProblem();
        return corrected;
    }

    private static Study read(byte[] bytes, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        List<Grid> workbook = GridFiles.workbook(bytes, options, diagnostics);
        if (workbook != null) {
            noteIgnored(options.encoding(), "encoding", "a workbook states its own", diagnostics);
            List<Grid> sheets = corrected(workbook, map, diagnostics);
            return isStudyWorkbook(sheets, map)
                    ? StudyWorkbook.read(sheets, options, diagnostics)
                    : SheetStudy.read(sheets, map, options, diagnostics);
        }
        Text text = text(bytes, options, diagnostics);
        noteIgnored(options.sheet(), "sheet", "this is not a workbook", diagnostics);
        TextFormat format = TextFormat.of(text.head());
        if (format == TextFormat.TABLE) {
            return SheetStudy.read(
                    corrected(List.of(DelimitedText.read(text, diagnostics)), map, diagnostics),
                    map,
                    options,
                    diagnostics);
        }
        String reason = "this is a model file";
        noteIgnored(options.range(), "range", reason, diagnostics);
        noteIgnored(options.survey(), "survey", reason, diagnostics);
        noteIgnored(options.link(), "link", reason, diagnostics);
        noteIgnored(options.map(), "map", reason, diagnostics);
        noteIgnored(options.given().get("sides"), "sides", reason, diagnostics);
        noteIgnored(options.given().get("alternatives"), "alternatives", reason, diagnostics);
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
