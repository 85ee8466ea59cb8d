package org.ardls.read.candidate;

import java.util.List;
import org.ardls.core.text.Names;
import org.ardls.read.Range;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** A text near a block that may say what the block is about. The row and the column are -1 if it is in no cell. */
public record Label(String text, Position position, int row, int column) {
    /** Where a label stands, from the surest place to the least sure. */
    public enum Position {
        /** The corner cell, or the question or criterion of the block's own rows. */
        OWN("its heading"),
        ABOVE("its title"),
        BESIDE("the label beside it"),
        SHEET("its sheet"),
        BELOW("the caption below it"),
        /** Some way above, where it may as well belong to what stands before. */
        FAR_ABOVE("the heading above it");

        final String words;

        Position(String words) {
            this.words = words;
        }

        public boolean isNear() {
            return compareTo(SHEET) <= 0;
        }
    }

    /** Whether it has only numbers and the words of any title, as "Step 2" and "Comparison matrix" have. */
    public boolean isGeneric() {
        return Words.of(text).stream().allMatch(word -> Words.isNumber(word) || isGenericWord(word));
    }

    static boolean isGenericWord(String word) {
        List<String> words = List.of(word);
        return Vocabulary.FILLER.is(words) || Vocabulary.CRITERION.is(words) || Vocabulary.ALTERNATIVE.is(words);
    }

    /** Such as: its title "Cost matrix" in B9. */
    public String describe() {
        return position.words + " " + Names.quote(text) + (row < 0 ? "" : " in " + Range.cell(row, column));
    }
}
