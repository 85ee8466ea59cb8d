package org.ardls.core.experiment;

import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Solution;

/** How a method's weights are held against the true ones, and against the judgements. */
public enum Measure {
    /** The mean absolute error of a weight. */
    ERROR,
    /** The mean squared error of the log weights, once both are centred. */
    LOG_ERROR,
    /** 1 if the true best item comes first, shared among those that tie for first; else 0. */
    WINNER,
    /** Kendall's τ between the two orders, in which a tie counts 0. */
    KENDALL,
    /** The root mean square error of the ratios against the judgements. */
    RMSV,
    /** The number of judgements that prefer an item whose weight is the smaller. */
    OVERRULED;

    private static final double EQUAL = 1e-6;

    /** Whether more of it is better. */
    public boolean higherIsBetter() {
        return this == WINNER || this == KENDALL;
    }

    double of(Solution solution, PriorityVector truth) {
        PriorityVector w = solution.weights();
        return switch (this) {
            case ERROR -> error(w, truth);
            case LOG_ERROR -> logError(w, truth);
            case WINNER -> winner(w, truth);
            case KENDALL -> kendall(w, truth);
            case RMSV -> solution.rmsv();
            case OVERRULED -> overruled(w, solution.matrix());
        };
    }

    private static double error(PriorityVector w, PriorityVector truth) {
        double sum = 0;
        for (int i = 0; i < w.size(); i++) {
            sum += Math.abs(w.get(i) - truth.get(i));
        }
        return sum / w.size();
    }

    private static double logError(PriorityVector w, PriorityVector truth) {
        Moments logs = new Moments();
        for (int i = 0; i < w.size(); i++) {
            logs.add(StrictMath.log(w.get(i) / truth.get(i)));
        }
        return logs.spread();
    }

    private static double winner(PriorityVector w, PriorityVector truth) {
        int best = 0;
        double top = 0;
        for (int i = 0; i < w.size(); i++) {
            best = truth.get(i) > truth.get(best) ? i : best;
            top = Math.max(top, w.get(i));
        }
        int sharing = 0;
        for (int i = 0; i < w.size(); i++) {
            sharing += w.get(i) >= top - EQUAL ? 1 : 0;
        }
        return w.get(best) >= top - EQUAL ? 1.0 / sharing : 0;
    }

    private static double kendall(PriorityVector w, PriorityVector truth) {
        double sum = 0;
        for (int i = 0; i < w.size(); i++) {
            for (int j = 0; j < i; j++) {
                double lead = w.get(i) - w.get(j);
                sum += Math.abs(lead) <= EQUAL ? 0 : Math.signum(lead) * Math.signum(truth.get(i) - truth.get(j));
            }
        }
        return 2 * sum / (w.size() * (w.size() - 1));
    }

    private static double overruled(PriorityVector w, ComparisonMatrix matrix) {
        int count = 0;
        for (int i = 0; i < w.size(); i++) {
            for (int j = 0; j < w.size(); j++) {
                count += matrix.isKnown(i, j) && matrix.get(i, j) > 1 && w.get(i) < w.get(j) - EQUAL ? 1 : 0;
            }
        }
        return count;
    }
}
