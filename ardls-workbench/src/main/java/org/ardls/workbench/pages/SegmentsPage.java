package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Audience;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.PastedPeople;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Topic;
import org.ardls.workbench.refusal.Quota;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.RosterTable;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.Tables;

/** Gives people attributes, asks for those on joining, and gives parts of the outline to people or segments. */
public final class SegmentsPage {
    private static final int MOST_SEGMENTS_OFFERED = 50;

    private final Database database;

    /**
     * The parts of one audience.
     *
     * @param titles those of its nodes that are still in the outline
     */
    public record Given(Audience audience, String who, List<String> titles) {}

    /**
     * What the page shows.
     *
     * @param table the people and their attributes, as text to edit
     * @param audiences each one that can be given parts, in words
     * @param topics those that people can be asked about
     * @param unasked the titles of the topics that no one but the owner is given
     * @param deserted the segments that have parts and no people, and that nobody can choose on joining
     * @param uncounted how many answers lie outside their people's parts
     */
    public record SegmentsView(
            String table,
            String skipped,
            List<String> attributes,
            String shared,
            List<RosterTable.JoinQuestion> questions,
            Map<Audience, String> audiences,
            List<Topic> topics,
            List<Given> given,
            List<String> unasked,
            List<String> deserted,
            int uncounted) {}

    public SegmentsPage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        String path = "/studies/{study}/segments";
        return List.of(
                Route.get(path, Route.Access.OWNER, this::show),
                Route.post(path + "/attributes", Route.Access.OWNER, this::setAttributes),
                Route.post(path + "/question", Route.Access.OWNER, this::setQuestion),
                Route.post(path + "/parts", Route.Access.OWNER, this::setParts),
                Route.post(path + "/shared", Route.Access.OWNER, this::setShared));
    }

    /** The query that makes a page say which pasted columns were not kept. */
    static String skippedQuery(List<String> headings) {
        return Fields.query(Map.of("skipped", Names.list(headings)));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        visit.show(
                "segments",
                study,
                database.read(tables -> view(
                        tables.contents(study),
                        tables.roster(study.id()),
                        visit.query().text("skipped"))));
    }

    private static SegmentsView view(Contents contents, RosterTable stored, String skipped) {
        Roster roster = contents.roster();
        DecisionOutline outline = contents.outline();
        List<RosterTable.JoinQuestion> questions = stored.questions();
        Map<Audience, String> audiences = audiences(contents, questions);
        List<Topic> topics = outline.topics().stream()
                .filter(topic -> topic.weighing().asksPeople())
                .toList();
        Set<Topic> asked = contents.people().stream()
                .filter(person -> !person.isOwner())
                .flatMap(person -> roster.topics(outline, person.number()).stream())
                .collect(Collectors.toSet());
        List<Given> given = new ArrayList<>();
        roster.parts().forEach((audience, ids) -> {
            if (audiences.containsKey(audience)) { // not so for someone who is set aside
                given.add(new Given(
                        audience,
                        audiences.get(audience),
                        topics.stream()
                                .filter(topic -> ids.contains(topic.node().id()))
                                .map(SegmentsPage::title)
                                .toList()));
            }
        });
        return new SegmentsView(
                PastedPeople.write(contents.people(), roster),
                skipped,
                Stream.concat(roster.names().stream(), questions.stream().map(RosterTable.JoinQuestion::attribute))
                        .distinct()
                        .toList(),
                stored.shared(),
                questions,
                audiences,
                topics,
                given,
                given.isEmpty() || contents.people().size() == 1
                        ? List.of()
                        : topics.stream()
                                .filter(topic -> !asked.contains(topic))
                                .map(SegmentsPage::title)
                                .toList(),
                given.stream()
                        .filter(one -> isDeserted(one.audience(), roster, questions))
                        .map(Given::who)
                        .toList(),
                contents.countUnasked());
    }

    private static boolean isDeserted(Audience audience, Roster roster, List<RosterTable.JoinQuestion> questions) {
        Stream<Map<String, String>> choices = questions.stream()
                .flatMap(question -> question.choices().stream().map(choice -> Map.of(question.attribute(), choice)));
        return !audience.attribute().isEmpty()
                && Stream.concat(roster.attributes().values().stream(), choices).noneMatch(audience::isSegmentOf);
    }

    /** What a topic is called as a part. */
    public static String title(Topic topic) {
        return topic.isGoal()
                ? "Weighing the " + (topic.weighsCriteria() ? "top criteria" : "alternatives")
                : topic.title();
    }

    /** The segments that have parts, are offered on joining or have people; everyone else; and each person but the owner. */
    private static Map<Audience, String> audiences(Contents contents, List<RosterTable.JoinQuestion> questions) {
        Map<String, Map<String, Audience>> segments = new LinkedHashMap<>();
        Consumer<Audience> add = segment -> segments.computeIfAbsent(segment.attribute(), name -> new TreeMap<>())
                .putIfAbsent(Names.key(segment.value()), segment);
        contents.roster().parts().keySet().stream()
                .filter(audience -> !audience.attribute().isEmpty())
                .forEach(add);
        questions.forEach(question ->
                question.choices().forEach(choice -> add.accept(Audience.segment(question.attribute(), choice))));
        contents.roster()
                .attributes()
                .values()
                .forEach(own -> own.forEach((name, value) -> add.accept(Audience.segment(name, value))));
        Map<Audience, String> audiences = new LinkedHashMap<>();
        segments.values()
                .forEach(values -> values.values().stream()
                        .filter(segment -> values.size() <= MOST_SEGMENTS_OFFERED
                                || contents.roster().parts().containsKey(segment))
                        .forEach(segment -> audiences.put(segment, segment.attribute() + ": " + segment.value())));
        audiences.put(Audience.OTHERS, "Everyone else");
        contents.people().stream()
                .filter(person -> !person.isOwner())
                .forEach(person -> audiences.put(Audience.of(person.number()), person.name()));
        return audiences;
    }

    private void setAttributes(Visit visit) {
        PastedPeople table = PastedPeople.parse(visit.form().text("table"));
        database.update(tables -> roster(visit, tables)
                .set(table.byNumber(PeoplePage.people(visit, tables).all())));
        back(visit, table.skipped().isEmpty() ? "" : "?" + skippedQuery(table.skipped()));
    }

    private void setQuestion(Visit visit) {
        Fields form = visit.form();
        Map<String, String> choices = new LinkedHashMap<>();
        form.text("choices")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Typed.name(line, "Each answer"))
                .forEach(choice -> choices.putIfAbsent(Names.key(choice), choice));
        Quota.CHOICES.check(choices.size());
        if (!form.has("remove") && choices.size() < 2) {
            throw Refusal.invalid("Give at least two answers to choose from, one a line.");
        }
        String attribute = Typed.name(form.text(form.has("remove") ? "remove" : "attribute"), "The question");
        database.update(tables -> roster(visit, tables).ask(attribute, List.copyOf(choices.values())));
        back(visit, "");
    }

    private void setParts(Visit visit) {
        Fields form = visit.form();
        boolean removing = form.has("remove");
        database.update(tables -> {
            StudyHead study = tables.studies().get(visit.id("study"));
            Audience audience =
                    audiences(tables.contents(study), tables.roster(study.id()).questions()).keySet().stream()
                            .filter(offered -> offered.key().equals(form.text(removing ? "remove" : "who")))
                            .findFirst()
                            .orElseThrow(
                                    () -> Refusal.conflict("That person or segment is no longer here. Pick another."));
            List<Integer> nodes = study.outline().topics().stream()
                    .map(topic -> topic.node().id())
                    .filter(id -> !removing && form.has("part-" + id))
                    .toList();
            if (!removing && nodes.isEmpty()) {
                throw Refusal.invalid("Tick at least one part.");
            }
            tables.roster(study.id()).give(audience, nodes);
        });
        back(visit, "");
    }

    private void setShared(Visit visit) {
        String typed = visit.form().text("shared");
        database.update(
                tables -> roster(visit, tables).share(typed.isEmpty() ? "" : Typed.name(typed, "The attribute")));
        back(visit, "");
    }

    private static RosterTable roster(Visit visit, Tables tables) {
        return tables.roster(tables.studies().get(visit.id("study")).id());
    }

    private static void back(Visit visit, String query) {
        visit.redirect(Addresses.study(visit.id("study")) + "/segments" + query);
    }
}
