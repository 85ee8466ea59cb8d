package org.ardls.workbench.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/**
 * Every outline that a decision has had, each as a numbered step. No step and no answer is ever dropped, so going back to a
 * step makes the answers that were given there count again.
 */
public final class OutlineTable {
    private static final String STEPS = "SELECT step, change, json FROM outline WHERE study = ? ";

    /**
     * One outline.
     *
     * @param change what led to it, in words; empty for the first
     */
    public record Step(int number, String change, DecisionOutline outline) {}

    /** The two ways from the present step. */
    public enum Turn {
        UNDO,
        /** To the step that was undone last, unless a change has been made since. */
        REDO
    }

    private final Handle handle;
    private final int study;

    OutlineTable(Handle handle, int study) {
        this.handle = handle;
        this.study = study;
    }

    /** The decision, unless its outline has changed since a form was made from this revision. */
    public StudyHead at(int revision) {
        StudyHead head = new StudyTable(handle).get(study);
        if (head.revision() != revision) {
            throw Refusal.conflict("The outline was changed in another tab, so this change was not made."
                    + (head.lastChange().isEmpty() ? "" : " The latest change there: " + head.lastChange())
                    + " Check it, and then try again.");
        }
        return head;
    }

    /** Makes this the outline, after a change that these words describe. */
    public void push(DecisionOutline outline, String change) {
        int step = handle.select("SELECT max(step) + 1 FROM outline WHERE study = ?", study)
                .mapTo(int.class)
                .one();
        handle.execute(
                "INSERT INTO outline (study, step, change, json, undo_step) SELECT id, ?, ?, ?, step FROM study WHERE id = ?",
                step,
                change,
                OutlineJson.write(outline),
                study);
        goTo(step);
    }

    /** Where undoing or redoing would lead. */
    public Optional<Step> target(Turn turn) {
        String column = turn == Turn.UNDO ? "undo_step" : "redo_step";
        return handle.select(
                        STEPS + "AND step = (SELECT " + column
                                + " FROM outline JOIN study ON study = id AND outline.step = study.step WHERE id = ?)",
                        study,
                        study)
                .map((row, context) -> step(row))
                .findOne();
    }

    /** Undoes or redoes a change. Ids that were given meanwhile stay spent. */
    public void turn(StudyHead head, Turn turn) {
        Step target = target(turn)
                .orElseThrow(() ->
                        Refusal.conflict("There is nothing to " + turn.name().toLowerCase(Locale.ROOT) + "."));
        String json = OutlineJson.write(
                new OutlineEditor(head.outline()).become(target.outline()).outline());
        handle.execute("UPDATE outline SET json = ? WHERE study = ? AND step = ?", json, study, target.number());
        if (turn == Turn.UNDO) {
            handle.execute(
                    "UPDATE outline SET redo_step = ? WHERE study = ? AND step = ?",
                    head.step(),
                    study,
                    target.number());
        }
        goTo(target.number());
    }

    /** The step with this number; any other is refused. */
    public Step get(int number) {
        return handle.select(STEPS + "AND step = ?", study, number)
                .map((row, context) -> step(row))
                .findOne()
                .orElseThrow(() -> Refusal.absent("There is no such version of the outline."));
    }

    /** Visits every step, the newest first, and holds only one in memory. */
    public void forEach(Consumer<Step> visitor) {
        handle.select(STEPS + "ORDER BY step DESC", study)
                .map((row, context) -> step(row))
                .forEach(visitor);
    }

    void start(DecisionOutline outline) {
        handle.execute(
                "INSERT INTO outline (study, step, change, json) VALUES (?, 0, '', ?)",
                study,
                OutlineJson.write(outline));
    }

    private void goTo(int step) {
        handle.execute(
                "UPDATE study SET step = ?, revision = revision + 1, version = version + 1 WHERE id = ?", step, study);
    }

    private static Step step(ResultSet row) throws SQLException {
        return new Step(row.getInt("step"), row.getString("change"), OutlineJson.read(row.getString("json")));
    }
}
