package org.ardls.read.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.candidate.Candidate;
import org.ardls.read.find.BlockSearch;
import org.ardls.read.grid.Grid;
import org.ardls.read.map.Address;
import org.ardls.read.outline.Branch;
import org.ardls.read.outline.NodeBlocks;
import org.ardls.read.outline.Outline;
import org.ardls.read.table.Block;

/** Says in short what a reading took from a file, and what it left. */
final class ReadingNotes {
    private static final int MOST_SHOWN = 4;

    private ReadingNotes() {}

    static void write(SheetReading reading, Study study, Diagnostics diagnostics) {
        Outline outline = reading.outline;
        BlockSearch search = reading.search;
        ReadOptions options = reading.options;
        diagnostics.adopt(outline.links.file.diagnostics);
        outline.links.notes.forEach(diagnostics::note);
        noteBlocks(reading.blocksInPlay(), diagnostics);
        if (!study.attributes().isEmpty()) {
            diagnostics.note(Message.of(
                            "attributes",
                            "these were read as the people's attributes, by which a panel can be parted: ")
                    .part("names", Names.list(study.attributeNames())));
        }
        if (reading.grades != null) {
            diagnostics.note(reading.grades.note());
        }
        Set<Candidate> counted = new LinkedHashSet<>();
        Set<Candidate> copies = new LinkedHashSet<>(outline.outsiders.copies);
        Set<Candidate> means = new LinkedHashSet<>();
        for (Branch branch : outline.branches) {
            if (branch.blocks != null) {
                counted.addAll(branch.blocks.counted.keySet());
                copies.addAll(branch.blocks.copies);
                means.addAll(branch.blocks.means);
            }
        }
        Block first = counted.iterator().next().block;
        if (counted.size() > 1 && outline.isSettled()) {
            diagnostics.note(summary(outline, study, counted.size()));
            noteAbsentPeople(outline, diagnostics);
        } else if (first.form().isMatrix() && outline.isSettled()) {
            noteCellsAround(first, diagnostics);
        }
        tell(
                "empty-template",
                "empty templates were ignored: ",
                copies.stream().filter(block -> block.block.isUnfilled()).toList(),
                diagnostics);
        tell(
                "copies",
                "what repeats or works on the same judgements was not counted again: ",
                copies.stream().filter(block -> !block.block.isUnfilled()).toList(),
                diagnostics);
        tell(
                "group-matrices",
                "the group's own matrices were not counted as one more person: ",
                List.copyOf(means),
                diagnostics);
        if (!outline.outsiders.unrelated.isEmpty()) {
            String range = options.map() != null
                    ? null
                    : outline.outsiders.unrelated.get(0).block.pick();
            Message unrelated = Message.of(
                    "unrelated-matrices",
                    "what links to nothing in the study was left out: " + list(blocksOf(outline.outsiders.unrelated)));
            diagnostics.note(
                    range == null
                            ? unrelated
                            : unrelated.say("; solve one alone, as with ").option("range", range));
        }
        noteWeak(reading, diagnostics);
        if (reading.map.only() && !search.passedOver().isEmpty()) {
            diagnostics.note(Message.of(
                    "unmapped-blocks",
                    "these cells look like judgements, and were left out as the map does not name them: "
                            + list(search.passedOver())));
        }
        Set<Grid> used = new HashSet<>();
        Stream.of(counted, copies, means, outline.outsiders.unrelated, outline.outsiders.strays)
                .flatMap(Collection::stream)
                .forEach(block -> used.add(block.block.grid()));
        Address table = options.table() == null ? null : Address.parse(options.table());
        search.grids().stream()
                .filter(grid -> table != null && table.fits(grid.sheet()))
                .forEach(used::add);
        noteUnread(search, counted, used, diagnostics);
        if (options.table() == null && study.alternatives().isEmpty()) {
            TableOffer.note(outline, search.grids(), diagnostics);
        }
        if (options.survey() != null
                && counted.stream().allMatch(block -> block.block.form().isMatrix())) {
            diagnostics.ignored("survey", "no columns are headed A_B or \"A vs B\"");
        }
    }

    /** Passes on the notes of the blocks that count or could: all of a lone block's, or else the first of each kind. */
    private static void noteBlocks(List<Block> blocks, Diagnostics diagnostics) {
        Map<Object, List<Message>> kinds = new LinkedHashMap<>();
        blocks.stream()
                .flatMap(block -> block.diagnostics().notes().stream())
                .distinct()
                .forEach(
                        note -> kinds.computeIfAbsent(blocks.size() == 1 ? note : note.code(), key -> new ArrayList<>())
                                .add(note));
        for (List<Message> alike : kinds.values()) {
            diagnostics.note(alike.get(0)
                    .say(
                            alike.size() == 1
                                    ? ""
                                    : "; likewise in "
                                            + Figures.count(alike.size() - 1L, "more place", "more places")));
        }
    }

    private static void noteWeak(SheetReading reading, Diagnostics diagnostics) {
        boolean fuzzyRead =
                reading.options.fuzzyMiddle() && reading.parts.get(0).block().form() == Block.Form.FUZZY_MATRIX;
        Map<Boolean, List<Block>> byKind = reading.weak.stream()
                .collect(Collectors.groupingBy(block -> block.form() == Block.Form.FUZZY_MATRIX
                        || (fuzzyRead && block.form().isMatrix())));
        byKind.forEach((version, blocks) -> diagnostics.note(
                !version
                        ? Message.of(
                                        "weak-blocks",
                                        "too little shows that these cells are judgements, so they were left out: "
                                                + list(blocks) + ". If they are, name them with ")
                                .option("map")
                        : Message.of(
                                        "fuzzy-ignored",
                                        fuzzyRead
                                                ? "crisp matrices such as this one were ignored, as the fuzzy ones make a whole study"
                                                : "fuzzy matrices such as this one were ignored, as there are crisp ones for the same study")
                                .at(blocks.get(0).place())));
    }

    private static Message summary(Outline outline, Study study, int blocks) {
        Set<String> people = outline.people();
        long criteria = study.alternatives().isEmpty()
                ? outline.branches.size() - 1L
                : study.nodes().size() - 1L;
        return Message.of("linked")
                .part("count", blocks)
                .say(" matrices were linked into one study of "
                        + Figures.count(
                                criteria,
                                outline.isHierarchy() ? "criterion" : "item",
                                outline.isHierarchy() ? "criteria" : "items"))
                .say(
                        study.alternatives().isEmpty()
                                ? ""
                                : " and " + Figures.count(study.alternatives().size(), "alternative", "alternatives"))
                .say(people.isEmpty() ? "" : ", judged by " + people.size() + " people with equal votes");
    }

    /** A person may skip a node, but a matrix that was missed would look the same. */
    private static void noteAbsentPeople(Outline outline, Diagnostics diagnostics) {
        Set<String> people = outline.people();
        for (Branch branch : outline.branches) {
            NodeBlocks node = branch.settled();
            Set<String> absent = new LinkedHashSet<>(people);
            absent.removeAll(node == null || node.counted.containsValue("") ? people : node.counted.values());
            if (!absent.isEmpty()) {
                diagnostics.note(Message.of("absent-people", "no matrix was found here for ")
                        .part("people", Names.list(absent))
                        .at(Place.ofNode(branch.path)));
                return;
            }
        }
    }

    private static void tell(String code, String words, List<Candidate> blocks, Diagnostics diagnostics) {
        if (!blocks.isEmpty()) {
            diagnostics.note(Message.of(code, words + list(blocksOf(blocks))).with("count", blocks.size()));
        }
    }

    private static List<Block> blocksOf(List<Candidate> candidates) {
        return candidates.stream().map(candidate -> candidate.block).toList();
    }

    private static String list(List<Block> blocks) {
        return blocks.stream()
                        .limit(MOST_SHOWN)
                        .map(block -> block.place().toString())
                        .collect(Collectors.joining("; "))
                + (blocks.size() > MOST_SHOWN ? "; and " + (blocks.size() - MOST_SHOWN) + " more" : "");
    }

    private static void noteUnread(
            BlockSearch search, Set<Candidate> counted, Set<Grid> used, Diagnostics diagnostics) {
        Set<String> usedSheets = new HashSet<>();
        used.forEach(grid -> usedSheets.add(grid.sheet()));
        List<String> passedOver = new ArrayList<>();
        for (Grid grid : search.grids()) {
            if (!usedSheets.contains(grid.sheet()) && grid.bounds().bottom() >= 0) {
                passedOver.add(grid.sheet());
            }
        }
        if (!passedOver.isEmpty()) {
            diagnostics.note(Message.of("sheets-ignored", "no judgements were read from the sheets ")
                    .part("sheets", Names.list(passedOver)));
        }
        if (!search.hiddenSheets().isEmpty()) {
            diagnostics.note(search.hiddenSheetsUnread());
        }
        for (Candidate block : counted) {
            int row = block.block.grid().firstHiddenRow(block.block.range());
            if (row >= 0) {
                diagnostics.note(Message.of(
                                "hidden-rows",
                                "hidden rows such as this one were read like any other; delete those that should not count")
                        .at(block.block.grid().at(row)));
                return;
            }
        }
    }

    private static void noteCellsAround(Block block, Diagnostics diagnostics) {
        Grid grid = block.grid();
        List<String> shown = new ArrayList<>();
        int ignored = 0;
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                String text = block.frame().contains(row, column) ? "" : grid.text(row, column);
                if (!text.isEmpty() && ignored++ < MOST_SHOWN) {
                    shown.add(Range.cell(row, column) + " " + Names.quote(text));
                }
            }
        }
        if (ignored > 0) {
            diagnostics.note(Message.of(
                            "cells-ignored",
                            "the matrix was read from " + block.place() + "; ignored around it: "
                                    + String.join(", ", shown))
                    .with("count", ignored)
                    .say(ignored > shown.size() ? " and " + (ignored - shown.size()) + " more cells" : ""));
        }
    }
}
