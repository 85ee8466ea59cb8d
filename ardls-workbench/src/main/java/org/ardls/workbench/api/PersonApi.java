package org.ardls.workbench.api;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.json.JsonData;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The part of the API that asks a person for pairs, and takes their judgements. */
public final class PersonApi {
    private final Database database;

    public PersonApi(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        return List.of(
                Route.get("/api/question", Route.Access.PERSON, this::ask),
                Route.put("/api/answers", Route.Access.PERSON, this::answer));
    }

    private void ask(Visit visit) {
        Interview interview = database.read(tables -> {
            StudyHead study = tables.studies().get(visit.bearer().study());
            study.requireOpen();
            return tables.interview(study, visit.bearer().person());
        });
        interview
                .next(TopicAnswers::compares)
                .ifPresentOrElse(prompt -> visit.json(200, question(interview, prompt)), visit::done);
    }

    private static Map<String, Object> question(Interview interview, Prompt prompt) {
        Topic topic = interview.on(prompt).orElseThrow().topic();
        return Map.of(
                "path", topic.path(),
                "pair", interview.sides(topic, prompt).stream().map(Item::name).toList(),
                "enough", interview.topics().stream().noneMatch(other -> other.compares() && other.needed() > 0));
    }

    private void answer(Visit visit) {
        JsonData body = JsonData.parse(new String(visit.body(), StandardCharsets.UTF_8));
        List<String> path = body.get("path").texts();
        List<String> pair = body.get("pair").texts();
        if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
            throw Refusal.invalid("\"pair\" must name two different items.");
        }
        JsonData value = body.get("value");
        double times = value.isText() ? Typed.number(value.text(), "\"value\"") : value.number();
        if (!(times > 0)) {
            throw Refusal.invalid("\"value\" must be above 0: it says how many times the first item is the second.");
        }
        int person = visit.bearer().person();
        database.update(tables -> {
            StudyHead study = tables.studies().get(visit.bearer().study());
            study.requireOpen();
            Topic topic = study.outline()
                    .topic(path)
                    .filter(found -> found.weighing().asksPeople() && found.form(person) == Prompt.Form.PAIR)
                    .orElseThrow(() ->
                            Refusal.invalid("You are asked for no pairs at " + Names.quote(Phrases.path(path)) + "."));
            Item first = topic.item(pair.get(0));
            Prompt prompt = topic.pair(first, topic.item(pair.get(1)));
            tables.answer(study, person, visit.bearer().link(), Map.of(prompt, prompt.answerFor(first, times)));
        });
        visit.done();
    }
}
