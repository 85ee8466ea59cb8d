package org.ardls.read.table.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.table.AttributeColumn;
import org.ardls.read.table.Block;
import org.ardls.read.table.Vocabulary;
import org.ardls.read.table.Words;
import org.jspecify.annotations.Nullable;

/** The columns of a long list that say which matrix a row belongs to: its criterion, and whose judgement it is. */
final class GroupingColumns {
    /** How many columns from the pairs and their answers such a column may stand. */
    private static final int REACH = 6;

    private static final Set<String> TOPIC_WORDS =
            Set.of("parent", "node", "wrt", "respect", "context", "level", "matrix", "category", "cluster");

    private final NameColumns names;
    private final Grid grid;
    private final List<Integer> rows;
    private final List<Integer> topics = new ArrayList<>();
    private int person = -1;

    /** The columns that hold an attribute of the person. */
    private final List<Integer> attributes = new ArrayList<>();

    /** Chooses by their headings, and then whichever other column keeps a pair from standing twice in a matrix. */
    GroupingColumns(NameColumns names, AnswerColumns answers, List<Integer> rows) {
        this.names = names;
        this.grid = names.grid();
        this.rows = rows;
        List<Integer> others = new ArrayList<>();
        int last = Math.max(names.second(), answers.to()) + REACH;
        for (int column = Math.max(0, Math.min(names.first(), answers.from()) - REACH); column <= last; column++) {
            int candidate = column;
            boolean taken = column == names.first()
                    || column == names.second()
                    || (column >= answers.from() && column <= answers.to());
            if (taken
                    || rows.stream()
                            .allMatch(row -> names.grid().text(row, candidate).isEmpty())
                    || !keepsRowsTogether(column)) {
                continue;
            }
            String heading = grid.text(rows.get(0) - 1, column);
            if (Vocabulary.PERSON.isIn(heading) && (person < 0 || isOfPerson(person, column))) {
                others.addAll(person < 0 ? List.of() : List.of(person)); // "Expert group" stood before "Expert"
                person = column;
            } else if (namesTopic(heading) || namesAnItem(column)) {
                topics.add(column);
            } else {
                others.add(column);
            }
        }
        int repeats = others.isEmpty() ? 0 : repeats();
        for (int k = 0; k < others.size() && repeats > 0; k++) {
            int column = others.get(k);
            boolean id = person < 0 && Set.of("id", "name").contains(Words.key(grid.text(rows.get(0) - 1, column)));
            topics.add(column);
            int fewer = repeats();
            if (fewer == repeats || id) {
                topics.remove(Integer.valueOf(column));
            }
            person = id && fewer < repeats ? column : person;
            repeats = fewer;
        }
        for (int column : others) {
            if (person >= 0 && column != person && !topics.contains(column) && isAttribute(column)) {
                attributes.add(column);
            }
        }
    }

    /** What the other columns say of the person whose rows these are. */
    List<AttributeColumn> attributes(List<Integer> own) {
        List<AttributeColumn> columns = new ArrayList<>();
        for (int column : attributes) {
            own.stream()
                    .map(row -> AttributeColumn.valueOf(grid.text(row, column)))
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .ifPresent(value -> columns.add(new AttributeColumn(
                            grid.text(rows.get(0) - 1, column),
                            new Range(own.get(0), column, own.get(0), column),
                            Map.of("", value))));
        }
        return columns;
    }

    private boolean isAttribute(int column) {
        Map<String, String> values = valuesBy(column, person);
        return values != null && AttributeColumn.isAttribute(grid.text(rows.get(0) - 1, column), values.values());
    }

    /** Whether a column says something of the people in another, some of whom share a value. */
    private boolean isOfPerson(int column, int people) {
        Map<String, String> values = valuesBy(column, people);
        return values != null && new HashSet<>(values.values()).size() < values.size();
    }

    /** A column's value for each of the people in another; null if someone has two. */
    private @Nullable Map<String, String> valuesBy(int column, int people) {
        Map<String, String> values = new LinkedHashMap<>();
        String who = "";
        for (int row : rows) {
            who = grid.text(row, people).isEmpty() ? who : grid.text(row, people);
            String value = AttributeColumn.valueOf(grid.text(row, column));
            if (!value.isEmpty()
                    && !Names.key(values.computeIfAbsent(who, first -> value)).equals(Names.key(value))) {
                return null;
            }
        }
        return values;
    }

    boolean hasTopic() {
        return !topics.isEmpty();
    }

    /** The first and the last of these columns, in a range of the given rows. */
    Range widen(Range range) {
        Range wide = range;
        for (int column : topics) {
            wide = wide.union(new Range(range.top(), column, range.top(), column));
        }
        return person < 0 ? wide : wide.union(new Range(range.top(), person, range.top(), person));
    }

    /** The rows by what these columns say of them. An empty cell continues the one above, as a merged cell does. */
    Map<Block.Heading, List<Integer>> group(List<Integer> section) {
        Map<Block.Heading, List<Integer>> groups = new LinkedHashMap<>();
        List<String> said = new ArrayList<>(Collections.nCopies(topics.size(), ""));
        String who = "";
        for (int row : section) {
            for (int k = 0; k < topics.size(); k++) {
                said.set(k, grid.text(row, topics.get(k)).isEmpty() ? said.get(k) : grid.text(row, topics.get(k)));
            }
            who = grid.text(row, person).isEmpty() ? who : grid.text(row, person);
            List<String> nearestFirst = new ArrayList<>(said);
            Collections.reverse(nearestFirst);
            groups.computeIfAbsent(new Block.Heading(nearestFirst, who, List.of()), key -> new ArrayList<>())
                    .add(row);
        }
        return groups;
    }

    private static boolean namesTopic(String heading) {
        return Vocabulary.CRITERION.isIn(heading) || !Collections.disjoint(Words.of(heading), TOPIC_WORDS);
    }

    /** Whether a column has far fewer texts than there are rows, unlike a row's number or a comment. */
    private boolean keepsRowsTogether(int column) {
        Set<String> texts = new HashSet<>();
        Set<String> pairs = new HashSet<>();
        for (int row : rows) {
            texts.add(grid.text(row, column));
            pairs.add(names.left(row) + "\n" + names.right(row));
        }
        texts.remove("");
        boolean twoItemNodes = pairs.size() < rows.size()
                && grid.entry(rows.get(0), column).isWord()
                && pairs.size() <= 2 + rows.size() / 4;
        return 2 * texts.size() <= rows.size() + 1 || twoItemNodes || namesAnItem(column);
    }

    /** Whether a column names an item that is not in its own row. */
    private boolean namesAnItem(int column) {
        Set<String> items = new HashSet<>();
        for (int row : rows) {
            items.addAll(List.of(names.left(row), names.right(row)));
        }
        boolean any = false;
        for (int row : rows) {
            String text = grid.text(row, column);
            if (text.equals(names.left(row)) || text.equals(names.right(row))) {
                return false;
            }
            any |= items.contains(text) && grid.entry(row, column).isWord();
        }
        return any;
    }

    private int repeats() {
        int repeats = 0;
        for (List<Integer> group : group(rows).values()) {
            Set<String> pairs = new HashSet<>();
            for (int row : group) {
                repeats += pairs.add(names.left(row) + "\n" + names.right(row)) ? 0 : 1;
            }
        }
        return repeats;
    }
}
