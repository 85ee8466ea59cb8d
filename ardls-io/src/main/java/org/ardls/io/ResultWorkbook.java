package org.ardls.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.Rankings;
import org.ardls.report.Output;
import org.ardls.report.xlsx.XlsxOutput;

/** Writes results as an .xlsx workbook, with numbers as numbers and names never as formulas. Streams are left open. */
public final class ResultWorkbook {
    private ResultWorkbook() {}

    /** Writes a ranking and the weights behind it. */
    public static void write(Decision decision, OutputStream out) throws IOException {
        write(out, output -> output.write(decision));
    }

    /** Writes each method beside its refinement. */
    public static void write(MethodComparison comparison, OutputStream out) throws IOException {
        write(out, output -> output.write(comparison));
    }

    /** Writes each optimizer's result. */
    public static void write(CrossCheck check, OutputStream out) throws IOException {
        write(out, output -> output.write(check));
    }

    /** Writes what to reconsider, and how firm the winner is. */
    public static void write(Explanation explanation, OutputStream out) throws IOException {
        write(out, output -> output.write(explanation));
    }

    /** Writes a panel's intervals, segments and people. */
    public static void write(PanelAnalysis panel, OutputStream out) throws IOException {
        write(out, output -> output.write(panel));
    }

    /** Writes each ranker's ranking, with its working if it has that. */
    public static void write(Rankings rankings, OutputStream out) throws IOException {
        write(out, output -> output.write(rankings));
    }

    interface Content {
        void writeTo(Output output) throws IOException;
    }

    private static void write(OutputStream out, Content content) throws IOException {
        try (Output output = new XlsxOutput(out, false)) {
            content.writeTo(output);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
