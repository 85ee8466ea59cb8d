package org.ardls.workbench.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.refusal.Refusal;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.OutlineTable;
import org.ardls.workbench.store.StudyHead;

/** Every version of an outline and every item that has left it, each with the way back. */
public final class HistoryPage {
    private final Database database;

    /** An item that the outline no longer has, and the last version that had it. */
    public record Deleted(int item, String title, int step) {}

    /** A version, and the change that led to it. */
    public record Version(int step, String change) {}

    /** What the page shows, the newest first. */
    public record HistoryView(List<Deleted> deleted, List<Version> versions) {}

    public HistoryPage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        String path = "/studies/{study}/history";
        return List.of(
                Route.get(path, Route.Access.OWNER, this::show), Route.post(path, Route.Access.OWNER, this::restore));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        visit.show("history", study, database.read(tables -> view(study, tables.outlines(study.id()))));
    }

    private static HistoryView view(StudyHead study, OutlineTable steps) {
        HistoryView view = new HistoryView(new ArrayList<>(), new ArrayList<>());
        Set<Integer> listed = new HashSet<>(study.outline().ids());
        steps.forEach(step -> {
            view.versions().add(new Version(step.number(), step.change()));
            DecisionOutline outline = step.outline();
            for (Item item : Stream.concat(outline.goal().andBelow(), outline.alternatives().stream())
                    .toList()) {
                if (listed.add(item.id())) {
                    view.deleted().add(new Deleted(item.id(), outline.title(item), step.number()));
                }
            }
        });
        return view;
    }

    /** Brings back one item of a version, or else all of that version. */
    private void restore(Visit visit) {
        Fields form = visit.form();
        int id = visit.id("study");
        OutlineTable.Step step = database.read(tables -> tables.outlines(id).get(form.integer("step")));
        OutlineChange.apply(database, visit, editor -> {
            if (!form.has("item")) {
                editor.become(step.outline());
                return "Went back to version " + (step.number() + 1) + ".";
            }
            Item item = step.outline().item(form.integer("item"));
            if (editor.outline().ids().contains(item.id())) {
                throw Refusal.conflict("That has been restored already.");
            }
            editor.restore(step.outline(), item.id());
            return "Restored " + OutlineChange.quoted(item) + ".";
        });
        visit.redirect(Addresses.study(id));
    }
}
