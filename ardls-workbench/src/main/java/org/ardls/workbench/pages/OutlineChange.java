package org.ardls.workbench.pages;

import java.util.function.Function;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Names;
import org.ardls.workbench.contents.Contents;
import org.ardls.workbench.http.Visit;
import org.ardls.workbench.outline.Item;
import org.ardls.workbench.outline.OutlineEditor;
import org.ardls.workbench.store.Database;

/** Carries out the change to an outline that a form asks for, unless the form was made from an older outline. */
final class OutlineChange {
    private OutlineChange() {}

    /** Lets the edit work on the outline, and records the words that it returns with what the change costs. */
    static void apply(Database database, Visit visit, Function<OutlineEditor, String> edit) {
        int id = visit.id("study");
        int revision = visit.form().integer("revision");
        // Counting lost answers reads them all, so it is done before writing, which makes everyone else wait.
        Contents contents =
                database.read(tables -> tables.contents(tables.outlines(id).at(revision)));
        OutlineEditor editor = new OutlineEditor(contents.outline());
        String words = edit.apply(editor);
        int lost = contents.lostUnder(editor.outline()).values().stream()
                .mapToInt(count -> count)
                .sum();
        String cost =
                lost == 0 ? "" : " " + Figures.count(lost, "answer no longer counts.", "answers no longer count.");
        database.update(tables -> {
            tables.outlines(id).at(revision);
            tables.outlines(id).push(editor.outline(), words + cost);
        });
    }

    static String quoted(Item item) {
        return "“" + Names.clip(item.name()) + "”";
    }
}
