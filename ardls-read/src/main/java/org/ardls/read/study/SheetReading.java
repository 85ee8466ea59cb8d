package org.ardls.read.study;

import java.util.List;
import org.ardls.core.study.FileResult;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.find.BlockSearch;
import org.ardls.read.grid.Grid;
import org.ardls.read.link.Chooser;
import org.ardls.read.map.Address;
import org.ardls.read.map.MapEntry;
import org.ardls.read.map.ReadingMap;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Block;
import org.jspecify.annotations.Nullable;

/** The reading that was chosen for a file's cells, whether or not it makes a study. */
final class SheetReading {
    final ReadingMap map;
    final ReadOptions options;
    final BlockSearch search;
    final Chooser.Choice choice;
    final Outline outline;
    final @Nullable GradeTable grades;
    final List<Part> parts;

    /** The blocks that too little shows to be judgements, and that the study does without. */
    final List<Block> weak;

    private final Chooser chooser;

    /** @param sheets with the map's corrections */
    SheetReading(List<Grid> sheets, ReadingMap map, ReadOptions options, Diagnostics diagnostics) {
        this.map = map;
        this.options = options;

        this.search = new BlockSearch(sheets, map, options, diagnostics);
        List<Block> blocks = search.blocks();
        this.chooser = new Chooser(blocks, search.grids(), map, diagnostics);
        this.choice = chooser.choose(options);
        this.outline = choice.outline();
        this.weak = outline.links.file.blocks.size() == blocks.size()
                ? List.of()
                : blocks.stream().filter(Block::isWeak).toList();
        this.grades = GradeTable.find(outline, gradeGrids());
        this.parts = Part.of(outline);
        weak.forEach(block -> parts.add(Part.leftOut(block, "the study stands without it")));
        search.passedOver()
                .forEach(block -> parts.add(Part.leftOut(
                        block, map.only() ? "the map does not name it" : "it restates other judgements, or has none")));
    }

    /** The outline that one more option would give. Advice is tried with it first. */
    Outline with(String option, String value) {
        return chooser.choose(options.with(option, value)).outline();
    }

    List<Part> parts(Part.Role role) {
        return parts.stream().filter(part -> part.role() == role).toList();
    }

    /** The blocks that count or could, each once. */
    List<Block> blocksInPlay() {
        return parts.stream()
                .filter(part -> part.role() != Part.Role.LEFT_OUT)
                .map(Part::block)
                .distinct()
                .toList();
    }

    List<FileResult> fileResults() {
        return grades != null ? List.of() : chooser.check(outline.links).results(outline);
    }

    /** The alternatives that the matrices compare; empty if they compare none. */
    List<String> alternatives() {
        return outline.alternatives == null ? List.of() : outline.alternatives.names;
    }

    /** The lines that add the criteria which no block names. */
    List<MapEntry> newCriteria() {
        return outline.branches.stream()
                .skip(1)
                .filter(branch -> branch.slot == null)
                .map(branch -> MapEntry.of(null, null).withUnder(branch.pathBelowGoal()))
                .toList();
    }

    /** Where a table of grades may be: in the map's table, or else anywhere unless the map names all that counts. */
    private List<Grid> gradeGrids() {
        MapEntry table = map.table();
        Address cells = table == null ? null : table.cells();
        if (cells == null) {
            return map.only() ? List.of() : search.grids();
        }
        return search.grids().stream()
                .filter(grid -> cells.sheet().isEmpty() || cells.fits(grid.sheet()))
                .map(grid -> grid.crop(cells.range()))
                .toList();
    }
}
