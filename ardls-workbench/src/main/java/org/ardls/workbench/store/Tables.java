package org.ardls.workbench.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.study.Study;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.language.Saying;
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

    public RosterTable roster(int study) {
        return new RosterTable(handle, study);
    }

    public AnswerTable answers(int study) {
        return new AnswerTable(handle, study);
    }

    public UnitTable units(int study) {
        return new UnitTable(handle, study);
    }

    public OutlineTable outlines(int study) {
        return new OutlineTable(handle, study);
    }

    public UploadTable uploads() {
        return new UploadTable(handle);
    }

    public AsideTable aside(int study) {
        return new AsideTable(handle, study);
    }

    public ReceiptTable receipts() {
        return new ReceiptTable(handle);
    }

    /**
     * Which of a file's people is the owner, as when the file was downloaded here; empty if none is. It is whoever has the
     * owner's name in the latest decision with this goal, or the owner's usual name if there is no such decision.
     */
    public String likelyOwner(Study file) {
        String name = studies().all().stream()
                .filter(study -> study.goal().equals(file.root().name()))
                .findFirst()
                .map(study -> people(study.id()).get(Interview.OWNER).name())
                .orElse(Contents.OWNER_NAME);
        return file.people().contains(name) ? name : "";
    }

    /** All that a decision holds. */
    public Contents contents(StudyHead study) {
        return new Contents(
                study.outline(),
                people(study.id()).all(),
                answers(study.id()).all(),
                roster(study.id()).all());
    }

    /** One person's way through a decision. */
    public Interview interview(StudyHead study, int person) {
        return new Interview(
                study.outline(),
                roster(study.id()).of(person),
                person,
                answers(study.id()).of(person));
    }

    /** Stores answers that the owner enters for a person, after checking that each is to a question of the outline. */
    public void answer(StudyHead study, int person, Map<Prompt, Double> answers) {
        store(study, person, person, answers);
    }

    /**
     * Stores a person's own answers, which must be on the parts that they are asked about. Those that come by the link of someone
     * who was merged into this person are kept as that one's too, and go back to them if the merge is undone.
     */
    public void answer(StudyHead study, int person, int link, Map<Prompt, Double> answers) {
        List<Topic> asked = roster(study.id()).of(person).topics(study.outline(), person);
        if (!answers.keySet().stream().allMatch(prompt -> asked.contains(study.topic(prompt, person)))) {
            throw new Refusal(409, Saying.of("refusal.unasked"));
        }
        store(study, person, link, answers);
    }

    private void store(StudyHead study, int person, int link, Map<Prompt, Double> answers) {
        answers.forEach((prompt, answer) -> {
            Optional<Saying> objection = study.topic(prompt, person).objection(prompt, answer);
            if (!answer.isNaN() && objection.isPresent()) {
                throw new Refusal(422, objection.get());
            }
        });
        answers(study.id()).put(people(study.id()).get(person).number(), answers, link);
        if (link != person && !answers.containsValue(Interview.SKIPPED)) {
            answers(study.id()).put(link, answers);
        }
    }
}
