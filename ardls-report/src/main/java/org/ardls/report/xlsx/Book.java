package org.ardls.report.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import org.ardls.report.UndatedZip;
import org.dhatim.fastexcel.Workbook;

/**
 * A workbook that is written as a draft in memory, and then copied to its stream with what fastexcel gets wrong put right: each
 * sheet's size, which it gives as A1, the password "0" of a sheet that has none, and the saved values of formulas.
 */
final class Book extends Workbook {
    /** A sheet's size stands within so many bytes of its beginning. */
    private static final int HEAD = 1024;

    final Formulas formulas = new Formulas();

    /** The sheets, by the name of their file within the workbook. */
    private final Map<String, Sheet> sheets = new HashMap<>();

    private final ByteArrayOutputStream draft;
    private final OutputStream out;

    /** A workbook on a stream that it leaves open. */
    Book(OutputStream out) {
        this(new ByteArrayOutputStream(), out);
    }

    private Book(ByteArrayOutputStream draft, OutputStream out) {
        super(draft, "ARDLS", null);
        setCompressionLevel(Deflater.BEST_SPEED);
        this.draft = draft;
        this.out = out;
    }

    /** Adds a sheet, and gives the name of its file, which the library does not tell. */
    String add(Sheet sheet) {
        String file = "xl/worksheets/sheet" + (sheets.size() + 1) + ".xml";
        sheets.put(file, sheet);
        return file;
    }

    @Override
    public void finish() throws IOException {
        super.finish();
        UndatedZip.copy(draft.toByteArray(), out, (file, content, copy) -> {
            Sheet sheet = sheets.get(file);
            formulas.copy(file, sheet == null ? content : corrected(sheet, content), copy);
        });
    }

    private static InputStream corrected(Sheet sheet, InputStream content) throws IOException {
        // This encoding gives any bytes back as they were.
        byte[] head = new String(
                        content.readNBytes(sheet.isLocked() ? Integer.MAX_VALUE : HEAD), StandardCharsets.ISO_8859_1)
                .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + sheet.usedRange() + "\"/>")
                .replace("<sheetProtection password=\"0\" ", "<sheetProtection ")
                .getBytes(StandardCharsets.ISO_8859_1);
        return new SequenceInputStream(new ByteArrayInputStream(head), content);
    }
}
