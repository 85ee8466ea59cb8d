package org.ardls.report.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.message.Place;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.ardls.core.workbook.StudyLayout;
import org.ardls.report.wording.Titles;

/** The sheet of a study workbook with ratings and scores: a row for each item, and a column for each node and person. */
final class ValuesSheet {
    /** Further columns go into a block below, as a sheet has only 16,384. */
    private static final int MOST_COLUMNS = 1000;

    private record Column(Criterion node, String person, Answers answers) {
        boolean isGraded() {
            return answers.kind() == Answers.Kind.RATINGS
                    && !node.scale().grades().isEmpty();
        }

        boolean isFraction() {
            return answers.kind() == Answers.Kind.RATINGS && node.scale().equals(Scale.UNIT);
        }

        String advice() {
            if (answers.kind() == Answers.Kind.SCORES) {
                return answers.lowerIsBetter() ? "a number above 0; lower is better" : "a number; higher is better";
            }
            return isGraded() ? "a grade" : "a number on the scale " + node.scale();
        }
    }

    private final Map<List<String>, List<Column>> blocks = new LinkedHashMap<>();
    private final OutlineSheet outline;
    private final AnswerCells cells;

    ValuesSheet(Study study, OutlineSheet outline, AnswerCells cells) {
        this.outline = outline;
        this.cells = cells;
        for (Criterion node : study.nodes()) {
            List<Column> columns = new ArrayList<>();
            node.answers().ifPresent(answers -> columns.add(new Column(node, "", answers)));
            node.responses().forEach(response -> columns.add(new Column(node, response.person(), response.answers())));
            columns.removeIf(column -> column.answers().kind() == Answers.Kind.JUDGEMENTS);
            if (!columns.isEmpty()) {
                blocks.computeIfAbsent(node.items(), items -> new ArrayList<>()).addAll(columns);
            }
        }
    }

    void write(Book book) throws IOException {
        if (blocks.isEmpty()) {
            return;
        }
        int widest = blocks.values().stream().mapToInt(List::size).max().orElseThrow();
        Sheet sheet = new Sheet(
                book,
                "Ratings",
                IntStream.rangeClosed(0, Math.min(widest, MOST_COLUMNS))
                        .map(column -> column == 0 ? 28 : 22)
                        .toArray());
        sheet.title(StudyLayout.VALUES);
        blocks.forEach((items, columns) -> {
            for (int from = 0; from < columns.size(); from += MOST_COLUMNS) {
                write(items, columns.subList(from, Math.min(columns.size(), from + MOST_COLUMNS)), sheet);
            }
        });
        cells.finish(sheet);
    }

    private void write(List<String> items, List<Column> columns, Sheet sheet) {
        sheet.next(); // a blank row comes before each block
        sheet.line(across(
                StudyLayout.NODE,
                columns,
                column -> outline.number(column.node().path())));
        sheet.heading(across(
                "With respect to",
                columns,
                column -> Titles.of(Place.ofNode(column.node().path()))));
        sheet.heading(across("Person", columns, Column::person));
        sheet.heading(across("Fill in", columns, Column::advice));
        int top = sheet.row();
        List<AnswerLinks.Owner> owners = columns.stream()
                .map(column -> new AnswerLinks.Owner(
                        Integer.toString(outline.number(column.node().path())), column.person()))
                .toList();
        for (int item = 0; item < items.size(); item++) {
            sheet.put(0, items.get(item));
            for (int k = 0; k < columns.size(); k++) {
                Answers answers = columns.get(k).answers();
                Object answer = answers.number(item).isPresent()
                        ? (Object) answers.number(item).getAsDouble()
                        : answers.grade(item).orElse("");
                if (cells.links.linkValue(sheet, k + 1, owners.get(k), item, answer)) {
                    continue;
                }
                sheet.put(k + 1, answer);
                if ((answer.equals("") && cells.listsOpen) || !cells.links.isEmpty()) {
                    cells.open(sheet, k + 1, columns.get(k).isGraded());
                }
            }
            sheet.next();
        }
        for (int k = 0; k < columns.size(); k++) {
            offer(columns.get(k), sheet, k + 1, top);
        }
    }

    private void offer(Column column, Sheet sheet, int position, int top) {
        if (column.isGraded()) {
            cells.offer(sheet, position, top, column.node().scale().grades(), true);
        } else if (column.isFraction()) {
            cells.askForNumbers(sheet, position, top, "a number from 0 to 1", "#>=0", "1>=#");
        } else if (column.answers().kind() == Answers.Kind.RATINGS) {
            cells.askForNumbers(sheet, position, top, "a number");
        } else {
            cells.askForNumbers(
                    sheet, position, top, column.advice(), column.answers().lowerIsBetter() ? "#>0" : "#>=0");
        }
    }

    private static Object[] across(String label, List<Column> columns, Function<Column, Object> cell) {
        return Stream.concat(Stream.of(label), columns.stream().map(cell)).toArray();
    }
}
