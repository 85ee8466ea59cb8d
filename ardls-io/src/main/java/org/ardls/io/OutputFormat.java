package org.ardls.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.experiment.ExperimentResult;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.Rankings;
import org.ardls.report.Output;
import org.ardls.report.csv.CsvOutput;
import org.ardls.report.csv.ExperimentCsv;
import org.ardls.report.json.ExperimentJson;
import org.ardls.report.json.JsonOutput;
import org.ardls.report.section.ExperimentSection;
import org.ardls.report.text.TextOutput;
import org.ardls.report.text.TextRenderer;
import tools.jackson.core.exc.JacksonIOException;

/**
 * The ways to write a result. Lines end in a line feed, and the writer is flushed but left open. Names never come out
 * as terminal control codes, nor in CSV as formulas.
 */
public enum OutputFormat {
    /** For people. Its wording and layout can change between releases. */
    TEXT,
    /** For programs, in full precision. */
    JSON,
    /** For spreadsheets, in full precision. */
    CSV;

    /** Writes a ranking and the weights behind it. */
    public void write(Decision decision, Writer out) throws IOException {
        write(out, false, output -> output.write(decision));
    }

    /** The same with the working of each matrix, from its column sums to CR by hand. CSV has no place for that. */
    public void writeWithSteps(Decision decision, Writer out) throws IOException {
        write(out, true, output -> output.write(decision));
    }

    /** Writes each method beside its refinement. */
    public void write(MethodComparison comparison, Writer out) throws IOException {
        write(out, false, output -> output.write(comparison));
    }

    /** Writes each optimizer's result, and the distances between them. */
    public void write(CrossCheck check, Writer out) throws IOException {
        write(out, false, output -> output.write(check));
    }

    /** Writes what to reconsider, and how firm the winner is. */
    public void write(Explanation explanation, Writer out) throws IOException {
        write(out, false, output -> output.write(explanation));
    }

    /** Writes a panel's intervals, segments and people. */
    public void write(PanelAnalysis panel, Writer out) throws IOException {
        write(out, false, output -> output.write(panel));
    }

    /** Writes each ranker's ranking, with its working if it has that. */
    public void write(Rankings rankings, Writer out) throws IOException {
        write(out, false, output -> output.write(rankings));
    }

    /** Writes how each method did against known true weights. */
    public void write(ExperimentResult result, Writer out) throws IOException {
        try {
            if (this == TEXT) {
                TextRenderer.write(ExperimentSection.of(result), out);
            } else if (this == JSON) {
                ExperimentJson.write(result, out);
            } else {
                ExperimentCsv.write(result, out);
            }
            out.flush();
        } catch (UncheckedIOException | JacksonIOException e) {
            throw unwrap(e);
        }
    }

    private void write(Writer out, boolean steps, ResultWorkbook.Content content) throws IOException {
        try (Output output = open(out, steps)) {
            content.writeTo(output);
        } catch (UncheckedIOException | JacksonIOException e) {
            throw unwrap(e);
        }
    }

    private Output open(Writer out, boolean steps) {
        return this == TEXT
                ? new TextOutput(out, steps)
                : this == JSON ? new JsonOutput(out, steps) : new CsvOutput(out);
    }

    static IOException unwrap(RuntimeException e) {
        return e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
}
