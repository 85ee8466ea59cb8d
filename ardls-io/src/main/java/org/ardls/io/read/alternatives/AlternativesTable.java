package org.ardls.io.read.alternatives;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.core.wording.Suggestions;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.ReadOptions;
import org.ardls.io.read.grid.Grid;

/** Fills a study's leaf criteria from a table with a row for each alternative and a column for each leaf. */
public final class AlternativesTable {
    private final Study study;
    private final Headings headings;
    private final TableView table;
    private final ReadOptions options;
    private final Diagnostics diagnostics;
    /** The column of each leaf that has one, in the table's order. */
    private final Map<Headings.Leaf, Integer> columns = new LinkedHashMap<>();

    private final List<Integer> otherColumns = new ArrayList<>();

    private AlternativesTable(Study study, List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        this.study = study;
        this.headings = new Headings(study);
        TableView found = TableView.find(grids, headings);
        this.table = found != null ? found : TableView.plain(grids.get(0));
        this.options = options;
        this.diagnostics = diagnostics;
    }

    /** The study with the table's values: ratings under a scale, and otherwise scores. */
    public static Study apply(Study study, List<Grid> grids, ReadOptions options, Diagnostics diagnostics) {
        return new AlternativesTable(study, grids, options, diagnostics).read();
    }

    private Study read() {
        matchColumns();
        Set<Headings.Leaf> lower = lowerLeaves();
        diagnostics.requireNoProblem();
        TableRows rows =
                new TableRows(table, List.copyOf(columns.values()), otherColumns, study.alternatives(), diagnostics);
        otherColumns.remove(Integer.valueOf(rows.nameColumn));
        otherColumns.forEach(this::noteIgnored);
        diagnostics.requireNoProblem();
        Study.Builder builder = study.toBuilder();
        if (study.alternatives().isEmpty()) {
            builder.alternatives(rows.names);
        }
        columns.forEach((leaf, column) -> new TableColumn(table, column, rows, options.allowsUnfinished(), diagnostics)
                .fill(builder.at(leaf.path()), leaf, lower.contains(leaf)));
        diagnostics.requireNoProblem();
        return builder.build();
    }

    private void matchColumns() {
        for (int column = table.firstColumn(); column < table.endColumn(); column++) {
            String heading = table.text(table.header, column);
            int found = heading.isEmpty() ? -1 : headings.find(heading);
            Headings.Leaf leaf = found < 0 ? null : headings.leaves.get(found);
            Integer earlier = leaf == null ? null : columns.get(leaf);
            Place place = table.place(table.header, column);
            if (leaf == null) {
                otherColumns.add(column);
            } else if (earlier != null) {
                diagnostics.problem(Message.of("repeated-name")
                        .name("name", leaf.name())
                        .say(" has a second " + table.lineWord() + " here; the first is at "
                                + table.place(table.header, earlier) + ". Remove or rename one")
                        .at(place));
            } else if (leaf.answered()) {
                diagnostics.problem(Message.of("mixed-answers")
                        .name("name", leaf.name())
                        .say(" is weighed in the study and in the table; keep one of them")
                        .at(place));
            } else {
                columns.put(leaf, column);
            }
        }
        for (Headings.Leaf leaf : headings.leaves) {
            if (!leaf.answered() && !columns.containsKey(leaf) && (!options.allowsUnfinished() || columns.isEmpty())) {
                refuseLacking(leaf);
            }
        }
        if (columns.isEmpty() && diagnostics.problemCount() == 0) {
            diagnostics.problem(
                    Message.of("no-column", "every criterion is already weighed, so the table has nothing to add"));
        }
    }

    private void refuseLacking(Headings.Leaf leaf) {
        Map<String, Integer> others = new LinkedHashMap<>();
        for (int column : diagnostics.isFull() ? List.<Integer>of() : otherColumns) {
            others.putIfAbsent(Headings.withoutUnit(table.text(table.header, column)), column);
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

    private void noteIgnored(int column) {
        String heading = table.text(table.header, column);
        if (!heading.isEmpty()) {
            Message note = Message.of("column-ignored", "the " + table.lineWord() + " ")
                    .name("name", heading)
                    .say(" matches no criterion, and was ignored");
            String nearest = Names.nearest(
                    Headings.withoutUnit(heading),
                    headings.leaves.stream().map(Headings.Leaf::name).toList());
            diagnostics.note(
                    (nearest == null ? note : note.say("; the nearest is ").name("nearest", nearest))
                            .at(table.place(table.header, column)));
        }
    }

    private Set<Headings.Leaf> lowerLeaves() {
        Set<Headings.Leaf> lower = new HashSet<>();
        for (String name : options.lower()) {
            int found = headings.find(name);
            Headings.Leaf leaf = found < 0 ? null : headings.leaves.get(found);
            Message about = Message.of("bad-option").option("lower").say(": ");
            if (leaf == null || leaf.answered()) {
                diagnostics.problem(about.say(Suggestions.unknown(
                        name,
                        "the table's criteria",
                        columns.keySet().stream().map(Headings.Leaf::name).toList())));
            } else if (!leaf.scale().equals(Scale.UNIT)) {
                diagnostics.problem(
                        about.name("name", name).say(" has a scale, which already says what is best; leave it out"));
            } else {
                lower.add(leaf);
            }
        }
        return lower;
    }
}
