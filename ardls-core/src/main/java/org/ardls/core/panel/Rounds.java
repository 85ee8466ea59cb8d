package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ardls.core.Ardls;
import org.ardls.core.PluginException;
import org.ardls.core.Solution;
import org.ardls.core.message.Message;
import org.ardls.core.whatif.Cost;
import org.ardls.core.whatif.Trials;
import org.jspecify.annotations.Nullable;

/**
 * Runs the many rounds of an analysis on the common fork-join pool, and keeps account of their proofs and of what was cut
 * short. Rounds are made and tallied in order, so the number of threads changes nothing. Not thread-safe.
 */
final class Rounds {
    private static final int MOST_AT_ONCE = 20;

    /** Large rounds run in smaller batches, since a batch's outcomes are all in memory at once. */
    private static final double STEPS_AT_ONCE = 4e7;

    final List<Message> messages = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    int solved;
    int unproved;
    int tied;

    private final Electorate electorate;
    private final Ardls solver;

    /** The outcomes of one round. A failure is carried back, so that the first is reported on any number of threads. */
    private record Round(List<Outcome> outcomes, @Nullable RuntimeException failure) {
        static Round of(Supplier<List<Outcome>> work) {
            try {
                return new Round(work.get(), null);
            } catch (PluginException | IllegalArgumentException e) {
                return new Round(List.of(), e);
            }
        }
    }

    /**
     * Rounds of one kind.
     *
     * @param name what they are, such as "resamples"
     * @param fewest how many it takes for a result
     * @param people how many people a round adds up
     * @param steps the work after which no more are begun
     */
    record Plan(String name, int wanted, int fewest, int people, double steps) {}

    Rounds(Electorate electorate, Ardls solver) {
        this.electorate = electorate;
        this.solver = solver;
    }

    /**
     * Runs rounds, and says how many were tallied; 0 if they are too few for a result.
     *
     * @param next gives the work of each round in turn, which may then run on any thread
     */
    int run(Plan plan, IntFunction<Supplier<List<Outcome>>> next, Consumer<List<Outcome>> tally) {
        double adding = electorate.steps(plan.people());
        double expected = adding + solvingSteps(electorate.whole);
        double spent = plan.fewest() * expected > plan.steps() ? plan.steps() : 0;
        int atOnce = (int) Math.max(2, Math.min(MOST_AT_ONCE, STEPS_AT_ONCE / adding));
        int done = 0;
        while (done < plan.wanted() && spent < plan.steps() && !solver.isCancelled()) {
            List<Supplier<List<Outcome>>> batch = IntStream.range(done, Math.min(plan.wanted(), done + atOnce))
                    .mapToObj(next)
                    .toList();
            List<Round> rounds = batch.parallelStream().map(Round::of).toList();
            if (solver.isCancelled()) {
                break; // their proofs may have been cut short
            }
            for (Round round : rounds) {
                if (round.failure() != null) {
                    failures.add("the " + plan.name() + " were given up: "
                            + round.failure().getMessage());
                    return 0;
                }
                spent += adding;
                for (Outcome outcome : round.outcomes()) {
                    count(outcome);
                    spent += solvingSteps(outcome);
                }
                tally.accept(round.outcomes());
            }
            done += rounds.size();
            solver.report("resampling", done, plan.wanted());
        }
        int kept = done < plan.fewest() ? 0 : done;
        if (kept < plan.wanted()) {
            noteCutShort(
                    kept == 0
                            ? "the " + plan.name() + " were left out"
                            : "there are " + kept + " " + plan.name() + ", not " + plan.wanted());
        }
        return kept;
    }

    /** Notes what was not done in full, and why. */
    void noteCutShort(String what) {
        messages.add(Message.of(
                "panel-cut-short",
                what
                        + (solver.isCancelled()
                                ? ", as the work was stopped"
                                : ", to bound the work; the command panel has no such bound")));
    }

    /** Counts the proofs of the matrices that were solved for an outcome. */
    void count(Outcome outcome) {
        pooled(outcome).forEach(this::count);
    }

    void count(Solution solution) {
        solved++;
        if (Trials.isUnproved(solution)) {
            unproved++;
        } else if (solution.proof().isPresent() && !solution.isProvedUnique()) {
            tied++;
        }
    }

    private double solvingSteps(Outcome outcome) {
        double steps = 0;
        for (Solution solution : pooled(outcome)) {
            steps += Cost.solve(solution, solver.settings());
        }
        return steps;
    }

    /** The solutions of an outcome's pooled matrices, without the study's own. */
    private List<Solution> pooled(Outcome outcome) {
        List<Solution> solutions = new ArrayList<>();
        for (int node = 0; node < outcome.nodes.size(); node++) {
            Solution solution = outcome.nodes.get(node).solution();
            if (solution != null && electorate.isAsked(node)) {
                solutions.add(solution);
            }
        }
        return solutions;
    }
}
