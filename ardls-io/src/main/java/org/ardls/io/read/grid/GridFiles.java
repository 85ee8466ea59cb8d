package org.ardls.io.read.grid;

import java.util.List;
import org.ardls.io.read.Diagnostics;
import org.ardls.io.read.ReadOptions;
import org.ardls.io.read.Text;
import org.jspecify.annotations.Nullable;

/** Opens the files that hold cells and are not plain text. */
public final class GridFiles {
    private GridFiles() {}

    /** The sheets of a workbook, or the one that the options name; null if the bytes are to be read as text. */
    public static @Nullable List<Grid> workbook(byte[] bytes, ReadOptions options, Diagnostics diagnostics) {
        if (Text.startsWith(bytes, 'P', 'K', 3, 4)) {
            return Workbook.read(bytes, options.sheet(), diagnostics);
        } else if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw diagnostics.fatal(
                    "", "is an old .xls workbook, or has a password; save it as .xlsx or CSV without one");
        }
        return null;
    }
}
