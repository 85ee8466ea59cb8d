package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.refusal.Quota;
import org.jdbi.v3.core.Handle;

/** The answers of one decision. A skipped question is stored without a value. */
public final class AnswerTable {
    private static final String ONE = "study = ? AND person = ? AND form = ? AND node = ? AND first = ? AND second = ?";
    private static final String COLUMNS = "SELECT person, form, node, first, second, value FROM answer ";
    private static final String UPSERT = "INSERT INTO answer VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
            + " ON CONFLICT DO UPDATE SET value = excluded.value RETURNING sequence";

    private final Handle handle;
    private final int study;

    AnswerTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** Makes questions open again for a person. */
    public void clear(int person, Collection<Prompt> prompts) {
        int removed = 0;
        for (Prompt prompt : prompts) {
            removed += handle.execute(
                    "DELETE FROM answer WHERE " + ONE,
                    study,
                    person,
                    prompt.form().name(),
                    prompt.node(),
                    prompt.first(),
                    prompt.second());
        }
        count(-removed, 1);
    }

    Map<Prompt, Double> of(int person) {
        return handle.select(COLUMNS + "WHERE study = ? AND person = ? ORDER BY sequence", study, person)
                .scanResultSet((rows, context) -> byPerson(rows.get()))
                .getOrDefault(person, Map.of());
    }

    Map<Integer, Map<Prompt, Double>> all() {
        return handle.select(COLUMNS + "WHERE study = ? ORDER BY person, sequence", study)
                .scanResultSet((rows, context) -> byPerson(rows.get()));
    }

    /**
     * Stores answers. One that replaces another keeps its place in the order of answering.
     *
     * @param version the decision's, which is above the place of each of the person's stored answers
     */
    void put(int person, Map<Prompt, Double> answers, long version) {
        int added = 0;
        long sequence = version;
        for (Map.Entry<Prompt, Double> answer : answers.entrySet()) {
            Prompt prompt = answer.getKey();
            Double value = answer.getValue().isNaN() ? null : answer.getValue();
            long place = handle.select(
                            UPSERT,
                            study,
                            person,
                            prompt.form().name(),
                            prompt.node(),
                            prompt.first(),
                            prompt.second(),
                            value,
                            sequence)
                    .map((row, context) -> row.getLong(1))
                    .one();
            added += place == sequence ? 1 : 0;
            sequence++;
        }
        count(added, answers.size());
    }

    /** Removes every answer that is on an item, or was given under it. */
    void eraseItem(int item) {
        count(-handle.execute("DELETE FROM answer WHERE study = ? AND ? IN (node, first, second)", study, item), 1);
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
