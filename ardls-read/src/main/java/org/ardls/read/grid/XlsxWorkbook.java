package org.ardls.read.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ardls.core.text.Names;
import org.ardls.read.Limits;

/** Reads an .xlsx workbook, transitional or strict. A formula gives the value that was saved with it. */
final class XlsxWorkbook {
    private record Tab(String name, String relation, boolean hidden) {}

    private final WorkbookArchive archive;
    private final SheetCollector sheets;
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private int daysLacking;

    private XlsxWorkbook(WorkbookArchive archive, SheetCollector sheets) {
        this.archive = archive;
        this.sheets = sheets;
    }

    static void read(WorkbookArchive archive, SheetCollector sheets) throws IOException {
        new XlsxWorkbook(archive, sheets).read();
    }

    private void read() throws IOException {
        String main = archive.has("xl/workbook.xml")
                ? "xl/workbook.xml"
                : relations("").getOrDefault("officeDocument", "xl/workbook.xml");
        List<Tab> tabs = tabs(archive.open(main));
        Map<String, String> parts = relations(main);
        String stringsPart = parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
        if (archive.has(stringsPart)) {
            readStrings(archive.open(stringsPart));
        }
        String stylesPart = parts.getOrDefault("styles", "xl/styles.xml");
        if (archive.has(stylesPart)) {
            readStyles(archive.open(stylesPart));
        }
        int chosen = sheets.choose(tabs.stream().map(Tab::name).toList());
        for (Tab tab : chosen < 0 ? tabs : List.of(tabs.get(chosen))) {
            String part = parts.get("#" + tab.relation());
            if (part != null) {
                readSheet(archive.open(part));
            } else if (!tab.relation().isEmpty()) { // a sheet of macros has no part
                throw new IOException("the sheet " + Names.quote(tab.name()) + " is missing");
            }
            sheets.endSheet(tab.name(), tab.hidden());
        }
    }

    /** The parts that a part refers to: by "#" and the id, and by the last word of the type. */
    private Map<String, String> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        XmlCursor xml = archive.open(folder + "_rels/" + part.substring(folder.length()) + ".rels");
        Map<String, String> parts = new HashMap<>();
        while (xml.nextWithin(0)) {
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target : (folder + target).replaceFirst("[^/]+/\\.\\./", "");
            String type = xml.attribute("Type");
            parts.put("#" + xml.attribute("Id"), path);
            parts.put(type.substring(type.lastIndexOf('/') + 1), path);
        }
        parts.remove("#");
        return parts;
    }

    private List<Tab> tabs(XmlCursor xml) throws IOException {
        List<Tab> tabs = new ArrayList<>();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("sheet")) {
                boolean hidden = xml.attribute("state").endsWith("idden"); // hidden or veryHidden
                tabs.add(new Tab(unescaped(xml.attribute("name")), xml.attribute("id"), hidden));
            } else if (xml.name().equals("workbookPr") && xml.isSet("date1904")) {
                daysLacking = NumberStyle.DAYS_TO_1904;
            }
        }
        return tabs;
    }

    private void readStrings(XmlCursor xml) throws IOException {
        long length = 0;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("si")) {
                String text = richText(xml);
                strings.add(text);
                length += text.length();
                if (length > Limits.MAX_BYTES || strings.size() > Limits.MAX_VALUES) {
                    throw sheets.limit(
                            length > Limits.MAX_BYTES ? "the text " + Limits.TOO_LARGE : Limits.TOO_MANY_VALUES);
                }
            }
        }
    }

    /** The runs of a string, without the phonetic guides that Japanese input adds. */
    private String richText(XmlCursor xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            if (xml.name().equals("rPh")) {
                xml.skip();
            } else if (xml.name().equals("t") && text.append(xml.text()).length() > Limits.MAX_CELL_TEXT) {
                throw sheets.limit(Limits.CELL_TOO_LONG);
            }
        }
        return unescaped(text.toString());
    }

    /** Restores the characters that XML cannot hold, which are written as _x000D_. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : Pattern.compile("_x(\\p{XDigit}{4})_")
                        .matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    private void readStyles(XmlCursor xml) throws IOException {
        Map<Integer, CellFormat> spelt = new HashMap<>();
        while (xml.nextWithin(0)) {
            if (xml.name().equals("dxfs")) {
                xml.skip();
            } else if (xml.name().equals("numFmt")) {
                spelt.put(xml.number("numFmtId", 0), CellFormat.of(0, xml.attribute("formatCode")));
            } else if (xml.name().equals("cellXfs")) {
                for (int outer = xml.depth(); xml.nextWithin(outer); ) {
                    if (xml.name().equals("xf")) {
                        int id = xml.number("numFmtId", 0);
                        styles.add(spelt.getOrDefault(id, CellFormat.of(id, null)));
                    }
                }
            }
        }
    }

    private void readSheet(XmlCursor xml) throws IOException {
        int row = -1;
        int column = -1;
        while (xml.nextWithin(0)) {
            if (xml.name().equals("row") && xml.depth() == 3) {
                row = xml.number("r", row + 2) - 1;
                column = -1;
                if (row >= 0 && xml.isSet("hidden")) {
                    sheets.hideRow(row);
                }
            } else if (xml.name().equals("c") && xml.depth() == 4) {
                column = columnOf(xml.attribute("r"), column + 1);
                if (row < 0) {
                    throw new IOException("a cell is in no row");
                }
                readCell(xml, row, column);
            }
        }
    }

    private static int columnOf(String address, int next) {
        int number = 0;
        for (int i = 0; i < Math.min(address.length(), 4) && address.charAt(i) >= 'A'; i++) {
            number = number * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return number == 0 ? next : number - 1;
    }

    private void readCell(XmlCursor xml, int row, int column) throws IOException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        boolean formula = false;
        String saved = null;
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> saved = xml.text().strip();
                case "is" -> saved = richText(xml);
                default -> xml.skip();
            }
        }
        CellFormat format = !type.isEmpty() && !type.equals("n")
                ? CellFormat.TEXT
                : style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.PLAIN;
        if (formula) {
            boolean absent = saved == null || (saved.isEmpty() && !type.equals("str"));
            String text = absent ? null : text(type, Objects.requireNonNull(saved), NumberStyle.CALCULATED);
            sheets.formula(row, column, text, format);
        } else if (saved != null && !saved.isEmpty()) {
            sheets.cell(row, column, text(type, saved, format.style()), format);
        }
    }

    private String text(String type, String saved, NumberStyle style) throws IOException {
        return switch (type) {
            case "s" -> {
                long index = Long.parseLong(saved);
                if (index < 0 || index >= strings.size()) {
                    throw new IOException("a cell names a shared string that is not there");
                }
                yield strings.get((int) index);
            }
            case "b" -> saved.equals("0") || saved.equals("false") ? "FALSE" : "TRUE";
            case "d" -> saved.indexOf('T') > 0 ? saved.substring(0, saved.indexOf('T')) : saved;
            case "", "n" -> number(saved, style);
            case "str" -> unescaped(saved);
            default -> saved;
        };
    }

    private String number(String saved, NumberStyle style) {
        try {
            return style.text(Double.parseDouble(saved), daysLacking);
        } catch (NumberFormatException e) {
            return saved; // an odd cell is a word, and matters only if a judgement should stand there
        }
    }
}
