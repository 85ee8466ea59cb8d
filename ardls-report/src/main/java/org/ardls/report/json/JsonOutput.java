package org.ardls.report.json;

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
import tools.jackson.core.JsonGenerator;

/** Results as one JSON object each. */
public final class JsonOutput implements Output {
    private final JsonGenerator json;

    private final boolean steps;

    /** Writes to this writer; with {@code steps}, each matrix of a decision comes with its working. */
    public JsonOutput(Writer out, boolean steps) {
        this.steps = steps;
        this.json = Json.indented(out);
    }

    @Override
    public void write(Decision decision) {
        write(decision, false);
    }

    private void write(Decision decision, boolean timed) {
        json.writeStartObject();
        new DecisionJson(json, timed, steps).write(decision);
        json.writeEndObject();
    }

    @Override
    public void write(MethodComparison comparison) {
        begin();
        json.writeArrayPropertyStart("results");
        for (MethodComparison.Row row : comparison.rows()) {
            write(row.plain());
            write(row.refined());
        }
        json.writeEndArray();
        Json.write(json, "failures", comparison.failures());
        comparison.rows().stream().limit(1).forEach(row -> DecisionJson.writeDisqualifiedIfTested(json, row.plain()));
        json.writeEndObject();
    }

    @Override
    public void write(CrossCheck check) {
        begin();
        json.writeBooleanProperty("agree", check.agree());
        json.writeBooleanProperty("passed", check.passed());
        json.writeNumberProperty("tolerance", check.tolerance());
        Json.write(json, "findings", check.findings());
        check.results().stream().limit(1).forEach(result -> DecisionJson.writeDisqualifiedIfTested(json, result));
        write("failures", check.failures());
        write("unavailable", check.unavailable());
        json.writeArrayPropertyStart("distances");
        for (CrossCheck.Distance distance : check.distances()) {
            json.writeStartObject();
            Json.write(json, "optimizers", List.of(distance.first(), distance.second()));
            json.writeNumberProperty("distance", distance.distance());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("results");
        for (Decision result : check.results()) {
            write(result, true);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void write(String key, Map<String, String> reasons) {
        json.writeArrayPropertyStart(key);
        for (Map.Entry<String, String> entry : reasons.entrySet()) {
            json.writeStartObject();
            json.writeStringProperty("optimizer", entry.getKey());
            json.writeStringProperty("reason", entry.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public void write(Explanation explanation) {
        new ExplanationJson(json).write(explanation);
    }

    @Override
    public void write(Rankings rankings) {
        new RankingsJson(json).write(rankings);
    }

    @Override
    public void write(PanelAnalysis panel) {
        new PanelJson(json).write(panel);
    }

    @Override
    public void write(Map<String, List<PluginInfo>> byKind, List<String> problems) {
        begin();
        byKind.forEach((kind, plugins) -> write(kind + "s", plugins));
        Json.write(json, "problems", problems);
        json.writeEndObject();
    }

    private void write(String key, List<PluginInfo> plugins) {
        json.writeArrayPropertyStart(key);
        for (PluginInfo plugin : plugins) {
            json.writeStartObject();
            json.writeStringProperty("id", plugin.id());
            json.writeBooleanProperty("available", plugin.problem().isEmpty());
            writeIfAny("reason", plugin.problem().orElse(""));
            if (!plugin.aliases().isEmpty()) {
                Json.write(json, "aliases", plugin.aliases());
            }
            writeIfAny("description", plugin.description());
            writeIfAny("class", plugin.className());
            writeIfAny("jar", plugin.location());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeIfAny(String key, String text) {
        if (!text.isEmpty()) {
            json.writeStringProperty(key, text);
        }
    }

    private void begin() {
        json.writeStartObject();
        json.writeNumberProperty("format", DecisionJson.FORMAT);
    }

    @Override
    public void close() {
        json.writeRaw('\n');
        json.close();
    }
}
