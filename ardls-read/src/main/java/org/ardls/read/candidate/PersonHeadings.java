package org.ardls.read.candidate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;

/** Tells whose a block is, from a label such as "Expert 2" on it, on its sheet, or over the blocks that it is among. */
final class PersonHeadings {
    private static final int LONGEST_GROUP_HEADING = 8;
    private static final int LONGEST_NAME = 3;
    private static final int LEFT_MARGIN = 2;

    /** How many headings back a block looks for the one over it. */
    private static final int MOST_PASSED = 200;

    /** A heading over blocks; the person is empty for a group's. */
    private record Heading(int row, int column, String person) {}

    private static final Comparator<Heading> IN_READING_ORDER =
            Comparator.comparingInt(Heading::row).thenComparingInt(Heading::column);

    private final Grid grid;
    private final Mentions mentions;

    /** In reading order. */
    private final List<Heading> headings = new ArrayList<>();

    PersonHeadings(Grid grid, Captions captions, Mentions mentions) {
        this.grid = grid;
        this.mentions = mentions;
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
    private String personIn(String text) {
        List<String> words = Words.of(text);
        if (words.size() == 2
                && Vocabulary.REPLY.is(words.subList(0, 1))
                && Words.isNumber(words.get(1))
                && mentions.named(text).isEmpty()) {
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

    private boolean isGroup(String text) {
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

    /**
     * The blocks of the grid, each with its person.
     *
     * @param people whether the owner says that there are several, so that a bare name over some blocks is one too
     */
    List<Candidate> assign(List<Candidate> blocks, boolean people) {
        List<Candidate> told =
                blocks.stream().map(block -> assign(block, headings)).toList();
        if (!people || told.stream().anyMatch(block -> !block.person.isEmpty())) {
            return told;
        }
        List<Heading> names = bareNames(blocks);
        List<Candidate> named = told.stream()
                .map(block -> block.underGroup ? block : assign(block, names))
                .toList();
        Map<String, Set<ItemSet>> judged = new HashMap<>();
        named.stream()
                .filter(block -> !block.underGroup)
                .forEach(block -> judged.computeIfAbsent(block.person, key -> new HashSet<>())
                        .add(block.set));
        boolean eachJudgesAll =
                judged.size() > 1 && !judged.containsKey("") && new HashSet<>(judged.values()).size() == 1;
        return eachJudgesAll
                        && named.size() > judged.size()
                        && ItemSets.group(named).size() > 1
                ? named
                : told;
    }

    /** The titles that stand once, and say nothing of any item. */
    private List<Heading> bareNames(List<Candidate> blocks) {
        Map<String, Set<Heading>> byText = new HashMap<>();
        for (Candidate block : blocks) {
            block.labels.stream()
                    .filter(label -> label.position() == Label.Position.ABOVE
                            && !label.isGeneric()
                            && !isGroup(label.text())
                            && !Vocabulary.namesSummary(label.text())
                            && mentions.in(label.text(), item -> true).isEmpty())
                    .findFirst()
                    .ifPresent(label -> byText.computeIfAbsent(label.text(), key -> new HashSet<>())
                            .add(new Heading(label.row(), label.column(), label.text())));
        }
        return byText.values().stream()
                .filter(same -> same.size() == 1)
                .flatMap(Set::stream)
                .sorted(IN_READING_ORDER)
                .toList();
    }

    private Candidate assign(Candidate block, List<Heading> over) {
        String person = block.person;
        boolean underGroup = false;
        for (Label label : block.labels) {
            if (person.isEmpty() && label.position().isNear()) {
                boolean heading = label.row() < 0 || position(headings, label.row(), label.column()) >= 0;
                person = label.row() < 0
                        ? personIn(label.text())
                        : heading || label.position() != Label.Position.BESIDE
                                ? personAt(label.row(), label.column())
                                : "";
                underGroup |= person.isEmpty() && heading && isGroup(label.text());
            }
        }
        Range frame = block.block.frame();
        int last = -position(over, frame.top(), Limits.MAX_COLUMNS) - 2;
        for (boolean overhead : new boolean[] {true, false}) {
            for (int k = last; k >= Math.max(0, last - MOST_PASSED) && person.isEmpty(); k--) {
                Heading heading = over.get(k);
                if (heading.column() <= frame.right() && (!overhead || isOver(heading, frame))) {
                    person = heading.person();
                    underGroup |= overhead && person.isEmpty();
                }
            }
        }
        return block.by(person, underGroup);
    }

    /** Where a cell is among some headings, as a binary search tells it. */
    private static int position(List<Heading> sorted, int row, int column) {
        return Collections.binarySearch(sorted, new Heading(row, column, ""), IN_READING_ORDER);
    }

    private static boolean isOver(Heading heading, Range frame) {
        return heading.column() >= frame.left() - LEFT_MARGIN;
    }
}
