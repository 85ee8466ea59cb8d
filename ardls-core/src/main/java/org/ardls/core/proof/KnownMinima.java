package org.ardls.core.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ardls.api.OptimizationResult.Stop;
import org.ardls.core.numeric.NewtonDescent;

/** The best local minima that descents have found so far, best first, and the cutoff that follows from them. */
final class KnownMinima {
    /** Converged points closer than this in every log weight are one minimum. It exceeds twice the tests' core. */
    private static final double SAME = 1e-6;

    private static final int RIVALS_KEPT = 24;
    private static final int MAX_ITERATIONS = 300;
    private static final long SEED = 0x4152444c53L;

    private final Landscape landscape;
    private final NewtonDescent descent;
    private final Work work;
    private final List<Minimum> minima = new ArrayList<>();
    private double cutoff = Double.POSITIVE_INFINITY;

    KnownMinima(Landscape landscape, Work work) {
        this.landscape = landscape;
        Workspace workspace = landscape.graph.workspace();
        this.descent = new NewtonDescent(
                landscape, workspace.form(), workspace.hessian().factor());
        this.work = work;
    }

    /** Descends from a point, whose array it keeps, and notes where that ends. */
    void descendFrom(double[] point) {
        boolean converged = descent.minimize(point, MAX_ITERATIONS, 1e-11) == Stop.CONVERGED;
        work.spendOnTerms(landscape.graph.terms.length + 2 * landscape.size, 12 * (descent.iterations() + 1));
        work.spendOnFactoring(landscape.size, descent.factorisations());
        double value = descent.value();
        if (!converged && !minima.isEmpty() && !(landscape.cutoff(value) < best().value)) {
            return;
        }
        int place = 0;
        for (Minimum known : minima) {
            if (known.converged && known.distanceTo(point) < SAME) {
                return;
            }
            place += known.value <= value ? 1 : 0;
        }
        minima.add(
                place,
                new Minimum(
                        point, landscape.weights().clone(), descent.gradient().clone(), value, converged));
        cutoff = landscape.cutoff(best().value);
        while (minima.size() > RIVALS_KEPT && minima.get(minima.size() - 1).value > cutoff) {
            minima.remove(minima.size() - 1);
        }
    }

    /** The paper's method: descents from points drawn uniformly from the simplex, the same ones on every call. */
    void descendFromRandomPoints(int starts, long steps) {
        SplittableRandom random = new SplittableRandom(SEED);
        long limit = work.spent() + steps;
        for (int start = 0; start < starts && !work.hasReached(limit); start++) {
            double[] point = new double[landscape.size];
            for (int i = 0; i < point.length; i++) {
                point[i] = Math.log(1e-9 - Math.log(1 - random.nextDouble()));
            }
            for (int i = 0; i < point.length; i++) {
                point[i] -= point[point.length - 1];
            }
            descendFrom(point);
        }
    }

    Minimum best() {
        return minima.get(0);
    }

    /** The best of the minima in a box, or else the one nearest to it. */
    Minimum nearest(Box box) {
        Minimum nearest = best();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < minima.size() && least > 0; k++) {
            work.spendOnTerms(landscape.size * landscape.size, 1);
            double distance = box.distanceTo(minima.get(k).point);
            if (distance < least) {
                least = distance;
                nearest = minima.get(k);
            }
        }
        return nearest;
    }

    /** No point above this value is a global minimum or ties with one. */
    double cutoff() {
        return cutoff;
    }

    /** Every minimum kept, best first. */
    List<Minimum> all() {
        return minima;
    }

    /** The converged minima that tie for best; or the best point, if no descent converged there. */
    List<Minimum> tied() {
        List<Minimum> tied = new ArrayList<>(1);
        for (Minimum minimum : minima) {
            if (minimum.converged && minimum.value <= cutoff) {
                tied.add(minimum);
            }
        }
        return tied.isEmpty() ? List.of(best()) : tied;
    }
}
