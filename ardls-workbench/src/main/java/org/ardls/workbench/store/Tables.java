package org.ardls.workbench.store;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;

/** The store within one transaction. */
public final class Tables {
    private final Handle handle;

    Tables(Handle handle) {
        this.handle = handle;
    }

    public StudyTable studies() {
        return new StudyTable(handle);
    }

    public PersonTable people(int study) {
        return new PersonTable(handle, study);
    }

    public AnswerTable answers(int study) {
        return new AnswerTable(handle, study);
    }

    public OutlineTable outlines(int study) {
        return new OutlineTable(handle, study);
    }

    public UploadTable uploads() {
        return new UploadTable(handle);
    }

    /** Stores a new decision, and gives its id. */
    public int create(Contents contents) {
        int id = studies().insert();
        outlines(id).start(contents.outline());
        contents.people().forEach(people(id)::insert);
        contents.answers().forEach((person, answers) -> answers(id).put(person, answers, 0));
        return id;
    }

    /** Stores a new decision unless one outside the bin began with the same contents, and tells whether it did. */
    public boolean createOnce(Contents contents) {
        String source = OutlineJson.write(contents.outline()) + contents.people() + new TreeMap<>(contents.answers());
        if (studies().hasSource(source)) {
            return false;
        }
        studies().setSource(create(contents), source);
        return true;
    }

    /** All that a decision holds. */
    public Contents contents(StudyHead study) {
        return new Contents(
                study.outline(), people(study.id()).all(), answers(study.id()).all());
    }

    /** One person's way through a decision. */
    public Interview interview(StudyHead study, int person) {
        return new Interview(study.outline(), person, answers(study.id()).of(person));
    }

    /**
     * Stores answers after checking that each is to one of the person's questions. Once a decision is closed, only its
     * owner can answer.
     */
    public void answer(StudyHead study, int person, Map<Prompt, Double> answers) {
        if (person != Interview.OWNER) {
            study.requireOpen();
        }
        Interview questions = new Interview(study.outline(), person, Map.of());
        answers.forEach((prompt, answer) -> {
            Topic topic = questions
                    .on(prompt)
                    .orElseThrow(
                            () -> Refusal.conflict("That question is not asked any more, so the answer was not saved."))
                    .topic();
            Optional<String> objection = answer.isNaN() ? Optional.empty() : topic.objection(prompt, answer);
            if (objection.isPresent()) {
                String items = Names.quote(topic.item(prompt.first()).name())
                        + (prompt.isPair()
                                ? " and "
                                        + Names.quote(
                                                topic.item(prompt.second()).name())
                                : "");
                throw Refusal.invalid("For " + items + ", " + objection.get() + ".");
            }
        });
        answers(study.id()).put(person, answers, study.version());
    }
}
