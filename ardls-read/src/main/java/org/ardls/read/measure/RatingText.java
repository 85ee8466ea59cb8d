package org.ardls.read.measure;

import org.ardls.core.message.Message;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.core.text.NameIndex;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** Takes what someone typed as a rating on one scale: a grade in any letter case, or a number. */
public final class RatingText {
    private final Scale scale;
    private final NameIndex grades;
    private final boolean inTable;

    /** Ratings on this scale. In a table, scores are the other way to give numbers. */
    public RatingText(Scale scale, boolean inTable) {
        this.scale = scale;
        this.grades = new NameIndex(scale.grades());
        this.inTable = inTable;
    }

    /** Rates an alternative, or returns why the text is no rating. */
    public @Nullable Message rate(NodeBuilder node, String alternative, String text) {
        if (scale.grades().isEmpty()) {
            return rate(node, alternative, text, Measures.plain(text));
        }
        int grade = grades.find(text);
        for (int k = 0; grade < 0 && k < scale.grades().size(); k++) { // a spreadsheet saves the grade 5 as 5.0
            grade = Measures.plain(scale.grades().get(k)) == Measures.plain(text) ? k : -1;
        }
        if (grade < 0) {
            return about(alternative, "unknown-grade").say(Suggestions.unknown(text, "the grades", scale.grades()));
        }
        node.rate(alternative, scale.grades().get(grade));
        return null;
    }

    /** Rates an alternative by the number that a text was read as, NaN if none, or returns why it is no rating. */
    public @Nullable Message rate(NodeBuilder node, String alternative, String text, double number) {
        if (scale.accepts(number)) {
            node.rate(alternative, number);
            return null;
        }
        String remedy = scale.equals(Scale.UNIT)
                ? " is not a number from 0 to 1; for grades or other values, give a \"scale\""
                : " is not a number; write one" + (inTable ? "" : " without a unit or a thousands mark");
        return about(alternative, "bad-rating").name("value", text).say(remedy);
    }

    private static Message about(String alternative, String code) {
        return Message.of(code, "for ").name("item", alternative).say(", ");
    }
}
