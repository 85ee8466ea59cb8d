package org.ardls.core.whatif.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.Ardls;
import org.ardls.core.Consistency;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.explain.Explanation;
import org.ardls.core.explain.MatrixReview;
import org.ardls.core.panel.PanelAnalysis;
import org.ardls.core.panel.PanelOptions;
import org.ardls.core.ranking.RankOptions;
import org.ardls.core.ranking.Rankings;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.whatif.Allowance;
import org.ardls.core.whatif.LambdaPath;
import org.ardls.core.whatif.Trials;
import org.jspecify.annotations.Nullable;

/** All that is worked out for a report: the explanation, the panel, the rankers, the cross-check, the paths of λ and the landscapes. Immutable. */
public final class Findings {
    private static final int MATRICES_SHOWN = 40;
    private static final int PATHS_SHOWN = 12;
    private static final int LANDSCAPES_SHOWN = 6;
    private static final double MOST_STEPS_TO_CROSS_CHECK = 1e10;

    /** For each part of a panel's analysis: 6e9 steps at the usual 2,000 resamples, and more if more are asked for. */
    private static final long STEPS_FOR_A_RESAMPLE = 3_000_000;

    private final Explanation explanation;
    private final @Nullable PanelAnalysis panel;
    private final @Nullable Rankings rankings;
    private final @Nullable CrossCheck crossCheck;
    private final List<MatrixReview> matrices;
    private final Map<MatrixReview, LambdaPath> paths = new LinkedHashMap<>();
    private final Map<MatrixReview, Landmarks> landmarks = new HashMap<>();
    private final List<String> limits;
    private final boolean hasJudgements;

    /** Does the work. */
    public Findings(Ardls solver, Study study, PanelOptions options, RankOptions rankers) {
        explanation = Explanation.of(solver, study);
        limits = new ArrayList<>(explanation.limits());
        boolean group = study.people().size() > 1 && PanelAnalysis.appliesTo(explanation.decision());
        long steps = STEPS_FOR_A_RESAMPLE
                * Math.max(options.resamples(), PanelOptions.defaults().resamples());
        panel = group || !options.attributes().isEmpty()
                ? PanelAnalysis.of(solver, explanation.decision(), options.within(steps))
                : null;
        boolean asked = !rankers.rankers().isEmpty() || !rankers.settings().isEmpty();
        rankings = asked || Rankings.applyTo(solver, explanation.decision())
                ? Rankings.of(solver, explanation.decision(), rankers)
                : null;
        Trials trials = new Trials(solver, explanation.decision());
        hasJudgements = trials.hasJudgements();
        matrices = chooseMatrices();
        tracePaths(trials);
        crossCheck = runCrossCheck(trials);
    }

    /** The explanation. */
    public Explanation explanation() {
        return explanation;
    }

    /** What is explained. */
    public Decision decision() {
        return explanation.decision();
    }

    /** The analysis of the people, if several are asked. */
    public Optional<PanelAnalysis> panel() {
        return Optional.ofNullable(panel);
    }

    /** The same if it has intervals. They then say how firm the ranking is, in place of the simulation. */
    public Optional<PanelAnalysis> resampled() {
        return panel().filter(found -> found.whole().resamples() > 0);
    }

    /** The rankers' results, if there are alternatives under several criteria. */
    public Optional<Rankings> rankings() {
        return Optional.ofNullable(rankings);
    }

    /** The cross-check, if one was run. */
    public Optional<CrossCheck> crossCheck() {
        return Optional.ofNullable(crossCheck);
    }

    /** The matrices to show, in the nodes' order. */
    public List<MatrixReview> matrices() {
        return matrices;
    }

    /** The path of λ, for those of the matrices that have one. */
    public Map<MatrixReview, LambdaPath> paths() {
        return Collections.unmodifiableMap(paths);
    }

    /** The minima and the operators' points, for the first few matrices of three items. */
    public Optional<Landmarks> landmarks(MatrixReview review) {
        return Optional.ofNullable(landmarks.get(review));
    }

    /** What the explanation and the report leave out. */
    public List<String> limits() {
        return Collections.unmodifiableList(limits);
    }

    /** Whether the ranking rests on any judgement. */
    public boolean hasJudgements() {
        return hasJudgements;
    }
    /** If there are too many, nodes' own matrices go before people's, and then those with the highest CR times global weight. */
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
        limits.add("of " + all.size() + " matrices, the report shows the " + MATRICES_SHOWN
                + " with the highest CR times global weight; the command explain lists them all");
        return all.stream().filter(chosen::contains).toList();
    }

    /** Follows λ for the matrices that the ranking rests on. A matrix of two items fits exactly, so λ changes nothing there. */
    private void tracePaths(Trials trials) {
        Allowance allowance = trials.allowance(4e9);
        int skipped = 0;
        for (MatrixReview review : matrices) {
            if (review.solution().matrix().size() < 3
                    || (review.person().isPresent() && review.node().solution().isPresent())) {
                continue;
            }
            if (paths.size() < PATHS_SHOWN && allowance.take(LambdaPath.cost(trials, review.solution()))) {
                LambdaPath path = LambdaPath.of(trials, review.solution());
                paths.put(review, path);
                if (review.solution().matrix().size() == 3 && landmarks.size() < LANDSCAPES_SHOWN) {
                    landmarks.put(review, Landmarks.of(trials.quick().build(), path));
                }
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
        CrossCheck check = solver.crossCheck(trials.study());
        int unproved = Trials.unproved(check.results().get(0));
        if (unproved > 0) {
            limits.add(
                    "the cross-check had a small proof budget, and in " + Figures.count(unproved, "matrix", "matrices")
                            + " held the optimizers to the best minimum found, which is unproved");
        }
        return check;
    }
}
