package org.ardls.workbench.pages;

import java.util.List;
import java.util.stream.Collectors;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.PersonTable;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;
import org.ardls.workbench.store.Tables;

/** Invites people, shows how far each has come, and opens and closes a decision. */
public final class PeoplePage {
    private final Database database;

    /** A link that was just made. It is shown this once, as only its hash is kept. */
    public record NewLink(String label, String address) {}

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
     * @param local whether links work on this machine only
     */
    public record PeopleView(List<Headway> people, List<NewLink> links, boolean local) {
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
                Route.post(path + "/people", owner, this::invite).from(this::show),
                Route.post(path + "/people/{person}/link", owner, this::renewLink)
                        .from(this::show),
                Route.post(path + "/open-link", owner, this::setOpenLink).from(this::show),
                Route.post(path + "/switches", owner, this::setSwitch).from(this::show));
    }

    private void show(Visit visit) {
        show(visit, List.of());
    }

    private void show(Visit visit, List<NewLink> links) {
        StudyHead study = database.read(tables -> tables.studies().get(visit.id("study")));
        if (!Frame.answerIfSeen(visit, study.version())) {
            Contents contents = database.read(tables -> tables.contents(study));
            List<Headway> people = contents.people().stream()
                    .map(person -> Headway.of(person, contents.interview(person)))
                    .toList();
            Frame.show(visit, "people", study, new PeopleView(people, links, visit.linksAreLocal()));
        }
    }

    private void invite(Visit visit) {
        List<String> names = visit.form()
                .text("names")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Typed.name(line, "Each person"))
                .toList();
        if (names.isEmpty()) {
            throw Refusal.invalid("Type or paste at least one name.");
        }
        showLinks(visit, database.write(tables -> people(visit, tables).invite(names)));
    }

    private void renewLink(Visit visit) {
        showLinks(visit, database.write(tables -> List.of(people(visit, tables).renewLink(visit.id("person")))));
    }

    private void showLinks(Visit visit, List<PersonTable.Invitation> invitations) {
        show(
                visit,
                invitations.stream()
                        .map(one -> new NewLink(one.person().name(), visit.link(Addresses.INVITATION, one.secret())))
                        .toList());
    }

    private void setOpenLink(Visit visit) {
        int id =
                database.read(tables -> tables.studies().get(visit.id("study"))).id();
        if (visit.form().has("revoke")) {
            database.update(tables -> tables.studies().revokeOpenLink(id));
            visit.redirect(Addresses.study(id) + "/people");
        } else {
            String secret = database.write(tables -> tables.studies().renewOpenLink(id));
            show(visit, List.of(new NewLink("Open link", visit.link(Addresses.JOIN, secret))));
        }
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
