package org.ardls.io.read.alternatives;

import org.ardls.core.message.Message;
import org.ardls.core.study.Answers;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Scale;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.judgement.Entry;
import org.ardls.io.read.measure.Measures;
import org.ardls.io.read.measure.RatingText;
import org.jspecify.annotations.Nullable;

/** One criterion's values in a table of alternatives. */
final class TableColumn {
    private final TableView table;
    private final int column;
    private final TableRows rows;
    private final boolean unfinished;
    private final Diagnostics diagnostics;
    /** The first currency or unit met in a cell; the others must be the same. */
    private @Nullable String unit;

    TableColumn(TableView table, int column, TableRows rows, boolean unfinished, Diagnostics diagnostics) {
        this.table = table;
        this.column = column;
        this.rows = rows;
        this.unfinished = unfinished;
        this.diagnostics = diagnostics;
    }

    void fill(NodeBuilder node, Headings.Leaf leaf, boolean lower) {
        boolean rated = !leaf.scale().equals(Scale.UNIT) || node.isWeighedBy(Answers.Kind.RATINGS);
        node.weighedBy(rated ? Answers.Kind.RATINGS : Answers.Kind.SCORES);
        if (lower) {
            node.lowerIsBetter();
        }
        boolean graded = !leaf.scale().grades().isEmpty();
        char mark = graded ? '.' : decimalMark();
        RatingText ratings = new RatingText(leaf.scale(), true);
        for (int k = 0; k < rows.rows.size() && !diagnostics.isFull(); k++) {
            int row = rows.rows.get(k);
            String name = rows.names.get(k);
            String text = table.text(row, column);
            Message problem;
            if (text.isEmpty() || (!graded && Entry.of(text).kind() == Entry.Kind.MISSING)) {
                problem = unfinished && !table.isUnsaved(row, column) ? null : blank(row, name, leaf);
            } else if (graded) {
                problem = ratings.rate(node, name, text);
            } else {
                Measures.Measure measure = Measures.parse(text, mark);
                double value = measure == null ? Double.NaN : measure.value();
                problem = measure != null && !hasUsualUnit(measure)
                        ? Message.of("mixed-units")
                                .name("value", text)
                                .say(" has another unit than those before it; give the whole " + table.lineWord()
                                        + " in one")
                        : rated ? ratings.rate(node, name, text, value) : score(node, name, text, value);
            }
            if (problem != null) {
                diagnostics.problem(problem.at(table.place(row, column).withPath(leaf.path())));
            }
        }
    }

    private boolean hasUsualUnit(Measures.Measure measure) {
        unit = unit == null && !measure.unit().isEmpty() ? measure.unit() : unit;
        return measure.unit().isEmpty() || measure.unit().equalsIgnoreCase(unit);
    }

    private Message blank(int row, String name, Headings.Leaf leaf) {
        return Message.of("unanswered")
                .name("name", name)
                .say(" has no value for ")
                .name("criterion", leaf.name())
                .say(
                        table.isUnsaved(row, column)
                                ? ": the formula was never calculated; open the workbook and save it again"
                                : "; fill it in, as a blank is never taken as 0");
    }

    private static @Nullable Message score(NodeBuilder node, String name, String text, double value) {
        if (!(value >= 0)) {
            return Message.of("bad-score", "for ")
                    .name("item", name)
                    .say(", ")
                    .name("value", text)
                    .say(
                            Double.isNaN(value)
                                    ? " is not a number; for grades, give the criterion a scale"
                                    : " is negative; give the criterion a scale with its worst and best value");
        } else if (node.isLowerBetter() && Double.isInfinite(1 / value)) {
            return Message.of("bad-score", "for ")
                    .name("item", name)
                    .say(", ")
                    .name("value", text)
                    .say(
                            " has no reciprocal, and lower is better; give the criterion a scale with its worst and best value");
        }
        node.score(name, value);
        return null;
    }

    /** The decimal mark that the column's numbers show. Where they show none, "1.200" is a decimal and "1,200" is refused. */
    private char decimalMark() {
        int doubtful = -1;
        int pointed = -1;
        for (int row : rows.rows) {
            String text = table.text(row, column);
            char mark = Measures.decimalMark(text);
            if (mark != 0 && (mark == '.' || !table.isWorkbook() || !hasStoredDecimal())) {
                return mark;
            }
            doubtful = doubtful < 0 && text.indexOf(',') >= 0 && Measures.parse(text, '.') != null ? row : doubtful;
            pointed = pointed < 0 && text.indexOf('.') >= 0 ? row : pointed;
        }
        Measures.Measure measure = doubtful < 0 ? null : Measures.parse(table.text(doubtful, column), '.');
        if (measure != null && (pointed >= 0 || !measure.unit().matches("[$\u00A3\u00A5]"))) {
            throw diagnostics.fatal(Message.of("ambiguous-number", "the comma in ")
                    .name("value", table.text(doubtful, column))
                    .say(" could part thousands or decimals; write the " + table.lineWord()
                            + " without thousands marks, and with a decimal point")
                    .at(table.place(doubtful, column)));
        }
        return '.';
    }

    /** Whether a cell is a number with a point, which in a workbook is always a decimal point. */
    private boolean hasStoredDecimal() {
        return rows.rows.stream()
                .map(row -> table.text(row, column))
                .anyMatch(text -> text.indexOf('.') >= 0 && Entry.of(text).isNumber());
    }
}
