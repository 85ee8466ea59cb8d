package org.ardls.io.output;

import static org.ardls.io.OutputFormat.CSV;
import static org.ardls.io.OutputFormat.JSON;
import static org.ardls.io.OutputFormat.TEXT;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ardls.core.CrossCheck;
import org.ardls.core.MethodComparison;
import org.ardls.core.PluginInfo;
import org.ardls.fixtures.Approved;
import org.ardls.fixtures.Masks;
import org.ardls.io.ResultWorkbook;
import org.ardls.report.Output;
import org.ardls.report.csv.CsvOutput;
import org.ardls.report.json.JsonOutput;
import org.ardls.report.text.TextOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** Results as text, JSON, CSV and workbooks. {@link WrittenNumbersTest} checks the numbers in them. */
class ApprovedResultsTest {
    @ParameterizedTest
    @EnumSource
    void aDecisionAsText(Sample sample) throws IOException {
        verify(sample, "solve.text", out -> TEXT.write(sample.decision(), out));
    }

    @ParameterizedTest
    @EnumSource(
            mode = Mode.EXCLUDE,
            names = {"CATALOGUE", "CROWD", "WIDE", "SIGNS"})
    void aDecisionAsJsonAndCsv(Sample sample) throws IOException {
        verify(sample, "solve.json", out -> JSON.write(sample.decision(), out));
        verify(sample, "solve.csv", out -> CSV.write(sample.decision(), out));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIQUE", "TIED", "UNPROVED", "HIGH_CR", "INCOMPLETE", "SCORED", "RATED", "GROUP", "SURVEY"})
    void aDecisionAsAWorkbook(Sample sample) throws IOException {
        Approved.verify(
                getClass(),
                sample + ".solve.xlsx",
                Masks.bounds(Written.workbook(out -> ResultWorkbook.write(sample.decision(), out))));
    }

    @Test
    void aDecisionWithItsSteps() throws IOException {
        verify(Sample.INCOMPLETE, "steps.text", out -> TEXT.writeWithSteps(Sample.INCOMPLETE.decision(), out));
        verify(Sample.INCOMPLETE, "steps.json", out -> JSON.writeWithSteps(Sample.INCOMPLETE.decision(), out));
    }

    @ParameterizedTest
    @EnumSource
    void anExplanationAsText(Sample sample) throws IOException {
        verify(sample, "explain.text", out -> TEXT.write(sample.explanation(), out));
    }

    @ParameterizedTest
    @EnumSource(names = {"TIED", "UNPROVED", "RATED", "GROUP", "FAULTY_PLUGINS"})
    void anExplanationAsJsonAndCsv(Sample sample) throws IOException {
        verify(sample, "explain.json", out -> JSON.write(sample.explanation(), out));
        verify(sample, "explain.csv", out -> CSV.write(sample.explanation(), out));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIQUE", "SCORED", "RATED", "SURVEY", "CATALOGUE"})
    void aComparisonAsText(Sample sample) throws IOException {
        verify(sample, "compare.text", out -> TEXT.write(sample.comparison(), out));
    }

    @Test
    void aComparisonAsJsonAndCsv() throws IOException {
        MethodComparison comparison = Sample.FAULTY_PLUGINS.comparison();
        verify(Sample.FAULTY_PLUGINS, "compare.json", out -> JSON.write(comparison, out));
        verify(Sample.JURY, "compare.csv", out -> CSV.write(Sample.JURY.comparison(), out));
    }

    @ParameterizedTest
    @EnumSource(names = {"RATED", "JURY", "SURVEY", "FAULTY_PLUGINS"})
    void aCrossCheck(Sample sample) throws IOException {
        verify(sample, "crosscheck.text", out -> TEXT.write(sample.crossCheck(), out));
        verify(sample, "crosscheck.csv", out -> CSV.write(sample.crossCheck(), out));
        if (sample == Sample.FAULTY_PLUGINS) {
            verify(sample, "crosscheck.json", out -> JSON.write(sample.crossCheck(), out));
        }
    }

    @Test
    void aCrossCheckWithRandomStarts() throws IOException {
        CrossCheck check = Sample.UNIQUE.solver().crossCheck(Sample.UNIQUE.study(), 1e-5, 4);
        verify(Sample.UNIQUE, "starts.text", out -> TEXT.write(check, out));
        verify(Sample.UNIQUE, "starts.json", out -> JSON.write(check, out));
        verify(Sample.UNIQUE, "starts.csv", out -> CSV.write(check, out));
    }

    @Test
    void thePlugins() throws IOException {
        List<PluginInfo> operators = List.of(
                new PluginInfo("ev", List.of("em", "eigen"), "The eigenvector", "a.Ev", "lib/a.jar", Optional.empty()),
                new PluginInfo("own", List.of(), "", "b.Own", "build/classes/", Optional.empty()));
        List<PluginInfo> optimizers = List.of(new PluginInfo("far", List.of(), "", "", "", Optional.of("not built")));
        String listed = Written.text(out -> {
            for (Output output : List.of(new TextOutput(out, false), new JsonOutput(out, false), new CsvOutput(out))) {
                try (output) {
                    output.write(
                            new TreeMap<>(Map.of("operator", operators, "optimizer", optimizers)),
                            List.of("c.jar is damaged"));
                }
            }
        });
        Approved.verify(getClass(), "plugins", listed);
    }

    private void verify(Sample sample, String kind, Written.Content<Writer> content) throws IOException {
        String text = Masks.effort(Masks.bounds(Written.text(content)), "newton");
        Approved.verify(getClass(), sample + "." + kind, sample.isLarge() ? Written.abridged(text) : text);
    }
}
