package org.ardls.core.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.api.internal.PerronVector;
import org.ardls.core.AnchoredObjective;
import org.ardls.core.Anchoring;
import org.ardls.core.Ardls;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.core.completion.LogFit;

/**
 * The minimum of one matrix as λ goes from 0, which is DLS, to where it has all but reached the anchor.
 *
 * @param anchorName what the anchor is called
 * @param direct the solution by DLS
 * @param anchored the solution by ARDLS at the λ of the solver's rule
 * @param steps the minimum at each λ, ascending from 0
 */
public record LambdaPath(String anchorName, Solution direct, Solution anchored, List<Step> steps) {
    /**
     * The minimum at one λ.
     *
     * @param lambda the anchor's pull
     * @param weights the minimum; of several that tie, the one nearest to the next step's
     * @param proved whether it is proved global
     */
    public record Step(double lambda, PriorityVector weights, boolean proved) {}

    /** The steps of work that {@link #of} takes. */
    public static double cost(Trials trials, Solution solution) {
        return (points(solution.matrix()) + 3)
                * Cost.solve(solution, trials.quick().build().settings());
    }

    /** The path to a solution's anchor; to an operator's own weights; or, from DLS, to the eigenvector. */
    public static LambdaPath of(Trials trials, Solution solution) {
        ComparisonMatrix matrix = solution.matrix();
        boolean isDirect = solution.anchoring().isEmpty() && solution.proof().isPresent();
        String name = solution.settings().anchor().orElse(solution.settings().method());
        PriorityVector anchor = solution.anchoring().map(Anchoring::weights).orElse(solution.weights());
        if (isDirect) {
            name = solution.completion().isPresent() ? "ev" : "ngmr";
            anchor = solution.completion()
                    .map(full -> PriorityVector.normalize(PerronVector.of(full).vector()))
                    .orElseGet(() -> LogFit.of(matrix));
        }
        Ardls.Builder builder = trials.quick().method("ardls").anchor(anchor);
        Solution anchored =
                solution.anchoring().isPresent() ? solution : builder.build().solve(matrix);
        Solution direct =
                isDirect ? solution : trials.quick().method("dls").build().solve(matrix);

        List<Double> lambdas = lambdas(matrix, anchored.anchoring().orElseThrow());
        List<Step> steps = new ArrayList<>();
        PriorityVector next = anchor;
        for (int k = lambdas.size() - 1; k >= 0; k--) {
            double lambda = lambdas.get(k);
            Proof proof;
            if (lambda == anchored.anchoring().orElseThrow().lambda()) {
                proof = anchored.proof().orElseThrow();
            } else if (lambda == 0) {
                proof = anchored.dls().or(direct::dls).orElseThrow().proof();
            } else {
                proof = builder.lambda(lambda).build().solve(matrix).proof().orElseThrow();
            }
            next = proof.minima().stream()
                    .min(Comparator.comparingDouble(next::logDistanceTo))
                    .orElseThrow();
            steps.add(0, new Step(lambda, next, proof.status() != Proof.Status.UNPROVED));
        }
        return new LambdaPath(name, direct, anchored, List.copyOf(steps));
    }

    private static int points(ComparisonMatrix matrix) {
        return matrix.size() <= 50 ? 60 : matrix.size() <= 200 ? 20 : 8;
    }

    /** 0, the λ in use, and whole decades up to far above the squared error's curvature, where the anchor rules. */
    private static List<Double> lambdas(ComparisonMatrix matrix, Anchoring anchoring) {
        int n = matrix.size();
        double[][] hessian = new double[n][n];
        AnchoredObjective.of(matrix, anchoring.weights(), 0)
                .hessian(anchoring.weights().toArray(), hessian);
        double curvature = 1;
        for (int i = 0; i < n; i++) {
            curvature = Math.max(curvature, Math.min(1e90, Math.abs(hessian[i][i])));
        }
        double used = anchoring.lambda();
        double first = Math.floor(Math.log10(used > 0 ? Math.min(0.1, Math.max(1e-100, used)) : 0.1));
        double last = Math.ceil(Math.log10(Math.max(30 * curvature, used)));
        List<Double> lambdas = new ArrayList<>(List.of(0.0, used));
        int points = points(matrix);
        for (int k = 0; k <= points; k++) {
            lambdas.add(Math.min(1e100, StrictMath.pow(10, first + (last - first) * k / points)));
        }
        return lambdas.stream().distinct().sorted().toList();
    }
}
