package org.ardls.read.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.Text;
import org.ardls.read.judgement.Entry;

/**
 * Reads text whose cells are parted by spaces, as typed or as R and Python print it. Names may hold spaces too, so
 * lines are read in blocks: the words that begin a line of numbers are its name, and those names part the header.
 */
final class SpacedText {
    private final Grid.Builder grid;
    private final List<Line> block = new ArrayList<>();

    private SpacedText(Diagnostics diagnostics) {
        this.grid = new Grid.Builder(diagnostics);
    }

    static Grid read(Text text, Diagnostics diagnostics) {
        SpacedText reader = new SpacedText(diagnostics);
        try (BufferedReader lines = new BufferedReader(text.reader())) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                List<String> words = split(line, 1);
                if (words.size() > Limits.MAX_COLUMNS) {
                    throw diagnostics.fatal(Message.of("limit", Limits.TOO_MANY_COLUMNS)
                            .at(Place.of("line " + (number + 1)).withLine(number + 1)));
                }
                reader.accept(new Line(++number, line, words));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reader.flush();
        return reader.grid.buildText(true);
    }

    private void accept(Line line) {
        boolean large = Math.max(block.size(), line.words.size()) > 2 * ComparisonMatrix.MAX_SIZE;
        if (!line.isData() || large) {
            flush();
        }
        block.add(line);
    }

    /** Writes the block: perhaps a line of words, then lines of numbers. */
    private void flush() {
        List<Line> data = block.subList(block.isEmpty() || block.get(0).isData() ? 0 : 1, block.size());
        boolean pairs = !data.isEmpty();
        boolean upperTriangle = data.size() > 1;
        boolean numberedNames = !data.isEmpty();
        Set<String> stems = new HashSet<>();
        for (Line line : data) {
            pairs &= line.values == 1 && line.words.size() > 2;
            numberedNames &= line.values < line.words.size() && line.values > 1;
            stems.add(line.name());
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < data.size(); i++) {
            Line line = data.get(i);
            // In "Plan 1", "Plan 2" the number belongs to the name, which would otherwise repeat.
            line.values -= numberedNames && stems.size() == 1 && data.size() > 1 ? 1 : 0;
            upperTriangle &= line.values == data.size() - i;
            names.add(line.name());
        }
        boolean named = !String.join("", names).isEmpty();
        if (data.size() < block.size()) {
            Line header = block.get(0);
            int width = data.isEmpty() ? 0 : Math.max(data.get(0).values, data.get(data.size() - 1).values);
            grid.add(header.number, pairs ? header.cells(3) : header(header, names, width, named));
        }
        for (int i = 0; i < data.size(); i++) {
            Line line = data.get(i);
            List<String> cells = new ArrayList<>(named ? List.of(names.get(i)) : List.of());
            cells.addAll(Collections.nCopies(upperTriangle ? i : 0, ""));
            cells.addAll(line.words.subList(line.words.size() - line.values, line.words.size()));
            grid.add(line.number, pairs ? line.cells(3) : cells);
        }
        block.clear();
    }

    /** A header's cells, over the columns that they name. A line that names none is one cell: a title. */
    private static List<String> header(Line line, List<String> rowNames, int width, boolean named) {
        Set<String> known = new HashSet<>();
        for (String name : rowNames) {
            known.add(Names.key(name));
        }
        List<String> joined = new ArrayList<>();
        for (int from = 0; from < line.words.size(); ) {
            int to = Math.min(line.words.size(), from + 8);
            while (to > from + 1 && !known.contains(Names.key(String.join("", line.words.subList(from, to))))) {
                to--;
            }
            joined.add(String.join(" ", line.words.subList(from, to)));
            from = to;
        }
        for (List<String> cells : List.of(joined, split(line.text, 2))) {
            if (cells.size() == width || (named && cells.size() == width + 1)) {
                cells.addAll(0, named && cells.size() == width ? List.of("") : List.of());
                return cells;
            }
        }
        return List.of(line.text);
    }

    /** Parts a line at runs of at least this many spaces, outside double quotes. It stops past the widest row. */
    private static List<String> split(String line, int spaces) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        int gap = 0;
        for (int i = 0; i < line.length() && words.size() <= Limits.MAX_COLUMNS; i++) {
            char c = line.charAt(i);
            if (!quoted && Character.isWhitespace(c)) {
                gap += c == '\t' ? 2 : 1;
                continue;
            } else if (gap >= spaces && word.length() > 0) {
                words.add(Names.tidy(word.toString()));
                word.setLength(0);
            }
            word.append(gap > 0 && word.length() > 0 ? " " : "");
            gap = 0;
            quoted ^= c == '"';
            word.append(c == '"' ? "" : String.valueOf(c));
        }
        if (word.length() > 0) {
            words.add(Names.tidy(word.toString()));
        }
        return words;
    }

    private static final class Line {
        final int number;
        final String text;
        final List<String> words;

        /** How many of the words, at the end, are values. */
        int values;

        Line(int number, String text, List<String> words) {
            this.number = number;
            this.text = text;
            this.words = words;
            int lastWord = -1;
            int repeats = 0;
            for (int i = 0; i < words.size(); i++) {
                Entry entry = Entry.of(words.get(i));
                lastWord = entry.isWord() && (i == 0 || !entry.fitsDiagonal()) ? i : lastWord;
                repeats += i > 0 && words.get(i).equals(words.get(0)) && entry.isWord() ? 1 : 0;
            }
            // R quotes the names of rows, even where they are numbers.
            lastWord = lastWord < 0
                            && words.size() > 1
                            && text.startsWith("\"")
                            && !text.stripTrailing().endsWith("\"")
                    ? 0
                    : lastWord;
            values = words.size() - lastWord - 1;
            // The header "Plan 1  Plan 2" ends in a number too, but that belongs to its last name.
            boolean header = values == 1
                    && repeats > 0
                    && Entry.of(words.get(words.size() - 2)).isWord()
                    && words.size() == 2 * (repeats + 1);
            values = header ? 0 : values;
        }

        boolean isData() {
            return values > 0;
        }

        String name() {
            return String.join(" ", words.subList(0, words.size() - values));
        }

        /** The line parted at wide gaps if that gives this many cells, else at every space. */
        List<String> cells(int count) {
            List<String> wide = split(text, 2);
            return wide.size() == count ? wide : words;
        }
    }
}
