package org.ardls.core.panel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** Draws panels of the same size from some people, with replacement, and measures how far the weights spread. */
final class Bootstrap {
    final Electorate electorate;
    final int[] people;
    final Outcome outcome;
    final double[][] values;

    /** How often each of the ranked came first. Those that tie share the place. */
    final double[] firsts;

    /** For each row of the values, what a standard error is multiplied by; NaN where there is no interval. */
    private final double[] factors;

    /** The sums of the resamples' differences from the values, and of their squares. */
    private final double[][] sums;

    private final double[][] squares;
    private int resamples;

    /** The size of the smallest group that gives the ranking its factor; 0 if none does. */
    private int effectiveSize;

    /** Prepares to resample these people, who together give this outcome. */
    Bootstrap(Electorate electorate, int[] people, Outcome outcome) {
        this.electorate = electorate;
        this.people = people;
        this.outcome = outcome;
        this.values = outcome.numbers();
        this.sums = zeros(values);
        this.squares = zeros(values);
        this.firsts = new double[outcome.totals.length];
        this.factors = factors();
    }

    /** Resamples, unless no node has enough people. */
    PanelResult run(Rounds rounds, String name, PanelOptions options, double steps) {
        if (effectiveSize > 0) {
            SplittableRandom seeds = new SplittableRandom(options.seed());
            resamples = rounds.run(
                    new Rounds.Plan(name, options.resamples(), PanelOptions.FEWEST_RESAMPLES, people.length, steps),
                    number -> {
                        SplittableRandom random = seeds.split();
                        return () -> List.of(resample(random));
                    },
                    outcomes -> tally(outcomes.get(0)));
        }
        return new PanelResult(this);
    }

    int resamples() {
        return resamples;
    }

    int effectiveSize() {
        return effectiveSize;
    }

    /** The standard error of each of the values, times its factor. */
    double[][] margins() {
        double[][] margins = zeros(values);
        for (int row = 0; row < margins.length; row++) {
            for (int k = 0; k < margins[row].length; k++) {
                double spread = Math.max(0, squares[row][k] - sums[row][k] * sums[row][k] / resamples);
                margins[row][k] = resamples == 0 ? Double.NaN : factors[row] * Math.sqrt(spread / (resamples - 1));
            }
        }
        return margins;
    }

    private Outcome resample(SplittableRandom random) {
        int[] times = new int[people.length];
        for (int k = 0; k < people.length; k++) {
            times[random.nextInt(people.length)]++;
        }
        Electorate.Draw draw = electorate.draw();
        for (int k = 0; k < people.length; k++) {
            draw.add(people[k], times[k]);
        }
        return draw.outcome(outcome);
    }

    private void tally(Outcome drawn) {
        double[][] numbers = drawn.numbers();
        for (int row = 0; row < numbers.length; row++) {
            for (int k = 0; k < numbers[row].length; k++) {
                double difference = numbers[row][k] - values[row][k];
                sums[row][k] += difference;
                squares[row][k] += difference * difference;
            }
        }
        List<String> winners = drawn.winners();
        for (String winner : winners) {
            firsts[Objects.requireNonNull(electorate.ranked.get(winner))] += 1.0 / winners.size();
        }
    }

    /**
     * A weight takes the factor of the smallest group of people that it rests on. A group that is too small for an
     * interval gives none to its own weights, nor to the global weights below it; the ranking passes it over.
     */
    private double[] factors() {
        double[] all = new double[values.length];
        double[] above = new double[outcome.nodes.size()];
        Map<Integer, Double> bySize = new HashMap<>();
        for (int node = 0; node < above.length; node++) {
            double own = 0;
            if (electorate.isAsked(node)) {
                own = Double.NaN;
                if (outcome.nodes.get(node).people() >= PanelResult.FEWEST_PEOPLE) {
                    int size = (int) Math.max(2, Math.round(electorate.effectiveSize(node, people)));
                    effectiveSize = effectiveSize == 0 ? size : Math.min(effectiveSize, size);
                    own = bySize.computeIfAbsent(size, StudentFactor::of);
                }
            }
            double global = Math.max(above[node], own);
            all[Outcome.localRow(node)] = own;
            all[Outcome.localRow(node) + 1] = global;

            for (int item = 0; item < values[Outcome.localRow(node)].length; item++) {
                int child = electorate.hierarchy.target(node, item);
                if (child >= 0) {
                    above[child] = global;
                }
            }
        }
        all[0] = bySize.getOrDefault(effectiveSize, Double.NaN);
        all[1] = all[0];
        return all;
    }

    private static double[][] zeros(double[][] shape) {
        return Arrays.stream(shape).map(row -> new double[row.length]).toArray(double[][]::new);
    }
}
