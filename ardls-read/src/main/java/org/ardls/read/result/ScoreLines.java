package org.ardls.read.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.study.Study;
import org.ardls.core.text.NameIndex;
import org.ardls.read.Range;
import org.ardls.read.candidate.NameRun;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Units;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** Finds the lines of numbers beside a list of the alternatives' names that could be a file's own scores. */
final class ScoreLines {
    private static final int SEARCHED_ROWS = 2000;

    /** The headings that textbooks give the score of TOPSIS or SAW. */
    private static final Set<String> SYMBOLS =
            Set.of("c", "ci", "cc", "cci", "rc", "pi", "v", "vi", "closeness", "preference", "preferensi");

    /**
     * A number for each alternative, in the study's order.
     *
     * @param unit the worth of their last digit
     * @param heading the text over or before them
     * @param title the texts at the start of their table, and the sheet's name
     */
    record Line(Grid grid, Range range, List<Double> values, double unit, String heading, String title) {
        /** Whether it is headed as a result. */
        boolean isCalledResult(Collection<String> rankers) {
            List<String> words = Words.of(heading);
            return Vocabulary.RESULT.isIn(heading)
                    || !Collections.disjoint(words, SYMBOLS)
                    || !Collections.disjoint(words, rankers);
        }

        boolean isWithinOne() {
            return values.stream().allMatch(value -> Math.abs(value) <= 1);
        }
    }

    private final List<String> alternatives;
    private final NameIndex names;
    private final NameIndex criteria;
    private final int reach;

    ScoreLines(Study study) {
        alternatives = study.alternatives();
        names = new NameIndex(alternatives);
        criteria = new NameIndex(Stream.concat(
                        study.nodes().stream().skip(1).map(node -> Units.withoutUnit(node.name())),
                        study.screening().factNames().stream())
                .toList());
        reach = 4 * study.nodes().size() + 20;
    }

    /** The lines beside each list of names, without those that a criterion heads and those of whole numbers. */
    List<List<Line>> in(Grid grid) {
        List<List<Line>> found = new ArrayList<>();
        for (int row = grid.bounds().top(); row <= Math.min(grid.bounds().bottom(), SEARCHED_ROWS); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                if (names.find(grid.text(row, column)) >= 0) {
                    found.add(beside(new NameRun(grid, row, column, true, new ArrayList<>())));
                    found.add(beside(new NameRun(grid, row, column, false, new ArrayList<>())));
                }
            }
        }
        found.removeIf(List::isEmpty);
        return found;
    }

    private List<Line> beside(NameRun run) {
        BitSet seen = new BitSet();
        for (int along = 0; along < alternatives.size(); along++) {
            int position = names.find(run.cell(along, 0).text());
            if (position < 0 || seen.get(position)) {
                return List.of();
            }
            seen.set(position);
            run.order().add(position);
        }
        List<Line> lines = new ArrayList<>();
        for (int across = 1, empty = 0;
                across <= reach && empty < 3 && names.find(run.cell(0, across).text()) < 0;
                across++) {
            empty = run.cell(0, across).text().isEmpty() ? empty + 1 : 0;
            line(run, across)
                    .filter(line -> criteria.find(Units.withoutUnit(line.heading())) < 0)
                    .ifPresent(lines::add);
        }
        return lines;
    }

    private Optional<Line> line(NameRun run, int across) {
        Double[] values = new Double[alternatives.size()];
        double unit = 1;
        for (int along = 0; along < values.length; along++) {
            Entry number =
                    Entry.of(run.cell(along, across).text().replace("%", "").strip());
            if (!Double.isFinite(number.value())) {
                return Optional.empty();
            }
            values[run.order().get(along)] = number.value();
            unit = number.unit() > 0 ? Math.min(unit, number.unit()) : unit;
        }
        String heading = IntStream.rangeClosed(1, 4)
                .mapToObj(back -> run.cell(-back, across))
                .filter(cell -> cell.isWord()
                        && !Vocabulary.LESS.is(Words.of(cell.text()))
                        && !Vocabulary.MORE.is(Words.of(cell.text())))
                .map(Entry::text)
                .findFirst()
                .orElse("");
        String title = String.join(
                " ",
                run.cell(-1, 0).text(),
                run.cell(-2, 0).text(),
                run.cell(-3, 0).text(),
                run.grid().sheet());
        return unit == 1
                ? Optional.empty()
                : Optional.of(new Line(run.grid(), run.range(across), List.of(values), unit, heading, title));
    }
}
