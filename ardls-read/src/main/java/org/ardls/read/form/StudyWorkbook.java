package org.ardls.read.form;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Answers;
import org.ardls.core.study.LooseBlock;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Provenance;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;
import org.ardls.core.wording.Suggestions;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.read.Diagnostics;
import org.ardls.read.Range;
import org.ardls.read.ReadOptions;
import org.ardls.read.Strangers;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;
import org.ardls.read.measure.Cell;
import org.ardls.read.measure.Measures;
import org.ardls.read.measure.Percentages;
import org.ardls.read.measure.RatingText;

/** Reads the workbooks and questionnaires that ARDLS itself writes. */
public final class StudyWorkbook {
    private final WorkbookOutline outline;
    private final Diagnostics diagnostics;
    private boolean anySign;

    private StudyWorkbook(Grid outline, Diagnostics diagnostics) {
        this.outline = new WorkbookOutline(outline, diagnostics);
        this.diagnostics = diagnostics;
    }

    /** Whether these sheets are such a workbook. */
    public static boolean matches(List<Grid> sheets) {
        return !titled(sheets, StudyLayout.OUTLINE).isEmpty();
    }

    /** The study in sheets that {@link #matches}. */
    public static Study read(List<Grid> sheets, ReadOptions options, Diagnostics diagnostics) {
        StudyWorkbook book =
                new StudyWorkbook(titled(sheets, StudyLayout.OUTLINE).get(0), diagnostics);
        Screening screening = book.outline.terms.screening().withMusts(options.musts());
        book.outline.study.screening(screening);
        // The values of those who fail a must may be lacking or unfit, so beside musts the checks wait until all is
        // read.
        book.anySign = options.allowsAnySign() || !screening.musts().isEmpty();
        boolean open = options.allowsUnfinished() || !screening.musts().isEmpty();
        Map<List<String>, Place> firstOpen = new HashMap<>();
        titled(sheets, StudyLayout.PAIRS).forEach(sheet -> book.readPairs(sheet, firstOpen));
        Map<List<String>, Scale> scales = book.outline.setScales();
        diagnostics.requireNoProblem();
        titled(sheets, StudyLayout.VALUES).forEach(sheet -> book.readValues(sheet, scales, open));
        List<Grid> people = titled(sheets, StudyLayout.PEOPLE);
        people.forEach(sheet -> WorkbookPeople.read(sheet, book.outline.study, diagnostics));
        List<LooseBlock> loose = book.outline.looseBlocks();
        if (!options.allowsDrafts()) {
            loose.forEach(block -> diagnostics.problem(block.question()));
        }
        diagnostics.requireNoProblem();
        Study study = book.outline
                .study
                .provenance(Provenance.of(List.of(), List.of(), loose))
                .build();
        people.forEach(sheet -> Strangers.note(study, sheet.at(0), diagnostics));
        for (Message gap : options.refusedGaps(study)) {
            Place cell = firstOpen.get(gap.place().path());
            diagnostics.problem(
                    cell == null
                            ? gap
                            : Message.of(gap.code(), "under " + gap.place() + ", ")
                                    .say(gap)
                                    .at(cell.withPath(gap.place().path())));
        }
        diagnostics.requireNoProblem();
        return study;
    }

    /** Takes a step, and records what it refuses at a place in the workbook. */
    static void attempt(Supplier<Place> place, Runnable step, Diagnostics diagnostics) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            ProblemException.messagesOf(e).forEach(problem -> diagnostics.problem(problem.at(place.get())));
        }
    }

    private static List<Grid> titled(List<Grid> sheets, String title) {
        return sheets.stream().filter(sheet -> sheet.text(0, 0).equals(title)).toList();
    }

    private void readPairs(Grid sheet, Map<List<String>, Place> firstOpen) {
        Set<List<String>> answered = new HashSet<>();
        boolean begun = false;
        for (int next = 0; next <= sheet.bounds().bottom(); next++) {
            int row = next;
            String node = sheet.text(row, StudyLayout.PAIR_NODE);
            Supplier<Place> cell = () -> sheet.at(row, StudyLayout.PAIR_ANSWER);
            if (!begun || sheet.isBlank(row)) {
                begun |= node.equals(StudyLayout.NODE);
            } else if (sheet.entry(row, StudyLayout.PAIR_ANSWER).kind() != Entry.Kind.MISSING
                    || sheet.isUnsaved(row, StudyLayout.PAIR_ANSWER)) {
                attempt(cell, () -> readPair(sheet, row, answered), diagnostics);
            } else if (outline.hasNode(node)) {
                firstOpen.computeIfAbsent(outline.path(node), path -> cell.get());
            }
        }
        if (!begun) {
            diagnostics.problem(
                    Message.of("bad-value", "the row of headings, which begins with \"Node\", is gone; put it back")
                            .at(sheet.at(0)));
        }
    }

    private void readPair(Grid sheet, int row, Set<List<String>> answered) {
        String node = sheet.text(row, StudyLayout.PAIR_NODE);
        String person = sheet.text(row, StudyLayout.PAIR_PERSON);
        String first = sheet.text(row, StudyLayout.PAIR_FIRST);
        String second = sheet.text(row, StudyLayout.PAIR_SECOND);
        Entry answer = sheet.entry(row, StudyLayout.PAIR_ANSWER);
        if (!(answer.value() > 0)) {
            throw new ProblemException(Message.of("bad-judgement")
                    .name("first", first)
                    .say(" against ")
                    .name("second", second)
                    .say(" is ")
                    .name("value", answer.text())
                    .say(
                            answer.kind() == Entry.Kind.DATE
                                    ? ", a fraction that became a date; pick it from the list"
                                    : "; write a number such as 3 or 1/3, or leave it blank"));
        } else if (!answered.add(
                first.compareTo(second) < 0
                        ? List.of(node, person, first, second)
                        : List.of(node, person, second, first))) {
            throw new ProblemException(Message.of("repeated-pair")
                    .name("first", first)
                    .say(" against ")
                    .name("second", second)
                    .say(" is answered twice; remove one"));
        }
        WorkbookOutline.Listing listing =
                outline.listings.get(WorkbookOutline.number(node.replace(StudyLayout.GRADES, "")));
        if (listing == null || !(node.endsWith(StudyLayout.GRADES) || listing.kind == StudyLayout.Row.UNLINKED)) {
            outline.node(node, person).judge(first, second, answer.value());
            return;
        }
        for (String name : List.of(first, second)) {
            if (!listing.names.contains(name)) {
                throw new ProblemException(Suggestions.unknown(name, "the items compared here", listing.names));
            }
        }
        listing.matrix = WorkbookOutline.matrixOf(listing).toBuilder()
                .set(listing.names.indexOf(first), listing.names.indexOf(second), answer.value())
                .build();
    }

    /** A block begins after a blank row, and ends before the next. */
    private void readValues(Grid sheet, Map<List<String>, Scale> scales, boolean unfinished) {
        int header = -1;
        for (int row = 1; row <= sheet.bounds().bottom() + 1; row++) {
            boolean begins = sheet.isBlank(row - 1) && sheet.text(row, 0).equals(StudyLayout.NODE);
            for (int column = 1;
                    header >= 0 && (begins || row > sheet.bounds().bottom()) && column < sheet.end(header);
                    column++) {
                Range cells = new Range(header, column, row - 1, column);
                attempt(() -> sheet.at(cells), () -> readColumn(sheet, cells, scales, unfinished), diagnostics);
            }
            header = begins ? row : header;
        }
    }

    private void readColumn(Grid sheet, Range cells, Map<List<String>, Scale> scales, boolean unfinished) {
        int column = cells.left();
        String number = sheet.text(cells.top(), column);
        String person = sheet.text(cells.top() + StudyLayout.PERSON_ROW, column);
        NodeBuilder node = outline.node(number, person);
        Scale scale = outline.scale(number, scales);
        RatingText ratings = new RatingText(scale, false);
        for (int next = cells.top() + StudyLayout.HEADING_ROWS;
                next <= cells.bottom() && !diagnostics.isFull();
                next++) {
            int row = next;
            String item = sheet.text(row, 0);
            Cell cell = Cell.of(sheet, row, column);
            String text = cell.percentage() && node.isWeighedBy(Answers.Kind.RATINGS)
                    ? Percentages.onScale(cell, scale)
                    : cell.text();
            if (!text.isEmpty()) {
                attempt(() -> sheet.at(row, column), () -> readValue(node, item, text, ratings), diagnostics);
            } else if (!item.isEmpty() && !unfinished && person.isEmpty()) {
                diagnostics.problem(Message.of("unanswered")
                        .name("name", item)
                        .say(" has no value here; fill it in, as a blank is never taken as 0")
                        .at(sheet.at(row, column)));
            }
        }
    }

    private void readValue(NodeBuilder node, String item, String text, RatingText ratings) {
        Message problem = null;
        if (node.isWeighedBy(Answers.Kind.RATINGS)) {
            problem = ratings.rate(node, item, text);
        } else if (Double.isNaN(Measures.plain(text))) {
            problem = Message.of("bad-score", "the score of ")
                    .name("item", item)
                    .say(" is ")
                    .name("value", text)
                    .say("; write a number without a unit");
        } else if (anySign) {
            node.measure(item, Measures.plain(text));
        } else {
            node.score(item, Measures.plain(text));
        }
        if (problem != null) {
            throw new ProblemException(problem);
        }
    }
}
