package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ardls.core.text.Names;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Words;
import org.ardls.read.table.survey.PairField.Sign;
import org.jspecify.annotations.Nullable;

/** Reads headings that name two items with a word or a mark between them, and perhaps a question around them. */
final class PairHeadings {
    /** What stands between two names and nowhere else. */
    static final List<String> VERSUS = List.of(
            " vs ", " vs. ", " versus ", "_vs_", ".vs.", "-vs-", " v. ", " v/s ", " compared to ", " compared with ");

    /** What stands between the two items of a choice. */
    static final List<String> OR = List.of(" or ", " oder ", " ou ", " o ", " atau ", " или ", " veya ", " hay ", "还是");

    /** What may stand between two names, from the surest sign to the least sure. */
    static final List<String> JOINERS = List.of(
            "-to-",
            "_to_",
            " than ",
            " over ",
            " against ",
            " to ",
            " x ",
            " × ",
            " <> ",
            " <-> ",
            " and ",
            " dengan ",
            " / ",
            " - ",
            " – ",
            "/",
            ":",
            "-");

    private static final List<String> BEFORE_NODE =
            List.of(" wrt ", " w.r.t. ", " w.r.t ", " with respect to ", "_wrt_", " in terms of ");
    private static final List<String> AFTER_QUESTION = List.of(": ", "? ", "：", "？");
    private static final int LONGEST = 500;

    /** The most questions on which a shared beginning or ending is looked for, which takes each against each. */
    private static final int MOST_COMPARED = 600;

    private PairHeadings() {}

    /** The headings, by field, that hold one of these joiners, each with the question around it as its topic. */
    static List<PairField> parse(Map<Integer, String> headings, List<String> joiners, Sign sign) {
        List<PairField> fields = new ArrayList<>();
        for (Map.Entry<Integer, String> heading : headings.entrySet()) {
            String text = heading.getValue();
            String lower = lower(text);
            for (int k = 0; k < joiners.size() && text.length() <= LONGEST; k++) {
                int at = lower.lastIndexOf(joiners.get(k));
                PairField field = at <= 0
                        ? null
                        : cut(
                                heading.getKey(),
                                text.substring(0, at),
                                text.substring(at + joiners.get(k).length()),
                                sign);
                if (field != null) {
                    fields.add(field);
                    break;
                }
            }
        }
        return withoutSharedWords(withSameNames(fields));
    }

    /**
     * Two neighbouring headings ask about one pair if they differ only by words around it, as "A. Price vs Size" and "Price
     * vs Size - Strength" do. Both then get the bare names.
     */
    private static List<PairField> withSameNames(List<PairField> fields) {
        List<PairField> named = new ArrayList<>(fields);
        for (int k = 0; k + 1 < named.size(); k++) {
            PairField one = named.get(k);
            PairField next = named.get(k + 1);
            String left = shorter(one.left(), next.left(), "\\S{1,4}[.):] %s");
            String right = shorter(one.right(), next.right(), "%s ?[-–:(\\[].*");
            if (next.field() == one.field() + 1
                    && !left.isEmpty()
                    && !right.isEmpty()
                    && !one.pair().equals(next.pair())
                    && one.topic().equals(next.topic())) {
                named.set(k, new PairField(one.field(), left, right, one.topic(), one.sign()));
                named.set(++k, new PairField(next.field(), left, right, next.topic(), next.sign()));
            }
        }
        return 2
                                * IntStream.range(0, fields.size())
                                        .filter(k -> !named.get(k).equals(fields.get(k)))
                                        .count()
                        >= fields.size()
                ? named
                : fields;
    }

    /** The shorter name, if the longer is the same or has it at the %s of a pattern; else empty. */
    private static String shorter(String one, String other, String pattern) {
        String name = one.length() < other.length() ? one : other;
        String longer = one.length() < other.length() ? other : one;
        return longer.equals(name)
                        || (longer.contains(name) && longer.matches(pattern.replace("%s", Pattern.quote(name))))
                ? name
                : "";
    }

    /** Lower case, letter for letter. */
    private static String lower(String text) {
        return text.replace('\u0130', 'I').toLowerCase(Locale.ROOT);
    }

    private static @Nullable PairField cut(int field, String before, String after, Sign sign) {
        int start = bracketOpenedIn(before);
        int end = start > 0 ? after.lastIndexOf(before.charAt(start - 1) == '[' ? ']' : ')') : -1;
        end = end < 0 ? after.length() : end;
        for (String mark : AFTER_QUESTION) {
            start = Math.max(start, before.contains(mark) ? before.lastIndexOf(mark) + mark.length() : 0);
            end = Math.min(end, (after + " ").contains(mark) ? (after + " ").indexOf(mark) : end);
        }
        if (sign == Sign.CHOICE && before.contains(", ")) {
            start = Math.max(start, before.lastIndexOf(", ") + 2);
        }
        String left = withoutNumbering(before.substring(start).strip());
        String right = after.substring(0, end).strip();
        String topic = (withoutNumbering(before.substring(0, start)) + " " + after.substring(end)).strip();
        for (String mark : BEFORE_NODE) {
            int at = lower(right).indexOf(mark);
            if (at > 0) {
                return new PairField(
                        field,
                        left,
                        right.substring(0, at).strip(),
                        right.substring(at + mark.length()).strip(),
                        Sign.NODE);
            }
        }
        boolean two = !left.isEmpty() && !right.isEmpty() && !Names.key(left).equals(Names.key(right));
        // A date or a time has marks between its numbers too.
        boolean words = sign != Sign.JOINED
                || (Entry.of(left).isWord() && Entry.of(right).isWord());
        return two && words ? new PairField(field, left, right, Words.of(topic).isEmpty() ? "" : topic, sign) : null;
    }

    /** The position after a bracket that is still open at the end of a text, or 0. */
    private static int bracketOpenedIn(String text) {
        int square = text.lastIndexOf('[') > text.lastIndexOf(']') ? text.lastIndexOf('[') : -1;
        int round = text.lastIndexOf('(') > text.lastIndexOf(')') ? text.lastIndexOf('(') : -1;
        return Math.max(square, round) + 1;
    }

    private static String withoutNumbering(String text) {
        return text.replaceFirst("^([Qq]\\d+([._]\\d+)*[.):]?|\\d+(\\.\\d+)*[.)]) (- )?(?=.)", "");
    }

    /**
     * Takes off words such as "Compare" before each pair or "(Cost)" after it. They show where some name is whole on
     * the other side of another heading, and count as such only if three items are then compared with each other.
     */
    private static List<PairField> withoutSharedWords(List<PairField> fields) {
        List<PairField> settled = new ArrayList<>();
        List<PairField> open = new ArrayList<>();
        for (List<PairField> group : PairGroups.connected(fields)) {
            (PairGroups.hasTriangle(group) ? settled : open).addAll(group);
        }
        if (open.size() < 3 || open.size() > MOST_COMPARED) {
            return fields;
        }
        Set<String> beginnings = new TreeSet<>();
        Set<String> endings = new TreeSet<>();
        for (PairField one : open) {
            for (PairField other : open) {
                int overlap = one.field() == other.field() ? 0 : overlap(one.left(), other.right());
                if (overlap > 0) {
                    beginnings.add(one.left().substring(0, one.left().length() - overlap));
                    endings.add(other.right().substring(overlap));
                }
            }
        }
        List<PairField> trimmed = new ArrayList<>();
        for (PairField field : open) {
            trimmed.add(trim(field, beginnings, endings));
        }
        if (!PairGroups.hasTriangle(trimmed)) {
            return fields;
        }
        settled.addAll(trimmed);
        settled.sort(Comparator.comparingInt(PairField::field));
        return settled;
    }

    /** The length of the longest run of whole words that ends one text and begins the other. */
    private static int overlap(String ending, String beginning) {
        for (int length = Math.min(ending.length(), beginning.length()); length > 0; length--) {
            int from = ending.length() - length;
            if ((from == 0 || !Character.isLetterOrDigit(ending.charAt(from - 1)))
                    && (length == beginning.length() || !Character.isLetterOrDigit(beginning.charAt(length)))
                    && Character.isLetterOrDigit(ending.charAt(from))
                    && ending.regionMatches(true, from, beginning, 0, length)) {
                return length;
            }
        }
        return 0;
    }

    private static PairField trim(PairField field, Set<String> beginnings, Set<String> endings) {
        String before = "";
        String after = "";
        for (String beginning : beginnings) {
            boolean fits =
                    beginning.length() < field.left().length() && field.left().startsWith(beginning);
            before = fits && beginning.length() > before.length() ? beginning : before;
        }
        for (String ending : endings) {
            boolean fits =
                    ending.length() < field.right().length() && field.right().endsWith(ending);
            after = fits && ending.length() > after.length() ? ending : after;
        }
        return new PairField(
                field.field(),
                field.left().substring(before.length()),
                field.right().substring(0, field.right().length() - after.length()),
                field.sign() == Sign.NODE ? field.topic() : (field.topic() + " " + before + " " + after).strip(),
                field.sign());
    }
}
