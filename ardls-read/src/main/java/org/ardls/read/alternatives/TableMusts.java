package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Must;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.LimitText;
import org.ardls.read.measure.NumberColumn;
import org.ardls.read.measure.Units;

/**
 * The musts' part in reading a table. It reads the columns that are no criteria, puts each limit in its column's unit, and lets
 * pass what is wrong in the row of an alternative that is disqualified.
 */
final class TableMusts {
    private final Screening given;
    private final Headings headings;
    private final List<String> alternatives;
    private final Diagnostics diagnostics;
    private final List<Must> musts;
    private final Map<String, Map<String, String>> facts = new LinkedHashMap<>();

    /** The leaf that each must tests, or -1. */
    private final int[] tested;

    /** The first problem in each alternative's row. */
    private final Map<String, Message> waiting = new LinkedHashMap<>();

    TableMusts(Screening given, Headings headings, List<String> alternatives, Diagnostics diagnostics) {
        this.given = given;
        this.headings = headings;
        this.alternatives = alternatives;
        this.diagnostics = diagnostics;
        this.musts = new ArrayList<>(given.musts());
        this.tested =
                musts.stream().mapToInt(must -> headings.find(must.column())).toArray();
    }

    /** The problem that a table has no column for a must. */
    static Message lacking(Headings.Leaf leaf, TableView table) {
        List<String> known = IntStream.range(table.firstColumn(), table.endColumn())
                .mapToObj(column -> Units.withoutUnit(table.text(table.header, column)))
                .filter(text -> !text.isEmpty())
                .toList();
        return Message.of("no-column", "a must tests ")
                .name("name", leaf.name())
                .say(", but the table has no such " + table.lineWord() + "; ")
                .say(Suggestions.remedy(leaf.name(), known))
                .at(table.place(table.header, table.firstColumn()));
    }

    boolean tests(Headings.Leaf leaf) {
        return !on(leaf).isEmpty();
    }

    /** Records a problem with an alternative's value. Unless a must tests that value, it counts only if the alternative qualifies. */
    void reportUnlessDisqualified(Headings.Leaf leaf, String alternative, Message problem) {
        if (musts.isEmpty() || tests(leaf)) {
            diagnostics.problem(problem);
        } else {
            waiting.putIfAbsent(alternative, problem);
        }
    }

    /** Rewrites the musts on a column that was read, so that each has the column's own name and a plain number in its unit. */
    void convertLimits(Headings.Leaf leaf, NumberColumn column, String headed) {
        for (int k : on(leaf)) {
            Must must = musts.get(k);
            String limit = must.limit();
            try {
                double number = leaf.scale().grades().isEmpty() ? column.limit(limit, headed) : Double.NaN;
                limit = Double.isNaN(number) || isPlain(limit, number) ? limit : Figures.exact(number);
            } catch (IllegalArgumentException e) {
                diagnostics.problem(Message.of("bad-must", "in the must ")
                        .name("must", must.toString())
                        .say(", ")
                        .name("value", limit)
                        .say(" " + e.getMessage()));
            }
            rewrite(k, leaf, limit);
        }
    }

    /** Reads a column that is no criterion. It may stand on several sheets or rows, if they agree. */
    void readFacts(Headings.Leaf leaf, List<Series> all, char decimal, Supplier<List<Cell>> table) {
        List<Series> sources =
                alternatives.stream().map(name -> source(all, name)).toList();
        List<Cell> cells = IntStream.range(0, alternatives.size())
                .mapToObj(k -> sources.get(k).cell(alternatives.get(k)))
                .toList();
        double[] numbers = {};
        if (on(leaf).stream().anyMatch(k -> new LimitText(musts.get(k).limit()).isNumber())) {
            NumberColumn column =
                    new NumberColumn(cells, Scale.UNIT, k -> sources.get(k).place(alternatives.get(k)), diagnostics);
            String headed = all.get(0).headed();
            numbers = column.read(false, headed, decimal, table);
            convertLimits(leaf, column, headed);
        } else {
            on(leaf).forEach(k -> rewrite(k, leaf, musts.get(k).limit()));
        }
        for (int k = 0; k < cells.size(); k++) {
            String text = numbers.length == 0 || Double.isNaN(numbers[k])
                    ? cells.get(k).text()
                    : Figures.exact(numbers[k]);
            facts.computeIfAbsent(alternatives.get(k), name -> new LinkedHashMap<>(4))
                    .put(leaf.name(), text);
        }
    }

    Screening screening() {
        return Screening.NONE
                .withMusts(musts)
                .withFacts(given.facts())
                .withFacts(facts)
                .withDisqualified(given.disqualified());
    }

    /** Tests the musts, gives each of their problems its cell, and tells the problems of those who qualify. */
    void check(Study study, Map<Headings.Leaf, List<Series>> series, boolean unfinished) {
        Set<String> removed = new HashSet<>();
        try {
            study.qualified().screening().disqualified().forEach(one -> removed.add(one.name()));
        } catch (ProblemException e) {
            if (!unfinished) {
                e.messages().forEach(problem -> diagnostics.problem(placed(problem, series)));
                return;
            }
        }
        waiting.forEach((name, problem) -> {
            if (!removed.contains(name)) {
                diagnostics.problem(problem);
            } else if (!problem.code().equals("unanswered")) {
                diagnostics.note(Message.of("disqualified-value", "this value was not read, as ")
                        .name("name", name)
                        .say(" is disqualified")
                        .at(problem.place()));
            }
        });
    }

    private Message placed(Message problem, Map<Headings.Leaf, List<Series>> series) {
        int leaf = headings.find(problem.parts().getOrDefault("column", ""));
        List<Series> all = leaf < 0 ? null : series.get(headings.leaves.get(leaf));
        String name = problem.parts().getOrDefault("name", "");
        return all == null ? problem : problem.at(source(all, name).place(name));
    }

    /** The positions of the musts that test a leaf. */
    private List<Integer> on(Headings.Leaf leaf) {
        return IntStream.range(0, tested.length)
                .filter(k -> tested[k] >= 0 && headings.leaves.get(tested[k]).equals(leaf))
                .boxed()
                .toList();
    }

    private void rewrite(int position, Headings.Leaf leaf, String limit) {
        Must must = musts.get(position);
        boolean named = Stream.of(leaf.name(), leaf.qualified())
                .anyMatch(name -> Names.key(name).equals(Names.key(must.column())));
        if (!named || !limit.equals(must.limit())) {
            musts.set(position, Must.parse((named ? must.column() : leaf.qualified()) + must.comparison() + limit));
            diagnostics.note(Message.of("must-read", "the must ")
                    .name("must", must.toString())
                    .say(" was read as ")
                    .name("read", musts.get(position).toString()));
        }
    }

    private static boolean isPlain(String text, double number) {
        return text.matches("-?[0-9]+(\\.[0-9]+)?") && Double.parseDouble(text) == number;
    }

    /** The first of the sheets or rows that has a value for an alternative, or else the first that has its row. */
    private Series source(List<Series> all, String name) {
        List<Series> filled =
                all.stream().filter(own -> !own.cell(name).text().isEmpty()).toList();
        for (Series other : filled) {
            if (!Names.key(other.cell(name).text())
                    .equals(Names.key(filled.get(0).cell(name).text()))) {
                diagnostics.problem(Message.of("untested")
                        .name("name", name)
                        .say(" has ")
                        .name("value", other.cell(name).text())
                        .say(" here and " + Names.quote(filled.get(0).cell(name).text()) + " at "
                                + filled.get(0).place(name) + "; a must needs one value")
                        .at(other.place(name)));
            }
        }
        return !filled.isEmpty()
                ? filled.get(0)
                : all.stream()
                        .filter(own -> own.rows().containsKey(name))
                        .findFirst()
                        .orElse(all.get(0));
    }
}
