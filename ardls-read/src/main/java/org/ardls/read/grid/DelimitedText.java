package org.ardls.read.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.Text;
import org.ardls.read.judgement.Entry;

/** Reads text whose cells are parted by tabs, semicolons, commas, bars or spaces, whichever gives rows of numbers. */
public final class DelimitedText {
    private static final String SEPARATORS = "\t;,|";
    private static final int SAMPLE_LINES = 100;

    private DelimitedText() {}

    /** The cells of the text. */
    public static Grid read(Text text, Diagnostics diagnostics) {
        String[] sample = oneLineForEachRow(text.head().replace("\r\n", "\n").replace('\r', '\n'))
                .split("\n", SAMPLE_LINES + 1);
        String first = sample[0].replace("\"", "");
        boolean declared = first.length() > 4 && first.regionMatches(true, 0, "sep=", 0, 4);
        char separator = declared ? first.charAt(4) : separator(sample);
        return separator == ' ' ? SpacedText.read(text, diagnostics) : read(text, separator, declared, diagnostics);
    }

    private static Grid read(Text text, char separator, boolean declared, Diagnostics diagnostics) {
        Grid.Builder grid = new Grid.Builder(diagnostics);
        long line = 0;
        try {
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(text.reader())) {
                line = record.getStartingLineNumber();
                boolean skipped = (declared && line == 1) || (separator == '|' && isRule(record.getFields()));
                grid.add((int) line, skipped ? List.of() : record.getFields());
            }
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            throw diagnostics.fatal(Message.of("bad-syntax", "this row cannot be parted into cells (")
                    .say(String.valueOf(cause.getMessage()).split("\\. ", 2)[0])
                    .say("); check that every quote is closed, and that a quote inside a cell is doubled")
                    .at(Place.of("line " + (line + 1)).withLine((int) line + 1)));
        }
        return grid.buildText(false);
    }

    /** The text with a space for each line break inside a quoted cell. */
    private static String oneLineForEachRow(String text) {
        char[] chars = text.toCharArray();
        for (int open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
            if (open == 0 || chars[open - 1] == '\n' || SEPARATORS.indexOf(chars[open - 1]) >= 0) {
                int close = text.indexOf('"', open + 1);
                while (close >= 0 && text.startsWith("\"\"", close)) {
                    close = text.indexOf('"', close + 2);
                }
                for (; open < close; open++) {
                    chars[open] = chars[open] == '\n' ? ' ' : chars[open];
                }
            }
        }
        return new String(chars);
    }

    /** The line under the header of a Markdown table. */
    private static boolean isRule(List<String> cells) {
        String all = String.join("", cells);
        return all.contains("--") && all.replace('-', ' ').replace(':', ' ').isBlank();
    }

    /** The separator under which most lines hold numbers. Names hold spaces, so spaces must win by far. */
    private static char separator(String[] sample) {
        int lines = Math.min(sample.length, SAMPLE_LINES);
        char best = ',';
        long bestLines = 0;
        long bestNumbers = 0;
        for (int s = 0; s < SEPARATORS.length(); s++) {
            long withNumbers = 0;
            long numbers = 0;
            for (int i = 0; i < lines; i++) {
                int count = numbers(sample[i], SEPARATORS.charAt(s));
                withNumbers += count > 0 ? 1 : 0;
                numbers += count;
            }
            boolean decimalMarks = SEPARATORS.charAt(s) == ',' && hasOnlyDecimalCommas(sample, lines);
            if (withNumbers > bestLines || (withNumbers == bestLines && numbers > bestNumbers && !decimalMarks)) {
                best = SEPARATORS.charAt(s);
                bestLines = withNumbers;
                bestNumbers = numbers;
            }
        }
        int spaced = 0;
        int filled = 0;
        for (int i = 0; i < lines; i++) {
            String line = sample[i].strip();
            filled += line.isEmpty() ? 0 : 1;
            int space = line.lastIndexOf(' ');
            boolean parted = line.contains(",,") || line.contains(";;");
            spaced +=
                    space > 0 && !parted && Entry.of(line.substring(space + 1)).isNumber() ? 1 : 0;
        }
        // In a table of words, the separator is the one that parts most lines alike.
        long mostAlike = Math.max(Math.max(bestLines, spaced), filled / 2);
        char alike = 0;
        for (int s = 0; s < SEPARATORS.length() && 2 * bestLines <= filled; s++) {
            char separator = SEPARATORS.charAt(s);
            int count = separator == ',' && hasOnlyDecimalCommas(sample, lines) && spaced > 0
                    ? 0
                    : linesPartedAlike(sample, lines, separator);
            if (count > mostAlike) {
                mostAlike = count;
                alike = separator;
            }
        }
        return alike != 0 ? alike : spaced > 2 * bestLines ? ' ' : best;
    }

    /** The most lines that a separator parts into the same number of cells, two or more. */
    private static int linesPartedAlike(String[] sample, int lines, char separator) {
        Map<Integer, Integer> byCount = new HashMap<>();
        int most = 0;
        for (int i = 0; i < lines; i++) {
            int count = 0;
            boolean quoted = false;
            for (int at = 0; at < sample[i].length(); at++) {
                quoted ^= sample[i].charAt(at) == '"';
                count += !quoted && sample[i].charAt(at) == separator ? 1 : 0;
            }
            byCount.put(count, byCount.getOrDefault(count, 0) + 1);
            most = count > 0 ? Math.max(most, byCount.getOrDefault(count, 0)) : most;
        }
        return most;
    }

    /** Whether every comma after a digit has a digit after it too. */
    private static boolean hasOnlyDecimalCommas(String[] sample, int lines) {
        for (int i = 0; i < lines; i++) {
            String line = " " + sample[i] + " ";
            for (int at = line.indexOf(','); at >= 0; at = line.indexOf(',', at + 1)) {
                if (Character.isDigit(line.charAt(at - 1)) && !Character.isDigit(line.charAt(at + 1))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The numbers among a line's cells; none if it has one cell, or if a cell is itself numbers parted otherwise. */
    private static int numbers(String line, char separator) {
        if (line.indexOf(separator) < 0) {
            return 0;
        }
        int numbers = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            quoted ^= i < line.length() && line.charAt(i) == '"';
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                Entry cell = Entry.of(Names.tidy(line.substring(start, i).replace("\"", "")));
                if (separator == ',' && cell.isWord() && isCutFromNumbers(cell.text())) {
                    return 0;
                }
                numbers += cell.isNumber() || cell.isValue() ? 1 : 0;
                start = i + 1;
            }
        }
        return numbers;
    }

    /** Cutting "1 0,5 3" at its decimal comma leaves "1 0". */
    private static boolean isCutFromNumbers(String cell) {
        String[] parts = cell.replace(';', ' ').split(" ", 0);
        return parts.length > 1
                && Entry.of(parts[parts.length - 1]).isNumber()
                && Entry.of(parts[parts.length - 2]).isNumber();
    }
}
