package org.ardls.workbench.pages;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.text.Figures;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedList;
import org.ardls.workbench.outline.Weighing;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.StudyHead;

/** The editor of a decision's goal, criteria and alternatives. */
public final class OutlinePage {
    private static final Pattern MOVE = Pattern.compile("(\\d{1,9})-(UP|DOWN|IN|OUT)");

    private final Database database;

    /**
     * What the page shows.
     *
     * @param guest the questions of someone who is new
     * @param owner the owner's own
     * @param moved the button that was just pressed, which keeps the focus
     */
    public record OutlineView(DecisionOutline outline, Interview guest, Interview owner, String moved) {
        public boolean canMove(Item item, OutlineEditor.Move move) {
            return new OutlineEditor(outline).canMove(item.id(), move);
        }

        /** What a criterion weighs, and how. */
        public String way(Item item) {
            if (outline.isAlternative(item.id())) {
                return "";
            }
            return outline.topic(item.id())
                    .filter(topic ->
                            !topic.weighsCriteria() || !topic.weighing().equals(Weighing.COMPARED))
                    .map(PageWords::way)
                    .orElse("");
        }
    }

    public OutlinePage(Database database) {
        this.database = database;
    }

    public List<Route> routes() {
        Route.Access owner = Route.Access.OWNER;
        return List.of(
                Route.get("/studies/{study}", owner, this::show),
                Route.post("/studies/{study}/criteria", owner, this::addCriteria)
                        .from(this::show),
                Route.post("/studies/{study}/alternatives", owner, this::addAlternatives)
                        .from(this::show),
                Route.post("/studies/{study}/move", owner, this::move).from(this::show),
                Route.post("/studies/{study}/undo", owner, this::undo).from(this::show));
    }

    private void show(Visit visit) {
        StudyHead study = database.read(tables -> tables.studies().get(visit.id("study")));
        Interview owner = database.read(tables -> tables.interview(study, Interview.OWNER));
        Interview guest = new Interview(study.outline(), Integer.MAX_VALUE, Map.of());
        Frame.show(
                visit,
                "outline",
                study,
                new OutlineView(study.outline(), guest, owner, visit.query().text("moved")));
    }

    private void addCriteria(Visit visit) {
        List<PastedList.Pasted> pasted = PastedList.parse(visit.form().text("criteria"));
        OutlineChange.apply(database, visit, editor -> {
            int before = editor.outline().ids().size();
            editor.addCriteria(visit.form().integer("parent"), pasted);
            return "Added " + Figures.count(editor.outline().ids().size() - before, "criterion.", "criteria.");
        });
        visit.redirect(Addresses.study(visit.id("study")));
    }

    private void addAlternatives(Visit visit) {
        List<PastedList.Pasted> pasted = PastedList.parse(visit.form().text("alternatives"));
        OutlineChange.apply(database, visit, editor -> {
            int before = editor.outline().alternatives().size();
            editor.addAlternatives(pasted);
            return "Added " + PageWords.count(editor.outline().alternatives().size() - before, "alternative") + ".";
        });
        visit.redirect(Addresses.study(visit.id("study")));
    }

    private void move(Visit visit) {
        Matcher button = MOVE.matcher(visit.form().text("move"));
        if (!button.matches()) {
            throw Fields.malformed("move");
        }
        int item = Integer.parseInt(button.group(1));
        OutlineChange.apply(database, visit, editor -> {
            editor.move(item, OutlineEditor.Move.valueOf(button.group(2)));
            return "Moved " + OutlineChange.quoted(editor.outline().item(item)) + ".";
        });
        visit.redirect(Addresses.study(visit.id("study")) + "?moved=" + button.group());
    }

    private void undo(Visit visit) {
        int id = visit.id("study");
        int revision = visit.form().integer("revision");
        database.update(tables -> tables.outlines(id).undo(tables.outlines(id).at(revision)));
        visit.redirect(Addresses.study(id));
    }
}
