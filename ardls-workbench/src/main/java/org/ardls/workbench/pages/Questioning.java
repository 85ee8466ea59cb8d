package org.ardls.workbench.pages;

import java.util.Map;
import java.util.Optional;
import org.ardls.core.study.Scale;
import org.ardls.read.measure.Quantity;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.Tables;
import org.ardls.workbench.store.UnitTable;

/** Asks a person, or the owner, one question at a time. Each question has an address of its own, so Back leads to it. */
final class Questioning {
    private final Database database;
    private final Visit visit;
    private final StudyHead study;
    private final Interview interview;

    Questioning(Database database, Visit visit, int study, int person) {
        this.database = database;
        this.visit = visit;
        this.study = database.study(study);
        this.interview = database.read(tables -> tables.interview(this.study, person));
    }

    /** The value that is typed for a question, in any way that a table's cell may have it. */
    static double measured(String text, Topic topic, Prompt prompt, Language language, UnitTable units) {
        Optional<Scale> scale = prompt.form() == Prompt.Form.MEASURE
                ? Optional.of(topic.weighing().scale())
                : Optional.empty();
        Quantity typed = Typed.quantity(text, topic.about(prompt), scale, language);
        if (!units.take(prompt.node(), typed.unit())) {
            throw new Refusal(
                    422, Saying.of("value.unit", "what", topic.about(prompt), "unit", units.of(prompt.node())));
        }
        return typed.value();
    }

    StudyHead study() {
        return study;
    }

    /** As it stood when the request came. */
    Interview interview() {
        return interview;
    }

    /** The question that the address names, if it is still one of this person's, or else the next. */
    Optional<QuestionView> question(String address) {
        return named("q").or(interview::next).map(prompt -> view(prompt, address));
    }

    /** Sends a browser from the address of "the next question" on to that question's own, and tells whether it did. */
    boolean redirectToOwnAddress(Optional<QuestionView> question) {
        boolean general = question.isPresent()
                && visit.isFromBrowser()
                && visit.query().all().isEmpty();
        if (general) {
            visit.redirect(question.get().link());
        }
        return general;
    }

    /** The question that was answered or skipped just before. */
    Optional<QuestionView> justAnswered(String address) {
        return named("after").filter(interview.history()::containsKey).map(prompt -> view(prompt, address));
    }

    /**
     * Stores the answer of a question's form, and sends the browser on. Skipping a question that has an answer leaves the answer.
     *
     * @param pause where to go when a pause is due; the owner, who has no such page, gets the next question
     */
    void answer(String address, String pause) {
        Prompt prompt = Prompt.parse(visit.form().text("q")).orElseThrow(() -> Fields.malformed("q"));
        int person = interview.person();
        database.update(tables -> save(tables, prompt, person));
        Interview now = database.read(tables -> tables.interview(study, person));
        Optional<Prompt> next =
                now.after(prompt, interview).or(() -> person == Interview.OWNER ? now.next() : Optional.empty());
        visit.redirect(
                next.map(found -> address + "?q=" + found.key() + "&").orElse(pause + "?") + "after=" + prompt.key());
    }

    private void save(Tables tables, Prompt prompt, int person) {
        StudyHead now = tables.studies().get(study.id());
        if (person != Interview.OWNER) {
            now.requireOpen();
        }
        Topic topic = now.topic(prompt, person);
        int link = person == Interview.OWNER ? person : visit.bearer().link();
        String text = visit.form().text("value");
        if (!visit.form().has("skip")) {
            double answer = prompt.isMeasured()
                    ? measured(text, topic, prompt, visit.language(), tables.units(now.id()))
                    : Typed.number(text, "Your answer");
            tables.answer(now, person, link, Map.of(prompt, answer));
        } else if (!tables.interview(now, person).history().containsKey(prompt)) {
            tables.answer(now, person, link, Map.of(prompt, Interview.SKIPPED));
        }
    }

    private QuestionView view(Prompt prompt, String address) {
        String unit = prompt.isMeasured()
                ? database.read(tables -> tables.units(study.id()).of(prompt.node()))
                : "";
        return new QuestionView(interview, prompt, unit, address, visit.language());
    }

    private Optional<Prompt> named(String field) {
        return Prompt.parse(visit.query().text(field))
                .filter(prompt -> interview.on(prompt).isPresent());
    }
}
