package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.refusal.Quota;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** The answers of one decision. A skipped question is stored without a value. */
public final class AnswerTable {
    private static final String ONE = "study = ? AND person = ? AND form = ? AND node = ? AND first = ? AND second = ?";
    private static final String COLUMNS = "SELECT person, form, node, first, second, value FROM answer ";
    private final Handle handle;
    private final int study;

    AnswerTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** Makes questions open again for a person. */
    public void clear(int person, Collection<Prompt> prompts) {
        count(
                -delete(
                        person,
                        prompts.stream()
                                .flatMap(prompt ->
                                        Stream.of(prompt, prompt.twin()).distinct())
                                .toList()),
                1);
    }

    /** How many answers are stored for a person. */
    public int countOf(int person) {
        return handle.select("SELECT count(value) FROM answer WHERE study = ? AND person = ?", study, person)
                .mapTo(int.class)
                .one();
    }

    /** How often each grade was given under a node, by the grade's id. */
    public Map<Integer, Integer> gradeCounts(int node) {
        return handle.select(
                        "SELECT value, count(*) FROM answer WHERE study = ? AND form = 'GRADE' AND node = ? AND value NOT NULL GROUP BY value",
                        study,
                        node)
                .map((row, context) -> Map.entry(row.getInt(1), row.getInt(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** A person's answers, oldest first. */
    Map<Prompt, Double> of(int person) {
        return handle.select(COLUMNS + "WHERE study = ? AND person = ? ORDER BY sequence", study, person)
                .scanResultSet((rows, context) -> byPerson(rows.get()))
                .getOrDefault(person, Map.of());
    }

    Map<Integer, Map<Prompt, Double>> all() {
        return handle.select(COLUMNS + "WHERE study = ? ORDER BY person, sequence", study)
                .scanResultSet((rows, context) -> byPerson(rows.get()));
    }

    /** Stores answers. One that replaces another keeps its place in the order of answering. */
    void put(int person, Map<Prompt, Double> answers) {
        put(person, answers, person);
    }

    /** The same for answers that may be copies of another person's. A copy only covers an answer of one's own, until {@link #removeCopies}. */
    void put(int person, Map<Prompt, Double> answers, int source) {
        // The decision's version is above the place of every stored answer.
        long sequence = handle.select("SELECT version FROM study WHERE id = ?", study)
                .mapTo(long.class)
                .one();
        Integer copied = source == person ? null : source;
        int removed = takeOverTwins(person, answers.keySet());
        try (PreparedBatch insert = handle.prepareBatch(
                        "INSERT OR IGNORE INTO answer (study, person, form, node, first, second, value, source, sequence) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
                PreparedBatch update = handle.prepareBatch(
                        "UPDATE answer SET value = ?, source = ?, own_value = iif(?, iif(source IS NULL, value, own_value), NULL) WHERE "
                                + ONE)) {
            List<Prompt> prompts = List.copyOf(answers.keySet());
            List<@Nullable Double> values = new ArrayList<>();
            answers.values().forEach(answer -> values.add(answer.isNaN() ? null : answer));
            for (int k = 0; k < prompts.size(); k++) {
                Prompt prompt = prompts.get(k);
                insert.add(
                        study,
                        person,
                        prompt.form().name(),
                        prompt.node(),
                        prompt.first(),
                        prompt.second(),
                        values.get(k),
                        copied,
                        sequence + k);
            }
            int[] inserted = insert.execute();
            for (int k = 0; k < inserted.length; k++) {
                Prompt prompt = prompts.get(k);
                if (inserted[k] == 0) {
                    update.add(
                            values.get(k),
                            copied,
                            copied != null,
                            study,
                            person,
                            prompt.form().name(),
                            prompt.node(),
                            prompt.first(),
                            prompt.second());
                }
            }
            update.execute();
            count(Arrays.stream(inserted).sum() - removed, answers.size());
        }
    }

    /** Hands answers to someone who has none to these questions. A copy stays a copy. */
    void move(int from, int to, Collection<Prompt> prompts) {
        try (PreparedBatch update = handle.prepareBatch("UPDATE answer SET person = ? WHERE " + ONE)) {
            prompts.forEach(prompt ->
                    update.add(to, study, from, prompt.form().name(), prompt.node(), prompt.first(), prompt.second()));
            update.execute();
        }
        count(0, 1);
    }

    /** Removes the copies of a person's answers that nobody has changed since. */
    void removeCopies(int source) {
        handle.execute(
                "UPDATE answer SET value = own_value, source = NULL, own_value = NULL WHERE study = ? AND source = ? AND own_value NOT NULL",
                study,
                source);
        count(-handle.execute("DELETE FROM answer WHERE study = ? AND source = ?", study, source), 1);
    }

    /** Removes up to so many answers of a decision that is being erased, and tells whether there were any. */
    boolean eraseSome(int most) {
        String key = "study, person, form, node, first, second";
        return handle.execute(
                        "DELETE FROM answer WHERE (" + key + ") IN (SELECT " + key
                                + " FROM answer WHERE study = ? LIMIT ?)",
                        study,
                        most)
                > 0;
    }

    /** Files values that were given under the other way of measuring under these questions, and tells how many were there twice. */
    private int takeOverTwins(int person, Set<Prompt> prompts) {
        List<Prompt> twins = prompts.stream()
                .map(Prompt::twin)
                .filter(twin -> !prompts.contains(twin))
                .toList();
        try (PreparedBatch update = handle.prepareBatch("UPDATE OR IGNORE answer SET form = ? WHERE " + ONE)) {
            twins.forEach(twin -> update.add(
                    twin.twin().form().name(),
                    study,
                    person,
                    twin.form().name(),
                    twin.node(),
                    twin.first(),
                    twin.second()));
            update.execute();
        }
        return delete(person, twins);
    }

    private int delete(int person, List<Prompt> prompts) {
        try (PreparedBatch delete = handle.prepareBatch("DELETE FROM answer WHERE " + ONE)) {
            prompts.forEach(prompt ->
                    delete.add(study, person, prompt.form().name(), prompt.node(), prompt.first(), prompt.second()));
            return Arrays.stream(delete.execute()).sum();
        }
    }

    private void count(int added, int changes) {
        Quota.ANSWERS.check(handle.select(
                        "UPDATE study SET answers = answers + ?, version = version + ? WHERE id = ? RETURNING answers",
                        added,
                        changes,
                        study)
                .mapTo(int.class)
                .one());
    }

    private static Map<Integer, Map<Prompt, Double>> byPerson(ResultSet rows) throws SQLException {
        Map<Integer, Map<Prompt, Double>> answers = new HashMap<>();
        while (rows.next()) {
            Prompt prompt =
                    new Prompt(Prompt.Form.valueOf(rows.getString(2)), rows.getInt(3), rows.getInt(4), rows.getInt(5));
            double value = rows.getDouble(6);
            double answer = rows.wasNull() ? Interview.SKIPPED : value;
            answers.computeIfAbsent(rows.getInt(1), person -> new LinkedHashMap<>())
                    .put(prompt, answer);
        }
        return answers;
    }
}
