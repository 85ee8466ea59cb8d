package org.ardls.workbench.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Study;
import org.ardls.report.wording.MethodNames;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.FileWarning;
import org.ardls.workbench.contents.StudyImport;
import org.ardls.workbench.outline.Prompt;

/**
 * Stores or erases a whole decision in short transactions, between which everyone else's answers get their turn. Until it is
 * whole, the decision is hidden, and a start erases what a crash has left of it.
 */
public final class BulkWrites {
    private static final int ANSWERS_AT_ONCE = 1_000;

    private final Database database;

    public BulkWrites(Database database) {
        this.database = database;
    }

    /** Stores a new decision, and gives its id. */
    public int create(Contents contents) {
        return create(contents, Provenance.NONE);
    }

    /** The same for one that was read from a file. It keeps what the file's own results showed. */
    public int create(Contents contents, Provenance file) {
        int id = database.write(tables -> {
            int added = tables.studies().insert();
            tables.studies().setFileFindings(added, MethodNames.ofFile(file), FileWarning.of(file));
            tables.outlines(added).start(contents.outline());
            contents.people().forEach(tables.people(added)::insert);
            return added;
        });
        try {
            database.update(tables -> tables.roster(id).set(contents.roster().attributes()));
            putAnswers(id, contents);
            database.update(tables -> tables.studies().finish(id));
            return id;
        } catch (RuntimeException e) {
            try {
                eraseHidden(id);
            } catch (RuntimeException leftForTheNextStart) {
                e.addSuppressed(leftForTheNextStart);
            }
            throw e;
        }
    }

    /** Stores a study unless a decision outside the bin was made from the same, and tells whether it did. */
    public boolean createOnce(Study study) {
        Contents plain = StudyImport.of(study);
        String source = OutlineJson.write(plain.outline())
                + plain.people()
                + new TreeMap<>(plain.answers())
                + (study.attributes().isEmpty() ? "" : plain.roster().attributes());
        if (database.read(tables -> tables.studies().hasSource(source))) {
            return false;
        }
        int id = create(StudyImport.of(study, database.read(tables -> tables.likelyOwner(study))), study.provenance());
        database.update(tables -> tables.studies().setSource(id, source));
        return true;
    }

    /** Removes a decision that is in the bin, with all its people and answers. */
    public void erase(int id) {
        database.update(tables -> tables.studies().hideBinned(id));
        eraseHidden(id);
    }

    /** Removes the decisions that were not stored or erased to the end. No other work may be under way. */
    public void sweep() {
        database.read(tables -> tables.studies().hidden()).forEach(this::eraseHidden);
    }

    private void putAnswers(int id, Contents contents) {
        Map<Integer, Map<Prompt, Double>> batch = new HashMap<>();
        Runnable write = () -> {
            database.update(tables -> batch.forEach(tables.answers(id)::put));
            batch.clear();
        };
        int count = 0;
        for (Map.Entry<Integer, Map<Prompt, Double>> person : contents.answers().entrySet()) {
            for (Map.Entry<Prompt, Double> answer : person.getValue().entrySet()) {
                batch.computeIfAbsent(person.getKey(), number -> new LinkedHashMap<>())
                        .put(answer.getKey(), answer.getValue());
                if (++count % ANSWERS_AT_ONCE == 0) {
                    write.run();
                }
            }
        }
        write.run();
    }

    private void eraseHidden(int id) {
        boolean more = true;
        while (more) {
            more = database.write(tables -> tables.answers(id).eraseSome(ANSWERS_AT_ONCE));
        }
        database.update(tables -> tables.studies().delete(id));
    }
}
