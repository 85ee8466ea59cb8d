package org.ardls.workbench.pages;

import java.util.List;
import java.util.stream.Collectors;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.PastedPeople;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Flash;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Site;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.PersonTable;
import org.ardls.workbench.store.Secrets;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;
import org.ardls.workbench.store.Tables;

/** Invites people, shows how far each has come, and opens and closes a decision. */
public final class PeoplePage {
    private final Database database;
    private final Flash<List<NewLink>> newLinks = new Flash<>();

    /**
     * A link that was just made. Only its hash is stored, so it can be shown for a short while only.
     *
     * @param answers how many answers it opens
     */
    public record NewLink(String label, String secret, String address, int answers) {}

    /** How far someone has come. */
    public record Headway(Person person, int answered, int total, String state) {
        static Headway of(Person person, Interview interview) {
            String state;
            if (interview.history().isEmpty()) {
                state = "Not started";
            } else if (interview.needed() > 0) {
                state = "Under way";
            } else {
                state = !interview.isSufficient()
                        ? "Skipped some"
                        : interview.open() == 0 ? "Finished" : "Has given enough";
            }
            return new Headway(person, interview.answered(), interview.total(), state);
        }
    }

    /**
     * What the page shows.
     *
     * @param justSetAside the number of what was just set aside; else 0
     * @param unreadable the respondents of a file whose answers could not be read, each with the reason
     * @param skipped the columns of a pasted table that were not kept
     * @param reach who can open the links
     */
    public record PeopleView(
            List<Headway> people,
            List<NewLink> links,
            List<SetAside> aside,
            int justSetAside,
            List<String> unreadable,
            Roster roster,
            String skipped,
            Site.Reach reach) {
        /** A line for each link, with a tab after the name. A spreadsheet takes no name of it for a formula. */
        public String linkTable() {
            return links.stream()
                    .map(link -> link.label().replaceFirst("^[=+@\"-]", "'$0") + "\t" + link.address())
                    .collect(Collectors.joining("\n"));
        }
    }

    public PeoplePage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        String path = "/studies/{study}";
        return List.of(
                Route.get(path + "/people", owner, this::show),
                Route.post(path + "/people", owner, this::invite),
                Route.post(path + "/people/{person}/link", owner, this::renewLink),
                Route.post(path + "/language", owner, this::setLanguage),
                Route.post(path + "/switches", owner, this::setSwitch));
    }

    private void show(Visit visit) {
        List<NewLink> links = newLinks.get(visit.query().text("shown")).orElse(List.of());
        // Back may lead here after one of them was replaced or revoked.
        show(
                visit,
                database.read(tables -> links.stream()
                        .filter(link -> tables.studies().bearer(link.secret()).isPresent())
                        .toList()));
    }

    private void show(Visit visit, List<NewLink> links) {
        StudyHead study = database.study(visit.id("study"));
        if (!visit.answerIfSeen(study.version())) {
            Contents contents = database.read(tables -> tables.contents(study));
            List<Headway> people = contents.people().stream()
                    .map(person -> Headway.of(person, contents.interview(person)))
                    .toList();
            List<String> unreadable = study.outline().topics().stream()
                    .flatMap(topic -> topic.weighing().imported().unreadable().stream())
                    .map(PageWords::exclusion)
                    .distinct()
                    .toList();
            visit.show(
                    "people",
                    study,
                    new PeopleView(
                            people,
                            links,
                            database.read(tables -> tables.aside(study.id()).all()).stream()
                                    .map(aside -> SetAside.of(aside, contents))
                                    .toList(),
                            visit.query().has("aside") ? visit.query().integer("aside") : 0,
                            unreadable,
                            contents.roster(),
                            visit.query().text("skipped"),
                            visit.reach()));
        }
    }

    private void invite(Visit visit) {
        PastedPeople table = PastedPeople.ofTableOrList(visit.form().text("names"));
        List<String> names = List.copyOf(table.rows().keySet());
        if (names.isEmpty()) {
            throw Refusal.invalid("Type or paste at least one name.");
        }
        showLinks(visit, table.skipped(), database.write(tables -> {
            List<PersonTable.Invitation> invitations = people(visit, tables).invite(names);
            tables.roster(visit.id("study"))
                    .set(table.byNumber(people(visit, tables).all()));
            return invitations;
        }));
    }

    private void renewLink(Visit visit) {
        showLinks(
                visit,
                List.of(),
                database.write(tables -> List.of(people(visit, tables).renewLink(visit.id("person")))));
    }

    /** A program gets the page itself, and a browser an address that it can load again. */
    private void showLinks(Visit visit, List<String> skipped, List<PersonTable.Invitation> invitations) {
        int id = visit.id("study");
        List<NewLink> links = database.read(tables -> invitations.stream()
                .map(one -> new NewLink(
                        one.person().name(),
                        one.secret(),
                        visit.link(Addresses.INVITATION, one.secret()),
                        tables.answers(id).countOf(one.person().number())))
                .toList());
        if (visit.hasTicket()) {
            String key = Secrets.create();
            newLinks.put(key, links);
            visit.redirect(Addresses.study(id) + "/people?shown=" + key
                    + (skipped.isEmpty() ? "" : "&" + SegmentsPage.skippedQuery(skipped)));
        } else {
            show(visit, links);
        }
    }

    private void setLanguage(Visit visit) {
        int id = visit.id("study");
        String tag = visit.form().text("language");
        if (!tag.isEmpty() && Language.of(tag).isEmpty()) {
            throw Fields.malformed("language");
        }
        database.update(
                tables -> tables.studies().setLanguage(tables.studies().get(id).id(), tag));
        visit.redirect(Addresses.study(id) + "/people");
    }

    private void setSwitch(Visit visit) {
        int id = visit.id("study");
        StudyTable.Switch which = visit.form()
                .choice("switch", new StudyTable.Switch[] {StudyTable.Switch.CLOSED, StudyTable.Switch.RESULT_SHOWN});
        boolean on = visit.form().text("on").equals("true");
        database.update(tables -> tables.studies().set(tables.studies().get(id).id(), which, on));
        visit.redirect(Addresses.study(id) + "/people");
    }

    static PersonTable people(Visit visit, Tables tables) {
        return tables.people(tables.studies().get(visit.id("study")).id());
    }
}
