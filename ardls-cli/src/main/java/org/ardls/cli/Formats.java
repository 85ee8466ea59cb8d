package org.ardls.cli;

import org.ardls.io.write.Output;
import org.ardls.io.write.Wording;
import org.ardls.io.write.csv.CsvOutput;
import org.ardls.io.write.json.JsonOutput;
import org.ardls.io.write.text.TextOutput;

/** The option that chooses how a result is written. */
final class Formats {
    static final Option FORMAT = new Option(
            "format", "FORMAT", "text (default), json, csv, or xlsx with -o.", "text", "json", "csv", "xlsx");

    private enum Choice {
        TEXT,
        JSON,
        CSV,
        XLSX
    }

    private Formats() {}

    /** The usual extension of a file in the chosen format. */
    static String extension(Arguments arguments) {
        Choice format = chosen(arguments);
        if (format == Choice.XLSX) {
            requireFile(arguments);
        }
        return format == Choice.TEXT ? "txt" : Wording.word(format);
    }

    static void requireFile(Arguments arguments) {
        if (!arguments.has(Destination.OUTPUT)) {
            throw new IllegalArgumentException("a workbook needs a file; name it, as with -o result.xlsx");
        }
    }

    /** The chosen format's output, which the caller closes. */
    static Output open(Arguments arguments, Destination destination) {
        Choice format = chosen(arguments);
        if (format == Choice.XLSX) {
            return new WorkbookOutput(destination.stream());
        } else if (format == Choice.TEXT) {
            return new TextOutput(destination.writer(true));
        }
        return format == Choice.JSON
                ? new JsonOutput(destination.writer(false))
                : new CsvOutput(destination.writer(false));
    }

    private static Choice chosen(Arguments arguments) {
        return arguments.has(FORMAT) ? arguments.choice(FORMAT, Choice.values()) : Choice.TEXT;
    }
}
