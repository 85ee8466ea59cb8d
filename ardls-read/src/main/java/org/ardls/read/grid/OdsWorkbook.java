package org.ardls.read.grid;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.judgement.Entry;
import org.jspecify.annotations.Nullable;

/** Reads an OpenDocument spreadsheet, .ods. A formula gives the value that was saved with it. */
final class OdsWorkbook {
    /** Equal cells side by side. The text is null for a formula without a value. */
    private record Run(int column, int count, @Nullable String text, boolean formula, CellFormat format) {}

    private final XmlCursor xml;
    private final SheetCollector sheets;
    private final Set<String> hiddenStyles = new HashSet<>();
    private LocalDate dayZero = NumberStyle.DAY_ZERO;
    private long cells;

    private OdsWorkbook(XmlCursor xml, SheetCollector sheets) {
        this.xml = xml;
        this.sheets = sheets;
    }

    static void read(WorkbookArchive archive, SheetCollector sheets, Diagnostics diagnostics) throws IOException {
        if (archive.has("META-INF/manifest.xml")) {
            for (XmlCursor manifest = archive.open("META-INF/manifest.xml"); manifest.nextWithin(0); ) {
                if (manifest.name().equals("encryption-data")) {
                    throw diagnostics.fatal(GridFiles.foreign("a workbook with a password", "save it without one"));
                }
            }
        }
        if (!new OdsWorkbook(archive.open("content.xml"), sheets).readContent()) {
            throw diagnostics.fatal(GridFiles.document("an OpenDocument file other than a spreadsheet"));
        }
        sheets.keepChosen();
    }

    /** Whether it was a spreadsheet. */
    private boolean readContent() throws IOException {
        boolean spreadsheet = false;
        String style = "";
        while (xml.nextWithin(0)) {
            spreadsheet |= xml.name().equals("spreadsheet");
            if (xml.name().equals("style")) {
                style = xml.attribute("name");
            } else if (xml.name().equals("table-properties")
                    && xml.attribute("display").equals("false")) {
                hiddenStyles.add(style);
            } else if (xml.name().equals("null-date")
                    && xml.attribute("date-value").matches("\\d{4}-01-01.*")) {
                dayZero = LocalDate.of(
                        Integer.parseInt(xml.attribute("date-value").substring(0, 4)), 1, 1);
            } else if (spreadsheet && xml.name().equals("table")) {
                readTable();
            }
        }
        return spreadsheet;
    }

    private void readTable() throws IOException {
        String name = xml.attribute("name");
        boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
        int row = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("shapes")) {
                xml.skip();
            } else if (xml.name().equals("table-row")) {
                int repeats = repeats("number-rows-repeated", Limits.MAX_ROWS);
                String visibility = xml.attribute("visibility");
                List<Run> runs = readRow(row);
                for (int k = 0; k < repeats && !runs.isEmpty(); k++) {
                    put(row + k, runs);
                    if (visibility.equals("collapse") || visibility.equals("filter")) {
                        sheets.hideRow(row + k);
                    }
                }
                row = Math.min(row + repeats, Limits.MAX_ROWS);
            }
        }
        sheets.endSheet(name.isEmpty() ? "Sheet" : name, hidden);
    }

    /** How often an element stands, cut to just past the limit. */
    private int repeats(String attribute, int limit) {
        return Math.max(1, Math.min(xml.number(attribute, 1), limit + 1));
    }

    private List<Run> readRow(int row) throws IOException {
        List<Run> runs = new ArrayList<>();
        int column = 0;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            int count = repeats("number-columns-repeated", Limits.MAX_COLUMNS);
            boolean formula = !xml.attribute("formula").isEmpty();
            String type = xml.attribute("value-type");
            String value = value(formula);
            String stored = xml.attribute("string-value");
            String shown = shown();
            boolean isText = value.isEmpty() || isError(shown);
            String text = !isText ? value : stored.isEmpty() ? shown : stored;
            if (formula || !text.isEmpty()) {
                if (column + count > Limits.MAX_COLUMNS) {
                    throw sheets.limit(row, Limits.TOO_MANY_COLUMNS);
                }
                CellFormat format = isText ? CellFormat.TEXT : format(type, shown);
                runs.add(new Run(column, count, text.isEmpty() && type.isEmpty() ? null : text, formula, format));
            }
            column = Math.min(column + count, Limits.MAX_COLUMNS);
        }
        return runs;
    }

    /** Whether a cell shows #DIV/0! or the like. A number that is too wide for its column shows ###, and is no error. */
    private static boolean isError(String shown) {
        return shown.startsWith("Err:")
                || (shown.startsWith("#") && shown.length() > 1 && Character.isLetter(shown.charAt(1)));
    }

    private static CellFormat format(String type, String shown) {
        if (type.equals("percentage")) {
            return CellFormat.PERCENTAGE;
        }
        boolean number = type.equals("float") || type.equals("currency");
        return number && !Entry.of(shown).isNumber() ? CellFormat.withUnit(shown) : CellFormat.PLAIN;
    }

    private void put(int row, List<Run> runs) {
        for (Run run : runs) {
            cells += run.count();
            if (cells > Limits.MAX_VALUES) {
                throw sheets.limit(Limits.TOO_MANY_VALUES);
            }
            String text = run.text();
            for (int column = run.column(); column < run.column() + run.count(); column++) {
                if (run.formula() || text == null) {
                    sheets.formula(row, column, text, run.format());
                } else {
                    sheets.cell(row, column, text, run.format());
                }
            }
        }
    }

    /** The current cell's number, date or time; empty if it holds text. */
    private String value(boolean formula) {
        String date = xml.attribute("date-value");
        try {
            if (!xml.attribute("time-value").isEmpty()) {
                Duration time = Duration.parse(xml.attribute("time-value"));
                return NumberStyle.TIME.text(
                        time.toMillis() / (double) Duration.ofDays(1).toMillis(), 0);
            } else if (!xml.attribute("value").isEmpty()) {
                return (formula ? NumberStyle.CALCULATED : NumberStyle.PLAIN)
                        .text(Double.parseDouble(xml.attribute("value")), 0);
            } else if (!date.isEmpty()) {
                LocalDateTime moment = LocalDateTime.parse(date.indexOf('T') > 0 ? date : date + "T00:00");
                double days = days(moment);
                return formula || days < NumberStyle.FIRST_DATE
                        ? NumberStyle.CALCULATED.text(days, 0)
                        : NumberStyle.date(moment);
            }
        } catch (NumberFormatException | DateTimeParseException e) {
            // An odd date counts as it is written, and any other odd cell as the text that it shows.
        }
        return date.indexOf('T') > 0 ? date.substring(0, date.indexOf('T')) : date;
    }

    /** The number that is shown as a date, to as many decimals as the file's seconds or their fractions can tell. */
    private double days(LocalDateTime date) {
        BigDecimal seconds = BigDecimal.valueOf(date.getNano(), 9).stripTrailingZeros();
        int decimals = date.getSecond() == 0 && date.getNano() == 0 ? 15 : 5 + Math.max(0, seconds.scale());
        return seconds.add(BigDecimal.valueOf(
                        Duration.between(dayZero.atStartOfDay(), date).toSeconds()))
                .divide(BigDecimal.valueOf(Duration.ofDays(1).toSeconds()), decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** The current cell's paragraphs, without its comment and drawings. It leaves the cell. */
    private String shown() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (!xml.name().equals("p")) {
                xml.skip();
                continue;
            }
            text.append(text.length() > 0 ? " " : "");
            for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
                boolean space = xml.name().equals("s")
                        || xml.name().equals("tab")
                        || xml.name().equals("line-break");
                text.append(space && text.length() <= Limits.MAX_CELL_TEXT ? " " : "");
            }
        }
        return text.toString();
    }
}
