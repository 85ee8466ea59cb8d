package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.Consistency;
import org.ardls.core.explain.Advice;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.read.measure.TypedCell;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.TopicAnswers;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.Prompt;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.UnitTable;

/** All of the owner's answers on one topic at once: a matrix with advice, or a column of values. */
public final class MatrixPage {
    /** A matrix of more items is asked one pair at a time only. */
    public static final int MOST_ITEMS = 50;

    private static final Pattern FIELD = Pattern.compile("cell-(\\d{1,9})-(\\d{1,9})|value-(\\d{1,9})");

    private final Database database;
    private final Engine engine;

    /** A change that lowers CR, told of the cell that can be typed in: its row and column, and its text now and then. */
    public record Suggestion(Item row, Item column, String now, String value, double crAfter) {}

    /**
     * What the page shows.
     *
     * @param crs by the id of each node whose judgements could contradict each other
     */
    public record MatrixView(
            Interview interview,
            TopicAnswers answers,
            String unit,
            Map<Integer, Double> crs,
            List<Suggestion> suggestions,
            LiveRanking ranking) {
        /** The field of a cell, which says how many times its row is its column. */
        public String field(Item row, Item column) {
            return MatrixPage.field(row, column);
        }

        /** What stands in that cell. */
        public String text(Item row, Item column) {
            Prompt pair = answers.topic().pair(row, column);
            Double answer = answers.given().get(pair);
            return answer == null ? "" : Figures.judgement(pair.times(row, answer));
        }

        /** The field of an item's value. */
        public String field(Item item) {
            return "value-" + item.id();
        }

        /** What stands in that field. */
        public String text(Item item) {
            Double answer = answers.given().get(answers.topic().single(item, Interview.OWNER));
            return answer == null ? "" : Typed.amountText(answer, Language.ENGLISH);
        }

        public boolean isGraded() {
            return answers.topic().form(Interview.OWNER) == Prompt.Form.GRADE;
        }

        /** The topic after this one. */
        public Optional<Topic> following() {
            return interview.topics().stream()
                    .dropWhile(other ->
                            other.topic().node().id() != answers.topic().node().id())
                    .skip(1)
                    .map(TopicAnswers::topic)
                    .findFirst();
        }
    }

    public MatrixPage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        String path = "/studies/{study}/topics/{item}";
        return List.of(
                Route.get(path, Route.Access.OWNER, this::show), Route.post(path, Route.Access.OWNER, this::save));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Interview interview = database.read(tables -> tables.interview(study, Interview.OWNER));
        TopicAnswers answers = interview.on(topic(visit, study)).orElseThrow();
        Map<Integer, Double> crs = engine.advisor().crs(interview);
        List<Advice> advice = crs.getOrDefault(visit.id("item"), 0.0) > Consistency.ACCEPTABLE_CR
                ? engine.advisor().advice(answers)
                : List.of();
        MatrixView view = new MatrixView(
                interview,
                answers,
                database.read(tables -> tables.units(study.id()).of(visit.id("item"))),
                crs,
                advice.stream().map(one -> suggestion(one, answers.topic())).toList(),
                new LiveRanking(engine.results().of(study), study));
        visit.show("matrix", study, view);
    }

    /** Stores only the fields that differ from what the page showed, so that it undoes nothing from another tab. */
    private void save(Visit visit) {
        Fields form = visit.form();
        int id = visit.id("study");
        database.update(tables -> {
            StudyHead study = tables.studies().get(id);
            Topic topic = topic(visit, study);
            Map<Prompt, Double> given = new LinkedHashMap<>();
            List<Prompt> cleared = new ArrayList<>();
            form.all().forEach((name, text) -> {
                Matcher field = FIELD.matcher(name);
                if (field.matches() && form.isChanged(name)) {
                    Prompt prompt = prompt(field, topic);
                    if (new TypedCell(text).isBlank()) {
                        cleared.add(prompt);
                    } else {
                        given.put(prompt, read(field, prompt, text, topic, tables.units(id)));
                    }
                }
            });
            tables.answer(study, Interview.OWNER, given);
            tables.answers(id).clear(Interview.OWNER, cleared);
        });
        if (visit.isFromScript()) {
            show(visit);
        } else if (form.has("finish")) {
            visit.redirect(Addresses.study(id) + "/meeting");
        } else {
            visit.redirect(
                    Addresses.study(id) + "/topics/" + (form.has("next") ? form.integer("next") : visit.id("item"))
                            + (form.has("advised") ? "?advised#review" : ""));
        }
    }

    private static Prompt prompt(Matcher field, Topic topic) {
        return field.group(3) == null
                ? topic.pair(item(topic, field.group(1)), item(topic, field.group(2)))
                : topic.single(item(topic, field.group(3)), Interview.OWNER);
    }

    private static double read(Matcher field, Prompt prompt, String text, Topic topic, UnitTable units) {
        if (prompt.isMeasured()) {
            return Questioning.measured(text, topic, prompt, Language.ENGLISH, units);
        } else if (field.group(3) != null) {
            return Typed.number(text, topic.about(prompt));
        }
        Item row = item(topic, field.group(1));
        String what = Names.quote(row.name()) + " against "
                + Names.quote(item(topic, field.group(2)).name());
        double plain = new TypedCell(text).plain();
        double times = Double.isFinite(plain) ? plain : Typed.number(text, what);
        if (times <= 0) {
            throw Refusal.invalid(what + " must be above 0. If the column is worth 3 times the row, write 1/3.");
        }
        return prompt.answerFor(row, times);
    }

    private static Item item(Topic topic, String id) {
        if (topic.position(Integer.parseInt(id)) < 0) {
            throw Refusal.conflict(
                    "The outline was changed in another tab, so this was not saved. Load the page again.");
        }
        return topic.item(Integer.parseInt(id));
    }

    private static Topic topic(Visit visit, StudyHead study) {
        return study.outline()
                .topic(visit.id("item"))
                .orElseThrow(() -> Refusal.absent("There is nothing to weigh here. The outline may have changed."));
    }

    private static Suggestion suggestion(Advice advice, Topic topic) {
        Item first = topic.item(advice.judgement().first());
        Item second = topic.item(advice.judgement().second());
        boolean upper = topic.position(first.id()) < topic.position(second.id());
        int power = upper ? 1 : -1;
        return new Suggestion(
                upper ? first : second,
                upper ? second : first,
                Figures.judgement(Math.pow(advice.judgement().value(), power)),
                Figures.judgement(Math.pow(advice.suggested(), power)),
                advice.crAfter());
    }

    private static String field(Item row, Item column) {
        return "cell-" + row.id() + "-" + column.id();
    }
}
