package org.ardls.read.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.Correction;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.MapText;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Branch;
import org.jspecify.annotations.Nullable;

/** Writes a reading as a map: the whole of it, or the lines that would settle a refusal. */
final class MapLines {
    /** A refusal shows no more lines than this. */
    static final int MOST = 30;

    static final String HOW_TO_PLACE =
            "Write under: [] for the goal's matrix, and under: [Price] for one of Price. For a spare one, keep only its cells and as: nothing.";

    private static final String HOW_TO_SETTLE =
            "Open: take the # from the start of each line below, and write the answer in place of its question mark.";

    /** The problems that another text in one cell would settle. */
    private static final Set<String> OF_ONE_CELL = Set.of(
            "not-a-number",
            "bad-judgement",
            "bad-diagonal",
            "not-reciprocal",
            "contradiction",
            "date",
            "mixed-decimal-marks",
            "unsaved-formula",
            "bad-score");

    private MapLines() {}

    /** The problems, of which the first has the part "map": the lines for their blocks, and corrections for their cells. */
    static List<Message> addedTo(List<Message> problems, String blocks, SheetReading reading) {
        MapText shapes = new MapText();
        reading.parts.stream()
                .filter(part -> part.role() == Part.Role.USED
                        && CellFaults.of(part.block()).stream()
                                .anyMatch(problem -> problem.code().equals("not-square") && problems.contains(problem)))
                .limit(MOST)
                .forEach(part -> shapes.entry(
                        MapEntry.of(part.block().address(), MapEntry.Kind.MATRIX),
                        "if the matrix is no more than these cells"));
        String entries = blocks + shapes;
        String lines = (entries.isEmpty() ? "" : new MapText().blocks() + entries)
                + new MapText().corrections(corrections(problems.stream().limit(MOST)));
        List<Message> told = new ArrayList<>(problems);
        told.set(0, lines.isEmpty() ? told.get(0) : told.get(0).with("map", lines));
        return told;
    }

    /** The map of a reading. What is open stands in comments, and then the map does not claim to name all that counts. */
    static String whole(SheetReading reading, List<Grid> sheets) {

        Map<String, String> options = meanings(reading.options);
        boolean settled = reading.outline.isSettled();
        boolean stated = reading.grades == null
                && (reading.outline.isWhole() || !reading.map.alternatives().isEmpty());
        if (stated && reading.alternatives().isEmpty() && reading.outline.isHierarchy()) {
            options.put("alternatives", "none");
        }
        MapText text = new MapText()
                .head(ReadingMap.of(settled, stated ? reading.alternatives() : List.of(), options))
                .blocks();
        for (Part part : reading.outline.isGoalGuessed() ? List.<Part>of() : reading.parts(Part.Role.USED)) {
            text.entry(part.entry(), faultOf(part));
        }
        reading.newCriteria().forEach(entry -> text.entry(entry, "no cells weigh this criterion"));
        Address table = table(reading, sheets);
        if (table != null) {
            text.entry(MapEntry.of(table, MapEntry.Kind.TABLE), "");
        }
        reading.map.entries().stream()
                .filter(entry -> entry.kind() == MapEntry.Kind.NOTHING)
                .forEach(entry -> text.entry(entry, ""));
        if (!settled) {
            addOpenBlocks(reading, text);
        } else {
            reading.parts(Part.Role.LEFT_OUT).stream()
                    .distinct()
                    .forEach(part -> text.entry(part.entry(), part.remark()));
            if (reading.grades == null
                    && table == null
                    && !reading.outline.missing().isEmpty()) {
                addMissingBlocks(reading, text);
            }
        }
        return text.corrections(reading.map.corrections()).toString();
    }

    private static void addOpenBlocks(SheetReading reading, MapText text) {
        text.comment(HOW_TO_SETTLE);
        List<Part> guessed = reading.outline.isGoalGuessed() ? reading.parts(Part.Role.USED) : List.of();
        Stream.concat(guessed.stream(), reading.parts(Part.Role.OPEN).stream())
                .forEach(part -> text.openEntry(part.entry().withUnder(List.of(MapEntry.OPEN)), part.what()));
        text.comment(HOW_TO_PLACE);
    }

    private static void addMissingBlocks(SheetReading reading, MapText text) {
        text.comment(HOW_TO_SETTLE);
        for (Branch branch : reading.outline.missing()) {
            text.openEntry(
                    MapEntry.of(Address.OPEN, null).withUnder(branch.pathBelowGoal()), "its matrix, or its priorities");
        }
        text.comment("Or, if " + Names.list(reading.alternatives())
                + " are no alternatives, add the line alternatives: none");
    }

    /** The first thing to correct in a part's cells; empty if they are sound. */
    private static String faultOf(Part part) {
        if (!part.block().isFaulty()) {
            return "";
        }
        Message first = CellFaults.of(part.block()).get(0);
        return "correct " + first.place().cells().orElse("it") + ": " + first.text();
    }

    /** The map of a file in which no block was found. */
    static String blank(ReadingMap given, ReadOptions options) {
        return new MapText()
                .head(ReadingMap.of(false, List.of(), meanings(options)))
                .blocks()
                .comment("No judgements were found. Name the cells of each matrix, the goal's first:")
                .openEntry(MapEntry.of(Address.OPEN, null).withUnder(List.of()), "")
                .corrections(given.corrections())
                .toString();
    }

    /** The options that say what the cells mean. */
    private static Map<String, String> meanings(ReadOptions options) {
        Map<String, String> meanings = new TreeMap<>(options.given());
        meanings.keySet().removeIf(name -> !ReadingMap.OPTIONS.contains(name) && !name.equals("alternatives"));
        return meanings;
    }

    /** The cells of the table of grades, or of the table that the option "table" names in the file itself; else null. */
    private static @Nullable Address table(SheetReading reading, List<Grid> sheets) {
        String named = reading.options.table();
        if (named == null) {
            return reading.grades == null
                    ? null
                    : Address.of(reading.grades.grid().sheet(), reading.grades.range());
        }
        for (Grid sheet : sheets) {
            if (Names.key(Names.tidy(named)).equals(Names.key(sheet.sheet()))
                    || named.equals(Integer.toString(sheets.indexOf(sheet) + 1))) {

                return Address.of(sheet.sheet(), new Range(0, 0, Limits.MAX_ROWS - 1, Math.max(0, sheet.end() - 1)));
            }
        }
        return Address.parse(named);
    }

    private static List<Correction> corrections(Stream<Message> problems) {
        return problems.flatMap(problem -> cellsOf(problem).stream())
                .distinct()
                .map(cell -> new Correction(cell, MapEntry.OPEN, Place.NONE))
                .toList();
    }

    /** The cell whose text is a problem, or the two that disagree; none if the problem is of another kind. */
    static List<Address> cellsOf(Message problem) {
        boolean ofCell =
                OF_ONE_CELL.contains(problem.code()) && !problem.parts().containsKey("count");
        return Stream.of(problem.place().cells().orElse(""), problem.parts().getOrDefault("otherCell", ""))
                .map(Address::parse)
                .filter(cell -> ofCell && cell != null && cell.isOneCell())
                .map(cell -> new Address(
                        problem.place().sheet().orElse(""),
                        Objects.requireNonNull(cell).ranges()))
                .toList();
    }
}
