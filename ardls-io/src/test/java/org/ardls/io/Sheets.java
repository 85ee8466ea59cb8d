package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;

/** Cells on named sheets, which can be saved in each format that is read. "@" and "~" are as in {@link Workbooks}. */
final class Sheets {
    enum Format {
        XLSX,
        ODS,
        XLS,
        /** Only the first sheet. */
        CSV
    }

    private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    /** Adds a sheet from lines whose cells are parted by bars. */
    Sheets sheet(String name, String text) {
        sheets.put(
                name,
                new ArrayList<>(text.lines()
                        .<List<String>>map(line -> new ArrayList<>(List.of(line.split("\\|", -1))))
                        .toList()));
        return this;
    }

    void put(String sheet, int row, int column, String text) {
        List<List<String>> rows = sheets.computeIfAbsent(sheet, key -> new ArrayList<>());
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        while (rows.get(row).size() <= column) {
            rows.get(row).add("");
        }
        rows.get(row).set(column, text);
    }

    void putRow(String sheet, int row, int column, List<String> texts) {
        for (int k = 0; k < texts.size(); k++) {
            put(sheet, row, column + k, texts.get(k));
        }
    }

    int rows(String sheet) {
        return sheets.getOrDefault(sheet, List.of()).size();
    }

    int count() {
        return sheets.size();
    }

    byte[] bytes(Format format) {
        return switch (format) {
            case XLSX -> {
                Workbooks book = new Workbooks();
                sheets.forEach(book::sheet);
                yield book.bytes(true);
            }
            case ODS -> ods(tables());
            case XLS -> xls();
            case CSV ->
                sheets.values().iterator().next().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell.contains(",") ? "\"" + cell + "\"" : cell)
                                .collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8);
        };
    }

    /** An OpenDocument spreadsheet of these table elements. */
    static byte[] ods(String tables) {
        return Workbooks.zip(Map.of("content.xml", odsContent(tables)));
    }

    static String odsContent(String tables) {
        return "<o:document-content xmlns:o='urn:office' xmlns:t='urn:table' xmlns:x='urn:text' xmlns:s='urn:style'><o:automatic-styles>"
                + "<s:style s:name='unseen'><s:table-properties t:display='false'/></s:style></o:automatic-styles>"
                + "<o:body><o:spreadsheet>" + tables + "</o:spreadsheet></o:body></o:document-content>";
    }

    String tables() {
        StringBuilder xml = new StringBuilder();
        sheets.forEach((name, rows) -> {
            xml.append("<t:table t:name='").append(name).append("'>");
            for (List<String> row : rows) {
                xml.append("<t:table-row>");
                for (String cell : row) {
                    xml.append(odsCell(cell));
                }
                xml.append("<t:table-cell t:number-columns-repeated='16000'/></t:table-row>");
            }
            xml.append("<t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row></t:table>");
        });
        return xml.toString();
    }

    private static String odsCell(String cell) {
        if (cell.isEmpty()) {
            return "<t:table-cell/>";
        }
        String[] halves = cell.split("@", 2);
        if (!isNumber(halves[0])) {
            return "<t:table-cell o:value-type='string'><x:p>"
                    + cell.replaceFirst("^~", "").replace("&", "&amp;") + "</x:p></t:table-cell>";
        }
        String shown = halves.length == 1 ? "0" : halves[1].replaceAll("-407|\\[\\$|[]\"#]", "");
        return "<t:table-cell o:value-type='" + (cell.endsWith("0%") ? "percentage" : "float") + "' o:value='"
                + halves[0] + "'><x:p>" + shown + "</x:p></t:table-cell>";
    }

    private byte[] xls() {
        HSSFWorkbook book = new HSSFWorkbook();
        sheets.forEach((name, rows) -> {
            Sheet sheet = book.createSheet(name);
            for (int r = 0; r < rows.size(); r++) {
                Row row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    String cell = rows.get(r).get(c);
                    String[] halves = cell.split("@", 2);
                    if (isNumber(halves[0])) {
                        row.createCell(c).setCellValue(Double.parseDouble(halves[0]));
                        if (halves.length > 1) {
                            CellStyle style = book.createCellStyle();
                            style.setDataFormat(book.createDataFormat().getFormat(halves[1]));
                            row.getCell(c).setCellStyle(style);
                        }
                    } else if (!cell.isEmpty()) {
                        row.createCell(c).setCellValue(cell.replaceFirst("^~", ""));
                    }
                }
            }
        });
        return bytes(book);
    }

    static byte[] bytes(HSSFWorkbook book) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (book) {
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static boolean isNumber(String cell) {
        return !cell.isEmpty()
                && cell.chars().allMatch(c -> Character.isDigit(c) || c == '.')
                && cell.indexOf('.') == cell.lastIndexOf('.');
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        sheets.forEach((name, rows) -> {
            text.append("-- ").append(name).append('\n');
            rows.forEach(row -> text.append(String.join("|", row)).append('\n'));
        });
        return text.toString();
    }
}
