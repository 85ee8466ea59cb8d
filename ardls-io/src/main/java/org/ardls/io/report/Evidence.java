package org.ardls.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.Consistency;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.MethodComparison;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.model.Model;
import org.ardls.core.text.Figures;
import org.ardls.core.trial.Allowance;
import org.ardls.core.trial.LambdaPath;
import org.ardls.core.trial.Trials;
import org.jspecify.annotations.Nullable;

/** All that is worked out for a page: the explanation, the cross-check, and the paths of λ. Not changed once built. */
public final class Evidence {
    private static final int MATRICES_SHOWN = 40;
    private static final int PATHS_SHOWN = 12;
    private static final double MOST_STEPS_TO_CROSS_CHECK = 1e10;

    private final Explanation explanation;
    private final @Nullable CrossCheck crossCheck;

    /** The matrices on the page, in the nodes' order. */
    final List<MatrixReview> matrices;

    final Map<MatrixReview, LambdaPath> paths = new LinkedHashMap<>();

    /** What the explanation and the page leave out. */
    final List<String> limits;

    final boolean hasJudgements;

    private final Ardls quick;

    /** Does the work. */
    public Evidence(Ardls solver, Model model) {
        explanation = Explanation.of(solver, model);
        limits = new ArrayList<>(explanation.limits());
        Trials trials = new Trials(solver, explanation.decision());
        hasJudgements = trials.hasJudgements();
        quick = trials.quick().build();
        matrices = chooseMatrices();
        tracePaths(trials);
        crossCheck = runCrossCheck(trials);
    }

    /** The explanation. */
    public Explanation explanation() {
        return explanation;
    }

    /** The cross-check, if one was run. */
    public Optional<CrossCheck> crossCheck() {
        return Optional.ofNullable(crossCheck);
    }

    Decision decision() {
        return explanation.decision();
    }

    /** By id, the weights that each working operator gives a small matrix. */
    Map<String, PriorityVector> operatorPoints(MatrixReview review) {
        Map<String, PriorityVector> points = new LinkedHashMap<>();
        for (MethodComparison.Row row :
                quick.compare(Model.of(review.solution().matrix())).rows()) {
            if (row.plain().settings().optimizer().isEmpty()) {
                points.put(
                        row.plain().settings().method(),
                        row.plain().nodes().get(0).weights());
            }
        }
        return points;
    }

    /** The nodes' own before people's, and of too many those whose inconsistency weighs most. */
    private List<MatrixReview> chooseMatrices() {
        List<MatrixReview> all = explanation.matrices().stream()
                .filter(review -> review.solution().matrix().size() > 1)
                .toList();
        if (all.size() <= MATRICES_SHOWN) {
            return all;
        }
        Set<MatrixReview> chosen = new HashSet<>(all.stream()
                .sorted(Comparator.comparing((MatrixReview r) -> r.person().isPresent())
                        .thenComparingDouble(r -> -r.node().globalWeight()
                                * r.solution()
                                        .consistency()
                                        .map(Consistency::cr)
                                        .orElse(0.0)))
                .limit(MATRICES_SHOWN)
                .toList());
        limits.add("of " + all.size() + " matrices, the page shows the " + MATRICES_SHOWN
                + " whose inconsistency weighs most; the command explain lists them all");
        return all.stream().filter(chosen::contains).toList();
    }

    /** For the matrices that the ranking rests on; those of two items have nothing to show. */
    private void tracePaths(Trials trials) {
        Allowance allowance = new Allowance(4e9);
        int skipped = 0;
        for (MatrixReview review : matrices) {
            if (review.solution().matrix().size() < 3
                    || (review.person().isPresent() && review.node().solution().isPresent())) {
                continue;
            }
            if (paths.size() < PATHS_SHOWN && allowance.take(LambdaPath.cost(trials, review.solution()))) {
                paths.put(review, LambdaPath.of(trials, review.solution()));
            } else {
                skipped++;
            }
        }
        if (skipped > 0) {
            limits.add("the pull of the anchor is not drawn for " + Figures.count(skipped, "matrix", "matrices"));
        }
    }

    private @Nullable CrossCheck runCrossCheck(Trials trials) {
        if (!hasJudgements || decision().settings().optimizer().isEmpty()) {
            return null;
        }
        Ardls solver = trials.thorough().build();
        // The libraries factor a dense Jacobian of n² rows at each step.
        double libraries = Trials.basis(decision()).stream()
                .mapToDouble(solution -> 1e6 + 60 * Math.pow(solution.matrix().size(), 4))
                .sum();
        if (libraries + trials.cost(solver.settings()) > MOST_STEPS_TO_CROSS_CHECK) {
            limits.add("the cross-check was left out, as the model is too large; the command crosscheck does it");
            return null;
        }
        CrossCheck check = solver.crossCheck(trials.model());
        int unproved = Trials.unproved(check.results().get(0));
        if (unproved > 0) {
            limits.add(
                    "the cross-check had a small proof budget, and in " + Figures.count(unproved, "matrix", "matrices")
                            + " held the optimizers to the best minimum found, which is unproved");
        }
        return check;
    }
}
