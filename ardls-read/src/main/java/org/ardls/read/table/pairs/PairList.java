package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.AnswerReader;
import org.ardls.read.table.Block;
import org.ardls.read.table.Content;
import org.ardls.read.table.FuzzyQuestion;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.ardls.read.table.survey.PairField;
import org.ardls.read.table.survey.Survey;
import org.ardls.read.table.survey.SurveyLines;

/** Reads a table with a row for each pair, as one block for each of its sections, criteria and people. */
final class PairList {
    /** The rows by which the columns' parts are told. */
    private static final int SAMPLED_ROWS = 300;

    private final NameColumns names;
    private final Grid grid;
    private final ReadOptions options;
    private final Diagnostics diagnostics;

    /** The rows of pairs, parted wherever another row stands between them. */
    private final List<List<Integer>> sections = new ArrayList<>();

    private PairList(NameColumns names, ReadOptions options, Diagnostics diagnostics) {
        this.names = names;
        this.grid = names.grid();
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The blocks; none if no column holds answers. */
    static List<Block> read(NameColumns names, List<Range> taken, ReadOptions options, Diagnostics diagnostics) {
        return new PairList(names, options, diagnostics).read(taken);
    }

    private List<Block> read(List<Range> taken) {
        findSections();
        sections.removeIf(section -> {
            Range cells = new Range(section.get(0), names.first(), section.get(section.size() - 1), names.second());
            return taken.stream().anyMatch(cells::overlaps);
        });
        if (sections.isEmpty()) {
            return List.of();
        }
        List<Integer> sample =
                sections.stream().flatMap(List::stream).limit(SAMPLED_ROWS).toList();
        AnswerReader reader = new AnswerReader(options);
        AnswerColumns ticks = TickColumns.find(names, sample, reader);
        ValueColumns values = ticks == null
                ? ValueColumns.find(
                        names,
                        sections.get(0).size() < 3
                                ? sample
                                : sample.subList(
                                        0,
                                        Math.min(sample.size(), sections.get(0).size())),
                        reader)
                : null;
        AnswerColumns answers = ticks != null ? ticks : values;
        if (answers == null) {
            return List.of();
        }
        sections.removeIf(section -> !hasAnswers(section, answers));
        List<Integer> rows = sections.stream().flatMap(List::stream).toList();
        if (rows.isEmpty() || (names.sign() == NameColumns.Sign.SHARED_ITEM && !hasItemInBothColumns(rows))) {
            return List.of();
        }
        GroupingColumns grouping = new GroupingColumns(names, answers, rows);
        if (values != null && !values.rivals().isEmpty()) {
            return readPeopleInColumns(rows, values, grouping);
        }
        List<Block> blocks = new ArrayList<>();
        for (List<Integer> section : grouping.hasTopic() || isOneMatrix() ? List.of(rows) : sections) {
            grouping.group(section)
                    .forEach((heading, group) -> blocks.add(
                            block(group, heading, answers, grouping).describing(grouping.attributes(group))));
        }
        return blocks;
    }

    /** What tells pairs from any other table of two words and a number. */
    private boolean hasItemInBothColumns(List<Integer> rows) {
        Set<String> lefts = new HashSet<>();
        rows.forEach(row -> lefts.add(Names.key(names.left(row))));
        return rows.stream()
                .anyMatch(row -> !names.right(row).isEmpty() && lefts.contains(Names.key(names.right(row))));
    }

    private void findSections() {
        int start = names.top();
        while (names.hasNames(start - 1)) {
            start--;
        }
        for (int row = start; row <= grid.bounds().bottom(); row++) {
            List<Integer> run = new ArrayList<>();
            for (; names.hasNames(row) || (!run.isEmpty() && lacksOneName(row)); row++) {
                run.add(row);
            }
            int headers = 0;
            while (headers < Math.min(run.size(), 3) && isHeader(run, headers)) {
                headers++;
            }
            List<Integer> section = new ArrayList<>();
            for (int k = headers; k < run.size(); k++) {
                boolean headerAgain = headers > 0
                        && names.left(run.get(k)).equals(names.left(run.get(headers - 1)))
                        && names.right(run.get(k)).equals(names.right(run.get(headers - 1)))
                        && isHeader(run, k);
                if (headerAgain) {
                    sections.add(section);
                    section = new ArrayList<>();
                } else {
                    section.add(run.get(k));
                }
            }
            sections.add(section);
        }
        sections.removeIf(List::isEmpty);
    }

    /** Whether a row has one name and goes on like a pair's, and is no total. */
    private boolean lacksOneName(int row) {
        boolean number = grid.entry(row, names.second() + 1).isValue()
                || grid.entry(row, names.second() - 1).isValue();
        return names.left(row).isEmpty() != names.right(row).isEmpty()
                && grid.entry(row, names.left(row).isEmpty() ? names.second() : names.first())
                        .isWord()
                && (number || names.left(row).isEmpty())
                && !Vocabulary.namesSummary(names.left(row) + names.right(row));
    }

    /** Whether a row of a run is a header: it has no answer, and either says what the columns are or names no item. */
    private boolean isHeader(List<Integer> run, int k) {
        int row = run.get(k);
        int filled = 0;
        boolean number = false;
        boolean heading = false;
        for (int column = names.first() - 1; column <= names.second() + 2; column++) {
            Entry cell = grid.entry(row, column);
            if (column != names.first() && column != names.second()) {
                filled += column > names.first() && column < names.second() && !cell.isAbsent() ? 1 : 0;
                number |= column > names.first() && cell.isValue();
                heading |= cell.isWord()
                        && (Vocabulary.JUDGEMENT.is(Words.of(cell.text()))
                                || (cell.text().length() == 1
                                        && column == names.second() + 1
                                        && k == 0
                                        && !grid.entry(row + 1, column).isWord()));
            }
        }
        boolean scale = filled > 2 && filled == names.second() - names.first() - 1;
        boolean recurs = false;
        for (int later : run.subList(k + 1, Math.min(run.size(), k + 2 * ComparisonMatrix.MAX_SIZE))) {
            Set<String> pair = new HashSet<>(List.of(Names.key(names.left(later)), Names.key(names.right(later))));
            boolean again = names.left(later).equals(names.left(row))
                    && names.right(later).equals(names.right(row));
            recurs |=
                    !again && (pair.contains(Names.key(names.left(row))) || pair.contains(Names.key(names.right(row))));
        }
        boolean boxesAfter = grid.entry(row, names.second() + 1).isValue()
                && grid.entry(row, names.second() + 5).isValue()
                && (grid.entry(row + 1, names.second() + 1).isAbsent()
                        || grid.entry(row + 1, names.second() + 5).isAbsent());
        return scale
                || (!number && heading)
                || (!recurs && (boxesAfter || (!number && filled != 1 && k + 1 < run.size() && k == 0)));
    }

    private boolean hasAnswers(List<Integer> section, AnswerColumns answers) {
        int balance = 0;
        for (int row : section.subList(0, Math.min(section.size(), SAMPLED_ROWS))) {
            if (answers.read(row) instanceof AnswerReader.Times times) {
                balance += times.entry().isValue() ? 1 : times.entry().isWord() ? -1 : 0;
            } else {
                balance += names.sign().isSure()
                                || !grid.entry(row, answers.column(row)).isWord()
                        ? 1
                        : -1;
            }
        }
        return balance > 0;
    }

    /** Whether the sections continue each other: no pair stands in two, and each shares an item with those before. */
    private boolean isOneMatrix() {
        Set<String> items = new HashSet<>();
        Set<String> pairs = new HashSet<>();
        for (List<Integer> section : sections) {
            Set<String> ownItems = new HashSet<>();
            Set<String> ownPairs = new HashSet<>();
            for (int row : section) {
                ownItems.addAll(List.of(Names.key(names.left(row)), Names.key(names.right(row))));
                ownPairs.add(Names.key(names.left(row) + "\n" + names.right(row)));
            }
            if (!Collections.disjoint(pairs, ownPairs) || (!items.isEmpty() && Collections.disjoint(items, ownItems))) {
                return false;
            }
            items.addAll(ownItems);
            pairs.addAll(ownPairs);
        }
        return true;
    }

    /** Several columns of answers under names are a survey with its pairs down the side. */
    private List<Block> readPeopleInColumns(List<Integer> rows, ValueColumns values, GroupingColumns grouping) {
        int top = rows.get(0);
        int last = values.rivals().get(values.rivals().size() - 1);
        boolean named = values.from() > names.second()
                && !grid.text(top - 1, values.from()).isEmpty()
                && !grid.text(top - 1, last).isEmpty();
        if (!named) {
            Block block = block(rows, Block.Heading.of(List.of()), values, grouping);
            Diagnostics refusal = diagnostics.trial();
            refusal.problem(Message.of(
                            "several-values",
                            "this column beside the pairs holds more judgements, or says which item is better;")
                    .say(" head each person's column with their name, or give ")
                    .option("survey", "side-strength")
                    .say(" if the first says which item with 1 or 2, or pick the pairs and one column with ")
                    .option("range")
                    .at(grid.at(top, values.rivals().get(0))));
            return List.of(new Block(
                    Block.Form.PAIRS,
                    new Block.Site(grid, block.range(), block.frame(), null),
                    block.heading(),
                    block.items(),
                    new Content.Faulty(),
                    refusal));
        }
        List<PairField> fields = new ArrayList<>();
        for (List<Integer> section : sections) {
            String title = grid.text(section.get(0) - 1, names.second()).isEmpty()
                    ? grid.text(section.get(0) - 1, names.first())
                    : "";
            grouping.group(section).forEach((heading, group) -> {
                String topic =
                        heading.topics().isEmpty() ? title : heading.topics().get(0);
                PairField.Sign sign = heading.topics().isEmpty() ? PairField.Sign.VERSUS : PairField.Sign.NODE;
                group.forEach(row -> fields.add(new PairField(row, names.left(row), names.right(row), topic, sign)));
            });
        }
        fields.sort(Comparator.comparingInt(PairField::field));
        Grid table = grid.crop(new Range(top - 1, names.first(), rows.get(rows.size() - 1), last));
        return Survey.read(SurveyLines.beside(table, values.from() - 1), fields, options, diagnostics);
    }

    private Block block(List<Integer> rows, Block.Heading heading, AnswerColumns answers, GroupingColumns grouping) {
        int top = rows.get(0);
        int bottom = rows.get(rows.size() - 1);
        Range range =
                new Range(top, Math.min(names.first(), answers.from()), bottom, Math.max(names.second(), answers.to()));
        boolean headed = !grid.text(top - 1, answers.to()).isEmpty()
                && sections.stream().anyMatch(section -> section.get(0) == top);
        Range headedRange = headed ? range.union(new Range(top - 1, range.left(), top, range.left())) : range;
        Diagnostics own = diagnostics.trial();
        PairReader pairs = new PairReader(names, answers, rows, grid.at(range), own);
        Content content = pairs.read();
        if (answers instanceof ValueColumns values && values.isFuzzy()) {
            FuzzyQuestion.tell("these are fuzzy judgements", grid.at(range), options, own);
        }
        own.note(Message.of("pair-list", "the table was read as " + answers.meaning())
                .at(grid.at(range)));
        boolean alone = bottom - top + 1 == rows.size()
                && (headed
                        || (answers instanceof ValueColumns
                                && answers.from() == answers.to()
                                && answers.from() > names.second()));
        return new Block(
                Block.Form.PAIRS,
                new Block.Site(grid, range, grouping.widen(headedRange), alone ? headedRange : null),
                heading,
                pairs.items(),
                content,
                own);
    }
}
