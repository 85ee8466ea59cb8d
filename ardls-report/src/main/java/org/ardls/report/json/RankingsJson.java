package org.ardls.report.json;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.RankerStep;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.ranking.Firmness;
import org.ardls.core.ranking.RankerResult;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Must;
import org.ardls.report.wording.RankerWords;
import tools.jackson.core.JsonGenerator;

/** The rankers' results as one object. */
final class RankingsJson {
    private final JsonGenerator json;

    RankingsJson(JsonGenerator json) {
        this.json = json;
    }

    /** Each must that an alternative failed, and in the same order its values there. */
    static void writeDisqualified(JsonGenerator json, Decision decision) {
        Json.objects(json, "disqualified", decision.disqualified(), removed -> {
            json.writeStringProperty("name", removed.name());
            Json.write(
                    json,
                    "failed",
                    removed.failed().keySet().stream().map(Must::toString).toList());
            Json.write(json, "values", List.copyOf(removed.failed().values()));
        });
    }

    void write(Rankings rankings) {
        Decision decision = rankings.decision();
        json.writeStartObject();
        DecisionJson.writeMethod(json, decision.settings());
        json.writeBooleanProperty("agreeOnWinner", rankings.agreeOnWinner());
        Json.objects(json, "results", rankings.results(), result -> result(result, rankings));
        Json.objects(json, "failures", rankings.failures(), failure -> {
            json.writeStringProperty("ranker", failure.ranker());
            json.writeStringProperty("reason", failure.toString());
            json.writeStringProperty("code", failure.message().code());
        });
        writeDisqualified(json, decision);
        Json.objects(
                json,
                "criteria",
                IntStream.range(0, rankings.table().columns()).boxed().toList(),
                column -> {
                    Json.write(json, "path", rankings.criteria().get(column).path());
                    json.writeNumberProperty(
                            "weight", rankings.table().weights().get(column));
                    json.writeStringProperty("better", better(rankings.table().lowerIsBetter(column)));
                    json.writeStringProperty("holds", RankerWords.holds(rankings, column));
                });
        json.writeBooleanProperty(
                "weightsProved",
                !decision.matrices().isEmpty()
                        && decision.isProvedUnique()
                        && decision.unjudged().isEmpty());
        List<Message> messages = Stream.concat(decision.messages().stream(), rankings.messages().stream())
                .toList();
        Json.write(json, "warnings", Message.sentences(messages));
        MessageJson.write(json, "messages", messages);
        ProvenanceJson.write(json, decision.study().provenance());
        json.writeEndObject();
    }

    private void result(RankerResult result, Rankings rankings) {
        json.writeStringProperty("ranker", result.ranker());
        json.writeStringProperty("better", better(result.lowerIsBetter()));
        json.writeObjectPropertyStart("settings");
        result.settings().forEach(json::writeStringProperty);
        json.writeEndObject();
        Json.objects(json, "ranking", result.ranking(), place -> {
            json.writeStringProperty("name", place.name());
            json.writeNumberProperty("score", place.score());
            json.writeNumberProperty("rank", place.rank());
        });
        if (!result.compromise().isEmpty()) {
            Json.write(json, "compromise", result.compromise());
        }
        firmness(result.firmness());
        if (!result.steps().isEmpty()) {
            Json.objects(json, "steps", result.steps(), step -> step(step, rankings));
        }
    }

    private void firmness(Firmness firmness) {
        json.writeObjectPropertyStart("firmness");
        json.writeStringProperty("found", "numerically");
        firmness.nearestChange().ifPresent(change -> {
            json.writeObjectPropertyStart("nearestChange");
            Json.write(json, "path", change.path());
            json.writeNumberProperty("from", change.from());
            json.writeNumberProperty("to", change.to());
            json.writeStringProperty("winner", change.winner());
            json.writeEndObject();
        });
        json.writeNumberProperty("reach", firmness.reach());
        Json.objects(json, "reversals", firmness.reversals().entrySet(), reversal -> {
            json.writeStringProperty("without", reversal.getKey());
            json.writeStringProperty("winner", reversal.getValue());
        });
        json.writeNumberProperty("losersTried", firmness.losersTried());
        json.writeEndObject();
    }

    private void step(RankerStep step, Rankings rankings) {
        List<String> rows = RankerWords.rows(step, rankings);
        List<String> columns = RankerWords.columns(step, rankings);
        json.writeStringProperty("name", step.name());
        json.writeStringProperty("formula", step.formula());
        Json.write(json, "rows", rows);
        Json.write(json, "columns", columns);
        json.writeArrayPropertyStart("values");
        IntStream.range(0, rows.size())
                .forEach(row -> json.writeArray(
                        IntStream.range(0, columns.size())
                                .mapToDouble(column -> step.value(row, column))
                                .toArray(),
                        0,
                        columns.size()));
        json.writeEndArray();
    }

    private static String better(boolean lower) {
        return lower ? "lower" : "higher";
    }
}
