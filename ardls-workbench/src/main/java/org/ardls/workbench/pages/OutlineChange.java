package org.ardls.workbench.pages;

import java.util.function.Consumer;
import java.util.function.Function;
import org.ardls.core.study.Answers;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.DecisionOutline;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.store.Database;
import org.ardls.workbench.store.Tables;

/** Carries out the change to an outline that a form asks for, unless the form was made from an older outline. */
final class OutlineChange {
    private OutlineChange() {}

    /** Lets the edit work on the outline, and records the words that it returns with what the change costs. */
    static void apply(Database database, Visit visit, Function<OutlineEditor, String> edit) {
        apply(database, visit, edit, tables -> {});
    }

    /** The same, with more to write in the same transaction. */
    static void apply(Database database, Visit visit, Function<OutlineEditor, String> edit, Consumer<Tables> more) {
        int id = visit.id("study");
        int revision = visit.form().integer("revision");
        // Counting lost answers reads them all, so it is done before writing, which makes everyone else wait.
        Contents contents =
                database.read(tables -> tables.contents(tables.outlines(id).at(revision)));
        OutlineEditor editor = new OutlineEditor(contents.outline());
        String words = edit.apply(editor) + cost(contents, editor.outline());
        database.update(tables -> {
            tables.outlines(id).at(revision);
            tables.outlines(id).push(editor.outline(), words);
            more.accept(tables);
        });
    }

    static String quoted(Item item) {
        return "“" + Names.clip(item.name()) + "”";
    }

    private static String cost(Contents contents, DecisionOutline next) {
        int lost = contents.countLostUnder(next);
        StringBuilder cost = new StringBuilder(
                lost == 0 ? "" : " " + Figures.count(lost, "answer no longer counts.", "answers no longer count."));
        for (Item leaf : contents.outline().leaves()) {
            if (leaf.weighing().kind() != Answers.Kind.JUDGEMENTS
                    && next.ids().contains(leaf.id())
                    && !next.item(leaf.id()).children().isEmpty()) {
                cost.append(" ")
                        .append(quoted(leaf))
                        .append(" is not rated or measured while it has criteria below it; its settings are kept.");
            }
        }
        return cost.toString();
    }
}
