package org.ardls.core.ranking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ardls.api.DecisionTable;
import org.ardls.api.Ranker;
import org.ardls.api.UnfitTableException;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.message.Message;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.core.table.LeafTable;

/**
 * A study's alternatives as each ranker orders them, under the study's weights. Immutable and thread-safe.
 *
 * <pre>{@code
 * Rankings rankings = Rankings.of(solver, study, RankOptions.defaults().withRankers(List.of("topsis")));
 * List<String> winners = rankings.results().get(0).winners();
 * }</pre>
 */
public final class Rankings {
    private final LeafTable leaves;
    private final RankOptions options;
    private final List<RankerResult> results = new ArrayList<>();
    private final List<RankerFailure> failures = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();

    private Rankings(Ardls solver, RankerChoice choice, LeafTable leaves, RankOptions options) {
        this.leaves = leaves;
        this.options = options;
        failures.addAll(choice.failures);
        messages.addAll(choice.warnings);
        messages.addAll(leaves.warnings);
        choice.rankers.forEach((id, ranker) -> {
            solver.report("ranking", results.size(), choice.rankers.size());
            try {
                run(ranker, solver);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                failures.add(RankerFailure.fault(id, ranker, e));
            }
        });
    }

    /**
     * Solves a study for its weights, and ranks its alternatives. Measured values may be of any sign. A ranker that fails is named
     * in {@link #failures}, and the others go on.
     *
     * @throws IllegalArgumentException as {@link Ardls#solve(Study)} does; if there are no alternatives; or as {@link #check} does
     */
    public static Rankings of(Ardls solver, Study study, RankOptions options) {
        return new Rankings(solver, new RankerChoice(solver.plugins(), options), LeafTable.of(solver, study), options);
    }

    /** The same for a decision that is already made. */
    public static Rankings of(Ardls solver, Decision decision, RankOptions options) {
        return new Rankings(solver, new RankerChoice(solver.plugins(), options), new LeafTable(decision), options);
    }

    /**
     * Refuses options before any study is read.
     *
     * @throws IllegalArgumentException if a ranker is not installed, or none takes a setting
     */
    public static void check(Ardls solver, RankOptions options) {
        new RankerChoice(solver.plugins(), options);
    }

    /** Whether rankers are installed and can differ on a decision: it has two or more alternatives, under two or more criteria. */
    public static boolean applyTo(Ardls solver, Decision decision) {
        return decision.study().alternatives().size() > 1
                && decision.nodes().stream()
                                .filter(node -> node.criterion().children().isEmpty())
                                .count()
                        > 1
                && !solver.plugins().rankersInOrder().isEmpty();
    }

    /**
     * The solved study, with the weights, their proofs and warnings, and who is disqualified. In its own ranking, a column without
     * proportions, such as one with a negative value, counts as equal for all.
     */
    public Decision decision() {
        return leaves.decision;
    }

    /** What it was run with. */
    public RankOptions options() {
        return options;
    }

    /** What was ranked. Its rows are the alternatives of the decision's study. */
    public DecisionTable table() {
        return leaves.table;
    }

    /** The node of each of the table's columns. */
    public List<Criterion> criteria() {
        return Collections.unmodifiableList(leaves.leaves);
    }

    /** What each column holds: measured values for scores, ratings from 0 to 1, and for judgements the local weights. */
    public List<Answers.Kind> kinds() {
        return Collections.unmodifiableList(leaves.kinds);
    }

    /** The rankers that worked, in the order in which they were chosen. */
    public List<RankerResult> results() {
        return Collections.unmodifiableList(results);
    }

    /** Those that did not. */
    public List<RankerFailure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Warnings beyond those of the decision. */
    public List<Message> messages() {
        return Collections.unmodifiableList(messages);
    }

    /** Whether there is a result, and all results put the same alternatives first. */
    public boolean agreeOnWinner() {
        return results.stream().map(RankerResult::winners).distinct().count() == 1;
    }

    @Override
    public String toString() {
        return "Rankings by " + results.stream().map(RankerResult::ranker).toList();
    }

    private void run(Ranker ranker, Ardls solver) {
        try {
            results.add(new RankerResult(ranker, leaves, options, solver::isCancelled));
        } catch (UnfitTableException refusal) {
            failures.add(RankerFailure.unfit(ranker.id(), refusal, leaves));
        }
    }
}
