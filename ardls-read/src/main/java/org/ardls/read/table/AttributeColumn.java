package org.ardls.read.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.ardls.core.text.Names;
import org.ardls.read.Range;
import org.ardls.read.judgement.Entry;

/**
 * A column that says something of each person and could part them into segments, such as their district.
 *
 * @param values by person, without those who have none; under the empty name for a block of one person
 */
public record AttributeColumn(String name, Range cells, Map<String, String> values) {
    private static final int SAMPLED = 500;
    private static final int MOST_WORDS_IN_A_TITLE = 4;
    private static final int FEWEST_WORDS_IN_PROSE = 4;

    /** A date, a time of day, an e-mail, web or IP address, or a telephone number. */
    private static final Pattern PRIVATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}|\\d:\\d\\d|\\S@\\S+\\.|://|^www\\."
                    + "|^[0-9a-f]{0,4}:[0-9a-f]{0,4}:[0-9a-f]|^\\+?\\(?\\d(?:[ ()]*\\d){8}|^\\(?\\d{3}\\)?[- ]\\d{3}-\\d{4}");

    /** A cell's text as a value; empty for a mark such as NA. "None" is an answer here, as to "Cars in the household". */
    public static String valueOf(String text) {
        return Entry.of(text).kind() == Entry.Kind.MISSING && !text.equalsIgnoreCase("none") ? "" : text;
    }

    /** Whether a column under this heading, with a value for each person who has one, is no name, time, address or free text. */
    public static boolean isAttribute(String heading, Collection<String> values) {
        Map<String, Integer> counts = new HashMap<>();
        int sampled = 0;
        for (Iterator<String> each = values.iterator(); each.hasNext() && sampled < SAMPLED; sampled++) {
            counts.merge(each.next(), 1, Integer::sum);
        }
        boolean varied = 4 * counts.size() > 3 * sampled;
        // In a whole question, "address" or "date" may be any word, unless the answers differ as such details do.
        boolean titled = varied || Words.of(heading).size() <= MOST_WORDS_IN_A_TITLE;
        if (heading.isEmpty()
                || sampled == 0
                || (titled && Vocabulary.PRIVATE.isIn(heading))
                || (varied && Vocabulary.NAME.isIn(heading))) {
            return false;
        }
        int personal = 0;
        int telling = 0;
        for (Map.Entry<String, Integer> value : counts.entrySet()) {
            telling += Vocabulary.NO_REMARK.is(Words.of(value.getKey())) ? 0 : value.getValue();
            boolean prose = value.getValue() == 1 && Words.of(value.getKey()).size() >= FEWEST_WORDS_IN_PROSE;
            personal += prose || PRIVATE.matcher(Names.clip(value.getKey())).find() ? value.getValue() : 0;
        }
        return 3 * personal < Math.max(1, telling);
    }
}
