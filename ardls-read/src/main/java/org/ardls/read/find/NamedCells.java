package org.ardls.read.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Judgements;
import org.ardls.read.judgement.Places;
import org.ardls.read.map.MapEntry;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.Finds;
import org.ardls.read.table.PriorityLine;
import org.ardls.read.table.matrix.PickedRange;
import org.ardls.read.table.pairs.PairSearch;
import org.ardls.read.table.survey.PairField;
import org.ardls.read.table.survey.Survey;
import org.ardls.read.table.survey.SurveyLines;
import org.ardls.read.table.survey.SurveySearch;
import org.ardls.read.table.survey.TreeHeadings;

/** Reads the cells of one line of a map on their own, whatever stands around them. */
final class NamedCells {
    private final Grid grid;
    private final MapEntry entry;
    private final List<Range> ranges = new ArrayList<>();
    private final ReadOptions options;
    private final Diagnostics diagnostics;

    private NamedCells(Grid grid, MapEntry entry, ReadOptions options, Diagnostics diagnostics) {
        this.grid = grid;
        this.entry = entry;
        this.options = options;
        this.diagnostics = diagnostics;
        for (Range range : Objects.requireNonNull(entry.cells()).ranges()) {
            int bottom = range.bottom() == Limits.MAX_ROWS - 1
                    ? Math.max(range.top(), grid.bounds().bottom())
                    : range.bottom();
            ranges.add(new Range(range.top(), range.left(), bottom, range.right()));
        }
    }

    /** The blocks; none, with a problem, if the cells are not what the line says. */
    static List<Block> read(Grid grid, MapEntry entry, ReadOptions options, Diagnostics diagnostics) {
        try {
            return new NamedCells(grid, entry, options, diagnostics.trial())
                    .blocks().stream().map(block -> block.on(grid)).toList();
        } catch (ProblemException e) {
            Message cause = e.messages().get(0);
            String sheet = Objects.requireNonNull(entry.cells()).isPattern()
                    ? "on the sheet " + Names.quote(grid.sheet()) + ", "
                    : "";
            diagnostics.problem(entry.problem(Message.of("bad-map", sheet).say(cause)));
            return List.of();
        }
    }

    private List<Block> blocks() {
        Range range = ranges.get(0);
        boolean line = ranges.size() > 1 || range.height() == 1 || range.width() == 1;
        if (ranges.stream().allMatch(this::isEmpty)) {
            throw refusal("these cells are empty");
        } else if (entry.kind() == MapEntry.Kind.PRIORITIES
                || (line && entry.kind() == null && PriorityLine.sumsToOne(grid, ranges))) {
            return List.of(PriorityLine.read(grid, ranges, entry.items(), diagnostics));
        } else if (entry.kind() == MapEntry.Kind.SURVEY && ranges.size() == 1) {
            return survey(range);
        } else if (line && entry.kind() == MapEntry.Kind.PAIRS && !entry.items().isEmpty()) {
            return List.of(bareJudgements());
        } else if (ranges.size() > 1 || (line && range.width() < 3 && entry.kind() != MapEntry.Kind.PAIRS)) {
            throw refusal(
                    "a list of cells is no matrix. Add \"as: priorities\" if it has a weight for each item; or \"as: pairs\" and the \"items\" if it has a judgement for each pair");
        } else if (entry.kind() == MapEntry.Kind.PAIRS) {
            return orRefused(
                    likely(PairSearch.in(grid.crop(range), List.of(), options, diagnostics)),
                    "no list of pairs was found here; each row of one has two names and a judgement. For judgements without names, give only their cells, and the \"items\"");
        }
        List<Block> lists = entry.kind() == null
                ? GridSearch.in(List.of(grid.crop(range)), options, diagnostics).blocks()
                : List.of();
        if (lists.size() > 1 || lists.stream().anyMatch(block -> !block.form().isMatrix())) {
            return lists;
        }
        Block matrix = PickedRange.matrix(grid, range, entry.items(), options, diagnostics);
        String wanted = entry.items().isEmpty()
                ? "no square of judgements"
                : "no matrix of the " + entry.items().size() + " \"items\"";
        return orRefused(
                matrix == null ? List.of() : List.of(matrix),
                wanted + " fills these " + range.height() + " rows of " + range.width()
                        + " cells. Give just the judgements, with or without their names; if they have moved, give their new cells");
    }

    /** A survey by its headings; or else, with the items given, by the order of its columns. */
    private List<Block> survey(Range given) {
        boolean headed = IntStream.rangeClosed(given.left(), given.right())
                .anyMatch(column -> grid.entry(given.top(), column).isWord());
        Grid table = grid.crop(
                new Range(Math.max(0, given.top() - (headed ? 0 : 1)), given.left(), given.bottom(), given.right()));
        List<Block> found = likely(SurveySearch.in(table, TreeHeadings.in(List.of()), options, diagnostics));
        int width = given.width() == 2 * pairs().size() ? 2 : 1;
        if (entry.items().isEmpty()
                || (!found.isEmpty() && found.get(0).size() == entry.items().size())) {
            return orRefused(
                    found,
                    "no heading here names two items, as \"A vs B\" does. If the columns are the pairs in order, add the \"items\"");
        }
        requireOneForEachPair(given.width(), width, "columns");
        List<PairField> fields = new ArrayList<>();
        for (int[] pair : pairs()) {
            fields.add(new PairField(
                    given.left() + width * fields.size(),
                    entry.items().get(pair[0]),
                    entry.items().get(pair[1]),
                    "",
                    PairField.Sign.VERSUS));
        }
        int header = given.top() - (headed ? 0 : 1);
        Grid rows = grid.crop(new Range(Math.max(0, header), 0, given.bottom(), given.right()));
        int last = rows.bounds().bottom();
        return Survey.readNamed(
                new SurveyLines(rows, false, header, last, 0),
                new SurveyLines(grid, false, header, last, 0),
                fields,
                options,
                diagnostics);
    }

    /** One judgement for each pair of the items, in order. */
    private Block bareJudgements() {
        List<Range> cells = PriorityLine.cells(ranges);
        List<int[]> pairs = pairs();
        requireOneForEachPair(cells.size(), 1, "cells");
        Range whole = ranges.stream().reduce(Range::union).orElseThrow();
        Places places = Places.of(
                grid.at(whole), k -> grid.at(cells.get(k).top(), cells.get(k).left()));
        Diagnostics own = diagnostics.trial();
        Judgements judgements = new Judgements(entry.items(), places, own);
        AnswerReader reader = new AnswerReader(options.survey() == null ? options.with("survey", "ratios") : options);
        for (int k = 0; k < cells.size(); k++) {
            int[] pair = pairs.get(k);
            AnswerReader.Outcome outcome =
                    grid.isUnsaved(cells.get(k).top(), cells.get(k).left())
                            ? new AnswerReader.Miscoded(Grid.unsavedFormula())
                            : reader.read(
                                    grid.entry(cells.get(k).top(), cells.get(k).left()),
                                    entry.items().get(pair[0]),
                                    entry.items().get(pair[1]));
            if (outcome instanceof AnswerReader.Times times) {
                judgements.add(
                        pair[times.leftIsSubject() ? 0 : 1], pair[times.leftIsSubject() ? 1 : 0], times.entry(), k);
            } else if (outcome instanceof AnswerReader.Miscoded miscoded) {
                own.problem(miscoded.problem().at(places.entryPlace(k)));
            }
        }
        ComparisonMatrix matrix = judgements.build();
        return new Block(
                Block.Form.PAIRS,
                new Block.Site(grid, whole, whole, null),
                Block.Heading.of(List.of()),
                entry.items(),
                matrix == null ? new Content.Faulty() : new Content.Judged(matrix),
                own);
    }

    /** The first item with each later one, then the second, and so on. */
    private List<int[]> pairs() {
        int n = entry.items().size();
        return IntStream.range(0, n * n)
                .filter(k -> k / n < k % n)
                .mapToObj(k -> new int[] {k / n, k % n})
                .toList();
    }

    private void requireOneForEachPair(int given, int each, String what) {
        if (given != each * pairs().size()) {
            throw refusal("there are " + given + " " + what + ", and the pairs of "
                    + entry.items().size() + " items need " + each * pairs().size());
        }
    }

    private boolean isEmpty(Range range) {
        Grid cells = grid.crop(range);
        return IntStream.rangeClosed(range.top(), cells.bounds().bottom()).allMatch(cells::isBlank);
    }

    private static List<Block> likely(Finds finds) {
        return finds.blocks().isEmpty() ? finds.doubtful() : finds.blocks();
    }

    private static List<Block> orRefused(List<Block> blocks, String cause) {
        if (blocks.isEmpty()) {
            throw refusal(cause);
        }
        return blocks;
    }

    private static ProblemException refusal(String cause) {
        return new ProblemException(Message.of("bad-map", cause));
    }
}
