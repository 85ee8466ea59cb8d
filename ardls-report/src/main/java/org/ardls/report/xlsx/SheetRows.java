package org.ardls.report.xlsx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.report.tabular.Rows;
import org.ardls.report.wording.Escaping;
import org.jspecify.annotations.Nullable;

/** A table on a sheet of a workbook. Rows that the sheet cannot hold go on the next, under the same headings. */
final class SheetRows implements Rows {
    private static final int WIDTH = 16;

    private final Book book;
    private final String name;
    private final List<Object> cells = new ArrayList<>();
    private Object[] headings = {};
    private @Nullable Sheet sheet;
    private int sheets;

    SheetRows(Book book, String name) {
        this.book = book;
        this.name = name;
    }

    @Override
    public Rows text(String... texts) {
        for (String text : texts) {
            cells.add(Escaping.line(text));
        }
        return this;
    }

    @Override
    public Rows number(double value) {
        cells.add(value);
        return this;
    }

    @Override
    public Rows whole(long value) {
        cells.add(value);
        return this;
    }

    @Override
    public Rows blank(int count) {
        cells.addAll(Collections.nCopies(count, ""));
        return this;
    }

    @Override
    public void end() {
        if (sheet == null) {
            headings = cells.toArray();
            begin();
        } else {
            (sheet.isFull() ? begin() : sheet).line(cells.toArray());
        }
        cells.clear();
    }

    @Override
    public void flush() throws IOException {
        if (sheet != null) {
            sheet.finish();
        }
    }

    private Sheet begin() {
        try {
            flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Sheet next = new Sheet(
                book,
                ++sheets == 1 ? name : name + " " + sheets,
                IntStream.range(0, Math.min(headings.length, 1000))
                        .map(column -> WIDTH)
                        .toArray());
        next.cells.freezePane(0, 1);
        next.heading(headings);
        sheet = next;
        return next;
    }
}
