package org.ardls.read.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** Tells whose a block is, from a label such as "Expert 2" on it, on its sheet, or over the blocks that it is among. */
final class PersonHeadings {
    /** Stems that mean a person only as a whole label with a number, such as E1. */
    private static final Set<String> SHORT_STEMS = Set.of("e", "exp", "resp");

    private static final int LONGEST_GROUP_HEADING = 8;
    private static final int LONGEST_NAME = 3;
    private static final int LEFT_MARGIN = 2;

    /** A heading over blocks; the person is empty for a group's. */
    private record Heading(int row, int column, String person) {}

    private final Grid grid;

    /** In reading order. */
    private final List<Heading> headings = new ArrayList<>();

    PersonHeadings(Grid grid, Captions captions) {
        this.grid = grid;
        Map<String, Boolean> relevant = new HashMap<>();
        for (int row = grid.bounds().top(); row <= grid.bounds().bottom(); row++) {
            for (int column = grid.bounds().left(); column < grid.end(row); column++) {
                Entry cell = grid.entry(row, column);
                if (cell.isWord()
                        && captions.frameAt(row, column) == null
                        && relevant.computeIfAbsent(
                                cell.text(),
                                text -> Vocabulary.PERSON.isIn(text)
                                        || !personIn(text).isEmpty()
                                        || isGroup(text))) {
                    addHeading(row, column);
                }
            }
        }
    }

    /** The person that a label names, such as "Expert 2" in "Cost, by expert 2"; else empty. */
    static String personIn(String text) {
        List<String> words = Words.of(text);
        if (words.size() == 2 && SHORT_STEMS.contains(words.get(0)) && Words.isNumber(words.get(1))) {
            return text;
        }
        int end = Vocabulary.PERSON.end(words);
        if (end < 0) {
            return "";
        }
        List<String> rest = words.subList(end, words.size());
        if (rest.size() > 1 && Set.of("no", "nr", "n", "ke").contains(rest.get(0))) {
            rest = rest.subList(1, rest.size());
        }
        boolean counted = !rest.isEmpty()
                && (Words.isNumber(rest.get(0)) || rest.get(0).matches("[a-zа-я一二三四五六七八九十]|[ivx]{2,4}"));
        if (counted) {
            return words.size() == end + 1 && end <= 2
                    ? text
                    : capitalised(words.get(end - 1)) + " " + rest.get(0).toUpperCase(Locale.ROOT);
        } else if (rest.isEmpty()) {
            return end > 1 && words.size() <= 3 && Words.isNumber(words.get(0)) ? text : "";
        }
        int colon = text.indexOf(':');
        boolean introduced =
                colon > 0 && Words.of(text.substring(0, colon)).size() == end && rest.size() <= LONGEST_NAME;
        return introduced ? text.substring(colon + 1).strip() : "";
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static boolean isGroup(String text) {
        List<String> words = Words.of(text);
        return words.size() <= LONGEST_GROUP_HEADING
                && Vocabulary.GROUP.end(words) >= 0
                && personIn(text).isEmpty();
    }

    /** The person of a cell, whose number or name may be in the next one. */
    private String personAt(int row, int column) {
        String text = grid.text(row, column);
        String person = personIn(text);
        String next = grid.text(row, column + 1);
        boolean lone = person.isEmpty()
                && !next.isEmpty()
                && Vocabulary.PERSON.is(Words.of(text))
                && grid.text(row, column + 2).isEmpty();
        return !lone
                ? person
                : Entry.of(next).isWord()
                        ? (text.endsWith(":") ? next : "")
                        : text.replace(":", "").strip() + " " + next;
    }

    private void addHeading(int row, int column) {
        String person = personAt(row, column);
        boolean listed = !personAt(row - 1, column).isEmpty()
                || !personAt(row + 1, column).isEmpty()
                || !personAt(row, column - 1).isEmpty()
                || !personAt(row, column + 1).isEmpty();
        boolean headsFigures = grid.entry(row, column + 1).isNumber()
                || grid.entry(row + 1, column).isNumber();
        if (person.isEmpty() ? isGroup(grid.text(row, column)) && !headsFigures : !listed) {
            headings.add(new Heading(row, column, person));
        }
    }

    /** Sets a block's person, and whether it stands under a group's heading. */
    void assign(FoundBlock found) {
        for (Label label : found.labels) {
            if (found.person.isEmpty() && label.position().isNear()) {
                boolean heading = label.row() < 0 || label.position() != Label.Position.BESIDE || isHeading(label);
                found.person = !heading
                        ? ""
                        : label.row() < 0 ? personIn(label.text()) : personAt(label.row(), label.column());
                found.underGroup |=
                        found.person.isEmpty() && isGroup(label.text()) && (label.row() < 0 || isHeading(label));
            }
        }
        Range frame = found.block.frame();
        for (boolean overhead : new boolean[] {true, false}) {
            for (int k = headings.size() - 1; k >= 0 && found.person.isEmpty(); k--) {
                Heading heading = headings.get(k);
                if (heading.row() <= frame.top()
                        && heading.column() <= frame.right()
                        && (!overhead || isOver(heading, frame))) {
                    found.person = heading.person();
                    found.underGroup |= overhead && heading.person().isEmpty();
                }
            }
        }
    }

    private boolean isHeading(Label label) {
        return headings.stream()
                .anyMatch(heading -> heading.row() == label.row() && heading.column() == label.column());
    }

    private static boolean isOver(Heading heading, Range frame) {
        return heading.column() >= frame.left() - LEFT_MARGIN;
    }
}
