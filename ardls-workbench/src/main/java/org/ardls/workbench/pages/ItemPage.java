package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.workbench.contents.Person;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedList;
import org.ardls.workbench.refusal.Typed;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The pages that change or delete the goal, one criterion or one alternative. */
public final class ItemPage {
    private final Database database;

    /**
     * An item, and the form for its weighing.
     *
     * @param change what the owner has yet to confirm of a new list of grades
     */
    public record ItemView(Item item, String unit, WeighingForm form, Optional<GradeChange> change) {}

    /** What deleting an item would take with it: the criteria below it, and so many answers of each person. */
    public record LossView(Item item, List<String> below, Map<Person, Integer> answers) {}

    public ItemPage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        String path = "/studies/{study}/items/{item}";
        return List.of(
                Route.get(path, owner, this::show),
                Route.post(path, owner, this::save),
                Route.get(path + "/delete", owner, this::showLoss),
                Route.post(path + "/delete", owner, this::delete));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Item item = study.outline().item(visit.id("item"));
        visit.show(
                "item",
                study,
                new ItemView(
                        item,
                        database.read(tables -> tables.units(study.id()).of(item.id())),
                        new WeighingForm(item.weighing()),
                        GradeChange.typedIn(visit.typed(), item.weighing().scales(), gradeCounts(visit))));
    }

    private void save(Visit visit) {
        Fields form = visit.form();
        Map<Integer, Integer> gradeCounts = gradeCounts(visit);
        int item = visit.id("item");
        OutlineChange.apply(
                database,
                visit,
                editor -> edit(form, editor, item, gradeCounts)
                        + (form.has("was-unit") && form.isChanged("unit") ? " Undo leaves its new unit as it is." : ""),
                tables -> {
                    if (form.isChanged("unit")) {
                        String unit = form.text("unit").isBlank() ? "" : Typed.name(form.text("unit"), "The unit");
                        tables.units(visit.id("study")).set(item, unit);
                    }
                });
        visit.redirect(Addresses.study(visit.id("study")));
    }

    /** Does to an item what its form says, and tells that in words. */
    private static String edit(Fields form, OutlineEditor editor, int id, Map<Integer, Integer> gradeCounts) {
        Item before = editor.outline().item(id);
        editor.reword(id, Typed.name(form.text("name"), "It"), Typed.description(form.text("description")));
        if (form.has("way") && !editor.outline().isAlternative(id)) {
            new WeighingForm(before.weighing()).apply(form, editor, id, gradeCounts);
        }
        if (!form.text("criteria").isBlank()) {
            editor.addCriteria(id, PastedList.parse(form.text("criteria")));
        }
        Item after = editor.outline().item(id);
        if (after.name().equals(before.name())) {
            return "Changed " + OutlineChange.quoted(after) + ".";
        }
        boolean onlyRenamed =
                after.withWords(before.name(), after.description()).equals(before);
        return "Renamed " + OutlineChange.quoted(before) + " to " + OutlineChange.quoted(after)
                + (onlyRenamed ? "." : ", and changed it.");
    }

    private void showLoss(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Item item = study.outline().item(visit.id("item"));
        DecisionOutline without =
                new OutlineEditor(study.outline()).delete(item.id()).outline();
        LossView view = new LossView(
                item,
                item.andBelow().skip(1).map(Item::name).toList(),
                database.read(tables -> tables.contents(study)).lostUnder(without));
        visit.show("deleteItem", study, view);
    }

    private void delete(Visit visit) {
        OutlineChange.apply(database, visit, editor -> {
            Item item = editor.outline().item(visit.id("item"));
            editor.delete(item.id());
            return "Deleted " + OutlineChange.quoted(item) + ".";
        });
        visit.redirect(Addresses.study(visit.id("study")));
    }

    private Map<Integer, Integer> gradeCounts(Visit visit) {
        return database.read(tables -> tables.answers(visit.id("study")).gradeCounts(visit.id("item")));
    }
}
