package org.ardls.report.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Anchoring;
import org.ardls.core.BackEndAudit;
import org.ardls.core.Consistency;
import org.ardls.core.Decision;
import org.ardls.core.DlsStage;
import org.ardls.core.GradeResult;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.OptimizerRun;
import org.ardls.core.Proof;
import org.ardls.core.Ranked;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.model.Exclusion;
import org.ardls.core.model.GroupRule;
import org.ardls.core.working.Contributions;
import org.ardls.core.working.WorkedSteps;
import org.ardls.report.wording.Keywords;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The keys of a {@code solve} result, written into an object that the caller opens and closes. */
public final class DecisionJson {
    /** The version of the output's layout. */
    public static final int FORMAT = 1;

    private final JsonGenerator json;
    private final boolean timed;
    private final boolean steps;

    /** Times are written only on request, as they would make the same input give different output. */
    public DecisionJson(JsonGenerator json, boolean timed, boolean steps) {
        this.steps = steps;
        this.json = json;
        this.timed = timed;
    }

    /** Writes the keys. */
    public void write(Decision decision) {
        Settings settings = decision.settings();
        writeMethod(json, settings);
        boolean hierarchy = decision.nodes().size() > 1;
        if (hierarchy) {
            json.writeStringProperty("synthesis", Keywords.of(decision.synthesis()));
        }
        writeRanking(json, "ranking", decision.ranking(), decision);
        writeDisqualifiedIfTested(json, decision);
        json.writeArrayPropertyStart("nodes");
        for (NodeResult node : decision.nodes()) {
            write(node, hierarchy);
        }
        json.writeEndArray();
        Json.write(json, "warnings", decision.warnings());
        if (!decision.messages().isEmpty()) {
            MessageJson.write(json, "messages", decision.messages());
        }
        if (settings.isPartial()) {
            json.writeArrayPropertyStart("unjudged");
            for (List<String> path : decision.unjudged()) {
                json.writeArray(path.toArray(new String[0]), 0, path.size());
            }
            json.writeEndArray();
        }
        ProvenanceJson.write(json, decision.study().provenance());
    }

    /** Writes the first keys of a result: the format and the method. */
    static void writeMethod(JsonGenerator json, Settings settings) {
        json.writeNumberProperty("format", FORMAT);
        json.writeStringProperty("method", settings.method());
        if (settings.anchor().isPresent()) {
            json.writeStringProperty("anchor", settings.anchor().get());
        }
        if (settings.optimizer().isPresent()) {
            json.writeStringProperty("optimizer", settings.optimizer().get());
        }
    }

    /** Writes who is disqualified, unless the study has no musts. */
    static void writeDisqualifiedIfTested(JsonGenerator json, Decision decision) {
        if (!decision.study().screening().musts().isEmpty()
                || !decision.disqualified().isEmpty()) {
            RankingsJson.writeDisqualified(json, decision);
        }
    }

    /** Writes a ranking, with the scores and contributions of its decision if that is given. */
    static void writeRanking(JsonGenerator json, String key, List<Ranked> ranking, @Nullable Decision decision) {
        Contributions contributions =
                decision == null || decision.nodes().size() == 1 ? null : new Contributions(decision);
        json.writeArrayPropertyStart(key);
        for (Ranked ranked : ranking) {
            json.writeStartObject();
            json.writeStringProperty("name", ranked.name());
            json.writeNumberProperty("weight", ranked.weight());
            json.writeNumberProperty("rank", ranked.rank());
            if (decision != null && decision.hasScores()) {
                json.writeNumberProperty("score", decision.score(ranked.name()).orElseThrow());
            }
            if (contributions != null) {
                json.writeObjectPropertyStart("contributions");
                for (Map.Entry<String, Double> part :
                        contributions.of(ranked.name()).entrySet()) {
                    json.writeNumberProperty(part.getKey(), part.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(NodeResult node, boolean hierarchy) {
        json.writeStartObject();
        Json.write(json, "path", node.path());
        Json.write(json, "items", node.items());
        Json.write(json, "weights", node.weights());
        if (hierarchy) {
            json.writeArrayPropertyStart("globalWeights");
            for (int item = 0; item < node.items().size(); item++) {
                json.writeNumber(node.globalWeight(item));
            }
            json.writeEndArray();
        }
        writeRatings(node.ratings());
        if (node.grades().isPresent()) {
            write(node.grades().get());
        }
        if (node.solution().isPresent()) {
            write(node.solution().get(), node.items());
        }
        if (node.group().isPresent()) {
            write(node.group().get(), node);
        }
        json.writeEndObject();
    }

    private void write(Solution solution, List<String> items) {
        if (solution.anchoring().isPresent()) {
            Anchoring anchoring = solution.anchoring().get();
            Json.write(json, "anchorWeights", anchoring.weights());
            json.writeNumberProperty("anchorDse", anchoring.dse());
            json.writeNumberProperty("anchorRmsv", anchoring.rmsv());
            json.writeNumberProperty("lambda", anchoring.lambda());
            json.writeStringProperty("lambdaReason", Keywords.of(anchoring.reason()));
            if (anchoring.doublings() > 0) {
                json.writeNumberProperty("lambdaDoublings", anchoring.doublings());
            }
        }
        if (solution.proof().isPresent()) {
            json.writeNumberProperty("objective", solution.objective());
        }
        json.writeNumberProperty("dse", solution.dse());
        if (solution.anchoring().isPresent()) {
            json.writeNumberProperty("penalty", solution.penalty());
        }
        json.writeNumberProperty("rmsv", solution.rmsv());
        if (solution.consistency().isPresent()) {
            Consistency consistency = solution.consistency().get();
            json.writeObjectPropertyStart("consistency");
            json.writeNumberProperty("lambdaMax", consistency.lambdaMax());
            json.writeNumberProperty("ci", consistency.ci());
            json.writeNumberProperty("cr", consistency.cr());
            json.writeNumberProperty("randomIndex", consistency.randomIndex());
            json.writeEndObject();
        }
        if (solution.proof().isPresent()) {
            json.writeObjectPropertyStart("proof");
            write(solution.proof().get());
            json.writeEndObject();
        }
        if (solution.dls().isPresent()) {
            write(solution.dls().get());
        }
        if (solution.run().isPresent()) {
            write(solution.run().get(), solution.audit().orElseThrow());
        }
        if (!solution.matrix().isComplete()) {
            writeMissing(solution, items);
        }
        if (steps) {
            WorkedSteps.of(solution).ifPresent(worked -> StepsJson.write(json, worked));
        }
    }

    private void writeRatings(Optional<double[]> ratings) {
        if (ratings.isPresent()) {
            json.writeName("ratings").writeArray(ratings.get(), 0, ratings.get().length);
        }
    }

    private void write(GradeResult grades) {
        List<String> names = List.copyOf(grades.ratings().keySet());
        json.writeObjectPropertyStart("grades");
        Json.write(json, "items", names);
        writeRatings(Optional.of(grades.ratings().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray()));
        if (grades.solution().isPresent()) {
            Json.write(json, "weights", grades.solution().get().weights());
            write(grades.solution().get(), names);
        }
        json.writeEndObject();
    }

    private void write(Proof proof) {
        json.writeStringProperty("status", Keywords.of(proof.status()));
        json.writeNumberProperty("lowerBound", proof.lowerBound());
        Json.writeAll(json, "minima", proof.minima());
    }

    private void write(DlsStage dls) {
        json.writeObjectPropertyStart("dls");
        write(dls.proof());
        json.writeNumberProperty("dse", dls.proof().value());
        json.writeObjectPropertyStart("curvature");
        json.writeNumberProperty("min", dls.minCurvature());
        json.writeNumberProperty("max", dls.maxCurvature());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void write(OptimizerRun run, BackEndAudit audit) {
        json.writeObjectPropertyStart("run");
        json.writeNumberProperty("iterations", run.iterations());
        json.writeNumberProperty("restarts", run.restarts());
        json.writeStringProperty("stop", Keywords.of(run.stop()));
        json.writeNumberProperty("distance", run.distance());
        if (timed) {
            json.writeNumberProperty("seconds", run.time().toNanos() / 1e9);
        }
        json.writeObjectPropertyStart("first");
        Json.write(json, "weights", audit.first().weights());
        json.writeNumberProperty("objective", audit.first().objective());
        json.writeStringProperty("stop", Keywords.of(audit.first().stop()));
        json.writeBooleanProperty("reached", audit.first().reached());
        json.writeEndObject();
        if (audit.search().isPresent()) {
            BackEndAudit.Search search = audit.search().get();
            json.writeObjectPropertyStart("search");
            json.writeNumberProperty("starts", search.starts());
            if (Double.isFinite(search.objective())) {
                json.writeNumberProperty("objective", search.objective());
            }
            json.writeNumberProperty("hits", search.hits());
            json.writeEndObject();
        }
        if (audit.betteredBy().isPresent()) {
            json.writeStringProperty("betteredBy", audit.betteredBy().get());
            json.writeBooleanProperty("refutesProof", audit.refutesProof());
        }
        json.writeEndObject();
    }

    private void writeMissing(Solution solution, List<String> items) {
        ComparisonMatrix completion = solution.completion().orElse(null);
        json.writeArrayPropertyStart("missing");
        for (int i = 0; i < items.size(); i++) {
            for (int j = i + 1; j < items.size(); j++) {
                if (!solution.matrix().isKnown(i, j)) {
                    json.writeStartObject();
                    Json.write(json, "pair", List.of(items.get(i), items.get(j)));
                    json.writeNumberProperty(
                            "implied",
                            solution.weights().get(i) / solution.weights().get(j));
                    if (completion != null) {
                        json.writeNumberProperty("completed", completion.get(i, j));
                    }
                    json.writeEndObject();
                }
            }
        }
        json.writeEndArray();
    }

    private void write(GroupResult group, NodeResult node) {
        json.writeStringProperty("group", Keywords.of(group.rule()));
        if (group.rule() == GroupRule.JUDGEMENTS) {
            json.writeNumberProperty("filled", group.filled());
        }
        if (group.consensus().isPresent()) {
            json.writeNumberProperty("consensus", group.consensus().getAsDouble());
        }
        if (group.furthest().isPresent()) {
            json.writeStringProperty("furthest", group.furthest().get().name());
        }
        json.writeArrayPropertyStart("experts");
        for (Member member : group.members()) {
            json.writeStartObject();
            json.writeStringProperty("name", member.name());
            json.writeNumberProperty("vote", member.response().vote());
            Json.write(json, "path", node.path());
            Json.write(json, "items", node.items());
            if (member.weights().isPresent()) {
                Json.write(json, "weights", member.weights().get());
                json.writeNumberProperty("distance", member.weights().get().distanceTo(node.weights()));
            }
            writeRatings(member.ratings());
            if (member.solution().isPresent()) {
                write(member.solution().get(), node.items());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("excluded");
        for (Exclusion exclusion : group.excluded()) {
            json.writeStartObject();
            json.writeStringProperty("name", exclusion.name());
            json.writeStringProperty("reason", exclusion.reason());
            Solution own = group.solutionOf(exclusion).orElse(null);
            if (own != null) {
                own.consistency().ifPresent(consistency -> json.writeNumberProperty("cr", consistency.cr()));
                Json.write(json, "weights", own.weights());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
