package org.ardls.core.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.PluginException;
import org.ardls.core.Ranked;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.whatif.Cost;
import org.ardls.core.whatif.Reweighing;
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
    private final Reweighing reweighing;

    Simulator(Trials trials) {
        this.trials = trials;
        this.decision = trials.decision();
        this.solver = trials.quick().build();
        this.reweighing = new Reweighing(decision);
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
        private boolean unproved;
        private double steps;
        private @Nullable RuntimeException failure;

        Trial(int number) {
            seed = new SplittableRandom(SEED + number).nextLong();
            try {
                ranking = reweighing.ranking(reweighing.totals(this::solveMoved));
            } catch (PluginException | IllegalArgumentException e) {
                failure = e;
            }
        }

        private PriorityVector solveMoved(SolvedMatrix matrix) {
            String owner = matrix.comparesGrades() ? " grades" : matrix.person().orElse("");
            long key = ((long) matrix.path().hashCode() << 32) + owner.hashCode();
            Solution solution =
                    solver.solve(move(matrix.solution().matrix(), matrix.items(), new SplittableRandom(seed + key)));
            unproved |= Trials.isUnproved(solution);
            steps += Cost.solve(solution, solver.settings());
            return solution.weights();
        }
    }
}
