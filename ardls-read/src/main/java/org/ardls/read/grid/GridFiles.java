package org.ardls.read.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.read.Diagnostics;
import org.ardls.read.ReadOptions;
import org.ardls.read.Text;
import org.jspecify.annotations.Nullable;

/** Opens the files that hold cells and are not plain text, and names the kinds of file that cannot be used. */
public final class GridFiles {
    /** The bytes at a file's start in which the marks of a text format are looked for. */
    private static final int SNIFFED = 4096;

    private GridFiles() {}

    /** The sheets of a workbook, or the one that the options name; null if the bytes are to be read as text. */
    public static @Nullable List<Grid> workbook(byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        boolean zipped = Text.startsWith(bytes, 'P', 'K', 3, 4);
        if (!zipped && !Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            refuseForeignText(bytes, diagnostics);
            return null;
        }
        SheetCollector sheets = new SheetCollector(options.sheet(), diagnostics);
        try {
            if (zipped) {
                readArchive(bytes, sheets, diagnostics);
            } else {
                XlsWorkbook.read(bytes, sheets, diagnostics);
            }
        } catch (ProblemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            diagnostics.interruption().check(0);
            // The libraries tell of a damaged part by whatever exception their parsing runs into.
            throw diagnostics.fatal(Message.of("damaged", "is a damaged workbook")
                    .say(e.getMessage() == null ? "" : " (" + Names.clip(Names.tidy(e.getMessage())) + ")")
                    .say("; open it in a spreadsheet and save it as an ordinary .xlsx or as CSV"));
        }
        return sheets.grids();
    }

    /** The refusal of a kind of file that is not read. */
    static Message foreign(String kind, String remedy) {
        return Message.of("foreign-format", "is ").part("format", kind).say(", which is not read; " + remedy);
    }

    /** The refusal of a document, whose tables can be pasted into a spreadsheet. */
    static Message document(String kind) {
        return foreign(kind, "paste its tables into a spreadsheet, and save that as .xlsx or CSV");
    }

    private static void readArchive(byte[] bytes, SheetCollector sheets, Diagnostics diagnostics) throws IOException {
        try (WorkbookArchive archive = new WorkbookArchive(bytes, diagnostics)) {
            if (archive.has("word/document.xml")) {
                throw diagnostics.fatal(document("a Word document"));
            } else if (archive.has("ppt/presentation.xml")) {
                throw diagnostics.fatal(document("a PowerPoint presentation"));
            } else if (archive.has("xl/workbook.bin")) {
                throw diagnostics.fatal(foreign("a binary .xlsb workbook", "save it as .xlsx"));
            } else if (archive.has("content.xml")) {
                OdsWorkbook.read(archive, sheets, diagnostics);
            } else if (archive.hasFolder("xl/") || archive.has("_rels/.rels")) {
                XlsxWorkbook.read(archive, sheets);
            } else {
                throw diagnostics.fatal(foreign("an archive with no workbook in it", "unpack it, and name one file"));
            }
        }
    }

    private static void refuseForeignText(byte[] bytes, Diagnostics diagnostics) {
        String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
        String start = head.substring(Text.startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0)
                .stripLeading()
                .toLowerCase(Locale.ROOT);
        if (head.contains("[getTopNet ") || head.contains("c-network ") || head.contains("makeCluster $")) {
            throw diagnostics.fatal(foreign(
                    "a SuperDecisions model",
                    "copy its matrices of judgements into a spreadsheet, each under its node's name"));
        } else if (start.startsWith("{\\rtf")) {
            throw diagnostics.fatal(document("a Word or other rich-text document"));
        } else if (start.startsWith("<?xml") || start.startsWith("<html") || start.startsWith("<!doctype")) {
            throw diagnostics.fatal(
                    foreign("a web page or an XML file", "open it in a spreadsheet, and save it as .xlsx"));
        }
    }
}
