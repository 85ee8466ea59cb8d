package org.ardls.read.alternatives;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.study.Scale;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.measure.Units;
import org.ardls.read.table.Vocabulary;

/** Which of a table's columns hold a criterion's values, and whose they are if there is a column for each evaluator. */
final class TableColumns {
    /**
     * A column of values.
     *
     * @param person whose they are; empty if the heading does not say
     */
    record Column(Headings.Leaf leaf, int index, String person) {}

    /** In the table's order, leaf by leaf. */
    final List<Column> values = new ArrayList<>();

    final List<Integer> others = new ArrayList<>();

    /** The last row of the headings: the next one if the evaluators' names stand below the criteria's. */
    final int lastHeader;

    private final TableView table;
    private final Diagnostics diagnostics;

    /** A column whose heading names a leaf, with what stands beside, above or below that name. */
    private record Candidate(int index, String rest, boolean loose) {}

    TableColumns(TableView table, Headings headings, Diagnostics diagnostics) {
        this.table = table;
        this.diagnostics = diagnostics;
        this.lastHeader = hasPeopleBelow(headings) ? table.header + 1 : table.header;
        Map<Headings.Leaf, List<Candidate>> candidates = new LinkedHashMap<>();
        int leaf = -1;
        for (int column = table.firstColumn(); column < table.endColumn(); column++) {
            String text = table.text(table.header, column);
            String below = lastHeader > table.header ? table.text(lastHeader, column) : "";
            Headings.Heading heading = text.isEmpty() ? null : headings.read(text);
            leaf = heading != null ? heading.leaf() : below.isEmpty() ? -1 : leaf;
            if (leaf < 0) {
                others.add(column);
            } else {
                candidates
                        .computeIfAbsent(headings.leaves.get(leaf), key -> new ArrayList<>())
                        .add(
                                heading == null || !below.isEmpty()
                                        ? new Candidate(column, below, false)
                                        : new Candidate(column, heading.rest(), heading.loose()));
            }
        }
        Map<String, Integer> uses = new HashMap<>();
        candidates.replaceAll((key, own) -> withPeopleAbove(own));
        candidates.values().forEach(own -> own.forEach(candidate -> uses.merge(candidate.rest(), 1, Integer::sum)));
        candidates.forEach((key, own) -> sort(key, own, uses));
        Collections.sort(others);
    }

    /** The columns of criteria, without those that only a must tests. */
    List<Column> ofCriteria() {
        return values.stream().filter(column -> !column.leaf().isFact()).toList();
    }

    /** The text that heads a column. */
    String heading(int column) {
        String text = table.text(table.header, column);
        return text.isEmpty() ? table.text(lastHeader, column) : text;
    }

    /** Whether a criterion's heading spans several columns, with a word under it in each. */
    private boolean hasPeopleBelow(Headings headings) {
        for (int column = table.firstColumn(); column + 1 < table.endColumn(); column++) {
            String text = table.text(table.header, column);
            if (!text.isEmpty()
                    && table.text(table.header, column + 1).isEmpty()
                    && headings.find(text) >= 0
                    && isWord(table.header + 1, column)
                    && isWord(table.header + 1, column + 1)
                    && !headings.leaves
                            .get(headings.find(text))
                            .scale()
                            .grades()
                            .contains(table.text(table.header + 1, column))) {
                return true;
            }
        }
        return false;
    }

    private boolean isWord(int row, int column) {
        return !table.cell(row, column).isBlank() && table.cell(row, column).quantity('.') == null;
    }

    /** Where one heading repeats, each column belongs to the name that spans the columns above it. */
    private List<Candidate> withPeopleAbove(List<Candidate> own) {
        if (own.size() < 2 || own.stream().map(Candidate::rest).distinct().count() > 1) {
            return own;
        }
        List<Candidate> named = new ArrayList<>();
        for (Candidate candidate : own) {
            int column = candidate.index();
            while (column > table.firstColumn()
                    && table.text(table.header - 1, column).isEmpty()) {
                column--;
            }
            named.add(new Candidate(candidate.index(), table.text(table.header - 1, column), candidate.loose()));
        }
        return named;
    }

    private void sort(Headings.Leaf leaf, List<Candidate> all, Map<String, Integer> uses) {
        Predicate<Candidate> personal = candidate -> isPerson(candidate.rest(), leaf, uses);
        List<Candidate> people = all.stream().filter(personal).toList();
        boolean group = people.stream().map(Candidate::rest).distinct().count() > 1
                && (people.stream().anyMatch(candidate -> !candidate.loose())
                        || all.stream().allMatch(candidate -> candidate.loose() || personal.test(candidate))
                        || people.stream().allMatch(candidate -> uses.getOrDefault(candidate.rest(), 0) > 1));
        Map<String, Integer> seen = new HashMap<>();
        for (Candidate candidate : all) {
            boolean counts = group ? personal.test(candidate) : !candidate.loose();
            String person = group ? candidate.rest() : "";
            Integer earlier = counts ? seen.putIfAbsent(person, candidate.index()) : null;
            Place place = table.place(table.header, candidate.index());
            if (!counts) {
                others.add(candidate.index());
            } else if (earlier != null) {
                diagnostics.problem(Message.of("repeated-name")
                        .name("name", leaf.name())
                        .say(" has a second " + table.lineWord() + " here; the first is at "
                                + table.place(table.header, earlier)
                                + ". Remove or rename one, or name an evaluator in each, as in "
                                + Names.quote(leaf.name() + " (Evaluator 1)"))
                        .at(place));
            } else if (leaf.answered()) {
                diagnostics.problem(Message.of("mixed-answers")
                        .name("name", leaf.name())
                        .say(" is weighed in the study and in the table; keep one of them")
                        .at(place));
            } else {
                values.add(new Column(leaf, candidate.index(), person));
            }
        }
    }

    /**
     * Whether the words beside a criterion are someone's name, and no unit, year or summary. Measured values often come in
     * kinds, as "Price (Net)" and "Price (Gross)" do, so there a name must also head another criterion.
     */
    private static boolean isPerson(String words, Headings.Leaf leaf, Map<String, Integer> uses) {
        if (words.isEmpty()
                || !Character.isLetter(words.charAt(0))
                || Units.isCurrency(words)
                || Evaluators.namesNoPerson(words)) {
            return false;
        }
        boolean recurs = uses.getOrDefault(words, 0) > 1;
        boolean capital = !Character.isLowerCase(words.charAt(0));
        return Vocabulary.PERSON.isIn(words)
                || (leaf.scale().equals(Scale.UNIT) ? recurs && capital : recurs || capital);
    }

    /** Whether a row has anything under a criterion. */
    boolean hasValue(int row) {
        for (Column column : values) {
            if (!table.text(row, column.index()).isEmpty() || table.isUnsaved(row, column.index())) {
                return true;
            }
        }
        return false;
    }
}
