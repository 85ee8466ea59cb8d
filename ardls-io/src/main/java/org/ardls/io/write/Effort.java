package org.ardls.io.write;

import java.util.List;
import java.util.Optional;
import org.ardls.api.OptimizationResult;
import org.ardls.core.BackEndAudit;
import org.ardls.core.NodeResult;
import org.ardls.core.OptimizerRun;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;

/**
 * An optimizer's runs on some matrices, summed.
 *
 * @param runs how many matrices it solved
 * @param objective the sum of their objectives
 * @param iterations the sum of its iterations
 * @param restarts the sum of its restarts
 * @param millis the time that it ran
 * @param stop the first reason to stop other than convergence, if there was one
 * @param distance the furthest that a weight lay from the minimiser
 * @param alone in how many its first answer was already the minimum
 * @param firstObjective the sum of its first answers' objectives
 * @param search the sums over its searches from random starts, whose starts are 0 if it made none
 */
public record Effort(
        int runs,
        double objective,
        long iterations,
        long restarts,
        double millis,
        OptimizationResult.Stop stop,
        double distance,
        int alone,
        double firstObjective,
        BackEndAudit.Search search) {
    /** Sums the runs on a node's matrices. */
    public static Effort at(NodeResult node) {
        return of(node.solutions());
    }

    /** The matrix of a node's grades, if that is its only one, so that their weights stand for the node's. */
    public static Optional<SolvedMatrix> shown(NodeResult node) {
        return node.matrices().stream().findFirst().filter(SolvedMatrix::comparesGrades);
    }

    static Effort of(List<Solution> solutions) {
        BackEndAudit.Search none = new BackEndAudit.Search(0, 0, 0);
        Effort sum = new Effort(0, 0, 0, 0, 0, OptimizationResult.Stop.CONVERGED, 0, 0, 0, none);
        for (Solution solution : solutions) {
            if (solution.run().isPresent()) {
                OptimizerRun run = solution.run().get();
                BackEndAudit audit = solution.audit().orElseThrow();
                BackEndAudit.Search search = audit.search().orElse(none);
                sum = new Effort(
                        sum.runs + 1,
                        sum.objective + solution.objective(),
                        sum.iterations + run.iterations(),
                        sum.restarts + run.restarts(),
                        sum.millis + run.time().toNanos() / 1e6,
                        sum.stop == OptimizationResult.Stop.CONVERGED ? run.stop() : sum.stop,
                        Math.max(sum.distance, run.distance()),
                        sum.alone + (audit.first().reached() ? 1 : 0),
                        sum.firstObjective + audit.first().objective(),
                        new BackEndAudit.Search(
                                sum.search.starts() + search.starts(),
                                sum.search.objective() + search.objective(),
                                sum.search.hits() + search.hits()));
            }
        }
        return sum;
    }

    /** Whether it reached the minimum alone: "yes", "no", or "2 of 3". */
    public String aloneInWords() {
        return alone == runs ? "yes" : alone == 0 ? "no" : alone + " of " + runs;
    }
}
