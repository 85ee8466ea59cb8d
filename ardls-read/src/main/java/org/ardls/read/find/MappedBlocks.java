package org.ardls.read.find;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.ItemSet;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.table.Block;

/** The blocks that the lines of a map name. A block that the search has found at a line's cells is that line's. */
final class MappedBlocks {
    /** The problems of a found block that come from its surroundings or its names, which a line may settle. */
    private static final Set<String> OF_LAYOUT = Set.of("not-square", "no-name", "repeated-name");

    /** A line of the map, on one of the sheets that it names. */
    private record Line(MapEntry entry, String sheet, Range range) {
        boolean namesJudgements() {
            return entry.kind() != MapEntry.Kind.NOTHING && entry.kind() != MapEntry.Kind.TABLE;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final ReadOptions options;
    private final Diagnostics diagnostics;

    /** The found blocks that some line has taken, or has read in another way. */
    private final Set<Block> named = new HashSet<>();

    MappedBlocks(List<Grid> sheets, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        this.options = options;
        this.diagnostics = diagnostics;
        for (MapEntry entry : map.entries()) {
            Address cells = entry.cells();
            for (Grid grid : cells == null ? List.<Grid>of() : sheetsOf(entry, sheets, diagnostics)) {
                lines.add(new Line(
                        Objects.requireNonNull(cells).isPattern() ? entry.withPerson(grid.sheet()) : entry,
                        grid.sheet(),
                        cells.range()));
            }
        }
        diagnostics.requireNoProblem();
    }

    /** The sheets that a line names; none, with a problem, if there are none. */
    static List<Grid> sheetsOf(MapEntry entry, List<Grid> sheets, Diagnostics diagnostics) {
        Address cells = Objects.requireNonNull(entry.cells());
        List<Grid> fitting = sheets.stream()
                .filter(grid -> cells.sheet().isEmpty()
                        ? sheets.size() == 1
                        : cells.fits(grid.sheet()) && !(cells.isPattern() && grid.isHidden()))
                .toList();
        List<Grid> exact = fitting.stream()
                .filter(grid -> grid.sheet().equals(cells.sheet()))
                .toList();
        if (fitting.isEmpty()) {
            List<String> names = sheets.stream().map(Grid::sheet).toList();
            diagnostics.problem(
                    cells.sheet().isEmpty()
                            ? entry.problem("the workbook has several sheets, so name one, as in "
                                    + Names.quote(new Address(names.get(0), cells.ranges()).toString()))
                            : names.equals(List.of(""))
                                    ? entry.problem("a text file has no sheets; give the cells alone")
                                    : entry.problem(
                                            Suggestions.unknown(cells.sheet(), "the sheets that are read", names)));
        }
        return exact.isEmpty() || cells.isPattern() ? fitting : exact;
    }

    /** Whether some line has cells on a sheet. */
    boolean names(Grid sheet) {
        return lines.stream().anyMatch(line -> line.sheet().equals(sheet.sheet()));
    }

    /** Empties the cells that are said to be nothing, unless they are just a found block; and says if there were any. */
    boolean blankOut(List<Grid> grids, List<Block> found) {
        Map<String, Map<Range, String>> blanks = new HashMap<>();
        BlockIndex index = new BlockIndex(lines.isEmpty() ? List.of() : found);
        for (Line line : lines) {
            if (line.entry().kind() == MapEntry.Kind.NOTHING && index.at(line.sheet(), line.range()) == null) {
                Objects.requireNonNull(line.entry().cells())
                        .ranges()
                        .forEach(range -> blanks.computeIfAbsent(line.sheet(), key -> new HashMap<>())
                                .put(range, ""));
            }
        }
        grids.replaceAll(grid -> blanks.containsKey(grid.sheet())
                ? grid.corrected(blanks.get(grid.sheet())).crop(grid.bounds())
                : grid);
        return !blanks.isEmpty();
    }

    /** The blocks of all lines that name judgements, in the order of the map. */
    List<Block> read(List<Grid> grids, List<Block> found) {
        BlockIndex index = new BlockIndex(lines.isEmpty() ? List.of() : found);
        Map<String, Grid> sheets = new HashMap<>();
        grids.forEach(grid -> sheets.put(grid.sheet(), grid));
        List<Block> blocks = new ArrayList<>();
        for (Line line : lines) {
            Block exact = index.at(line.sheet(), line.range());
            List<Block> touched = exact != null
                    ? List.of(exact)
                    : Objects.requireNonNull(line.entry().cells()).ranges().stream()
                            .flatMap(range -> index.overlapping(line.sheet(), range).stream())
                            .distinct()
                            .toList();
            named.addAll(touched);
            Grid grid = sheets.get(line.sheet());
            if (line.namesJudgements() && grid == null) {
                diagnostics.problem(line.entry()
                        .problem("this sheet is the table of alternatives; name the table's cells in the map instead"));
            } else if (line.namesJudgements() && grid != null) {
                boolean whole = !touched.isEmpty()
                        && touched.stream()
                                .allMatch(block -> fits(block, line)
                                        && (exact != null
                                                || (!block.form().isMatrix()
                                                        && line.range().contains(block.range()))));
                List<Block> own = whole ? touched : NamedCells.read(grid, line.entry(), options, diagnostics);
                blocks.addAll(
                        isOneNodes(own, line.entry())
                                ? own.stream()
                                        .map(block -> block.mapped(
                                                own.size() == 1
                                                        ? line.entry()
                                                        : line.entry().withCells(block.address())))
                                        .toList()
                                : List.of());
                touched.stream()
                        .filter(block ->
                                !whole && !block.isFaulty() && !line.range().contains(block.range()))
                        .findFirst()
                        .ifPresent(block -> notePart(block, line));
            }
        }
        diagnostics.requireNoProblem();
        return blocks;
    }

    /** The found blocks that no line has named, once the lines are read. */
    List<Block> unnamed(List<Block> found) {
        return found.stream().filter(block -> !named.contains(block)).toList();
    }

    private static boolean fits(Block found, Line line) {
        MapEntry entry = line.entry();
        boolean otherSize = found.form().isMatrix()
                && !entry.items().isEmpty()
                && entry.items().size() != found.size();
        return (entry.kind() == null || entry.kind() == found.kind())
                && !otherSize
                && Objects.requireNonNull(entry.cells()).ranges().size() == 1
                && found.diagnostics().problems().stream().noneMatch(problem -> OF_LAYOUT.contains(problem.code()));
    }

    /** Whether the line's place, person and names can be those of all these blocks. If not, that is a problem. */
    private boolean isOneNodes(List<Block> blocks, MapEntry entry) {
        if (blocks.isEmpty()) {
            return false;
        }
        Block first = blocks.get(0);
        List<String> items = entry.items();
        boolean placed = entry.under() != null || !items.isEmpty();
        String fault = "";
        if (placed
                && (blocks.stream()
                                        .map(block -> ItemSet.keyOf(block.items()))
                                        .distinct()
                                        .count()
                                > 1
                        || blocks.stream()
                                        .map(block -> block.heading().person())
                                        .distinct()
                                        .count()
                                < blocks.size())) {
            fault = "these cells hold " + blocks.size() + " sets of judgements; give each a line of its own, as with "
                    + Names.list(blocks.stream()
                            .map(block -> block.address().toString())
                            .toList());
        } else if (!items.isEmpty() && items.size() != first.size()) {
            fault = "\"items\" has " + items.size() + " names, and the cells weigh " + first.size() + " items";
        } else if (!first.isNumbered()
                && !items.equals(first.items())
                && new HashSet<>(items).equals(new HashSet<>(first.items()))) {
            fault =
                    "\"items\" has the cells' own names in another order, which would move the judgements to other items; leave it out";
        }
        if (!fault.isEmpty()) {
            diagnostics.problem(entry.problem(fault));
        }
        return fault.isEmpty();
    }

    private void notePart(Block found, Line line) {
        diagnostics.note(Message.of(
                        "part-mapped",
                        "only " + line.range()
                                + " was read, as the map says, though the judgements seem to fill this range")
                .at(found.place()));
    }
}
