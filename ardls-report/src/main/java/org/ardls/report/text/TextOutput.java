package org.ardls.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.PluginInfo;
import org.ardls.core.explain.Explanation;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.ranking.Rankings;
import org.ardls.report.Output;
import org.ardls.report.section.ComparisonSection;
import org.ardls.report.section.CrossCheckSection;
import org.ardls.report.section.Documents;
import org.ardls.report.section.PluginSection;

/**
 * Results as text for a terminal.
 *
 * @param steps whether a decision comes with the working of each matrix
 */
public record TextOutput(Writer out, boolean steps) implements Output {
    @Override
    public void write(Decision decision) throws IOException {
        TextRenderer.write(Documents.solve(decision, steps), out);
    }

    @Override
    public void write(MethodComparison comparison) throws IOException {
        TextRenderer.write(ComparisonSection.of(comparison), out);
    }

    @Override
    public void write(CrossCheck check) throws IOException {
        TextRenderer.write(CrossCheckSection.of(check), out);
    }

    @Override
    public void write(Explanation explanation) throws IOException {
        TextRenderer.write(Documents.explain(explanation), out);
    }

    @Override
    public void write(Rankings rankings) throws IOException {
        TextRenderer.write(Documents.rank(rankings), out);
    }

    @Override
    public void write(PanelAnalysis panel) throws IOException {
        TextRenderer.write(Documents.panel(panel), out);
    }

    @Override
    public void write(Map<String, List<PluginInfo>> byKind, List<String> problems) throws IOException {
        TextRenderer.write(PluginSection.of(byKind, problems), out);
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
