package org.ardls.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.internal.PerronVector;
import org.ardls.core.Consistency;
import org.ardls.core.Solution;
import org.ardls.core.completion.Completion;
import org.ardls.core.completion.LogFit;
import org.ardls.core.whatif.Allowance;
import org.ardls.core.whatif.Cost;

/**
 * Saaty's repair (2003): the judgements with the largest a<sub>ij</sub> w<sub>j</sub> / w<sub>i</sub> under the
 * eigenvector, each with the value on the scale that gives the least CR.
 */
final class Repair {
    private static final int WANTED = 3;
    private static final int CANDIDATES = 12;
    private static final int USUAL_TRIES = 4;

    /** A smaller fall would not show in the four decimals that CR is printed with. */
    private static final double LEAST_FALL = 1e-4;

    private final Solution solution;
    private final ComparisonMatrix matrix;
    private final List<String> items;
    private final List<Advice> advice = new ArrayList<>();

    /** The deviation is in fixed point, so that equal ones tie, as all three of a 3×3 matrix do. */
    private record Suspect(int row, int column, long deviation, double ratio) {}

    private record Remedy(Suspect suspect, Advice advice) {}

    Repair(Solution solution, List<String> items) {
        this.solution = solution;
        this.matrix = solution.matrix();
        this.items = items;
    }

    List<Advice> advice() {
        return advice;
    }

    /** Looks for advice, and tells whether the allowance let it finish. */
    boolean search(Allowance allowance) {
        Consistency consistency = solution.consistency().orElse(null);
        if (consistency == null || consistency.cr() < LEAST_FALL) {
            return true;
        }
        List<Remedy> remedies = new ArrayList<>();
        boolean finished = true;
        for (Suspect suspect : suspects()) {
            if (remedies.size() >= WANTED
                    && suspect.deviation() < remedies.get(WANTED - 1).suspect().deviation()) {
                break;
            }
            finished = allowance.take(USUAL_TRIES * Cost.eigenvalue(matrix));
            if (!finished) {
                break;
            }
            Advice best = bestValue(suspect, consistency.randomIndex());
            if (best.crAfter() <= consistency.cr() - LEAST_FALL) {
                remedies.add(new Remedy(suspect, best));
            }
        }
        remedies.stream()
                .sorted(Comparator.comparingLong((Remedy r) -> -r.suspect().deviation())
                        .thenComparingLong(r -> Math.round(r.advice().crAfter() * 1e9)))
                .limit(WANTED)
                .forEach(remedy -> advice.add(remedy.advice()));
        return finished;
    }

    private List<Suspect> suspects() {
        double[] w = PerronVector.of(solution.completion().orElseThrow()).vector();
        List<Suspect> suspects = new ArrayList<>();
        for (int i = 0; i < w.length; i++) {
            for (int j = 0; j < w.length; j++) {
                if (i != j && matrix.isKnown(i, j) && (matrix.get(i, j) > 1 || (matrix.get(i, j) == 1 && i < j))) {
                    double deviation = Math.abs(Math.log(matrix.get(i, j) * w[j] / w[i]));
                    suspects.add(new Suspect(i, j, Math.round(deviation * 1e7), w[i] / w[j]));
                }
            }
        }
        suspects.sort(Comparator.comparingLong(Suspect::deviation).reversed());
        return suspects.subList(0, Math.min(CANDIDATES, suspects.size()));
    }

    /** The eigenvalue is convex in the judgement's logarithm, so a walk downhill ends at the best value. */
    private Advice bestValue(Suspect suspect, double randomIndex) {
        long start =
                Math.round(Math.max(-SaatyScale.END, Math.min(SaatyScale.END, SaatyScale.position(suspect.ratio()))));
        long best = start;
        double least = cr(suspect, best, randomIndex);
        for (int direction = -1; direction <= 1 && best == start; direction += 2) {
            while (Math.abs(best + direction) <= SaatyScale.END) {
                double next = cr(suspect, best + direction, randomIndex);
                if (next >= least) {
                    break;
                }
                least = next;
                best += direction;
            }
        }
        Judgement judgement = new Judgement(
                items.get(suspect.row()), items.get(suspect.column()), matrix.get(suspect.row(), suspect.column()));
        return new Advice(judgement, SaatyScale.judgement((double) best), least);
    }

    private double cr(Suspect suspect, long position, double randomIndex) {
        ComparisonMatrix changed = matrix.toBuilder()
                .set(suspect.row(), suspect.column(), SaatyScale.judgement((double) position))
                .build();
        ComparisonMatrix full = changed.isComplete() ? changed : Completion.of(changed, LogFit.of(changed));
        return Consistency.of(PerronVector.of(full).eigenvalue(), matrix.size(), randomIndex)
                .cr();
    }
}
