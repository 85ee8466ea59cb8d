package org.ardls.read.table.survey;

import org.ardls.core.message.Place;
import org.ardls.read.Range;
import org.ardls.read.grid.Grid;
import org.ardls.read.judgement.Entry;

/**
 * A grid seen as a survey: a line for each respondent after the header, and a field for each question. Lines are rows,
 * or columns where the pairs run down the side.
 *
 * @param sideways whether lines are columns
 * @param shift 1 where the header has no cell above the respondents' names, as R writes it
 */
public record SurveyLines(Grid grid, boolean sideways, int header, int lastLine, int shift) {
    /** The rows under a header. */
    static SurveyLines below(Grid grid, int header) {
        boolean shifted = grid.sheet().isEmpty()
                && grid.bounds().left() == 0
                && !grid.text(header, 0).isEmpty()
                && grid.bounds().bottom() > header;
        for (int row = header + 1; shifted && row <= grid.bounds().bottom(); row++) {
            shifted = grid.isBlank(row) || grid.end(row) == grid.end(header) + 1;
        }
        return new SurveyLines(grid, false, header, grid.bounds().bottom(), shifted ? 1 : 0);
    }

    /** The columns right of a column of pairs, in a grid that is cropped to the pairs and the row above them. */
    public static SurveyLines beside(Grid grid, int header) {
        return new SurveyLines(grid, true, header, grid.end() - 1, 0);
    }

    int firstLine() {
        return sideways ? grid.bounds().left() : grid.bounds().top();
    }

    int firstField() {
        return sideways ? grid.bounds().top() : grid.bounds().left();
    }

    /** A field from which the header has no more text. */
    int endField() {
        return sideways ? grid.bounds().bottom() + 1 : grid.end(header) + shift;
    }

    String heading(int field) {
        return text(header, field - shift);
    }

    String text(int line, int field) {
        return sideways ? grid.text(field, line) : grid.text(line, field);
    }

    Entry entry(int line, int field) {
        return Entry.of(text(line, field));
    }

    boolean isUnsaved(int line, int field) {
        return sideways ? grid.isUnsaved(field, line) : grid.isUnsaved(line, field);
    }

    boolean isBlank(int line) {
        if (!sideways) {
            return grid.isBlank(line);
        }
        int field = firstField();
        while (field < endField() && text(line, field).isEmpty()) {
            field++;
        }
        return field == endField();
    }

    /** A line as people call it, such as "row 5". */
    String name(int line) {
        return sideways ? "column " + Range.column(line) : "row " + (line + 1);
    }

    Place at(int line, int field) {
        return sideways ? grid.at(field, line) : grid.at(line, field);
    }

    Place at(int line) {
        return sideways ? grid.at(new Range(firstField(), line, endField() - 1, line)) : grid.at(line);
    }

    /** These fields, from the header to the last line. */
    Range range(int from, int to) {
        return sideways ? new Range(from, header, to, lastLine) : new Range(header, from, lastLine, to);
    }
}
