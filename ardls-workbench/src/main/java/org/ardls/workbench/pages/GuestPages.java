package org.ardls.workbench.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.explain.Advice;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The pages of someone who is asked: where they stand, one question at a time, and the result if it is shown. */
public final class GuestPages {
    /** Above this CR a second look is offered. Most people exceed the usual 0.1, and would be nagged for little. */
    private static final double DOUBTFUL_CR = 0.2;

    private final Database database;
    private final Engine engine;

    /** An answer that sits badly with the person's others on its topic. */
    public record Doubt(Topic topic, Prompt prompt, String answer) {}

    /**
     * What a person's own page shows.
     *
     * @param link their secret link, to keep for another day
     */
    public record GuestView(Person person, Interview interview, String address, String link, List<Doubt> doubts) {
        /** What they have answered and skipped on one topic, oldest first. */
        public Map<Prompt, Double> history(TopicAnswers answers) {
            Map<Prompt, Double> history = new LinkedHashMap<>(interview.history());
            history.keySet().removeIf(prompt -> !answers.topic().asks(prompt, person.number()));
            return history;
        }
    }

    public GuestPages(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access person = Route.Access.PERSON;
        String path = "/answer/{study}/{person}";
        return List.of(
                Route.get(path, person, this::show),
                Route.get(path + "/question", person, this::ask),
                Route.post(path + "/question", person, this::answer).from(this::ask),
                Route.get(path + "/result", person, this::showResult));
    }

    private void show(Visit visit) {
        StudyHead study = study(visit);
        Interview interview = interview(visit, study);
        GuestView view = new GuestView(
                database.read(tables -> tables.people(study.id()).get(interview.person())),
                interview,
                address(visit),
                visit.link(Addresses.INVITATION, Gate.secret(visit, Route.Access.PERSON)),
                study.closed() || interview.needed() > 0 ? List.of() : doubts(study, interview));
        Frame.show(visit, "guest", study, view);
    }

    /** The most doubtful answers of the least consistent topic. One topic at a time is enough to ask of anyone. */
    private List<Doubt> doubts(StudyHead study, Interview interview) {
        return engine.advisor().crs(interview).entrySet().stream()
                .filter(cr -> cr.getValue() > DOUBTFUL_CR)
                .max(Map.Entry.comparingByValue())
                .flatMap(worst -> study.outline().topic(worst.getKey()))
                .flatMap(interview::on)
                .map(this::doubts)
                .orElse(List.of());
    }

    private List<Doubt> doubts(TopicAnswers answers) {
        Topic topic = answers.topic();
        return engine.advisor().advice(answers).stream()
                .map(Advice::judgement)
                .map(judgement -> topic.pair(topic.item(judgement.first()), topic.item(judgement.second())))
                .map(pair -> new Doubt(
                        topic,
                        pair,
                        PageWords.answer(topic, pair, answers.given().getOrDefault(pair, Interview.SKIPPED))))
                .toList();
    }

    private void ask(Visit visit) {
        StudyHead study = study(visit);
        Interview interview = interview(visit, study);
        Optional<Prompt> prompt = QuestionView.named(visit, interview).or(interview::next);
        if (prompt.isPresent() && !study.closed()) {
            Frame.show(
                    visit, "question", study, new QuestionView(interview, prompt.get(), address(visit) + "/question"));
        } else if (visit.problem().isPresent()) {
            show(visit);
        } else {
            visit.redirect(address(visit));
        }
    }

    /** Goes on to the next question, but pauses when there are first enough answers, and after a later correction. */
    private void answer(Visit visit) {
        Fields form = visit.form();
        StudyHead study = study(visit);
        Interview before = interview(visit, study);
        database.update(
                tables -> QuestionView.save(form, tables, tables.studies().get(study.id()), before.person()));
        Interview after = interview(visit, study);
        boolean pause = after.needed() == 0 && (before.needed() > 0 || after.open() == before.open());
        visit.redirect(address(visit) + (pause ? "" : "/question"));
    }

    private void showResult(Visit visit) {
        StudyHead study = study(visit);
        if (!study.resultShown()) {
            throw new Refusal(403, "The result has not been shared.");
        }
        RankingView ranking = new RankingView(engine.results().of(study), study);
        visit.show(
                "sharedResult",
                Map.of("frame", Frame.of(visit), "study", study, "view", ranking, "back", address(visit)));
    }

    private StudyHead study(Visit visit) {
        return database.read(tables -> tables.studies().get(visit.bearer().study()));
    }

    private Interview interview(Visit visit, StudyHead study) {
        return database.read(tables -> tables.interview(study, visit.bearer().person()));
    }

    private static String address(Visit visit) {
        return Addresses.person(visit.bearer().study(), visit.bearer().person());
    }
}
