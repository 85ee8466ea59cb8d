package org.ardls.workbench.pages;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.workbench.asking.Interview;
import org.ardls.workbench.asking.Roster;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.http.Addresses;
import org.ardls.workbench.http.Fields;
import org.ardls.workbench.http.Route;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.outline.PastedList;
import org.ardls.workbench.outline.PastedTable;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.OutlineTable;
import org.ardls.workbench.store.StudyHead;

/** The editor of a decision's goal, criteria and alternatives. */
public final class OutlinePage {
    private static final Pattern MOVE = Pattern.compile("(\\d{1,9})-(UP|DOWN|IN|OUT)");

    private final Database database;

    /**
     * A change that can be undone or redone.
     *
     * @param lost how many answers would stop counting
     * @param regained how many would count again by a redo; 0 for an undo, where it is not shown
     */
    public record Offer(String change, int lost, int regained) {}

    /**
     * What the page shows.
     *
     * @param guest the questions of someone who is new
     * @param owner the owner's own
     * @param moved the button that was just pressed, which keeps the focus
     */
    public record OutlineView(
            DecisionOutline outline,
            Interview guest,
            Interview owner,
            String moved,
            Optional<Offer> undo,
            Optional<Offer> redo) {
        public boolean canMove(Item item, OutlineEditor.Move move) {
            return new OutlineEditor(outline).canMove(item.id(), move);
        }

        /** What a criterion weighs, and how. */
        public String way(Item item) {
            if (outline.isAlternative(item.id())) {
                return "";
            }
            return outline.topic(item.id())
                    .filter(topic -> !topic.weighsCriteria()
                            || topic.weighing().kind() != Answers.Kind.JUDGEMENTS
                            || !topic.weighing().asksPeople())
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
                Route.post("/studies/{study}/criteria", owner, this::addCriteria),
                Route.post("/studies/{study}/alternatives", owner, this::addAlternatives),
                Route.post("/studies/{study}/move", owner, this::move),
                Route.post("/studies/{study}/undo", owner, visit -> turn(visit, OutlineTable.Turn.UNDO)),
                Route.post("/studies/{study}/redo", owner, visit -> turn(visit, OutlineTable.Turn.REDO)));
    }

    private void show(Visit visit) {
        StudyHead study = database.study(visit.id("study"));
        Contents contents = database.read(tables -> tables.contents(study));
        OutlineView view = new OutlineView(
                study.outline(),
                Interview.ofNewcomer(study.outline(), Roster.NONE),
                contents.interview(contents.people().get(0)),
                visit.query().text("moved"),
                offer(study, contents, OutlineTable.Turn.UNDO),
                offer(study, contents, OutlineTable.Turn.REDO));
        visit.show("outline", study, view);
    }

    private Optional<Offer> offer(StudyHead study, Contents contents, OutlineTable.Turn turn) {
        return database.read(tables -> tables.outlines(study.id()).target(turn)).map(target -> {
            int lost = contents.countLostUnder(target.outline());
            return turn == OutlineTable.Turn.UNDO
                    ? new Offer(study.lastChange(), lost, 0)
                    : new Offer(
                            target.change(),
                            lost,
                            contents.under(target.outline()).countLostUnder(study.outline()));
        });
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
        String text = visit.form().text("alternatives");
        if (visit.hasTicket()
                && PastedTable.hasHeadings(
                        text, database.study(visit.id("study")).outline())) {
            TablePage.review(database, visit, text);
            return;
        }
        List<PastedList.Pasted> pasted = PastedList.parse(text);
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

    private void turn(Visit visit, OutlineTable.Turn turn) {
        int id = visit.id("study");
        int revision = visit.form().integer("revision");
        database.update(tables -> tables.outlines(id).turn(tables.outlines(id).at(revision), turn));
        visit.redirect(Addresses.study(id));
    }
}
