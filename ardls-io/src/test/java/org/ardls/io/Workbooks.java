package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ardls.read.Range;

/** Writes small .xlsx files. A cell is a number, text, or raw XML from its attributes on, after a "<". A number may
 * have a format after an "@", and text that reads as a number follows a "~".
 */
final class Workbooks {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> sheets = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();

    /** Adds a sheet from lines whose cells are parted by bars. */
    Workbooks sheet(String name, String text) {
        return sheet(
                name,
                text.lines().map(line -> Arrays.asList(line.split("\\|", -1))).toList());
    }

    Workbooks sheet(String name, List<List<String>> rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int r = 0; r < rows.size(); r++) {
            xml.append("<row r=\"").append(r + 1).append("\">");
            for (int c = 0; c < rows.get(r).size(); c++) {
                String cell = rows.get(r).get(c);
                xml.append(cell.isEmpty() ? "" : "<c r=\"" + Range.cell(r, c) + "\" " + content(cell) + "</c>");
            }
            xml.append("</row>");
        }
        sheets.add(name);
        parts.put("xl/worksheets/sheet" + sheets.size() + ".xml", xml + "</sheetData></worksheet>");
        return this;
    }

    private String content(String cell) {
        if (cell.startsWith("<")) {
            return cell.substring(1);
        } else if (cell.matches("-?\\d+(\\.\\d+)?")) {
            return "><v>" + cell + "</v>";
        } else if (cell.matches("[\\d.]+@.*")) {
            String[] halves = cell.split("@", 2);
            formats.add(halves[1]);
            return "s=\"" + (formats.size() + 1) + "\"><v>" + halves[0] + "</v>";
        }
        strings.add("<si><t>" + cell.replaceFirst("^~", "").replace("&", "&amp;") + "</t></si>");
        return "t=\"s\"><v>" + (strings.size() - 1) + "</v>";
    }

    /** The file. Style 1 is a date; without {@code styled} there is no styles part. */
    byte[] bytes(boolean styled) {
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.size(); i++) {
            list.append("<sheet name=\"" + sheets.get(i - 1) + "\" sheetId=\"" + i + "\" r:id=\"r" + i + "\"/>");
            links.append("<Relationship Id=\"r" + i + "\" Target=\"worksheets/sheet" + i + ".xml\"/>");
        }
        String styles = "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/>";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/sharedStrings.xml\" ContentType=\"" + TYPE + "sharedStrings+xml\"/>"
                        + (styled ? styles : "") + "</Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.putIfAbsent("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
        if (styled) {
            StringBuilder codes = new StringBuilder();
            StringBuilder uses = new StringBuilder("<xf numFmtId=\"0\"/><xf numFmtId=\"16\"/>");
            for (int k = 0; k < formats.size(); k++) {
                codes.append("<numFmt numFmtId='" + (200 + k) + "' formatCode='" + formats.get(k) + "'/>");
                uses.append("<xf numFmtId='" + (200 + k) + "'/>");
            }
            parts.put(
                    "xl/styles.xml",
                    "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + uses + "</cellXfs></styleSheet>");
        }
        return zip(parts);
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
