package org.ardls.core.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.PluginException;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.Synthesis;
import org.ardls.core.group.Opinions;
import org.ardls.core.group.RatingMean;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;
import org.ardls.core.whatif.Cost;
import org.ardls.core.whatif.Trials;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Simulation}. A trial's moves follow from its number and the names alone, in whatever order they come. */
final class Simulator {
    private static final long SEED = 1;
    private static final int MOST_TRIALS = 1000;
    private static final int FEWEST_TRIALS = 50;
    private static final int BATCH = 10;
    private static final int MOST_RANKED = 1000;
    private static final double USUAL_STEPS = 3e9;

    /** What may be spent to reach the fewest trials. */
    private static final double MOST_STEPS = 1.2e10;

    private final Trials trials;
    private final Decision decision;
    private final Ardls solver;
    private final Hierarchy hierarchy;

    Simulator(Trials trials) {
        this.trials = trials;
        this.decision = trials.decision();
        this.solver = trials.quick().build();
        this.hierarchy = new Hierarchy(decision.study());
    }

    @Nullable
    Simulation run(List<String> limits, List<String> failures) {
        if (!trials.hasJudgements()) {
            return null;
        }
        int ranked = decision.ranking().size();
        double expected = trials.cost(solver.settings());
        boolean affordable = ranked <= MOST_RANKED && FEWEST_TRIALS * expected <= MOST_STEPS;
        Map<String, double[]> counts = new HashMap<>();
        int done = 0;
        int unproved = 0;
        double spent = 0;
        while (affordable
                && !solver.isCancelled()
                && done < MOST_TRIALS
                && spent < (done < FEWEST_TRIALS ? MOST_STEPS : USUAL_STEPS)) {
            for (Trial trial : IntStream.range(done, done + BATCH)
                    .parallel()
                    .mapToObj(Trial::new)
                    .toList()) {
                if (trial.failure != null) {
                    (trial.failure instanceof PluginException ? failures : limits)
                            .add("the simulation was given up: " + trial.failure.getMessage());
                    return null;
                }
                tally(trial.ranking, counts);
                unproved += trial.unproved ? 1 : 0;
                spent += Math.max(trial.steps, expected / 2);
            }
            done += BATCH;
            solver.report("simulating", done, MOST_TRIALS);
        }
        if (done < FEWEST_TRIALS) {
            limits.add("the simulation was left out, as "
                    + (solver.isCancelled() ? "the work was stopped" : "the model is too large for it"));
            return null;
        }
        if (done < MOST_TRIALS) {
            limits.add("the simulation has " + done + " trials, not " + MOST_TRIALS
                    + (solver.isCancelled() ? ", as the work was stopped" : ", as each is costly"));
        }
        if (unproved > 0) {
            limits.add("in " + unproved + " of the simulation's " + done
                    + " trials, some weights are the best found under a small proof budget, and unproved");
        }
        return new Simulation(SEED, done, unproved, counts);
    }

    private static void tally(List<Ranked> ranking, Map<String, double[]> counts) {
        int[] sharing = new int[ranking.size() + 1];
        ranking.forEach(ranked -> sharing[ranked.rank()]++);
        for (Ranked ranked : ranking) {
            double[] byRank = counts.computeIfAbsent(ranked.name(), name -> new double[ranking.size()]);
            for (int place = 0; place < sharing[ranked.rank()]; place++) {
                byRank[ranked.rank() - 1 + place] += 1.0 / sharing[ranked.rank()];
            }
        }
    }

    /** No judgement moves past the end of the scale, nor further out than it was. */
    private static ComparisonMatrix move(ComparisonMatrix matrix, List<String> items, SplittableRandom random) {
        int[] byName = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparing(items::get))
                .mapToInt(Integer::intValue)
                .toArray();
        ComparisonMatrix.Builder moved = matrix.toBuilder();
        for (int a = 0; a < byName.length; a++) {
            for (int b = a + 1; b < byName.length; b++) {
                if (matrix.isKnown(byName[a], byName[b])) {
                    double from = SaatyScale.position(matrix.get(byName[a], byName[b]));
                    double end = Math.max(SaatyScale.END, Math.abs(from));
                    double to = Math.max(-end, Math.min(end, from + random.nextInt(3) - 1));
                    if (Math.abs(to - from) > 1e-9) {
                        moved.set(byName[a], byName[b], SaatyScale.judgement(to));
                    }
                }
            }
        }
        return moved.build();
    }

    /** One trial. A failure is carried back, so that the first is reported on any number of threads. */
    private final class Trial {
        private final long seed;
        private List<Ranked> ranking = List.of();
        /** What the grades of each scale met so far are worth in this trial. */
        private final IdentityHashMap<Scale, Map<String, Double>> gradeRatings = new IdentityHashMap<>();

        private boolean unproved;
        private double steps;
        private @Nullable RuntimeException failure;

        Trial(int number) {
            seed = new SplittableRandom(SEED + number).nextLong();
            try {
                List<PriorityVector> local = new ArrayList<>();
                List<@Nullable Ratings> ratings = new ArrayList<>();
                for (NodeResult node : decision.nodes()) {
                    local.add(weights(node));
                    ratings.add(ratings(node));
                }
                boolean ideal = decision.synthesis() == Synthesis.IDEAL;
                ranking = Ranked.of(hierarchy.ranked(), Ratings.shares(hierarchy.totals(local, ratings, ideal)));
            } catch (PluginException | IllegalArgumentException e) {
                failure = e;
            }
        }

        private PriorityVector weights(NodeResult node) {
            if (node.solution().isPresent()) {
                return solve(node.path(), "", node.items(), node.solution().get());
            }
            if (node.group().isEmpty() || node.isUnjudged() || node.criterion().kind() == Answers.Kind.RATINGS) {
                return node.weights();
            }
            List<@Nullable PriorityVector> weights = new ArrayList<>();
            for (Member member : node.group().get().members()) {
                weights.add(member.solution()
                        .map(own -> solve(node.path(), member.name(), node.items(), own))
                        .or(member::weights)
                        .orElseThrow());
            }
            return new Opinions(counted(node), weights, node.items().size()).mean();
        }

        private List<Response> counted(NodeResult node) {
            return node.group().orElseThrow().members().stream()
                    .map(Member::response)
                    .toList();
        }

        /** A rated node's ratings, under the moved judgements of its grades if those are compared. */
        private @Nullable Ratings ratings(NodeResult node) {
            Criterion criterion = node.criterion();
            Scale scale = criterion.scale();
            node.grades()
                    .ifPresent(own -> gradeRatings.put(
                            scale,
                            own.solution()
                                    .map(original -> moved(node, original))
                                    .orElse(own.ratings())));
            if (node.isUnjudged()
                    || criterion.kind() != Answers.Kind.RATINGS
                    || scale.comparisons().isEmpty()) {
                return node.ratings().map(Ratings::new).orElse(null);
            }
            Map<String, Double> worth = gradeRatings.getOrDefault(scale, Map.of());
            if (criterion.answers().isPresent()) {
                return new Ratings(Ratings.of(criterion.answers().get(), scale, worth));
            }
            return RatingMean.of(counted(node), scale, worth);
        }

        private Map<String, Double> moved(NodeResult node, Solution original) {
            List<String> grades = node.criterion().scale().grades();
            return Ratings.ofGrades(grades, solve(node.path(), " grades", grades, original));
        }

        private PriorityVector solve(List<String> path, String person, List<String> items, Solution original) {
            long key = ((long) path.hashCode() << 32) + person.hashCode();
            Solution solution = solver.solve(move(original.matrix(), items, new SplittableRandom(seed + key)));
            unproved |= Trials.isUnproved(solution);
            steps += Cost.solve(solution, solver.settings());
            return solution.weights();
        }
    }
}
