package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ardls.core.message.Place;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.map.Correction;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** The changes that an owner makes to a map while looking at its reading. Each gives a new map. */
public final class MapEdits {
    private final Review review;
    private final ReadingMap map;

    public MapEdits(Review review) {
        this.review = review;
        this.map = review.map();
    }

    /**
     * The map with one more line, in place of any on the same cells. The blocks above its place get lines too, so that
     * the place stays what the owner saw. A block that stood in that place for the same person loses it.
     *
     * @param criterion a new criterion below the line's place, which then is its place; empty for none
     */
    public ReadingMap say(MapEntry said, String criterion) {
        Address cells = Objects.requireNonNull(said.cells());
        List<String> parent = said.under() == null && !criterion.isEmpty() ? List.of() : said.under();
        List<String> place = parent == null || criterion.isEmpty()
                ? parent
                : Stream.concat(parent.stream(), Stream.of(criterion)).toList();
        MapEntry line = said.withUnder(place);

        List<MapEntry> lines = new ArrayList<>(map.entries());
        lines.removeIf(other ->
                isAt(other, cells) || (other.kind() == MapEntry.Kind.TABLE && line.kind() == MapEntry.Kind.TABLE));
        List<String> alternatives = map.alternatives();
        for (Branch branch : review.branches()) {
            NodeBlocks node = branch.settled();
            List<Candidate> blocks = node == null ? List.of() : List.copyOf(node.counted.keySet());
            if (blocks.size() == 1 && isAt(blocks.get(0).block, cells)) {
                moveBelow(branch, blocks.get(0), line, lines);
                // Names for one matrix of alternatives that have none are names for all of them.
                boolean unnamed =
                        blocks.get(0).set.numbered || blocks.get(0).set.names.equals(alternatives);
                alternatives = branch.children.isEmpty()
                                && unnamed
                                && line.items().size() == blocks.get(0).set.size()
                        ? line.items()
                        : alternatives;
            } else if (place != null && place.size() > branch.under.size() && startsWith(place, branch.under)) {
                blocks.stream()
                        .filter(block -> !block.isPinned() && !isAt(block.block, cells))
                        .forEach(block -> pin(block, branch, lines));
            } else if (branch.under.equals(place)
                    && blocks.size() == 1
                    && blocks.get(0).isPinned()
                    && blocks.get(0).person.equals(line.person())) {
                lines.removeIf(other -> isAt(other, blocks.get(0).block.address())
                        || (isBelow(other, branch.under) && !weighsSame(blocks.get(0), cells)));
            }
        }
        lines.addAll(
                criterion.isEmpty()
                        ? List.of()
                        : List.of(MapEntry.of(null, null).withUnder(place)));
        lines.add(line);
        return with(lines.stream().map(MapEdits::unplaced).distinct().toList(), alternatives);
    }

    /** The map without its line at this position, and without the places that depended on that line. */
    public ReadingMap forget(int position) {
        List<MapEntry> lines = new ArrayList<>(map.entries());
        MapEntry gone = position < lines.size() ? lines.remove(position) : null;
        List<String> place = gone == null ? null : gone.under();
        if (gone != null
                && place != null
                && (gone.cells() == null
                        || lines.stream().noneMatch(other -> other.cells() != null && place.equals(other.under())))) {
            lines.removeIf(other -> isBelow(other, place) || (gone.cells() == null && place.equals(other.under())));
        }
        return with(lines, map.alternatives());
    }

    /** The map with other lines. The alternatives keep their names while some line has those. */
    private ReadingMap with(List<MapEntry> lines, List<String> alternatives) {
        boolean named = lines.stream().anyMatch(line -> line.items().equals(alternatives));
        return ReadingMap.of(map.only(), named ? alternatives : List.of(), map.options())
                .withEntries(lines)
                .withCorrections(map.corrections());
    }

    /** The map with another text for a cell: empty to skip it, or null to read what the file has. */
    public ReadingMap correct(Address cell, @Nullable String text) {
        List<Correction> corrections = new ArrayList<>(map.corrections());
        corrections.removeIf(other -> other.cell().equals(cell));
        if (text != null) {
            corrections.add(new Correction(cell, text, Place.NONE));
        }
        return map.withCorrections(corrections);
    }

    /** The map without the corrections of cells that have changed between two copies of the file. */
    public ReadingMap withoutOutdatedCorrections(List<Grid> before, List<Grid> after) {
        return map.withCorrections(map.corrections().stream()
                .filter(correction -> text(before, correction.cell()).equals(text(after, correction.cell())))
                .toList());
    }

    private static List<String> text(List<Grid> sheets, Address cell) {
        return sheets.stream()
                .filter(sheet -> cell.fits(sheet.sheet()))
                .map(sheet -> sheet.text(cell.range().top(), cell.range().left()))
                .toList();
    }

    /** Takes the lines below a block along to its new place and its new names, or drops them if it has no place now. */
    private static void moveBelow(Branch branch, Candidate block, MapEntry line, List<MapEntry> lines) {
        int depth = branch.under.size();
        List<String> before = block.inBlockOrder(block.set.names);
        List<String> after = line.items().size() == before.size()
                ? line.items()
                : block.block.isRenamed() && block.block.entry() != null ? List.of() : before;
        List<String> place = line.under();
        lines.removeIf(other -> isBelow(other, branch.under) && (place == null || after.isEmpty()));
        lines.replaceAll(other -> {
            if (place == null || !isBelow(other, branch.under)) {
                return other;
            }
            List<String> old = Objects.requireNonNull(other.under());
            List<String> moved = new ArrayList<>(place);
            moved.add(before.contains(old.get(depth)) ? after.get(before.indexOf(old.get(depth))) : old.get(depth));
            moved.addAll(old.subList(depth + 1, old.size()));
            return other.withUnder(moved);
        });
    }

    private static void pin(Candidate block, Branch branch, List<MapEntry> lines) {
        MapEntry earlier = block.block.entry();
        lines.removeIf(other -> isAt(other, block.block.address()));
        MapEntry line = earlier != null
                ? earlier
                : MapEntry.of(block.block.address(), block.block.form().isMatrix() ? null : block.block.kind())
                        .withItems(block.block.isRenamed() ? block.block.items() : List.of());
        Map<Candidate, String> people = Objects.requireNonNull(branch.blocks).counted;
        lines.add(line.withUnder(branch.under)
                .withPerson(people.size() > 1 ? people.getOrDefault(block, "") : line.person()));
    }

    /** Whether some cells are a block on the same named items as another, so that the places below stay as they are. */
    private boolean weighsSame(Candidate block, Address cells) {
        return review.parts().stream()
                .anyMatch(part -> isAt(part.block(), cells)
                        && new HashSet<>(part.block().items()).equals(new HashSet<>(block.block.items())));
    }

    /** Whether a line is about some cells. The rows of two lists may be mixed, so there they must be the same cells. */
    private static boolean isAt(MapEntry line, Address cells) {
        Address own = line.cells();
        boolean mixed = line.kind() == MapEntry.Kind.PAIRS || line.kind() == MapEntry.Kind.SURVEY;
        return own != null
                && (mixed
                        ? own.equals(cells)
                        : own.sheet().equals(cells.sheet()) && own.range().overlaps(cells.range()));
    }

    private static boolean isAt(Block block, Address cells) {
        return block.grid().sheet().equals(cells.sheet())
                && (block.form().isMatrix()
                        ? block.range().overlaps(cells.range())
                        : block.isAt(cells.range()) || block.address().equals(cells));
    }

    private static boolean isBelow(MapEntry line, List<String> place) {
        return line.under() != null && line.under().size() > place.size() && startsWith(line.under(), place);
    }

    private static boolean startsWith(List<String> path, List<String> start) {
        return path.subList(0, start.size()).equals(start);
    }

    /** A line without where it stood in the map's text, so that two that say the same are equal. */
    private static MapEntry unplaced(MapEntry line) {
        return new MapEntry(
                line.cells(), line.under(), line.person(), line.items(), line.kind(), line.transposed(), Place.NONE);
    }
}
