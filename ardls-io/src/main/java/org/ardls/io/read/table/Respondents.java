package org.ardls.io.read.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ardls.core.text.Names;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.grid.Grid;
import org.ardls.io.read.table.PairHeadings.Heading;

/** Names a survey's rows: by the column that looks most like an id, or else by their place. */
final class Respondents {
    /** From the surest sign of an id to the least sure. */
    private static final String[] ID_WORDS = {
        " id respondentid responseid participantid userid ",
        " respondent participant expert person subject rater judge user ",
        " name username ",
        " email mail "
    };

    private static final Set<String> SUMMARY_ROWS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "sum",
            "average",
            "avg",
            "median",
            "geomean",
            "geometricmean",
            "mean",
            "sd");

    private final Grid grid;
    private final int header;
    private final List<Integer> others = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private int idColumn = -1;
    private String repeated = "";

    Respondents(Grid grid, int header, List<Heading> headings) {
        this.grid = grid;
        this.header = header;
        Set<Integer> answers = new HashSet<>();
        for (Heading heading : headings) {
            answers.add(heading.column());
        }
        for (int column = grid.bounds().left(); column < grid.end(header); column++) {
            if (!answers.contains(column)) {
                others.add(column);
            }
        }
        for (String words : ID_WORDS) {
            for (int column : others) {
                String heading = grid.text(header, column);
                // A long heading is a question, and "expert_age" is about the expert.
                String last = heading.substring(Math.max(heading.lastIndexOf('_'), heading.lastIndexOf(' ')) + 1);
                boolean numbered = Strip.hasWord(last, " no nr number # code address ");
                if (idColumn < 0 && heading.length() <= 24 && Strip.hasWord(numbered ? heading : last, words)) {
                    idColumn = column;
                }
            }
        }
        // R and pandas write the rows' names under an empty heading.
        if (idColumn < 0
                && others.contains(0)
                && grid.text(header, 0).isEmpty()
                && !grid.text(header + 1, 0).isEmpty()) {
            idColumn = 0;
        }
    }

    /** A name for a row that no earlier row has. */
    String name(int row) {
        String id = grid.text(row, idColumn);
        String name = id.isEmpty() ? "row " + (row + 1) : id;
        while (!used.add(name)) {
            repeated = repeated.isEmpty() ? name : repeated;
            name += " (row " + (row + 1) + ")";
        }
        return name;
    }

    /** Whether a row near the end begins with a word such as Total or Mean. */
    boolean isSummary(int row) {
        if (others.isEmpty() || row < grid.bounds().bottom() - 8) {
            return false;
        }
        String word = grid.text(row, others.get(0)).toLowerCase(Locale.ROOT);
        return SUMMARY_ROWS.contains(word.replace(" ", "").replace(":", ""));
    }

    void writeNotes(Diagnostics diagnostics) {
        List<String> ignored = new ArrayList<>();
        for (int column : others) {
            if (column != idColumn && !grid.text(header, column).isEmpty()) {
                ignored.add(grid.text(header, column));
            }
        }
        if (!ignored.isEmpty()) {
            diagnostics.note(grid.place(header) + ": these columns compare no two items and were ignored: "
                    + Names.list(ignored));
        }
        for (int row = grid.bounds().top(); row < header; row++) {
            if (!grid.isBlank(row)) {
                diagnostics.note("what stands above the header at " + grid.place(header) + " was ignored");
            }
        }
        if (!repeated.isEmpty()) {
            diagnostics.note("several rows have one id, such as " + Names.quote(repeated)
                    + "; each counts, and the later ones are named with their row");
        }
    }
}
