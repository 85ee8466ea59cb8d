package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.contents.StudyImport;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Bundled;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Gate;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.solving.Engine;
import org.ardls.workbench.store.BulkWrites;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;
import org.ardls.workbench.store.StudyTable;

/** The owner's first page: the decisions, the ways to start one, and the bin. */
public final class HomePage {
    private static final List<Example> EXAMPLES = List.of(
            new Example("fintech.yaml", "Select a FinTech project", "Five criteria, all compared in pairs"),
            new Example("measured.yaml", "Buy a delivery van", "Prices and volumes beside judgements"),
            new Example("group.yaml", "Choose an office", "Three made-up people who disagree"));

    private final Database database;
    private final Engine engine;
    private final Gate gate;

    /** A file that ships with the workbench. */
    public record Example(String file, String goal, String about) {}

    /** A decision in the list. */
    public record Listed(StudyHead study, int people) {
        public String size() {
            DecisionOutline outline = study.outline();
            return PageWords.size(
                    outline.goal().andBelow().count() - 1,
                    outline.alternatives().size(),
                    people);
        }
    }

    /**
     * What the page shows.
     *
     * @param justBinned the id of the decision that was just deleted; else 0
     */
    public record HomeView(List<Listed> studies, List<Listed> bin, List<Example> examples, int justBinned) {}

    public HomePage(Database database, Engine engine, Gate gate) {
        this.database = database;
        this.engine = engine;
        this.gate = gate;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/", Route.Access.LINK, this::enter),
                Route.get(Addresses.HOME, owner, this::show),
                Route.post(Addresses.HOME, owner, this::create),
                Route.post("/examples", owner, this::copyExample),
                Route.post("/uploads", owner, this::upload).takingFile(),
                Route.get("/studies/{study}/delete", owner, visit -> confirm(visit, false)),
                Route.post("/studies/{study}/delete", owner, visit -> setBinned(visit, true)),
                Route.post("/bin/{study}/restore", owner, visit -> setBinned(visit, false)),
                Route.get("/bin/{study}/erase", owner, visit -> confirm(visit, true)),
                Route.post("/bin/{study}/erase", owner, this::erase));
    }

    private void enter(Visit visit) {
        gate.signInOwner(visit);
        visit.redirect(Addresses.HOME);
    }

    private void show(Visit visit) {
        List<Listed> all = listed();
        HomeView view = new HomeView(
                all.stream().filter(one -> !one.study().binned()).toList(),
                all.stream().filter(one -> one.study().binned()).toList(),
                EXAMPLES,
                visit.query().has("binned") ? visit.query().integer("binned") : 0);
        visit.show("home", Map.of("view", view));
    }

    private List<Listed> listed() {
        return database.read(tables -> tables.studies().all().stream()
                .map(study -> new Listed(study, tables.people(study.id()).count() - 1))
                .toList());
    }

    private void create(Visit visit) {
        Contents contents = Contents.of(Typed.name(visit.form().text("goal"), "The decision"));
        visit.redirect(Addresses.study(new BulkWrites(database).create(contents)));
    }

    private void copyExample(Visit visit) {
        String file = visit.form().text("example");
        if (EXAMPLES.stream().noneMatch(example -> example.file().equals(file))) {
            throw Fields.malformed("example");
        }
        Contents contents =
                StudyImport.of(engine.read(Bundled.bytes("examples/" + file), file, Map.of(), false, visit::isAbandoned)
                        .study());
        visit.redirect(Addresses.study(new BulkWrites(database).create(contents)));
    }

    private void upload(Visit visit) {
        String name = visit.sent().fileName();
        visit.redirect("/uploads/"
                + database.write(
                        tables -> tables.uploads().add(name, visit.sent().file())));
    }

    private void confirm(Visit visit, boolean binned) {
        int id = visit.id("study");
        Listed listed = listed().stream()
                .filter(one -> one.study().id() == id && one.study().binned() == binned)
                .findFirst()
                .orElseThrow(() -> Refusal.absent("There is no such decision."));
        visit.show("deleteStudy", listed.study(), listed);
    }

    private void setBinned(Visit visit, boolean binned) {
        int id = visit.id("study");
        database.update(tables -> tables.studies().set(id, StudyTable.Switch.BINNED, binned));
        visit.redirect(binned ? Addresses.HOME + "?binned=" + id : Addresses.study(id));
    }

    private void erase(Visit visit) {
        new BulkWrites(database).erase(visit.id("study"));
        visit.redirect(Addresses.HOME);
    }
}
