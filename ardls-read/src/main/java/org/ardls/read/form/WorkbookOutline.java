package org.ardls.read.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.wording.Suggestions;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.core.workbook.StudyLayout.Row;
import org.ardls.read.Diagnostics;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Measures;
import org.jspecify.annotations.Nullable;

/** Reads the outline of a study workbook: its nodes by number, their scales, and who is asked what. */
final class WorkbookOutline {
    /** A scale while its rows are gathered, or a draft's matrix: names, with a value each unless they are compared. */
    static final class Listing {
        final List<String> names = new ArrayList<>();
        final List<Double> values = new ArrayList<>();
        final int row;
        final Row kind;

        @Nullable
        ComparisonMatrix matrix;

        Listing(int row, Row kind) {
            this.row = row;
            this.kind = kind;
        }
    }

    final Study.Builder study;
    /** The scale of each node that has one, and each matrix of a draft, by number. */
    final Map<Integer, Listing> listings = new LinkedHashMap<>();

    private final Map<Integer, List<String>> paths = new HashMap<>();
    private final Set<List<Object>> asked = new HashSet<>();
    final WorkbookTerms terms;
    private final Grid grid;
    private final Diagnostics diagnostics;

    WorkbookOutline(Grid grid, Diagnostics diagnostics) {
        this.grid = grid;
        this.terms = new WorkbookTerms(grid);
        this.diagnostics = diagnostics;
        if (grid.entry(0, 1).value() != StudyLayout.VERSION) {
            throw diagnostics.fatal(Message.of("newer-format", "the version is ")
                    .name("version", grid.text(0, 1))
                    .say("; this version of ARDLS reads study workbooks of version " + StudyLayout.VERSION)
                    .at(grid.at(0, 1)));
        } else if (!grid.text(2, 0).equals(Row.GOAL.word()) || grid.text(2, 2).isEmpty()) {
            throw diagnostics.fatal(Message.of("bad-value", "the outline must begin with the goal and its name")
                    .at(grid.at(2, 0)));
        }
        study = Study.builder(grid.text(2, 2));
        paths.put(1, List.of(grid.text(2, 2)));
        List<Integer> rows = IntStream.rangeClosed(2, grid.bounds().bottom())
                .filter(row -> !grid.isBlank(row))
                .boxed()
                .toList();
        List<Integer> alternatives = rows.stream()
                .filter(row -> grid.text(row, 0).equals(Row.ALTERNATIVE.word()))
                .toList();
        at(
                alternatives.isEmpty() ? 2 : alternatives.get(0),
                () -> study.alternatives(
                        alternatives.stream().map(row -> grid.text(row, 2)).toList()));
        rows.forEach(row -> at(row, () -> read(row)));
        terms.preferences.forEach(
                (number, own) -> at(own.get(0), () -> node(number, "").preference(terms.preference(own))));
        diagnostics.requireNoProblem();
    }

    /** A node's number, or 0 if the text is none. */
    static int number(String text) {
        double value = Entry.of(text).value();
        return value >= 1 && value == (int) value ? (int) value : 0;
    }

    /** The node of a number, and perhaps a person whom the outline asks there. */
    NodeBuilder node(String number, String person) {
        NodeBuilder node = study.at(path(number));
        if (!person.isEmpty() && !asked.contains(List.of(number(number), person))) {
            throw new ProblemException(Message.of("unknown-name", "the outline does not ask ")
                    .name("name", person)
                    .say(" at this node; correct the name, or add a row for them there"));
        }
        return person.isEmpty() ? node : node.by(person);
    }

    /** The scale that holds at a node, once the scales are set. */
    Scale scale(String number, Map<List<String>, Scale> scales) {
        List<String> path = path(number);
        for (int depth = path.size(); depth > 0; depth--) {
            Scale scale = scales.get(path.subList(0, depth));
            if (scale != null) {
                return scale;
            }
        }
        return Scale.UNIT;
    }

    /** Gives the nodes their scales, which must wait for the pairs of compared grades, and returns them by path. */
    Map<List<String>, Scale> setScales() {
        Map<List<String>, Scale> scales = new HashMap<>();
        listings.forEach((number, listing) -> at(listing.row, () -> {
            if (listing.kind != Row.UNLINKED) {
                Scale scale = scaleOf(listing);
                scales.put(path(number.toString()), scale);
                node(number.toString(), "").scale(scale);
            }
        }));
        return scales;
    }

    List<LooseBlock> looseBlocks() {
        List<LooseBlock> blocks = new ArrayList<>();
        for (Listing listing : listings.values()) {
            Message question = Message.of("draft", "this is a draft, and the matrix ")
                    .name("label", grid.text(listing.row, 2))
                    .say(" has no place yet; give its pairs the number of their node, and delete its rows here")
                    .at(grid.at(listing.row));
            if (listing.kind == Row.UNLINKED) {
                at(
                        listing.row,
                        () -> blocks.add(
                                LooseBlock.of(grid.text(listing.row, 2), listing.names, matrixOf(listing), question)));
            }
        }
        return blocks;
    }

    boolean hasNode(String number) {
        return paths.containsKey(number(number));
    }

    List<String> path(String number) {
        List<String> path = paths.get(number(number));
        if (path == null) {
            throw new ProblemException(Message.of("unknown-node", "the outline has no node ")
                    .name("node", number)
                    .say("; correct the number"));
        }
        return path;
    }

    private void read(int row) {
        String number = grid.text(row, 1);
        String name = grid.text(row, 2);
        String text = grid.text(row, 4);
        Row entry = entry(grid.text(row, 0));
        switch (entry) {
            case GOAL -> study.goal().describe(text);
            case ALTERNATIVE -> study.describe(name, text);
            case GROUP_PRIORITIES -> study.group(GroupRule.PRIORITIES);
            case CRITERION -> {
                node(number, "").criteria(name).under(name).describe(text);
                int own = number(grid.text(row, 3));
                if (own == 0
                        || paths.put(
                                        own,
                                        Stream.concat(path(number).stream(), Stream.of(name))
                                                .toList())
                                != null) {
                    throw new ProblemException(Message.of("bad-value", "each criterion needs a number of its own"));
                }
            }
            case WEIGHS -> node(number, "").weighs(List.of(name));
            case GRADE, POINT, UNLINKED, ITEM -> list(row, entry);
            case MUST, FACT, DISQUALIFIED, PREFERENCE -> terms.read(entry, row);
            case SURVEY -> node(number, "").survey();
            case UNREADABLE -> node(number, "").unreadable(name, text);
            case JUDGEMENTS, SCORES, LOWER_SCORES, RATINGS -> ask(row, entry);
        }
    }

    private void list(int row, Row entry) {
        Listing listing = listings.computeIfAbsent(number(grid.text(row, 1)), number -> new Listing(row, entry));
        if (entry != Row.UNLINKED && !grid.text(row, 2).isEmpty()) {
            listing.names.add(grid.text(row, 2));
        }
        if (entry != Row.UNLINKED && !grid.text(row, 3).isEmpty()) {
            listing.values.add(Measures.plain(grid.text(row, 3)));
        }
    }

    private void ask(int row, Row way) {
        String person = grid.text(row, 2);
        asked.add(List.of(number(grid.text(row, 1)), person));
        NodeBuilder node = node(grid.text(row, 1), person);
        if (!person.isEmpty()) {
            node.vote(person, Measures.plain(grid.text(row, 3)));
        }
        if (way == Row.LOWER_SCORES) {
            node.lowerIsBetter();
        } else {
            node.weighedBy(Answers.Kind.valueOf(way.name()));
        }
    }

    private static Scale scaleOf(Listing listing) {
        if (listing.kind == Row.POINT) {
            return listing.names.isEmpty()
                    ? Scale.UNIT
                    : Scale.points(listing.names.stream().map(Measures::plain).toList(), listing.values);
        }
        return listing.values.isEmpty()
                ? Scale.comparedGrades(listing.names, matrixOf(listing))
                : Scale.grades(listing.names, listing.values);
    }

    static ComparisonMatrix matrixOf(Listing listing) {
        return listing.matrix != null
                ? listing.matrix
                : ComparisonMatrix.builder(listing.names.size()).build();
    }

    private static Row entry(String word) {
        for (Row entry : Row.values()) {
            if (entry.word().equalsIgnoreCase(word)) {
                return entry;
            }
        }
        throw new ProblemException(Suggestions.unknown(
                word,
                "the entries of an outline",
                Arrays.stream(Row.values()).map(Row::word).toList()));
    }

    private void at(int row, Runnable step) {
        StudyWorkbook.attempt(() -> grid.at(row), step, diagnostics);
    }
}
