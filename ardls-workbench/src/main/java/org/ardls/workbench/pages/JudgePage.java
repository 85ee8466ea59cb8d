package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.jspecify.annotations.Nullable;

/** The owner's own judging, one question at a time beside the ranking. */
public final class JudgePage {
    private final Database database;
    private final Engine engine;

    /**
     * What the page shows.
     *
     * @param question absent once none is left
     */
    public record JudgeView(
            Interview interview,
            Map<Integer, Double> crs,
            @Nullable QuestionView question,
            RankingView ranking) {}

    public JudgePage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/studies/{study}/judge", owner, this::show),
                Route.post("/studies/{study}/judge", owner, this::answer).from(this::show),
                Route.get("/studies/{study}/ranking", owner, this::showRanking));
    }

    private void show(Visit visit) {
        StudyHead study = database.read(tables -> tables.studies().get(visit.id("study")));
        Interview interview = database.read(tables -> tables.interview(study, Interview.OWNER));
        QuestionView question = QuestionView.named(visit, interview)
                .or(interview::next)
                .map(prompt -> new QuestionView(interview, prompt, Addresses.study(study.id()) + "/judge"))
                .orElse(null);
        RankingView ranking = new RankingView(engine.results().of(study), study);
        Frame.show(
                visit, "judge", study, new JudgeView(interview, engine.advisor().crs(interview), question, ranking));
    }

    private void answer(Visit visit) {
        int id = visit.id("study");
        Fields form = visit.form();
        database.update(
                tables -> QuestionView.save(form, tables, tables.studies().get(id), Interview.OWNER));
        visit.redirect(Addresses.study(id) + "/judge");
    }

    private void showRanking(Visit visit) {
        StudyHead study = database.read(tables -> tables.studies().get(visit.id("study")));
        if (!Frame.answerIfSeen(visit, study.version())) {
            RankingView ranking = new RankingView(engine.results().of(study), study);
            visit.show("part/standing", Map.of("study", study, "view", ranking));
        }
    }
}
