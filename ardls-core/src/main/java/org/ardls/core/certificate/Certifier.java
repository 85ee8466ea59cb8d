package org.ardls.core.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.Anchoring;
import org.ardls.core.Ardls;
import org.ardls.core.DlsStage;
import org.ardls.core.Proof;
import org.ardls.core.Solution;
import org.ardls.core.proof.Work;
import org.ardls.core.watch.Watch;
import org.jspecify.annotations.Nullable;

/** Finds the evidence for solved matrices, one after another, within one allowance of work. Not thread-safe. */
public final class Certifier {
    private static final String STAGE = "certifying";
    private static final int MOST_ITEMS = 100;
    private static final int MOST_MINIMA = 200;

    /** A checker's numbers have about 150 decimal places. */
    private static final double LEAST_WEIGHT = 1e-100;

    private final Ardls solver;
    private final int matrices;
    private final long mostWork;
    private final Work work;
    private int done;

    /**
     * What could be certified of one matrix.
     *
     * @param claims the answer, and then the DLS stage under it if there is one
     * @param obstacle why a claim is missing; null if none is
     */
    public record Certification(
            List<CertifiedClaim> claims, @Nullable Obstacle obstacle) {}

    /** A certifier for so many matrices and steps of work in all. A claim gets at most the solver's proof budget. */
    public Certifier(Ardls solver, int matrices, long mostWork) {
        this.solver = solver;
        this.matrices = matrices;
        this.mostWork = mostWork;
        this.work = new Work(new Watch(solver::isCancelled, (stage, spent, limit) -> report()));
    }

    /** Certifies each stage of a solution, with about so many numbers of evidence for each at most. */
    public Certification certify(Solution solution, long mostNumbers) {
        report();
        List<CertifiedClaim> claims = new ArrayList<>();
        Proof answer = solution.proof().orElse(null);
        Obstacle obstacle = Obstacle.NO_OBJECTIVE;
        if (answer != null) {
            double lambda = solution.anchoring().map(Anchoring::lambda).orElse(0.0);
            obstacle = certify(solution, answer, lambda, mostNumbers, claims);
            Proof direct = solution.dls().map(DlsStage::proof).orElse(null);
            if (direct != null && lambda > 0) {
                Obstacle second = certify(solution, direct, 0, mostNumbers, claims);
                obstacle = obstacle == null ? second : obstacle;
            }
        }
        done++;
        return new Certification(claims, obstacle);
    }

    private @Nullable Obstacle certify(
            Solution solution, Proof proof, double lambda, long mostNumbers, List<CertifiedClaim> claims) {
        Obstacle obstacle = foreseen(proof, mostNumbers);
        if (obstacle != null) {
            return obstacle;
        }
        PriorityVector anchor = solution.anchoring().map(Anchoring::weights).orElseGet(() -> even(solution));
        EvidenceSearch search =
                new EvidenceSearch(new ClaimedObjective(solution.matrix(), anchor, lambda), proof.minima(), work);
        long allowed = Math.min(mostWork - work.spent(), solver.settings().proofBudget());
        obstacle = search.run(work.spent() + allowed, mostNumbers);
        if (obstacle == null) {
            double bound = Math.min(proof.lowerBound(), search.lowerBound());
            claims.add(new CertifiedClaim(lambda, anchor, proof.minima(), bound, search.steps()));
        }
        return obstacle != null && solver.isCancelled() ? Obstacle.STOPPED : obstacle;
    }

    /** An obstacle that shows before any search. */
    private @Nullable Obstacle foreseen(Proof proof, long mostNumbers) {
        if (proof.status() == Proof.Status.UNPROVED) {
            return Obstacle.UNPROVED;
        }
        if (proof.minima().get(0).size() > MOST_ITEMS || proof.minima().size() > MOST_MINIMA) {
            return Obstacle.TOO_MANY_ITEMS;
        }
        if (proof.minima().stream()
                .flatMapToDouble(w -> DoubleStream.of(w.toArray()))
                .anyMatch(w -> w < LEAST_WEIGHT)) {
            return Obstacle.PRECISION;
        }
        if (solver.isCancelled()) {
            return Obstacle.STOPPED;
        }
        return mostNumbers <= 0 ? Obstacle.TOO_LARGE : work.spent() >= mostWork ? Obstacle.TOO_MUCH_WORK : null;
    }

    private static PriorityVector even(Solution solution) {
        return PriorityVector.normalize(
                DoubleStream.generate(() -> 1).limit(solution.matrix().size()).toArray());
    }

    private void report() {
        solver.report(STAGE, done, matrices);
    }
}
