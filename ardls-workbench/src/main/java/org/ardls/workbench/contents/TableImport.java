package org.ardls.workbench.contents;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.io.StudyReading;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedList;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Terms;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;

/** Takes a table of alternatives, as the reader of {@code --table} has read it, into a decision. */
public final class TableImport {
    private final Study table;
    private final List<String> alternatives;
    private final List<Column> columns = new ArrayList<>();

    /** What becomes of a column whose criterion is compared in pairs so far. */
    public enum Direction {
        HIGHER,
        LOWER,
        IGNORED
    }

    /**
     * The values that the table has for one criterion.
     *
     * @param unit empty if they have none
     * @param hasPeople whether the table names evaluators for it
     * @param values by the name of each evaluator, or by the empty name if there are none
     */
    public record Column(Item leaf, String title, String unit, boolean hasPeople, Map<String, Answers> values) {
        private static Column of(Item leaf, String title, String unit, Criterion read) {
            Map<String, Answers> values = new LinkedHashMap<>();
            read.answers().ifPresent(own -> values.put("", own));
            read.responses().forEach(response -> values.put(response.person(), response.answers()));
            values.values().removeIf(Answers::isBlank);
            return new Column(leaf, title, unit, !read.responses().isEmpty(), values);
        }

        /** Whether the table itself says that less is better. */
        public boolean saysLower() {
            return values.values().stream().anyMatch(Answers::lowerIsBetter);
        }

        /** Whether the owner has yet to say if more or less is better. */
        public boolean needsDirection() {
            return leaf.weighing().kind() == Answers.Kind.JUDGEMENTS;
        }
    }

    /** For a table that was read into the {@link #blankStudy} of this outline. */
    public TableImport(DecisionOutline outline, StudyReading reading) {
        this.table = reading.study();
        this.alternatives = table.alternatives().stream()
                .map(name -> Typed.name(name, "Each alternative"))
                .toList();
        Map<List<String>, String> units = new HashMap<>();
        reading.notes().stream()
                .filter(note -> note.code().equals("unit"))
                .forEach(note -> units.put(note.place().path(), note.parts().getOrDefault("unit", "")));
        for (Item leaf : outline.leaves()) {
            List<String> path = new ArrayList<>();
            for (Item item = leaf;
                    item != null;
                    item = outline.parent(item.id()).orElse(null)) {
                path.add(0, item.name());
            }
            table.node(path)
                    .map(node -> Column.of(leaf, outline.title(leaf), units.getOrDefault(path, ""), node))
                    .filter(column -> !column.values().isEmpty())
                    .ifPresent(columns::add);
        }
    }

    /** Refuses an outline that has no criteria for a table's columns. */
    public static void requireCriteria(DecisionOutline outline) {
        if (outline.leaves().isEmpty()) {
            throw Refusal.conflict("Add the criteria first. The table's headings are then matched with their names.");
        }
    }

    /** The criteria and scales of an outline, without alternatives or answers, for a table to be read into. */
    public static Study blankStudy(DecisionOutline outline) {
        requireCriteria(outline);
        return StudyExport.whole(Contents.of(outline.goal().name())
                .under(new DecisionOutline(
                        outline.goal(),
                        List.of(),
                        outline.pooling(),
                        Terms.NONE.withMusts(outline.terms().musts()),
                        outline.nextId())));
    }

    public List<String> alternatives() {
        return alternatives;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The musts, and the table's columns that only they test. */
    public Screening screening() {
        return table.screening();
    }

    /** The evaluators that the table names. */
    public List<String> people() {
        return table.people();
    }

    /** The table's alternatives that an outline lacks. */
    public List<String> newTo(DecisionOutline outline) {
        return alternatives().stream()
                .filter(name -> find(outline, name).isEmpty())
                .toList();
    }

    /** A question for each new alternative whose name is close to one that the outline has and the table lacks. */
    public List<String> likelySlips(DecisionOutline outline) {
        List<String> absent =
                new ArrayList<>(outline.alternatives().stream().map(Item::name).toList());
        alternatives().forEach(name -> find(outline, name).ifPresent(absent::remove));
        return newTo(outline).stream()
                .flatMap(name -> Stream.ofNullable(Names.nearest(name, absent))
                        .map(near -> Names.quote(name) + " would be a new alternative. Did you mean "
                                + Names.quote(near) + "?"))
                .toList();
    }

    /** Adds the new alternatives, the musts and their facts, and has each column's criterion take values. */
    public void prepare(OutlineEditor editor, Function<Column, Direction> directions) {
        editor.addAlternatives(newTo(editor.outline()).stream()
                .map(name -> new PastedList.Pasted(name, "", List.of()))
                .toList());
        Map<Integer, Map<String, String>> facts = new HashMap<>();
        table.screening().facts().forEach((name, own) -> {
            String known = find(editor.outline(), name).orElse(name);
            editor.outline().alternatives().stream()
                    .filter(item -> item.name().equals(known))
                    .forEach(item -> facts.put(item.id(), own));
        });
        editor.terms(
                editor.outline().terms().withMusts(table.screening().musts()).withFacts(facts));
        for (Column column : columns) {
            Weighing before = column.leaf().weighing();
            if (!column.needsDirection()) {
                editor.weigh(
                        column.leaf().id(),
                        before.kind(),
                        before.asksPeople() || column.hasPeople(),
                        before.lowerIsBetter());
            } else if (directions.apply(column) != Direction.IGNORED) {
                editor.weigh(
                        column.leaf().id(),
                        Answers.Kind.SCORES,
                        column.hasPeople(),
                        directions.apply(column) == Direction.LOWER);
            }
        }
    }

    /** The columns that were not left out when this outline was {@linkplain #prepare prepared}. */
    public List<Column> takenBy(DecisionOutline outline) {
        return columns.stream()
                .filter(column -> outline.item(column.leaf().id()).weighing().kind() != Answers.Kind.JUDGEMENTS)
                .toList();
    }

    /** The answers to a {@linkplain #prepare prepared} outline, by the evaluator's name; the owner's is empty. */
    public Map<String, Map<Prompt, Double>> answers(DecisionOutline outline) {
        List<String> names = alternatives().stream()
                .map(name -> find(outline, name).orElse(name))
                .toList();
        Map<String, Map<Prompt, Double>> answers = new LinkedHashMap<>();
        for (Column column : takenBy(outline)) {
            Topic topic = outline.topic(column.leaf().id()).orElseThrow();
            column.values()
                    .forEach((person, values) -> answers.computeIfAbsent(person, added -> new LinkedHashMap<>())
                            .putAll(StudyImport.values(values, names, topic, Interview.OWNER)));
        }
        return answers;
    }

    /** The alternative's name as the outline spells it. */
    private static Optional<String> find(DecisionOutline outline, String name) {
        List<String> known = outline.alternatives().stream().map(Item::name).toList();
        String key = Names.key(name);
        return known.contains(name)
                ? Optional.of(name)
                : known.stream().filter(other -> Names.key(other).equals(key)).findFirst();
    }
}
