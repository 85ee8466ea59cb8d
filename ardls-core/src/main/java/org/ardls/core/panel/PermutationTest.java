package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ardls.core.text.Names;

/**
 * Deals the people out anew into segments of the same sizes, and counts how often those differ as much as the real ones.
 * The difference is the sum of squares between the segments, of the square roots of their local weights, with each segment
 * counted by its people and each node by its global weight. The roots let small weights count too.
 */
final class PermutationTest {
    /** Sums in another order differ by rounding, and still count as equal. */
    private static final double ROUNDING = 1e-9;

    private final Electorate electorate;
    private final Partition partition;

    /** The nodes that two or more of the real segments have answered. At the others, nothing can be compared. */
    private final int[] shared;

    private final double observed;
    private int asLarge;
    private int shuffles;

    PermutationTest(Electorate electorate, Partition partition, List<Outcome> segments) {
        this.electorate = electorate;
        this.partition = partition;
        this.shared = IntStream.range(0, electorate.whole.nodes.size())
                .filter(node -> segments.stream()
                                .filter(segment -> segment.nodes.get(node).people() > 0)
                                .count()
                        > 1)
                .toArray();
        this.observed = difference(segments);
    }

    void run(Rounds rounds, PanelOptions options) {
        int[] people = partition.people();
        Arrays.sort(people);
        SplittableRandom seeds = new SplittableRandom(options.seed());
        Rounds.Plan plan = new Rounds.Plan(
                "shuffles of " + Names.quote(partition.attribute),
                options.resamples(),
                PanelOptions.FEWEST_RESAMPLES,
                people.length,
                options.steps);
        shuffles = shared.length == 0
                ? 0
                : rounds.run(
                        plan,
                        number -> {
                            SplittableRandom random = seeds.split();
                            return () -> deal(people.clone(), random);
                        },
                        segments ->
                                asLarge += difference(segments) >= observed - ROUNDING * (observed + ROUNDING) ? 1 : 0);
    }

    int shuffles() {
        return shuffles;
    }

    /** The real segments count as one more shuffle, which keeps the test's level (Phipson and Smyth, 2010). */
    OptionalDouble p() {
        return shuffles == 0 ? OptionalDouble.empty() : OptionalDouble.of((asLarge + 1.0) / (shuffles + 1));
    }

    private List<Outcome> deal(int[] people, SplittableRandom random) {
        for (int k = people.length - 1; k > 0; k--) {
            int other = random.nextInt(k + 1);
            int person = people[other];
            people[other] = people[k];
            people[k] = person;
        }
        List<Outcome> segments = new ArrayList<>();
        int from = 0;
        for (int[] real : partition.segments.values()) {
            segments.add(electorate
                    .draw(Arrays.copyOfRange(people, from, from + real.length))
                    .outcome(electorate.whole));
            from += real.length;
        }
        return segments;
    }

    private double difference(List<Outcome> segments) {
        double sum = 0;
        for (int node : shared) {
            List<Outcome.Local> locals =
                    segments.stream().map(segment -> segment.nodes.get(node)).toList();
            for (int item = 0; item < locals.get(0).weights().size(); item++) {
                sum += electorate.whole.nodeWeights[node] * squaresBetween(locals, item);
            }
        }
        return sum;
    }

    private static double squaresBetween(List<Outcome.Local> locals, int item) {
        double roots = 0;
        int people = 0;
        for (Outcome.Local local : locals) {
            roots += local.people() * Math.sqrt(local.weights().get(item));
            people += local.people();
        }
        double squares = 0;
        for (Outcome.Local local : locals) {
            double distance = Math.sqrt(local.weights().get(item)) - roots / Math.max(1, people);
            squares += local.people() * distance * distance;
        }
        return squares;
    }
}
