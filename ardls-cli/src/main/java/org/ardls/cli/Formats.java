package org.ardls.cli;

import java.io.Writer;
import org.ardls.io.OutputFormat;
import org.ardls.io.write.Output;
import org.ardls.io.write.Wording;
import org.ardls.io.write.csv.CsvOutput;
import org.ardls.io.write.json.JsonOutput;
import org.ardls.io.write.text.TextOutput;

/** The option that chooses how a result is written. */
final class Formats {
    static final Option FORMAT = new Option("format", "FORMAT", "text (default), json or csv.", "text", "json", "csv");

    private Formats() {}

    static OutputFormat chosen(Arguments arguments) {
        return arguments.has(FORMAT) ? arguments.choice(FORMAT, OutputFormat.values()) : OutputFormat.TEXT;
    }

    /** The usual extension of a file in the chosen format. */
    static String extension(Arguments arguments) {
        return chosen(arguments) == OutputFormat.TEXT ? "txt" : Wording.word(chosen(arguments));
    }

    /** The chosen format's output, which the caller closes. */
    static Output open(Arguments arguments, Destination destination) {
        OutputFormat format = chosen(arguments);
        Writer out = destination.writer(format == OutputFormat.TEXT);
        if (format == OutputFormat.TEXT) {
            return new TextOutput(out);
        }
        return format == OutputFormat.JSON ? new JsonOutput(out) : new CsvOutput(out);
    }
}
