package org.ardls.core.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Solution;
import org.ardls.core.completion.LogFit;

/** The measures of {@link MatrixReview} that need no further solving. O(n³). */
final class Contradictions {
    private static final int LISTED = 100;

    /** A logarithm above this is a preference; pooled judgements miss 1 by rounding. */
    private static final double PREFERRED = 1e-9;

    final double gci;
    final OptionalDouble koczkodaj;
    final long circularTriads;
    final List<List<String>> circles;
    final int overruledCount;
    final List<Judgement> overruled;

    private record Triad(double weakestLink, long place, List<String> names) {}

    Contradictions(Solution solution, List<String> items) {
        double[][] logs = logarithms(solution.matrix());
        gci = gci(solution.matrix(), logs);
        koczkodaj = koczkodaj(logs);
        List<List<String>> found = new ArrayList<>();
        circularTriads = findCircularTriads(logs, items, found);
        circles = found.isEmpty() ? shortestCircle(logs, items) : List.copyOf(found);
        List<Judgement> against = overruled(solution, logs, items);
        overruledCount = against.size();
        overruled = List.copyOf(against.subList(0, Math.min(LISTED, against.size())));
    }

    /** NaN stands for a missing judgement, and fails every comparison below. */
    private static double[][] logarithms(ComparisonMatrix matrix) {
        double[][] logs = new double[matrix.size()][matrix.size()];
        for (int i = 0; i < logs.length; i++) {
            for (int j = 0; j < logs.length; j++) {
                logs[i][j] = matrix.isKnown(i, j) ? Math.log(matrix.get(i, j)) : Double.NaN;
            }
        }
        return logs;
    }

    private static double gci(ComparisonMatrix matrix, double[][] logs) {
        int n = matrix.size();
        int spare = (n - 1) * (n - 2) / 2 - matrix.missingPairs();
        if (spare == 0) {
            return 0;
        }
        PriorityVector w = LogFit.of(matrix);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                double error = matrix.isKnown(i, j) ? logs[i][j] - Math.log(w.get(i) / w.get(j)) : 0;
                sum += error * error;
            }
        }
        return sum / spare;
    }

    /** min(|1 - q|, |1 - 1/q|) is 1 - exp(-|ln q|), so the worst triad is the one with the greatest |ln q|. */
    private static OptionalDouble koczkodaj(double[][] logs) {
        double worst = -1;
        for (int i = 0; i < logs.length; i++) {
            for (int j = i + 1; j < logs.length; j++) {
                for (int k = j + 1; k < logs.length; k++) {
                    double gap = Math.abs(logs[i][j] + logs[j][k] - logs[i][k]);
                    worst = gap > worst ? gap : worst;
                }
            }
        }
        return worst < 0 ? OptionalDouble.empty() : OptionalDouble.of(-Math.expm1(-worst));
    }

    private static long findCircularTriads(double[][] logs, List<String> items, List<List<String>> strongest) {
        PriorityQueue<Triad> kept = new PriorityQueue<>(
                Comparator.comparingDouble(Triad::weakestLink).thenComparing(Triad::place, Comparator.reverseOrder()));
        long count = 0;
        for (int i = 0; i < logs.length; i++) {
            for (int j = i + 1; j < logs.length; j++) {
                for (int k = i + 1; logs[i][j] > PREFERRED && k < logs.length; k++) {
                    if (logs[j][k] > PREFERRED && -logs[i][k] > PREFERRED) {
                        count++;
                        double weakest = Math.min(logs[i][j], Math.min(logs[j][k], logs[k][i]));
                        if (kept.size() < LISTED || weakest > kept.element().weakestLink()) {
                            kept.add(new Triad(weakest, count, List.of(items.get(i), items.get(j), items.get(k))));
                        }
                        if (kept.size() > LISTED) {
                            kept.remove();
                        }
                    }
                }
            }
        }
        while (!kept.isEmpty()) {
            strongest.add(0, kept.remove().names());
        }
        return count;
    }

    /** Where pairs are missing or equal, a circle need not hold a circular triad. */
    private static List<List<String>> shortestCircle(double[][] logs, List<String> items) {
        List<String> shortest = List.of();
        for (int first = 0; first < logs.length; first++) {
            List<String> circle = circleFrom(first, logs, items);
            if (!circle.isEmpty() && (shortest.isEmpty() || circle.size() < shortest.size())) {
                shortest = circle;
            }
        }
        return shortest.isEmpty() ? List.of() : List.of(shortest);
    }

    /** A breadth-first search over the later items. */
    private static List<String> circleFrom(int first, double[][] logs, List<String> items) {
        int[] before = new int[logs.length];
        Arrays.fill(before, -1);
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int item = open.remove();
            if (logs[item][first] > PREFERRED) {
                Deque<String> circle = new ArrayDeque<>();
                for (int back = item; back >= 0; back = before[back]) {
                    circle.addFirst(items.get(back));
                }
                return List.copyOf(circle);
            }
            for (int next = first + 1; next < logs.length; next++) {
                if (before[next] < 0 && logs[item][next] > PREFERRED) {
                    before[next] = item;
                    open.add(next);
                }
            }
        }
        return List.of();
    }

    private static List<Judgement> overruled(Solution solution, double[][] logs, List<String> items) {
        PriorityVector w = solution.weights();
        List<Judgement> against = new ArrayList<>();
        for (int i = 0; i < logs.length; i++) {
            for (int j = 0; j < logs.length; j++) {
                if (logs[i][j] > PREFERRED && w.get(i) < w.get(j) - 1e-6) {
                    against.add(new Judgement(
                            items.get(i), items.get(j), solution.matrix().get(i, j)));
                }
            }
        }
        against.sort(Comparator.comparingDouble(Judgement::value).reversed());
        return against;
    }
}
