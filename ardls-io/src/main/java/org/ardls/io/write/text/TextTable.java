package org.ardls.io.write.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.ardls.io.write.Escaping;

/** Rows of text, indented and lined up in columns as a terminal shows them. */
public final class TextTable {
    /** A longer cell is printed whole, but pushes only its own row out of line. */
    private static final int WIDEST = 48;

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Starts a row with these cells. */
    public TextTable row(String... cells) {
        rows.add(new ArrayList<>());
        for (String cell : cells) {
            add(cell);
        }
        return this;
    }

    /** Adds a cell to the last row. */
    public TextTable add(String cell) {
        List<String> row = rows.get(rows.size() - 1);
        String safe = Escaping.line(cell);
        if (widths.size() == row.size()) {
            widths.add(0);
        }
        widths.set(row.size(), Math.max(widths.get(row.size()), Math.min(WIDEST, width(safe))));
        row.add(safe);
        return this;
    }

    /** Writes the rows. */
    public void write(Writer out) throws IOException {
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int k = 0; k < row.size(); k++) {
                line.append("  ").append(row.get(k)).append(" ".repeat(Math.max(0, widths.get(k) - width(row.get(k)))));
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
    }

    /** The terminal cells that a text fills: none for a combining mark, two for East Asian characters and emoji. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            int type = c < 0x300 ? Character.OTHER_LETTER : Character.getType(c);
            if (type != Character.NON_SPACING_MARK && type != Character.ENCLOSING_MARK && type != Character.FORMAT) {
                width += isWide(c) ? 2 : 1;
            }
        }
        return width;
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115f)
                || (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0x1f300 && c <= 0x1faff)
                || (c >= 0x20000 && c <= 0x3fffd);
    }
}
