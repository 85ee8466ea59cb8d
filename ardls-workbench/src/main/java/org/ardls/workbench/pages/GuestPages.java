package org.ardls.workbench.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.explain.Advice;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.solving.LivePanel;
import org.ardls.workbench.solving.LiveResult;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The pages of someone who is asked: where they stand, one question at a time, and the result if it is shown. */
public final class GuestPages {
    /** Above this CR a second look is offered. Most people exceed the usual 0.1, and would be nagged for little. */
    private static final double DOUBTFUL_CR = 0.2;

    private final Database database;
    private final Engine engine;

    /** An answer that sits badly with the person's others on its topic. */
    public record Doubt(Topic topic, Prompt prompt, double answer) {}

    /** Who is signed in, and the address of their own page. */
    public record Guest(String name, String address) {}

    /** What a page with one question shows. */
    public record AskView(Guest guest, QuestionView question, Optional<QuestionView> justAnswered) {}

    /**
     * What a person's own page shows.
     *
     * @param link their secret link, to keep for another day
     */
    public record GuestView(
            Guest guest, Interview interview, String link, List<Doubt> doubts, Optional<QuestionView> justAnswered) {
        /** What they have answered and skipped on one topic, oldest first. */
        public Map<Prompt, Double> history(TopicAnswers answers) {
            Map<Prompt, Double> history = new LinkedHashMap<>(interview.history());
            history.keySet().removeIf(prompt -> !answers.topic().asks(prompt, interview.person()));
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
                Route.post(path + "/question", person, this::answer),
                Route.get(path + "/result", person, this::showResult),
                Route.get(path + "/sign-out", person, this::confirmSignOut));
    }

    private void show(Visit visit) {
        Questioning questioning = questioning(visit);
        StudyHead study = questioning.study();
        Interview interview = questioning.interview();
        visit.show(
                "guest",
                study,
                new GuestView(
                        guest(visit),
                        interview,
                        link(visit),
                        study.closed() || interview.needed() > 0 ? List.of() : doubts(study, interview),
                        questioning.justAnswered(questions(visit))));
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
                .map(pair -> new Doubt(topic, pair, answers.given().getOrDefault(pair, Interview.SKIPPED)))
                .toList();
    }

    private void ask(Visit visit) {
        Questioning questioning = questioning(visit);
        Optional<QuestionView> question = questioning
                .question(questions(visit))
                .filter(open -> !questioning.study().closed());
        if (question.isEmpty() && visit.typed().has("q")) { // so that the refusal is seen
            show(visit);
        } else if (question.isEmpty()) {
            visit.redirect(address(visit));
        } else if (!questioning.redirectToOwnAddress(question)) {
            visit.show(
                    "question",
                    questioning.study(),
                    new AskView(guest(visit), question.get(), questioning.justAnswered(questions(visit))));
        }
    }

    private void answer(Visit visit) {
        questioning(visit).answer(questions(visit), address(visit));
    }

    private void showResult(Visit visit) {
        StudyHead study = database.study(visit.bearer().study());
        if (!study.resultShown()) {
            throw new Refusal(403, Saying.of("refusal.unshared"));
        }
        LiveResult result = engine.results().of(study);
        String shared = database.read(tables -> tables.roster(study.id()).shared());
        LivePanel panel = shared.isEmpty()
                ? new LivePanel(result.version(), null, "")
                : engine.results().panel(study.id(), result, shared);
        visit.show(
                "sharedResult",
                Map.of(
                        "study",
                        study,
                        "view",
                        new LiveRanking(result, study),
                        "segments",
                        new PanelView(panel, shared, ""),
                        "guest",
                        guest(visit)));
    }

    private void confirmSignOut(Visit visit) {
        visit.show("signOut", Map.of("guest", guest(visit), "link", link(visit)));
    }

    private Questioning questioning(Visit visit) {
        return new Questioning(
                database, visit, visit.bearer().study(), visit.bearer().person());
    }

    private Guest guest(Visit visit) {
        return new Guest(
                database.read(tables -> tables.people(visit.bearer().study())
                                .get(visit.bearer().person()))
                        .name(),
                address(visit));
    }

    private static String link(Visit visit) {
        return visit.link(Addresses.INVITATION, Gate.secret(visit, Route.Access.PERSON));
    }

    private static String questions(Visit visit) {
        return address(visit) + "/question";
    }

    private static String address(Visit visit) {
        return Addresses.person(visit.bearer().study(), visit.bearer().link());
    }
}
