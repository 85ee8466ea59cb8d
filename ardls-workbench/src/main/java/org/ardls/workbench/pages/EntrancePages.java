package org.ardls.workbench.pages;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ardls.core.text.Names;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.language.Language;
import org.ardls.workbench.language.Saying;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.PersonTable;
import org.ardls.workbench.store.RosterTable;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;

/** Where a person's own link and the open link lead, and the way out for someone at a shared browser. */
public final class EntrancePages {
    /** The secrets of the last people who signed in at a browser and have not signed out, the latest first. */
    private static final String SIGNED_IN = "ardls-people";
    /** The open link that was used last, for the next person at that browser. */
    private static final String LAST_OPEN_LINK = "ardls-join";

    private static final int MOST_SIGNED_IN = 8;

    private final Database database;
    private final Gate gate;

    /**
     * What the open link shows.
     *
     * @param questions how many it takes; empty if that depends on what they choose
     * @param earlier the people of this decision who are signed in at this browser
     */
    public record JoinView(
            String secret,
            OptionalInt questions,
            List<RosterTable.JoinQuestion> choices,
            List<GuestPages.Guest> earlier) {}

    public EntrancePages(Database database, Gate gate) {
        this.database = database;
        this.gate = gate;
    }

    public List<Route> routes() {
        return List.of(
                Route.get(Addresses.INVITATION, Route.Access.LINK, this::enter),
                Route.get(Addresses.JOIN, Route.Access.LINK, this::show),
                Route.post(Addresses.JOIN, Route.Access.LINK, this::join),
                Route.post("/answer/{study}/{person}/sign-out", Route.Access.PERSON, EntrancePages::signOut),
                Route.get(Addresses.SIGNED_OUT, Route.Access.ASSET, EntrancePages::showSignedOut));
    }

    private void enter(Visit visit) {
        String secret = visit.query().text("token");
        StudyTable.Bearer bearer = gate.person(visit, secret);
        signIn(visit, Addresses.person(bearer.study(), bearer.link()), secret);
    }

    private void show(Visit visit) {
        String secret = visit.query().text("token");
        StudyHead study = gate.openLink(visit, secret);
        List<GuestPages.Guest> earlier = database.read(tables -> signedIn(visit)
                .flatMap(other -> tables.studies().bearer(other).stream())
                .filter(bearer -> bearer.study() == study.id())
                .map(bearer -> new GuestPages.Guest(
                        tables.people(study.id()).get(bearer.person()).name(),
                        Addresses.person(study.id(), bearer.link())))
                .toList());
        List<RosterTable.JoinQuestion> choices =
                database.read(tables -> tables.roster(study.id()).questions());
        Roster roster = database.read(tables -> tables.roster(study.id()).of(Interview.OWNER));
        boolean depends = choices.stream()
                .anyMatch(question -> roster.parts().keySet().stream()
                        .anyMatch(audience -> audience.attribute().equals(question.attribute())));
        visit.show(
                "join",
                study,
                new JoinView(
                        secret,
                        depends
                                ? OptionalInt.empty()
                                : OptionalInt.of(Interview.ofNewcomer(study.outline(), roster)
                                        .needed()),
                        choices,
                        earlier));
    }

    private void join(Visit visit) {
        StudyHead study = gate.openLink(visit, visit.form().text("token"));
        study.requireOpen();
        String typed = visit.form().text("name");
        PersonTable.Invitation invitation = database.write(tables -> {
            PersonTable people = tables.people(study.id());
            PersonTable.Invitation admitted = people.admit(
                    Names.tidy(typed).isEmpty()
                            ? people.freeName(visit.language().say("join.guest"))
                            : Typed.name(typed, "A person"));
            RosterTable roster = tables.roster(study.id());
            roster.set(Map.of(admitted.person().number(), chosen(visit.form(), roster.questions())));
            return admitted;
        });
        String address = Addresses.person(study.id(), invitation.person().number());
        signIn(visit, address, invitation.secret());
        visit.languageChoice().handTo(address);
        visit.cookies().put(LAST_OPEN_LINK, visit.form().text("token"), Addresses.SIGNED_OUT);
    }

    /** The attributes of someone who joins. */
    private static Map<String, String> chosen(Fields form, List<RosterTable.JoinQuestion> questions) {
        Map<String, String> chosen = new LinkedHashMap<>();
        for (RosterTable.JoinQuestion question : questions) {
            String choice = form.text("is-" + question.attribute());
            if (!question.choices().contains(choice)) {
                throw new Refusal(422, Saying.of("join.unchosen", "question", question.attribute()));
            }
            chosen.put(question.attribute(), choice);
        }
        return chosen;
    }

    private static void signIn(Visit visit, String address, String secret) {
        visit.cookies().put(Gate.PERSON_COOKIE, secret, address);
        setSignedIn(visit, Stream.concat(Stream.of(secret), signedIn(visit)));
        visit.redirect(address);
    }

    private static void signOut(Visit visit) {
        String secret = Gate.secret(visit, Route.Access.PERSON);
        visit.cookies()
                .put(
                        Gate.PERSON_COOKIE,
                        "",
                        Addresses.person(visit.bearer().study(), visit.bearer().link()));
        setSignedIn(visit, signedIn(visit).filter(other -> !other.equals(secret)));
        visit.redirect(Addresses.SIGNED_OUT + "?in=" + visit.language().tag());
    }

    /** It is in the language of whoever left. */
    private static void showSignedOut(Visit visit) {
        String secret = visit.cookies().get(LAST_OPEN_LINK);
        visit.languageChoice().offer(Language.of(visit.query().text("in")));
        visit.show("signedOut", Map.of("join", secret.isEmpty() ? "" : Addresses.JOIN + "?token=" + secret));
    }

    private static Stream<String> signedIn(Visit visit) {
        return Arrays.stream(visit.cookies().get(SIGNED_IN).split("-", -1))
                .filter(secret -> secret.matches("\\p{XDigit}+"))
                .limit(MOST_SIGNED_IN);
    }

    private static void setSignedIn(Visit visit, Stream<String> secrets) {
        visit.cookies().put(SIGNED_IN, secrets.distinct().limit(MOST_SIGNED_IN).collect(Collectors.joining("-")), "/");
    }
}
