package org.ardls.workbench.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Audience;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.refusal.Quota;
import org.jdbi.v3.core.Handle;

/** One decision's attributes of people, its questions on joining, and the parts that are given to people. */
public final class RosterTable {
    /** What a visitor of the open link is asked. Their choice becomes their value of the attribute. */
    public record JoinQuestion(String attribute, List<String> choices) {}

    private final Handle handle;
    private final int study;

    RosterTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** That of everyone who is not set aside. */
    public Roster all() {
        return between(0, Integer.MAX_VALUE);
    }

    /** The same with one person's attributes alone. */
    public Roster of(int person) {
        return between(person, person);
    }

    /** Sets some attributes of some people, and leaves the rest. An empty value removes one. */
    public void set(Map<Integer, Map<String, String>> people) {
        if (people.values().stream().allMatch(Map::isEmpty)) {
            return;
        }
        Map<String, String> spellings = spellings();
        people.forEach((person, own) -> own.forEach((typed, value) -> {
            String name = spellings.computeIfAbsent(Names.key(typed), key -> typed);
            if (value.isEmpty()) {
                handle.execute(
                        "DELETE FROM attribute WHERE study = ? AND person = ? AND name = ?", study, person, name);
            } else {
                handle.execute(
                        "INSERT INTO attribute VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value",
                        study,
                        person,
                        name,
                        value);
            }
        }));
        Quota.ATTRIBUTES.check(spellings.size());
        new StudyTable(handle).touch(study);
    }

    public List<JoinQuestion> questions() {
        return handle.select("SELECT attribute, choices FROM join_question WHERE study = ? ORDER BY rowid", study)
                .map((row, context) -> new JoinQuestion(
                        row.getString(1), row.getString(2).lines().toList()))
                .list();
    }

    /** Asks for an attribute on joining, with these choices; with none, it is no longer asked for. People keep their values. */
    public void ask(String attribute, List<String> choices) {
        Map<String, String> spellings = spellings();
        String name = spellings.computeIfAbsent(Names.key(attribute), key -> attribute);
        Quota.ATTRIBUTES.check(spellings.size());
        handle.execute("DELETE FROM join_question WHERE study = ? AND attribute = ?", study, name);
        if (!choices.isEmpty()) {
            handle.execute("INSERT INTO join_question VALUES (?, ?, ?)", study, name, String.join("\n", choices));
        }
    }

    /** Gives an audience these nodes in place of any earlier ones; with none, it has no parts of its own. */
    public void give(Audience audience, Collection<Integer> nodes) {
        handle.execute(
                "DELETE FROM part WHERE study = ? AND person = ? AND attribute = ? AND value = ?",
                study,
                audience.person(),
                audience.attribute(),
                audience.value());
        nodes.forEach(node -> handle.execute(
                "INSERT INTO part VALUES (?, ?, ?, ?, ?)",
                study,
                audience.person(),
                audience.attribute(),
                audience.value(),
                node));
        new StudyTable(handle).touch(study);
    }

    /** The attribute whose segments people see with a shared ranking; empty if they see none. */
    public String shared() {
        return handle.select("SELECT shared_attribute FROM study WHERE id = ?", study)
                .mapTo(String.class)
                .one();
    }

    public void share(String attribute) {
        handle.execute("UPDATE study SET shared_attribute = ? WHERE id = ?", attribute, study);
    }

    private Roster between(int first, int last) {
        Map<Integer, Map<String, String>> attributes = new LinkedHashMap<>();
        handle.select("""
                SELECT person, attribute.name, value FROM attribute
                JOIN person ON person.study = attribute.study AND number = person
                WHERE attribute.study = ? AND person BETWEEN ? AND ? AND aside IS NULL ORDER BY person, attribute.rowid
                """, study, first, last)
                .map((row, context) -> Map.entry(row.getInt(1), Map.entry(row.getString(2), row.getString(3))))
                .forEach(row -> attributes
                        .computeIfAbsent(row.getKey(), person -> new LinkedHashMap<>())
                        .put(row.getValue().getKey(), row.getValue().getValue()));
        Map<Audience, Set<Integer>> parts = new LinkedHashMap<>();
        handle.select("SELECT person, attribute, value, node FROM part WHERE study = ? ORDER BY rowid", study)
                .map((row, context) ->
                        Map.entry(new Audience(row.getInt(1), row.getString(2), row.getString(3)), row.getInt(4)))
                .forEach(row -> parts.computeIfAbsent(row.getKey(), audience -> new LinkedHashSet<>())
                        .add(row.getValue()));
        return new Roster(attributes, parts);
    }

    /** The stored name of each attribute, by its key. */
    private Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>();
        handle.select(
                        "SELECT name FROM attribute WHERE study = ? UNION SELECT attribute FROM join_question WHERE study = ?",
                        study,
                        study)
                .mapTo(String.class)
                .forEach(name -> spellings.put(Names.key(name), name));
        return spellings;
    }
}
