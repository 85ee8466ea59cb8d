package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.ReadOptions;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.NumberColumn;
import org.ardls.read.measure.RatingText;
import org.ardls.read.measure.Units;
import org.jspecify.annotations.Nullable;

/** Puts one criterion's values into a study: ratings under a scale, and otherwise scores. */
final class LeafValues {
    private static final int MOST_PLACES_KEPT = 100;

    /** Where the first few scores stand that a ranker may refuse, by the leaf's path followed by the alternative. */
    final Map<List<String>, Place> notPositive = new HashMap<>();

    private final Headings.Leaf leaf;
    private final TableMusts musts;
    private final boolean tested;
    private final List<Series> series;
    private final List<String> alternatives;
    private final ReadOptions options;
    private final Diagnostics diagnostics;

    LeafValues(
            Headings.Leaf leaf,
            List<Series> series,
            List<String> alternatives,
            ReadOptions options,
            TableMusts musts,
            Diagnostics diagnostics) {
        this.musts = musts;
        this.tested = musts.tests(leaf);
        this.leaf = leaf;
        this.series = series;
        this.alternatives = alternatives;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The cells, person by person; none if they are grades. */
    List<Cell> numberCells() {
        List<Cell> cells = new ArrayList<>();
        for (Series own : leaf.scale().grades().isEmpty() ? series : List.<Series>of()) {
            alternatives.forEach(name -> cells.add(own.cell(name)));
        }
        return cells;
    }

    /**
     * Fills the leaf's node.
     *
     * @param table the cells of all criteria, which may show the decimal sign
     */
    void fill(NodeBuilder node, boolean lowerNamed, PendingVotes votes, Supplier<List<Cell>> table) {
        boolean rated = !leaf.scale().equals(Scale.UNIT) || node.isWeighedBy(Answers.Kind.RATINGS);
        boolean lower = lowerNamed || node.isLowerBetter();

        int count = alternatives.size();
        List<Cell> cells = numberCells();
        NumberColumn column = new NumberColumn(
                cells, leaf.scale(), k -> place(series.get(k / count), alternatives.get(k % count)), diagnostics);
        String headed = headedUnit();
        double[] numbers = column.read(rated, headed, options.decimal(), table);
        String unit = Stream.concat(
                        Stream.of(column.unit(), headed), series.stream().map(Series::unit))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse("");
        if (!cells.isEmpty() && unit.matches(".*[\\p{L}\\p{Sc}%].*")) {
            diagnostics.unit(
                    Message.of("unit", "the values are in ").name("unit", unit).at(Place.ofNode(leaf.path())));
        }
        musts.convertLimits(leaf, column, headed);
        node.clear();
        RatingText ratings = new RatingText(leaf.scale(), true);
        for (int p = 0; p < series.size(); p++) {
            Series own = series.get(p);
            NodeBuilder sheet = own.person().isEmpty() ? node : node.by(own.person());
            if (!own.person().isEmpty()) {
                report(
                        votes.cast(
                                own.person(), leaf.path().subList(1, leaf.path().size()), node),
                        own.heading());
            }
            sheet.weighedBy(rated ? Answers.Kind.RATINGS : Answers.Kind.SCORES);
            if (lower && !rated) {
                sheet.lowerIsBetter();
            }
            for (int k = 0; k < count && !diagnostics.isFull(); k++) {
                String name = alternatives.get(k);
                Cell cell = cells.isEmpty() ? own.cell(name) : cells.get(p * count + k);
                Message problem;
                if (cell.text().isEmpty()
                        || (numbers.length > 0 && Double.isNaN(numbers[p * count + k]) && cell.isBlank())) {
                    problem = options.allowsUnfinished() && !own.isUnsaved(name) ? null : blank(own, name);
                } else if (numbers.length == 0) {
                    problem = ratings.rate(sheet, name, cell.text());
                } else {
                    double value = numbers[p * count + k];
                    problem = rated
                            ? ratings.rate(sheet, name, cell.text(), value)
                            : score(sheet, own, name, cell.text(), value);
                }
                if (problem != null) {
                    musts.reportUnlessDisqualified(leaf, name, problem.at(place(own, name)));
                }
            }
        }
    }

    /** The unit in the headings, which must be the same for everyone; empty if none has one. */
    private String headedUnit() {
        String unit = "";
        for (Series own : series) {
            String headed = own.headed();
            if (headed.isEmpty() || (!own.person().isEmpty() && own.person().endsWith(headed))) {
                continue;
            } else if (!unit.isEmpty() && !Units.areSame(unit, headed)) {
                report(
                        Message.of("mixed-units", "this heading has " + Names.quote(headed) + ", where another for ")
                                .name("criterion", leaf.name())
                                .say(" has " + Names.quote(unit) + "; give everyone's values in one unit"),
                        own.heading());
            }
            unit = unit.isEmpty() ? headed : unit;
        }
        return unit;
    }

    private Place place(Series own, String alternative) {
        return own.place(alternative).withPath(leaf.path());
    }

    private void report(@Nullable Message problem, Place place) {
        if (problem != null) {
            diagnostics.problem(problem.at(place));
        }
    }

    private Message blank(Series own, String name) {
        Message problem = Message.of("unanswered")
                .name("name", name)
                .say(" has no value for ")
                .name("criterion", leaf.name());
        problem = own.person().isEmpty() ? problem : problem.say(" from ").name("person", own.person());
        if (own.isUnsaved(name)) {
            return problem.say(": the formula was never calculated; open the workbook and save it again");
        }
        problem = problem.say(
                own.rows().containsKey(name)
                        ? "; fill it in, as a blank is never taken as 0"
                        : "; add its " + own.table().rowWord() + ", or spell its name alike everywhere");
        return series.size() > 1 && !leaf.scale().equals(Scale.UNIT)
                ? problem.say(", or give ").option("partial").say(" to take the mean of those who rated it")
                : problem;
    }

    private @Nullable Message score(NodeBuilder node, Series own, String name, String text, double value) {
        // A must such as Price>0 may remove the value. If it does not, the study's gaps tell.
        boolean anySign = own.person().isEmpty() && (options.allowsAnySign() || tested);
        String remedy = "; give the criterion a scale with its worst and best value"
                + (own.person().isEmpty() ? ", or use the command rank" : "");
        String fault;
        if (Double.isNaN(value)) {
            fault = tested
                    ? " is not a number, and a must tests it"
                    : " is not a number; for grades, give the criterion a scale";
        } else if (!anySign && value < 0) {
            fault = " is negative" + remedy;
        } else if (!anySign && node.isLowerBetter() && Double.isInfinite(1 / value)) {
            fault = " has no reciprocal, and lower is better" + remedy;
        } else {
            node.measure(name, value);
            if (value <= 0 && notPositive.size() < MOST_PLACES_KEPT) {
                notPositive.put(
                        Stream.concat(leaf.path().stream(), Stream.of(name)).toList(), place(own, name));
            }
            return null;
        }
        return Message.of("bad-score", "for ")
                .name("item", name)
                .say(", ")
                .name("value", text)
                .say(fault);
    }
}
