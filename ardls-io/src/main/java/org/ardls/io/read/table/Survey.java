package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.Limits;
import org.ardls.io.read.Range;
import org.ardls.io.read.SurveyCoding;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.judgement.Connection;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.judgement.Judgements;
import org.ardls.io.read.judgement.Places;
import org.ardls.io.read.judgement.Spelling;
import org.ardls.io.read.table.PairHeadings.Heading;
import org.jspecify.annotations.Nullable;

/** A table with a row for each respondent and a column for each pair of items. Linear in the number of rows. */
final class Survey implements Table, Places {
    private final Grid grid;
    private final int header;
    private final List<Heading> headings;
    private final @Nullable SurveyCoding convention;
    private final List<String> items = new ArrayList<>();
    private final int[] lefts;
    private final int[] rights;
    private final String place;

    /** The row being read. */
    private int row;

    private int beyondScale;

    Survey(Grid grid, int header, List<Heading> headings, @Nullable SurveyCoding convention) {
        this.grid = grid;
        this.header = header;
        this.headings = headings;
        this.convention = convention;
        this.lefts = new int[headings.size()];
        this.rights = new int[headings.size()];
        Map<String, Integer> index = new HashMap<>();
        for (int k = 0; k < headings.size(); k++) {
            lefts[k] = enrol(headings.get(k).left(), index);
            rights[k] = enrol(headings.get(k).right(), index);
        }
        this.place = grid.place(range());
    }

    private int enrol(String name, Map<String, Integer> index) {
        Integer known = index.putIfAbsent(Names.key(name), items.size());
        if (known == null) {
            items.add(name);
        }
        return known == null ? items.size() - 1 : known;
    }

    int headerRow() {
        return header;
    }

    @Override
    public Model read(Diagnostics diagnostics) {
        checkHeadings(diagnostics);
        if (convention == null) {
            throw diagnostics.fatal(
                    firstAnswerPlace(), "this is a survey, and its answers can mean opposite things. " + meanings());
        }
        Respondents respondents = new Respondents(grid, header, headings);
        List<Expert> experts = new ArrayList<>();
        List<Exclusion> unreadable = new ArrayList<>();
        Set<String> remarks = new HashSet<>();
        for (row = header + 1; row <= grid.bounds().bottom(); row++) {
            if (grid.isBlank(row)) {
                continue;
            } else if (experts.size() * (items.size() * (items.size() - 1L) / 2) > Limits.MAX_VALUES) {
                throw diagnostics.fatal(
                        grid.place(row), "counting every pair of every respondent, " + Limits.TOO_MANY_VALUES);
            }
            String name = respondents.name(row);
            if (respondents.isSummary(row)) {
                diagnostics.note(grid.place(row) + " sums up the answers and was ignored");
                continue;
            }
            Diagnostics own = new Diagnostics("");
            ComparisonMatrix matrix = answers(convention, own, diagnostics);
            if (matrix == null) {
                unreadable.add(new Exclusion(name, own.problems().get(0).toString()));
            } else {
                experts.add(new Expert(name, 1, new Comparisons(matrix)));
                noteFirstOfEachKind(Message.sentences(own.notes()), remarks, diagnostics);
            }
        }
        if (experts.isEmpty() && diagnostics.problemCount() == 0) {
            String why = unreadable.isEmpty()
                    ? "add a row for each respondent"
                    : "the first: " + unreadable.get(0).reason();
            diagnostics.problem(whole(), "the survey has no row that can be read; " + why);
        }
        if (diagnostics.problemCount() > 0 || !Connection.checkPooled(experts, items, this, diagnostics)) {
            throw diagnostics.refusal();
        }
        respondents.writeNotes(diagnostics);
        if (beyondScale > 0) {
            diagnostics.note("answers beyond 9 were taken as typed (" + beyondScale
                    + " of them); if they are codes for no answer, blank them");
        }
        return new Model(new Node("Goal", items, new Panel(experts, true, unreadable), List.of()), List.of());
    }

    /** A note ends in what was done, after the last quote or colon; one respondent stands for all who share that. */
    private static void noteFirstOfEachKind(List<String> notes, Set<String> kinds, Diagnostics diagnostics) {
        for (String note : notes) {
            int done = Math.max(note.indexOf(" was "), note.indexOf(" were "));
            if (done >= 0 && kinds.add(note.substring(done, Math.min(note.length(), done + 20)))) {
                diagnostics.note(note + "; other rows were treated alike");
            }
        }
    }

    private void checkHeadings(Diagnostics diagnostics) {
        if (items.size() > ComparisonMatrix.MAX_SIZE) {
            throw diagnostics.fatal(grid.place(header), Limits.TOO_MANY_ITEMS);
        }
        ComparisonMatrix.Builder asked = ComparisonMatrix.builder(items.size());
        for (int k = 0; k < headings.size(); k++) {
            asked.set(lefts[k], rights[k], 1);
        }
        ComparisonMatrix pairs = asked.build();
        for (int k = 0; k < headings.size(); k++) {
            Heading heading = headings.get(k);
            String place = grid.place(header, heading.column());
            if (heading.ambiguous()) {
                diagnostics.problem(
                        place,
                        Names.quote(grid.text(header, heading.column()))
                                + " can be parted into two names in more than one way; head the columns \"A vs B\"");
            }
            for (int item : new int[] {lefts[k], rights[k]}) {
                int meant = pairs.isComplete() ? -1 : Spelling.meant(items, item, pairs);
                if (meant >= 0) {
                    diagnostics.problem(place, Spelling.message(items.get(item), items.get(meant)));
                }
            }
        }
        if (diagnostics.problemCount() > 0 || !Connection.check(pairs, items, this, diagnostics)) {
            throw diagnostics.refusal();
        }
    }

    /** The current row's matrix, or null with the reason in {@code own}. A sign of another coding refuses the file. */
    private @Nullable ComparisonMatrix answers(SurveyCoding coding, Diagnostics own, Diagnostics file) {
        Judgements judgements = new Judgements(items, this, own);
        boolean any = false;
        for (int k = 0; k < headings.size(); k++) {
            int column = headings.get(k).column();
            Entry answer = grid.entry(row, column);
            double value = answer.value();
            any |= !answer.isAbsent();
            beyondScale += Math.abs(value) > 9 ? 1 : 0;
            if (coding.kind() == SurveyCoding.Kind.RATIOS ? value < 0 : Math.abs(value) < 1) {
                file.problem(entry(column), "the answer " + Names.quote(answer.text()) + otherCoding(coding));
            } else if (grid.isUnsaved(row, column)
                    || (grid.gapsUnknown() && answer.text().isEmpty())) {
                own.problem(
                        entry(column),
                        "the answer is lost: the row is short, or a formula was saved without its value");
            } else if (coding.kind() == SurveyCoding.Kind.RATIOS || !answer.isNumber()) {
                judgements.add(lefts[k], rights[k], answer, column);
            } else {
                boolean leftWins = (value < 0) == (coding.kind() == SurveyCoding.Kind.NEGATIVE_LEFT);
                Entry size = new Entry(answer.text(), Entry.Kind.NUMBER, Math.abs(value), answer.unit());
                judgements.add(leftWins ? lefts[k] : rights[k], leftWins ? rights[k] : lefts[k], size, column);
            }
        }
        if (!any) {
            own.problem(grid.place(row), "there is no answer");
            return null;
        }
        ComparisonMatrix matrix = judgements.build();
        return own.problemCount() == 0 ? matrix : null;
    }

    private static String otherCoding(SurveyCoding coding) {
        return coding.kind() == SurveyCoding.Kind.RATIOS
                ? " is negative, which no ratio is; signed answers take --survey negative-left or positive-left"
                : " lies between -1 and 1, which points to another coding, such as a slider from -8 to 8 around 0;"
                        + " recode the answers so that 1 or -1 is equal, or for fractions use --survey ratios";
    }

    /** The row and the heading of the first answer that prefers an item, or null. */
    private int @Nullable [] firstAnswer() {
        for (int r = header + 1; r <= grid.bounds().bottom(); r++) {
            for (int k = 0; k < headings.size(); k++) {
                Entry answer = grid.entry(r, headings.get(k).column());
                if (answer.isNumber() && answer.isValue() && Math.abs(answer.value()) != 1) {
                    return new int[] {r, k};
                }
            }
        }
        return null;
    }

    private String firstAnswerPlace() {
        int[] at = firstAnswer();
        return at == null ? whole() : grid.place(at[0], headings.get(at[1]).column());
    }

    private String meanings() {
        int[] at = firstAnswer();
        Heading heading = headings.get(at == null ? 0 : at[1]);
        Entry answer = at == null ? Entry.of("3") : grid.entry(at[0], heading.column());
        String times = " is " + (answer.value() < 0 ? answer.text().substring(1) : answer.text()) + " times ";
        String leftWins = Names.quote(heading.left()) + times + Names.quote(heading.right());
        String rightWins = Names.quote(heading.right()) + times + Names.quote(heading.left());
        boolean negative = answer.value() < 0;
        boolean signed = Math.abs(answer.value()) >= 1;
        String refused = "it is refused";
        return "The answer " + answer.text() + " under " + Names.quote(grid.text(header, heading.column()))
                + " means: with --survey negative-left, " + (!signed ? refused : negative ? leftWins : rightWins)
                + "; with --survey positive-left, " + (!signed ? refused : negative ? rightWins : leftWins)
                + "; with --survey ratios, " + (negative ? refused : leftWins)
                + ". Give the one that the questionnaire used";
    }

    @Override
    public Range range() {
        int left = Integer.MAX_VALUE;
        int right = 0;
        for (Heading heading : headings) {
            left = Math.min(left, heading.column());
            right = Math.max(right, heading.column());
        }
        return new Range(header, left, grid.bounds().bottom(), right);
    }

    @Override
    public String describe() {
        return whole() + " (a survey on " + Names.list(items) + ")";
    }

    @Override
    public String entry(int column) {
        return grid.place(row, column);
    }

    @Override
    public String whole() {
        return place;
    }
}
