package org.ardls.workbench.store;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/** A decision's outline and those before it. An answer stays stored for as long as undoing could bring it back. */
public final class OutlineTable {
    /** How many changes in a row can be undone. */
    public static final int UNDO_STEPS = 30;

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
        int step = latestStep() + 1;
        insert(step, outline, change);
        if (step > UNDO_STEPS) {
            forget(step - UNDO_STEPS - 1);
        }
        countRevision();
    }

    /** Goes back to the outline before the latest change. Ids that were given since stay spent. */
    public void undo(StudyHead head) {
        if (head.lastChange().isEmpty()) {
            throw Refusal.conflict("There is nothing to undo.");
        }
        int step = latestStep();
        DecisionOutline before = find(step - 1).orElseThrow();
        DecisionOutline restored = new DecisionOutline(
                before.goal(),
                before.alternatives(),
                before.pooling(),
                head.outline().nextId());
        handle.execute(
                "UPDATE outline SET json = ? WHERE study = ? AND step = ?",
                OutlineJson.write(restored),
                study,
                step - 1);
        remove(step);
        countRevision();
    }

    void start(DecisionOutline outline) {
        insert(0, outline, "");
    }

    /** Drops the oldest outline, and the answers on the items that the change after it deleted. */
    private void forget(int step) {
        find(step).ifPresent(oldest -> {
            remove(step);
            Set<Integer> gone = new HashSet<>(oldest.ids());
            gone.removeAll(find(step + 1).orElseThrow().ids());
            gone.forEach(new AnswerTable(handle, study)::eraseItem);
            handle.execute("UPDATE outline SET change = '' WHERE study = ? AND step = ?", study, step + 1);
        });
    }

    private Optional<DecisionOutline> find(int step) {
        return handle.select("SELECT json FROM outline WHERE study = ? AND step = ?", study, step)
                .mapTo(String.class)
                .findOne()
                .map(OutlineJson::read);
    }

    private void remove(int step) {
        handle.execute("DELETE FROM outline WHERE study = ? AND step = ?", study, step);
    }

    private void insert(int step, DecisionOutline outline, String change) {
        handle.execute("INSERT INTO outline VALUES (?, ?, ?, ?)", study, step, change, OutlineJson.write(outline));
    }

    private int latestStep() {
        return handle.select("SELECT max(step) FROM outline WHERE study = ?", study)
                .mapTo(int.class)
                .one();
    }

    private void countRevision() {
        handle.execute("UPDATE study SET revision = revision + 1, version = version + 1 WHERE id = ?", study);
    }
}
