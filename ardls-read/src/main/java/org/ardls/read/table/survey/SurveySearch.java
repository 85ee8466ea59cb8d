package org.ardls.read.table.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.table.Finds;
import org.ardls.read.table.Words;
import org.ardls.read.table.survey.PairField.Sign;

/** Finds a survey's header, along the top or down the side, and which of its fields ask about a pair. */
public final class SurveySearch {
    private static final int SEARCHED_ROWS = 30;
    private static final int SEARCHED_COLUMNS = 4;

    /** With more rows than this, the rows are no questions. */
    private static final int MOST_QUESTIONS = Limits.MAX_COLUMNS;

    private static final int SAMPLED_LINES = 200;
    private static final Set<String> METADATA =
            Set.of("id", "ids", "number", "no", "nr", "date", "name", "age", "code", "count", "year");

    private final SurveyLines lines;

    /** The headings that are not yet known to be pairs, by field. */
    private final Map<Integer, String> headings = new LinkedHashMap<>();

    private final List<PairField> fields = new ArrayList<>();

    private SurveySearch(SurveyLines lines) {
        this.lines = lines;
        for (int field = lines.firstField(); field < lines.endField(); field++) {
            if (lines.heading(field).length() > 2
                    && !Entry.of(lines.heading(field)).isNumber()) {
                headings.put(field, lines.heading(field));
            }
        }
    }

    /** The blocks of the first survey in a grid: one for each node, or for each set of items. */
    public static Finds in(Grid grid, TreeHeadings tree, ReadOptions options, Diagnostics diagnostics) {
        Range bounds = grid.bounds();
        List<SurveySearch> searches = new ArrayList<>();
        for (int row = bounds.top(); row <= Math.min(bounds.bottom(), bounds.top() + SEARCHED_ROWS); row++) {
            searches.add(new SurveySearch(SurveyLines.below(grid, row)));
        }
        for (int k = 0; k < SEARCHED_COLUMNS && bounds.bottom() - bounds.top() < MOST_QUESTIONS; k++) {
            searches.add(new SurveySearch(SurveyLines.beside(grid, bounds.left() + k)));
        }
        Finds finds = new Finds();
        for (SurveySearch search : searches) {
            if (search.findsEvidentPairs(tree)) {
                finds.blocks().addAll(Survey.read(search.lines, search.fields, options, diagnostics));
                return finds;
            }
        }
        for (SurveySearch search : searches) {
            if (!search.lines.sideways() && search.findsPossiblePairs(options.survey() != null)) {
                (options.survey() != null ? finds.blocks() : finds.doubtful())
                        .addAll(Survey.read(search.lines, search.fields, options, diagnostics));
                return finds;
            }
        }
        return finds;
    }

    /** Tries each form of heading in turn, on the headings that the earlier ones leave. */
    private boolean findsEvidentPairs(TreeHeadings tree) {
        if (headings.isEmpty()) {
            return false;
        }
        List<PairField> positional = tree.parse(headings);
        take(positional.stream().anyMatch(this::holdsNumbers) ? positional : List.of());
        List<PairField> versus = PairHeadings.parse(headings, PairHeadings.VERSUS, Sign.VERSUS);
        take(versus.size() > 1 ? versus : List.of()); // one heading with "vs" may be a title
        takeTriangles(PairHeadings.parse(headings, PairHeadings.OR, Sign.CHOICE));
        takeTriangles(PairHeadings.parse(headings, PairHeadings.JOINERS.subList(0, 2), Sign.JOINED));
        for (UnderscoreHeadings.Code code : UnderscoreHeadings.Code.values()) {
            takeTriangles(UnderscoreHeadings.parse(headings, code));
        }
        for (int k = 2; k < PairHeadings.JOINERS.size() && fields.isEmpty(); k++) {
            takeTriangles(PairHeadings.parse(headings, PairHeadings.JOINERS.subList(k, k + 1), Sign.JOINED));
        }
        if (fields.isEmpty() && !lines.sideways()) {
            takeTriangles(stacked());
        }
        fields.sort(Comparator.comparingInt(PairField::field));
        // The pairs down the side of a sheet may only be the captions of something else.
        if (lines.sideways() && fields.stream().noneMatch(this::hasAnswers)) {
            fields.clear();
        }
        return !fields.isEmpty();
    }

    /** The pairs of a header in two rows, with the left item over the right one, perhaps in a merged cell. */
    private List<PairField> stacked() {
        List<PairField> stacked = new ArrayList<>();
        String left = "";
        for (int field = lines.firstField(); field < lines.endField(); field++) {
            Entry above = lines.entry(lines.header() - 1, field);
            left = above.text().isEmpty() ? left : above.isWord() ? above.text() : "";
            PairField pair = new PairField(field, left, lines.heading(field), "", Sign.JOINED);
            if (!left.isEmpty()
                    && Entry.of(pair.right()).isWord()
                    && !left.equals(pair.right())
                    && holdsNumbers(pair)) {
                stacked.add(pair);
            }
        }
        // Titles over the names of matrices that stand side by side are no pairs.
        boolean once = stacked.stream().map(PairField::right).distinct().count() < stacked.size()
                && stacked.stream()
                        .noneMatch(pair -> pair.left().equals(lines.text(lines.header() + 1, pair.field() - 1)));
        boolean unbroken = !stacked.isEmpty()
                && stacked.get(stacked.size() - 1).field() - stacked.get(0).field() == stacked.size() - 1;
        return once && unbroken ? stacked : List.of();
    }

    /** One "A vs B" or "A or B" over answers; else the largest group of A_B over numbers. */
    private boolean findsPossiblePairs(boolean coded) {
        for (PairField field : PairHeadings.parse(headings, PairHeadings.VERSUS, Sign.VERSUS)) {
            take(
                    holdsNumbers(field) || namesItsItems(field) || (coded && hasAnswers(field))
                            ? List.of(field)
                            : List.of());
        }
        take(PairHeadings.parse(headings, PairHeadings.OR, Sign.CHOICE).stream()
                .filter(field -> field.left().length() > 1 && namesItsItems(field))
                .toList());
        if (fields.isEmpty() && coded) {
            takeTriangles(partedAtSpaces());
        }
        if (!fields.isEmpty()) {
            return true;
        }
        List<List<PairField>> groups =
                new ArrayList<>(PairGroups.connected(UnderscoreHeadings.parse(headings, UnderscoreHeadings.Code.NONE)));
        groups.removeIf(group -> !group.stream().allMatch(this::holdsNumbers)
                || (group.size() == 1
                        && !Collections.disjoint(Words.of(group.get(0).right()), METADATA)));
        int largest = groups.stream().mapToInt(List::size).max().orElse(0);
        groups.stream().filter(group -> group.size() == largest).forEach(this::take);
        return !fields.isEmpty();
    }

    /** Headings such as "Fare Frequency", with nothing but a space between two names. */
    private List<PairField> partedAtSpaces() {
        Map<Integer, String> joined = new LinkedHashMap<>(headings);
        joined.values().removeIf(heading -> heading.contains("_"));
        joined.replaceAll((field, heading) -> heading.replace(' ', '_'));
        return UnderscoreHeadings.parse(joined, UnderscoreHeadings.Code.NONE).stream()
                .map(pair -> new PairField(
                        pair.field(),
                        pair.left().replace('_', ' '),
                        pair.right().replace('_', ' '),
                        "",
                        pair.sign()))
                .filter(this::hasAnswers)
                .toList();
    }

    private void take(List<PairField> found) {
        fields.addAll(found);
        for (PairField field : found) {
            headings.remove(field.field());
        }
    }

    /** Takes the groups with a triangle, and with them any lone pair that belongs to the same hierarchy. */
    private void takeTriangles(List<PairField> parsed) {
        if (parsed.size() < 3) {
            return;
        }
        List<PairField> others = new ArrayList<>();
        List<PairField> taken = new ArrayList<>();
        for (List<PairField> group : PairGroups.connected(parsed)) {
            if (PairGroups.hasTriangle(group)) {
                taken.addAll(withoutStrays(group));
            } else {
                others.addAll(group);
            }
        }
        Set<String> topics = new HashSet<>();
        Set<String> items = new HashSet<>();
        for (PairField field : taken) {
            topics.addAll(Words.of(field.topic()));
            items.addAll(List.of(Words.key(field.left()), Words.key(field.right())));
        }
        for (PairField field : taken.isEmpty() ? List.<PairField>of() : others) {
            boolean parent = topics.containsAll(Words.of(field.left())) && topics.containsAll(Words.of(field.right()));
            if (parent
                    || items.contains(Words.key(field.topic()))
                    || (field.sign() == Sign.CHOICE && namesItsItems(field))) {
                taken.add(field);
            }
        }
        take(taken);
    }

    /** Drops a column like house_size, which shares a word with the item "house" and compares nothing. */
    private List<PairField> withoutStrays(List<PairField> group) {
        Map<String, Integer> uses = new HashMap<>();
        for (PairField field : group) {
            uses.merge(Names.key(field.left()), 1, Integer::sum);
            uses.merge(Names.key(field.right()), 1, Integer::sum);
        }
        List<PairField> core = new ArrayList<>();
        List<PairField> answered = new ArrayList<>();
        for (PairField field : group) {
            boolean pendant = uses.getOrDefault(Names.key(field.left()), 0) == 1
                    || uses.getOrDefault(Names.key(field.right()), 0) == 1;
            if (!pendant) {
                core.add(field);
            }
            if (!pendant || holdsNumbers(field)) {
                answered.add(field);
            }
        }
        int items = uses.size() - (group.size() - core.size());
        return core.size() >= items * (items - 1) / 2 ? core : answered;
    }

    private boolean hasAnswers(PairField field) {
        return !lines.text(lines.header() + 1, field.field()).isEmpty()
                || !lines.text(lines.header() + 2, field.field()).isEmpty();
    }

    private boolean namesItsItems(PairField field) {
        for (int line = lines.header() + 1; line <= lines.header() + SAMPLED_LINES; line++) {
            String answer = lines.text(line, field.field());
            if (answer.startsWith(field.left()) || answer.startsWith(field.right())) {
                return true;
            }
        }
        return false;
    }

    /** Whether most of a field's first answers are numbers within Saaty's scale. */
    private boolean holdsNumbers(PairField field) {
        int balance = 0;
        for (int line = lines.header() + 1; line <= lines.header() + SAMPLED_LINES; line++) {
            Entry entry = lines.entry(line, field.field());
            balance += Math.abs(entry.value()) <= 9 ? 1 : entry.kind() == Entry.Kind.MISSING ? 0 : -1;
        }
        return balance > 0;
    }
}
