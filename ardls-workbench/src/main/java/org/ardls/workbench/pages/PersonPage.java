package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.AsideTable;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.PersonTable;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.Tables;

/** One person as the owner sees them: their vote, their link and their answers. */
public final class PersonPage {
    private final Database database;
    private final Engine engine;

    /**
     * What the page shows.
     *
     * @param crs by the id of each node at which they have one
     * @param others those whom they could be merged into
     */
    public record PersonView(Person person, Interview interview, Map<Integer, Double> crs, List<Person> others) {}

    public PersonPage(Database database, Engine engine) {
        this.database = database;
        this.engine = engine;
    }

    public List<Route> routes() {
        String path = "/studies/{study}/people/{person}";
        return List.of(
                Route.get(path, Route.Access.OWNER, this::show),
                Route.post(path, Route.Access.OWNER, this::save),
                Route.post(path + "/revoke", Route.Access.OWNER, this::revoke),
                Route.post(path + "/remove", Route.Access.OWNER, visit -> setAside(visit, AsideTable::remove)),
                Route.post(
                        path + "/merge",
                        Route.Access.OWNER,
                        visit -> setAside(
                                visit,
                                (aside, person) ->
                                        aside.merge(person, visit.form().integer("into")))),
                Route.post(path + "/clear", Route.Access.OWNER, visit -> setAside(visit, AsideTable::clear)),
                Route.post(path + "/restore", Route.Access.OWNER, this::restore));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Person person = database.read(tables -> tables.people(study.id()).get(visit.id("person")));
        Interview interview = database.read(tables -> tables.interview(study, person.number()));
        visit.show(
                "person",
                study,
                new PersonView(
                        person,
                        interview,
                        engine.advisor().crs(interview),
                        database.read(tables -> tables.people(study.id()).all()).stream()
                                .filter(other -> !other.equals(person))
                                .toList()));
    }

    private void save(Visit visit) {
        Fields form = visit.form();
        database.update(tables -> {
            PersonTable people = PeoplePage.people(visit, tables);
            Person stored = people.get(visit.id("person"));
            people.change(
                    stored.number(),
                    Typed.name(form.textOr("name", stored.name()), "A person"),
                    Typed.number(form.textOr("vote", Typed.text(stored.vote())), "The vote"),
                    form.tickedOr("left-out", stored.leftOut()));
        });
        visit.redirect(Addresses.study(visit.id("study")) + "/people");
    }

    private void revoke(Visit visit) {
        database.update(tables -> PeoplePage.people(visit, tables).revokeLink(visit.id("person")));
        visit.redirect(Addresses.study(visit.id("study")) + "/people");
    }

    /** The change gives the number under which it can be restored. */
    private void setAside(Visit visit, BiFunction<AsideTable, Integer, Integer> change) {
        int number = database.write(tables -> change.apply(aside(visit, tables), visit.id("person")));
        visit.redirect(Addresses.study(visit.id("study")) + "/people?aside=" + number);
    }

    private void restore(Visit visit) {
        database.update(tables -> aside(visit, tables).restore(visit.id("person")));
        visit.redirect(Addresses.study(visit.id("study")) + "/people");
    }

    private static AsideTable aside(Visit visit, Tables tables) {
        return tables.aside(tables.studies().get(visit.id("study")).id());
    }
}
