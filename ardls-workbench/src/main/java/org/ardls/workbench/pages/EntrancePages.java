package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.PersonTable;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;

/** Where a person's own link and the open link lead. */
public final class EntrancePages {
    private final Database database;
    private final Gate gate;

    /**
     * What the open link shows.
     *
     * @param earlier the address of the person who joined from this browser before; else empty
     */
    public record JoinView(String secret, int questions, String earlier) {}

    public EntrancePages(Database database, Gate gate) {
        this.database = database;
        this.gate = gate;
    }

    public List<Route> routes() {
        return List.of(
                Route.get(Addresses.INVITATION, Route.Access.LINK, this::enter),
                Route.get(Addresses.JOIN, Route.Access.LINK, visit -> show(visit, visit.query())),
                Route.post(Addresses.JOIN, Route.Access.LINK, this::join).from(visit -> show(visit, visit.typed())));
    }

    private void enter(Visit visit) {
        String secret = visit.query().text("token");
        StudyTable.Bearer bearer = gate.person(visit, secret);
        signIn(visit, bearer.study(), bearer.person(), secret);
    }

    private void show(Visit visit, Fields fields) {
        StudyHead study = gate.openLink(visit, fields.text("token"));
        String number = visit.cookie(joinedCookie(study));
        JoinView view = new JoinView(
                fields.text("token"),
                new Interview(study.outline(), Integer.MAX_VALUE, Map.of()).needed(),
                number.matches("\\d{1,9}") ? Addresses.person(study.id(), Integer.parseInt(number)) : "");
        Frame.show(visit, "join", study, view);
    }

    private void join(Visit visit) {
        StudyHead study = gate.openLink(visit, visit.form().text("token"));
        study.requireOpen();
        String typed = visit.form().text("name");
        String name = Typed.name(typed.isBlank() ? "Guest" : typed, "A person");
        PersonTable.Invitation invitation =
                database.write(tables -> tables.people(study.id()).admit(name));
        visit.remember(joinedCookie(study), Integer.toString(invitation.person().number()), Addresses.JOIN);
        signIn(visit, study.id(), invitation.person().number(), invitation.secret());
    }

    private static void signIn(Visit visit, int study, int person, String secret) {
        visit.remember(Gate.PERSON_COOKIE, secret, Addresses.person(study, person));
        visit.redirect(Addresses.person(study, person));
    }

    private static String joinedCookie(StudyHead study) {
        return "ardls-joined-" + study.id();
    }
}
