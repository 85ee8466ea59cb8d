package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.read.Diagnostics;
import org.ardls.read.PendingVotes;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.Units;

/**
 * Fills a study's leaf criteria from a table with a row for each alternative and a column for each leaf. Several
 * evaluators may each have a sheet, rows or columns of their own.
 */
public final class AlternativesTable {
    private final Study study;
    private final Headings headings;
    private final ReadOptions options;
    private final Diagnostics diagnostics;

    /** The tables that are read. */
    private final List<SheetTable> tables = new ArrayList<>();

    private AlternativesTable(Study study, ReadOptions options, Diagnostics diagnostics) {
        this.study = study;
        this.headings = new Headings(study);
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The study with the table's values: ratings under a scale, and otherwise scores. */
    public static Study apply(
            Study study, PendingVotes votes, List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        return new AlternativesTable(study, options, diagnostics).read(grids, votes);
    }

    private Study read(List<Grid> grids, PendingVotes votes) {
        tables.addAll(SheetChoice.of(grids, headings, study.alternatives(), diagnostics));
        Set<Headings.Leaf> leaves = new LinkedHashSet<>();
        tables.forEach(table -> table.columns.values.forEach(column -> leaves.add(column.leaf())));
        requireColumns(leaves);
        Study.Builder builder = study.toBuilder();
        Set<Headings.Leaf> lower = lowerLeaves(leaves);
        tables.forEach(table -> addDirections(table.directions, lower, builder));
        diagnostics.requireNoProblem();
        tables.forEach(table -> diagnostics.adopt(table.diagnostics));
        diagnostics.requireNoProblem();

        Map<Headings.Leaf, List<Series>> series = new LinkedHashMap<>();
        leaves.forEach(leaf -> series.put(leaf, series(leaf)));
        List<String> names = alternatives();
        if (study.alternatives().isEmpty()) {
            Evaluators.requireOneSpelling(
                    series.values().stream().flatMap(List::stream).toList(), names, diagnostics);
            diagnostics.requireNoProblem();
            builder.alternatives(names);
        }
        TableMusts musts = new TableMusts(study.screening(), headings, names, diagnostics);
        Map<Headings.Leaf, LeafValues> values = new LinkedHashMap<>();
        Set<String> people = new LinkedHashSet<>();
        series.forEach((leaf, all) -> {
            if (!leaf.isFact()) {
                List<Series> counted = Evaluators.counted(all, names, leaf, diagnostics);
                counted.forEach(own -> people.add(own.person()));
                values.put(leaf, new LeafValues(leaf, counted, names, options, musts, diagnostics));
            }
        });
        noteEvaluators(people);
        Supplier<List<Cell>> cells = () -> values.values().stream()
                .flatMap(own -> own.numberCells().stream())
                .toList();
        Map<List<String>, Place> notPositive = new HashMap<>();
        values.forEach((leaf, own) -> {
            own.fill(builder.at(leaf.path()), lower.contains(leaf), votes, cells);
            notPositive.putAll(own.notPositive);
        });
        series.forEach((leaf, all) -> {
            if (leaf.isFact()) {
                musts.readFacts(leaf, all, options.decimal(), cells);
            }
        });
        diagnostics.requireNoProblem();
        // A table only adds answers, so what was said of the file still holds.
        Study filled = builder.provenance(study.provenance().withCells(notPositive))
                .screening(musts.screening())
                .build();
        musts.check(filled, series, options.allowsUnfinished());
        diagnostics.requireNoProblem();
        return filled;
    }

    private List<String> alternatives() {
        Set<String> names = new LinkedHashSet<>();
        tables.forEach(table -> names.addAll(table.names()));
        if (names.size() > Study.MAX_ALTERNATIVES) {
            throw diagnostics.fatal(
                    Message.of("limit", "there are more than the limit of 100,000 alternatives; split the table"));
        }
        return List.copyOf(names);
    }

    /** A leaf's values from every table. Where several sheets have them, each sheet is a person. */
    private List<Series> series(Headings.Leaf leaf) {
        List<List<Series>> bySheet = tables.stream()
                .map(table -> table.series(leaf))
                .filter(own -> !own.isEmpty())
                .toList();
        Map<String, Series> byPerson = new LinkedHashMap<>();
        for (Series own : bySheet.stream().flatMap(List::stream).toList()) {
            Series named = bySheet.size() > 1 && own.person().isEmpty()
                    ? own.by(own.table().grid.sheet())
                    : own;
            Series earlier = byPerson.putIfAbsent(named.person(), named);
            if (earlier != null) {
                diagnostics.problem(Message.of("repeated-name")
                        .name("name", named.person())
                        .say(" has values for " + Names.quote(leaf.name()) + " at " + earlier.heading()
                                + " too; keep one of them")
                        .at(named.heading()));
            }
        }
        return List.copyOf(byPerson.values());
    }

    private void noteEvaluators(Set<String> people) {
        people.remove("");
        if (people.size() > 1) {
            diagnostics.note(Message.of("evaluators", "the table was read as the values of ")
                    .part("count", people.size())
                    .say(" evaluators: " + Names.list(people)
                            + (tables.size() > 1 ? ". Hide any sheet that is no evaluator's" : "")));
        } else if (tables.size() > 1) {
            diagnostics.note(Message.of(
                    "sheets-joined",
                    "the table was read from the sheets "
                            + Names.list(tables.stream()
                                    .map(table -> table.view.grid.sheet())
                                    .toList())));
        }
    }

    private void requireColumns(Set<Headings.Leaf> found) {
        // A faulty heading is the cause to tell, and not the column that is lacking because of it.
        if (tables.stream()
                .flatMap(table -> table.diagnostics.problems().stream())
                .anyMatch(problem -> problem.code().equals("mixed-answers"))) {
            return;
        }
        for (Headings.Leaf leaf : headings.leaves) {
            if (!leaf.answered() && !found.contains(leaf) && (!options.allowsUnfinished() || found.isEmpty())) {
                refuseLacking(leaf, tables.get(0).view, tables.get(0).columns.others);
            }
        }
        if (found.isEmpty() && diagnostics.problemCount() == 0) {
            diagnostics.problem(
                    Message.of("no-column", "every criterion is already weighed, so the table has nothing to add"));
        }
    }

    private void refuseLacking(Headings.Leaf leaf, TableView table, List<Integer> otherColumns) {
        if (leaf.isFact()) {
            diagnostics.problem(TableMusts.lacking(leaf, table));
            return;
        }
        Map<String, Integer> others = new LinkedHashMap<>();
        for (int column : diagnostics.isFull() ? List.<Integer>of() : otherColumns) {
            others.putIfAbsent(Units.withoutUnit(table.text(table.header, column)), column);
        }
        others.remove("");
        String nearest = Names.nearest(leaf.name(), others.keySet());
        boolean shared = headings.find(leaf.name()) < 0;
        Message problem = Message.of("no-column", "the table has no " + table.lineWord() + " for ")
                .name("name", shared ? leaf.qualified() : leaf.name());
        if (nearest != null && !shared) {
            diagnostics.problem(problem.say("; ")
                    .name("nearest", nearest)
                    .say(" matches no criterion: did you mean " + Names.quote(leaf.name()) + "?")
                    .at(table.place(table.header, others.getOrDefault(nearest, 0))));
            return;
        }
        String hint = shared
                ? "; several criteria have its name, so head it by that path"
                : others.isEmpty() ? "; add one" : "; it has " + Names.list(others.keySet());
        diagnostics.problem(problem.say(hint).at(table.place(table.header, table.firstColumn())));
    }

    private Set<Headings.Leaf> lowerLeaves(Set<Headings.Leaf> leaves) {
        Set<Headings.Leaf> lower = new HashSet<>();
        for (String name : options.lower()) {
            int found = headings.find(name);
            Headings.Leaf leaf = found < 0 ? null : headings.leaves.get(found);
            Message about = Message.of("bad-option").option("lower").say(": ");
            if (leaf == null || leaf.answered() || leaf.isFact()) {
                diagnostics.problem(about.say(Suggestions.unknown(
                        name,
                        "the table's criteria",
                        leaves.stream()
                                .filter(own -> !own.isFact())
                                .map(Headings.Leaf::name)
                                .toList())));
            } else if (!leaf.scale().equals(Scale.UNIT)) {
                diagnostics.problem(
                        about.name("name", name).say(" has a scale, which already says what is best; leave it out"));
            } else {
                lower.add(leaf);
            }
        }
        return lower;
    }

    /** Adds the criteria of which a table says that less is better, and refuses a table that contradicts the study or the option. */
    private void addDirections(Directions directions, Set<Headings.Leaf> lower, Study.Builder builder) {
        for (Headings.Leaf leaf : headings.leaves) {
            boolean known = lower.contains(leaf);
            boolean modelled = (directions.higher.contains(leaf) || directions.doubts.containsKey(leaf))
                    && builder.at(leaf.path()).isLowerBetter();
            if (directions.higher.contains(leaf) && (known || modelled)) {
                Message source = known
                        ? Message.of("bad-option").option("lower").say(" names ")
                        : Message.of("mixed-answers", "the study says that less is better in ");
                diagnostics.problem(source.name("name", leaf.name())
                        .say(", but the table says that more is better there; change one of them"));
            } else if (!known && !modelled) {
                Optional.ofNullable(directions.doubts.get(leaf)).ifPresent(diagnostics::note);
            }
        }
        lower.addAll(directions.lower);
    }
}
