package org.ardls.report.json;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.panel.CrLimit;
import org.ardls.core.panel.Interval;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelResult;
import org.ardls.core.panel.Panelist;
import tools.jackson.core.JsonGenerator;

/** The analysis of a panel as one object. A number that there is none of has no key. */
final class PanelJson {
    private final JsonGenerator json;

    PanelJson(JsonGenerator json) {
        this.json = json;
    }

    void write(PanelAnalysis panel) {
        Decision decision = panel.decision();
        json.writeStartObject();
        DecisionJson.writeMethod(json, decision.settings());
        json.writeNumberProperty("seed", panel.options().seed());
        result(panel.whole(), decision);
        DecisionJson.writeDisqualifiedIfTested(json, decision);
        Json.objects(json, "people", panel.people(), person -> person(person, decision));
        json.writeArrayPropertyStart("segments");
        panel.segments()
                .forEach(segments -> segments.results().forEach((value, result) -> {
                    json.writeStartObject();
                    json.writeStringProperty("by", segments.attribute());
                    json.writeStringProperty("value", value);
                    json.writeNumberProperty("people", result.people());
                    result(result, decision);
                    json.writeEndObject();
                }));
        json.writeEndArray();
        Json.objects(json, "differences", panel.segments(), segments -> {
            json.writeStringProperty("by", segments.attribute());
            number("p", segments.p());
            json.writeNumberProperty("shuffles", segments.shuffles());
            Json.write(json, "withoutValue", segments.withoutValue());
        });
        Json.objects(json, "crLimits", panel.crLimits(), this::limit);
        json.writeNumberProperty("solvedMatrices", panel.solvedMatrices());
        json.writeNumberProperty("unprovedMatrices", panel.unprovedMatrices());
        List<Message> messages = Stream.concat(decision.messages().stream(), panel.messages().stream())
                .toList();
        Json.write(json, "warnings", Message.sentences(messages));
        MessageJson.write(json, "messages", messages);
        Json.write(json, "failures", panel.failures());
        json.writeEndObject();
    }

    private void result(PanelResult result, Decision decision) {
        json.writeNumberProperty("resamples", result.resamples());
        if (result.resamples() > 0) {
            json.writeNumberProperty("effectiveSize", result.effectiveSize());
        }
        Json.objects(json, "ranking", result.ranking(), place -> {
            json.writeStringProperty("name", place.name());
            json.writeNumberProperty("weight", place.weight());
            json.writeNumberProperty("rank", place.rank());
            number("low", result.weight(place.name()).low());
            number("high", result.weight(place.name()).high());
            number("first", result.first(place.name()));
            result.score(place.name()).ifPresent(score -> {
                json.writeNumberProperty("score", score.value());
                number("scoreLow", score.low());
                number("scoreHigh", score.high());
            });
        });
        Json.objects(json, "nodes", places(decision), node -> {
            List<String> items = decision.nodes().get(node).items();
            Json.write(json, "path", decision.nodes().get(node).path());
            Json.write(json, "items", items);
            json.writeNumberProperty("people", result.people(node));
            intervals(
                    IntStream.range(0, items.size())
                            .mapToObj(item -> result.local(node, item))
                            .toList(),
                    "weights",
                    "low",
                    "high");
            intervals(
                    IntStream.range(0, items.size())
                            .mapToObj(item -> result.global(node, item))
                            .toList(),
                    "globalWeights",
                    "globalLow",
                    "globalHigh");
            number("cr", result.cr(node));
            if (result.isBorrowed(node)) {
                json.writeBooleanProperty("borrowed", true);
            }
        });
    }

    private void intervals(List<Interval> intervals, String values, String low, String high) {
        numbers(values, intervals.stream().mapToDouble(Interval::value));
        if (intervals.get(0).low().isPresent()) {
            numbers(
                    low,
                    intervals.stream().mapToDouble(interval -> interval.low().orElseThrow()));
            numbers(
                    high,
                    intervals.stream().mapToDouble(interval -> interval.high().orElseThrow()));
        }
    }

    private void person(Panelist person, Decision decision) {
        json.writeStringProperty("name", person.name());
        json.writeObjectPropertyStart("attributes");
        person.attributes().forEach(json::writeStringProperty);
        json.writeEndObject();
        json.writeBooleanProperty("counted", person.isCounted());
        Json.objects(
                json,
                "matrices",
                places(decision).stream().filter(person::compares).toList(),
                node -> {
                    Json.write(json, "path", decision.nodes().get(node).path());
                    number("cr", person.cr(node));
                    json.writeBooleanProperty("counted", person.isCounted(node));
                    person.exclusion(node).ifPresent(reason -> json.writeStringProperty("reason", reason));
                });
        if (!person.winnersWithout().isEmpty()) {
            Json.write(json, "winnersWithout", person.winnersWithout());
        }
    }

    private void limit(CrLimit limit) {
        number("maxCr", limit.limit());
        json.writeNumberProperty("people", limit.people());
        json.writeNumberProperty("matrices", limit.matrices());
        DecisionJson.writeRanking(json, "ranking", limit.ranking(), null);
        if (!limit.problem().isEmpty()) {
            json.writeStringProperty("problem", limit.problem());
        }
    }

    private static List<Integer> places(Decision decision) {
        return IntStream.range(0, decision.nodes().size()).boxed().toList();
    }

    private void number(String key, OptionalDouble value) {
        value.ifPresent(number -> json.writeNumberProperty(key, number));
    }

    private void numbers(String key, DoubleStream values) {
        double[] all = values.toArray();
        json.writeName(key).writeArray(all, 0, all.length);
    }
}
