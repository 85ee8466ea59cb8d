package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/** Reads headings such as A_B, where the names may hold underscores too. */
final class UnderscoreHeadings {
    private static final int LONGEST = 300;

    /** Where an export may put a code or a criterion, as in Q1_price_quality. */
    enum Code {
        NONE,
        BEFORE,
        AFTER
    }

    private UnderscoreHeadings() {}

    /** Parts each heading at the underscore that gives the two names which most other headings also have. */
    static List<PairField> parse(Map<Integer, String> headings, Code code) {
        Map<Integer, String> pairs = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Map.Entry<Integer, String> heading : headings.entrySet()) {
            String text = heading.getValue();
            if (text.indexOf('_') > 0 && text.length() <= LONGEST) {
                String pair = text.substring(
                        code == Code.BEFORE ? text.indexOf('_') + 1 : 0,
                        code == Code.AFTER ? text.lastIndexOf('_') : text.length());
                pairs.put(heading.getKey(), pair);
                for (int at = pair.indexOf('_'); at >= 0; at = pair.indexOf('_', at + 1)) {
                    uses.merge(Names.key(pair.substring(0, at)), 1, Integer::sum);
                    uses.merge(Names.key(pair.substring(at + 1)), 1, Integer::sum);
                }
            }
        }
        List<PairField> fields = new ArrayList<>();
        for (Map.Entry<Integer, String> pair : pairs.entrySet()) {
            String whole = headings.getOrDefault(pair.getKey(), "");
            String topic = code == Code.BEFORE
                    ? whole.substring(0, whole.indexOf('_'))
                    : whole.substring(pair.getValue().length());
            PairField field = part(pair.getKey(), pair.getValue(), topic, uses);
            if (field != null) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static @Nullable PairField part(int field, String text, String topic, Map<String, Integer> uses) {
        PairField best = null;
        long bestScore = 0;
        for (int at = text.indexOf('_'); at >= 0; at = text.indexOf('_', at + 1)) {
            String left = text.substring(0, at).strip();
            String right = text.substring(at + 1).strip();
            long a = uses.getOrDefault(Names.key(left), 0);
            long b = uses.getOrDefault(Names.key(right), 0);
            long score = (Math.min(a, b) << 20) + a + b; // the rarer name first, then both
            if (!left.isEmpty()
                    && !right.isEmpty()
                    && !Names.key(left).equals(Names.key(right))
                    && score >= bestScore) {
                best = new PairField(
                        field,
                        left,
                        right,
                        topic,
                        score == bestScore ? PairField.Sign.AMBIGUOUS : PairField.Sign.JOINED);
                bestScore = score;
            }
        }
        return best;
    }
}
