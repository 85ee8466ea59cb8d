package org.ardls.report.json;

import java.util.List;
import org.ardls.core.Proof;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.explain.Advice;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.Judgement;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.explain.MethodAgreement;
import org.ardls.core.explain.Sensitivity;
import org.ardls.core.explain.Simulation;
import tools.jackson.core.JsonGenerator;

/** An explanation as one object: the keys of its {@code solve} result, and then its own. */
final class ExplanationJson {
    private final JsonGenerator json;

    ExplanationJson(JsonGenerator json) {
        this.json = json;
    }

    void write(Explanation explanation) {
        json.writeStartObject();
        new DecisionJson(json, false, false).write(explanation.decision());
        Json.objects(json, "matrices", explanation.matrices(), this::matrix);
        explanation.methods().ifPresent(this::methods);
        Json.objects(json, "sensitivity", explanation.sensitivity(), this::criterion);
        explanation
                .simulation()
                .ifPresent(odds -> simulation(odds, explanation.decision().ranking()));
        Json.write(json, "limits", explanation.limits());
        Json.write(json, "failures", explanation.failures());
        json.writeEndObject();
    }

    private void matrix(MatrixReview review) {
        Solution solution = review.solution();
        Json.write(json, "path", review.node().path());
        review.person().ifPresent(person -> json.writeStringProperty("person", person));
        if (review.matrix().comparesGrades()) {
            json.writeBooleanProperty("grades", true);
        }
        Json.write(json, "items", review.matrix().items());
        solution.consistency().ifPresent(consistency -> json.writeNumberProperty("cr", consistency.cr()));
        json.writeNumberProperty("gci", review.gci());
        review.koczkodaj().ifPresent(index -> json.writeNumberProperty("koczkodaj", index));
        json.writeNumberProperty("circularTriads", review.circularTriads());
        Json.objects(json, "circles", review.circles(), circle -> Json.write(json, "items", circle));
        Json.objects(json, "advice", review.advice(), this::advice);
        json.writeNumberProperty("overruledCount", review.overruledCount());
        Json.objects(json, "overruled", review.overruled(), this::judgement);
        solution.proof()
                .map(Proof::minima)
                .ifPresent(minima -> Json.writeAll(json, "tiedMinima", minima.size() > 1 ? minima : List.of()));
        if (review.rivalStarts() > 0) {
            json.writeObjectPropertyStart("rivals");
            json.writeBooleanProperty("exhaustive", false);
            json.writeNumberProperty("starts", review.rivalStarts());
            Json.objects(json, "found", review.rivals(), rival -> {
                Json.write(json, "weights", rival.weights());
                json.writeNumberProperty("excess", rival.excess());
            });
            json.writeEndObject();
        }
    }

    private void advice(Advice advice) {
        judgement(advice.judgement());
        json.writeNumberProperty("suggested", advice.suggested());
        json.writeNumberProperty("crAfter", advice.crAfter());
    }

    private void judgement(Judgement judgement) {
        Json.write(json, "pair", List.of(judgement.first(), judgement.second()));
        json.writeNumberProperty("value", judgement.value());
    }

    private void methods(MethodAgreement methods) {
        json.writeObjectPropertyStart("methods");
        json.writeBooleanProperty("operatorsAgreeOnWinner", methods.operatorsAgreeOnWinner());
        json.writeBooleanProperty("operatorsAgreeOnRanking", methods.operatorsAgreeOnRanking());
        json.writeBooleanProperty("anchorsAgreeOnRanking", methods.anchorsAgreeOnRanking());
        Json.objects(json, "results", methods.rows(), row -> {
            json.writeStringProperty("method", row.method());
            json.writeNumberProperty("rmsv", row.rmsv());
            json.writeNumberProperty("ardlsRmsv", row.refinedRmsv());
            json.writeNumberProperty("gain", row.gain());
            DecisionJson.writeRanking(json, "ranking", row.ranking(), null);
            DecisionJson.writeRanking(json, "ardlsRanking", row.refinedRanking(), null);
        });
        json.writeEndObject();
    }

    private void criterion(Sensitivity criterion) {
        Json.write(json, "path", criterion.path());
        json.writeNumberProperty("weight", criterion.weight());
        json.writeNumberProperty("globalWeight", criterion.globalWeight());
        criterion.below().ifPresent(change -> change("below", change));
        criterion.above().ifPresent(change -> change("above", change));
    }

    private void change(String key, Sensitivity.Switch change) {
        json.writeObjectPropertyStart(key);
        json.writeNumberProperty("weight", change.weight());
        json.writeStringProperty("winner", change.winner());
        json.writeEndObject();
    }

    private void simulation(Simulation simulation, List<Ranked> ranking) {
        json.writeObjectPropertyStart("simulation");
        json.writeNumberProperty("seed", simulation.seed());
        json.writeNumberProperty("trials", simulation.trials());
        json.writeNumberProperty("unprovedTrials", simulation.unprovedTrials());
        Json.objects(json, "ranks", ranking, ranked -> {
            json.writeStringProperty("name", ranked.name());
            json.writeArrayPropertyStart("shares");
            for (int rank = 1; rank <= ranking.size(); rank++) {
                json.writeNumber(simulation.share(ranked.name(), rank));
            }
            json.writeEndArray();
        });
        json.writeEndObject();
    }
}
