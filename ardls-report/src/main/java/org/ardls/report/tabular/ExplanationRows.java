package org.ardls.report.tabular;

import java.util.List;
import org.ardls.api.PriorityVector;
import org.ardls.core.GroupResult;
import org.ardls.core.NodeResult;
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
import org.ardls.core.model.Exclusion;
import org.ardls.core.text.Phrases;
import org.ardls.report.wording.Titles;

/** An explanation as a row for each finding, to be filtered by its first column. */
final class ExplanationRows {
    private final Rows rows;

    ExplanationRows(Rows rows) {
        this.rows = rows;
    }

    void write(Explanation explanation) {
        rows.text("finding", "node", "person", "name", "other", "value", "suggested", "crAfter")
                .end();
        List<Ranked> ranking = explanation.decision().ranking();
        for (Ranked ranked : ranking) {
            overall("weight", ranked.name(), "").number(ranked.weight()).end();
        }
        for (Ranked ranked : ranking) {
            explanation
                    .decision()
                    .score(ranked.name())
                    .ifPresent(score ->
                            overall("score", ranked.name(), "").number(score).end());
        }
        for (NodeResult node : explanation.decision().nodes()) {
            node.group().ifPresent(group -> writeLeftOut(node, group));
        }
        explanation
                .decision()
                .disqualified()
                .forEach(removed -> overall("disqualified", removed.name(), removed.reason())
                        .end());
        explanation.matrices().forEach(this::write);
        explanation.methods().ifPresent(methods -> methods.rows().forEach(this::write));
        for (Sensitivity criterion : explanation.sensitivity()) {
            criterion.below().ifPresent(change -> write("switch-below", criterion, change));
            criterion.above().ifPresent(change -> write("switch-above", criterion, change));
        }
        explanation.simulation().ifPresent(simulation -> write(simulation, ranking));
        explanation.limits().forEach(limit -> overall("limit", limit, "").end());
        explanation
                .failures()
                .forEach(failure -> overall("failure", failure, "").end());
    }

    /** The reason stands under "name", and the person's CR under "value". */
    private void writeLeftOut(NodeResult node, GroupResult group) {
        for (Exclusion person : group.excluded()) {
            rows.text("left-out", Phrases.path(node.path()), person.name(), person.reason(), "");
            group.solutionOf(person)
                    .flatMap(Solution::consistency)
                    .ifPresent(consistency -> rows.number(consistency.cr()));
            rows.end();
        }
    }

    private void write(MatrixReview review) {
        review.solution()
                .consistency()
                .ifPresent(c -> about(review, "cr").blank(2).number(c.cr()).end());
        about(review, "gci").blank(2).number(review.gci()).end();
        review.koczkodaj()
                .ifPresent(index ->
                        about(review, "koczkodaj").blank(2).number(index).end());
        about(review, "circular-triads").blank(2).whole(review.circularTriads()).end();
        for (List<String> circle : review.circles()) {
            about(review, "circle").text(Titles.circle(circle)).end();
        }
        for (Advice advice : review.advice()) {
            judgement(review, "advice", advice.judgement())
                    .number(advice.suggested())
                    .number(advice.crAfter())
                    .end();
        }
        review.overruled()
                .forEach(judgement -> judgement(review, "overruled", judgement).end());
        List<PriorityVector> minima =
                review.solution().proof().map(Proof::minima).orElse(List.of());
        for (int k = 0; minima.size() > 1 && k < minima.size(); k++) {
            minimum(review, "tied-minimum", k + 1, minima.get(k));
        }
        for (int k = 0; k < review.rivals().size(); k++) {
            minimum(review, "rival-found", k + 1, review.rivals().get(k).weights());
        }
    }

    private void minimum(MatrixReview review, String finding, int number, PriorityVector weights) {
        for (int i = 0; i < weights.size(); i++) {
            about(review, finding)
                    .text(review.matrix().items().get(i))
                    .whole(number)
                    .number(weights.get(i))
                    .end();
        }
    }

    private void write(MethodAgreement.Row row) {
        for (Ranked ranked : row.ranking()) {
            overall("method-weight", ranked.name(), row.method())
                    .number(ranked.weight())
                    .end();
        }
        overall("rmsv", "", row.method()).number(row.rmsv()).end();
        overall("ardls-rmsv", "", row.method()).number(row.refinedRmsv()).end();
    }

    private void write(String finding, Sensitivity criterion, Sensitivity.Switch change) {
        List<String> path = criterion.path();
        rows.text(finding, Phrases.path(path.subList(0, path.size() - 1)), "", path.get(path.size() - 1))
                .text(change.winner())
                .number(change.weight())
                .end();
    }

    private void write(Simulation simulation, List<Ranked> ranking) {
        for (Ranked ranked : ranking) {
            for (int rank = 1; rank <= ranking.size(); rank++) {
                overall("rank-share", ranked.name(), Integer.toString(rank))
                        .number(simulation.share(ranked.name(), rank))
                        .end();
            }
        }
    }

    private Rows judgement(MatrixReview review, String finding, Judgement judgement) {
        return about(review, finding)
                .text(judgement.first(), judgement.second())
                .number(judgement.value());
    }

    private Rows about(MatrixReview review, String finding) {
        return rows.text(
                finding,
                Phrases.path(review.node().path()) + (review.matrix().comparesGrades() ? ", grades" : ""),
                review.person().orElse(""));
    }

    private Rows overall(String finding, String name, String other) {
        return rows.text(finding, "", "", name, other);
    }
}
