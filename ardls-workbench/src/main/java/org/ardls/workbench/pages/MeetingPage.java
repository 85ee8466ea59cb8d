package org.ardls.workbench.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.NodeResult;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Response;
import org.ardls.core.study.Study;
import org.ardls.core.text.Names;
import org.ardls.report.html.HtmlRenderer;
import org.ardls.report.section.LiveSections;
import org.ardls.report.wording.MethodNames;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.solving.Disagreement;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.solving.LiveResult;
import org.ardls.workbench.solving.StudyFileKind;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The result for a room: the ranking, how far people agree, where they differ most, and the files to take away. */
public final class MeetingPage {
    private static final int PAIRS_SHOWN = 6;
    private static final int LONGEST_STEM = 60;

    private final Database database;
    private final Engine engine;

    /** How far the people of one node agree. */
    public record Accord(NodeResult node, GroupResult group, double consensus) {}

    /**
     * What the page shows.
     *
     * @param attributes those that could part the people into segments
     * @param uncounted those who do not count at some node, each once
     * @param sensitivity the HTML of the report's section
     * @param rankers the same of the rankers side by side
     * @param otherMethod that the ranking is by another method than the file's own results; else empty
     * @param named whether it says who said what, which it does only when the owner asks
     */
    public record MeetingView(
            LiveRanking ranking,
            PanelView panel,
            List<String> attributes,
            int people,
            List<Accord> accords,
            List<DisagreementView> pairs,
            List<Exclusion> uncounted,
            List<String> warnings,
            String sensitivity,
            String rankers,
            String otherMethod,
            boolean named) {
        /** The query of the same page with these segments, and with or without names. */
        public String query(boolean names, String attribute, String segment) {
            Map<String, String> query = new LinkedHashMap<>();
            query.put("names", Boolean.toString(names));
            query.put("by", attribute);
            query.put("segment", segment);
            query.values().removeIf(String::isEmpty);
            return Fields.query(query);
        }

        /** The query that asks for this page again, unless all of it is up to date. */
        public String poll() {
            return query(named, panel.attribute(), panel.wanted()) + "&seen="
                    + Math.min(ranking.version(), panel.version());
        }
    }

    public MeetingPage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/studies/{study}/meeting", owner, this::show),
                Route.post("/studies/{study}/pooling", owner, this::setPooling),
                Route.get("/studies/{study}/files/{file}", owner, this::download));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        if (visit.answerIfSeen(study.version())) {
            return;
        }
        LiveResult result = engine.results().of(study);
        LiveRanking ranking = new LiveRanking(result, study);
        boolean named = visit.query().text("names").equals("true");
        Optional<Study> solved = ranking.decision().map(Decision::study);
        List<String> attributes = solved.map(MeetingPage::dividing).orElse(List.of());
        String by =
                attributes.contains(visit.query().text("by")) ? visit.query().text("by") : "";
        MeetingView view = new MeetingView(
                ranking,
                new PanelView(
                        engine.results().panel(study.id(), result, by),
                        by,
                        visit.query().text("segment")),
                attributes,
                solved.map(MeetingPage::voters).orElse(0),
                ranking.nodes().stream().flatMap(node -> accord(node).stream()).toList(),
                solved.stream()
                        .flatMap(found -> Disagreement.widest(found, PAIRS_SHOWN).stream())
                        .map(DisagreementView::new)
                        .toList(),
                uncounted(
                        ranking,
                        database.read(tables -> tables.people(study.id()).all())),
                named ? ranking.decision().map(Decision::warnings).orElse(List.of()) : List.of(),
                ranking.decision()
                        .map(decision -> HtmlRenderer.fragment(LiveSections.sensitivity(engine.sensitivity(decision))))
                        .orElse(""),
                ranking.decision()
                        .flatMap(engine::rankings)
                        .map(found -> HtmlRenderer.fragment(LiveSections.rankers(found)))
                        .orElse(""),
                ranking.decision()
                        .map(decision -> MethodNames.otherThanFile(
                                database.read(tables -> tables.studies().fileMethods(study.id())), decision.settings()))
                        .orElse(""),
                named);
        visit.show("meeting", study, view);
    }

    private static List<Exclusion> uncounted(LiveRanking ranking, List<Person> everyone) {
        Map<String, Exclusion> people = new LinkedHashMap<>();
        everyone.stream()
                .filter(Person::leftOut)
                .forEach(person -> people.put(person.name(), new Exclusion(person.name(), "left out by you")));
        ranking.nodes().stream()
                .flatMap(node -> node.group().stream())
                .flatMap(group -> group.excluded().stream())
                .forEach(person -> people.putIfAbsent(person.name(), person));
        return List.copyOf(people.values());
    }

    /** The attributes of which those who have answered have several values, and share some. */
    private static List<String> dividing(Study study) {
        List<Map<String, String>> people = study.people().stream()
                .map(person -> study.attributes().getOrDefault(person, Map.<String, String>of()))
                .toList();
        return study.attributeNames().stream()
                .filter(name -> {
                    List<String> values = people.stream()
                            .map(own -> Names.key(own.getOrDefault(name, "")))
                            .filter(value -> !value.isEmpty())
                            .toList();
                    int distinct = Set.copyOf(values).size();
                    return distinct > 1 && distinct < values.size();
                })
                .toList();
    }

    /** How many people have a vote somewhere. */
    private static int voters(Study study) {
        return (int) study.nodes().stream()
                .flatMap(node -> node.responses().stream())
                .filter(response -> response.vote() > 0)
                .map(Response::person)
                .distinct()
                .count();
    }

    /** Empty unless two or more people with a vote have weights of their own. */
    private static Optional<Accord> accord(NodeResult node) {
        return node.group()
                .filter(group -> group.consensus().isPresent())
                .filter(group -> group.members().stream()
                                .filter(member -> member.weights().isPresent())
                                .count()
                        > 1)
                .map(group -> new Accord(node, group, group.consensus().orElseThrow()));
    }

    private void setPooling(Visit visit) {
        GroupRule rule = visit.form().choice("rule", GroupRule.values());
        OutlineChange.apply(database, visit, editor -> {
            editor.pool(rule);
            return "Changed how people are combined.";
        });
        visit.redirect(Addresses.study(visit.id("study")) + "/meeting");
    }

    private void download(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        StudyFileKind kind = StudyFileKind.named(visit.segment("file"));
        String stem = study.goal().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        stem = (stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "-")
                .replaceAll("-+", "-")
                .replaceFirst("^-", "");
        visit.download(
                stem + kind.fileName(),
                kind.mediaType(),
                engine.make(
                        kind,
                        study.id(),
                        Map.of(),
                        new StudyFileKind.Extras(
                                visit.query().text("steps").equals("true"),
                                visit.query().text("by")),
                        visit::isAbandoned));
    }
}
