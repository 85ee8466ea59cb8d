package org.ardls.core.whatif;

import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Proof;
import org.ardls.core.Settings;
import org.ardls.core.Solution;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.study.Screening;
import org.ardls.core.study.Study;

/** What it takes to solve a decision many times over: the matrices that it rests on, and solvers that give up early. */
public final class Trials {
    private static final int STARTS = 16;
    private static final long SHARED_BUDGET = 400_000_000;
    private static final long LEAST_BUDGET = 2_000_000;

    private final Ardls solver;
    private final Decision decision;
    private final List<Solution> basis;

    /** Trials of a decision that this solver made. */
    public Trials(Ardls solver, Decision decision) {
        this.solver = solver;
        this.decision = decision;
        this.basis = basis(decision);
    }

    /** The solutions of the matrices that a ranking rests on. */
    public static List<Solution> basis(Decision decision) {
        return deciding(decision).stream().map(SolvedMatrix::solution).toList();
    }

    /** The matrices of two or more items that a ranking rests on: each node's own or else its people's, and its grades'. */
    public static List<SolvedMatrix> deciding(Decision decision) {
        return decision.nodes().stream()
                .flatMap(node -> deciding(node).stream())
                .toList();
    }

    static List<SolvedMatrix> deciding(NodeResult node) {
        return node.matrices().stream()
                .filter(matrix -> matrix.items().size() > 1
                        && (matrix.person().isEmpty() || node.solution().isEmpty()))
                .toList();
    }

    /** Whether a proof gave up, that of the DLS stage included. */
    public static boolean isUnproved(Solution solution) {
        return solution.proof().filter(Trials::gaveUp).isPresent()
                || solution.dls().filter(stage -> gaveUp(stage.proof())).isPresent();
    }

    /** How many of the matrices that a ranking rests on are unproved. */
    public static int unproved(Decision decision) {
        return (int) basis(decision).stream().filter(Trials::isUnproved).count();
    }

    /** The decision. */
    public Decision decision() {
        return decision;
    }

    /** An allowance of so many steps, which also ends when the solver is cancelled. */
    public Allowance allowance(double steps) {
        return new Allowance(steps, solver::isCancelled);
    }

    /** Whether the ranking rests on any judgement. */
    public boolean hasJudgements() {
        return !basis.isEmpty();
    }

    /** The solver's choices, for hundreds of solves of each matrix. */
    public Ardls.Builder quick() {
        return limitedTo(LEAST_BUDGET, STARTS);
    }

    /** The solver's choices, for a few solves of each matrix. */
    public Ardls.Builder thorough() {
        int matrices = Math.max(1, basis.size());
        return limitedTo(Math.max(LEAST_BUDGET, SHARED_BUDGET / matrices), Math.max(STARTS, 300 / matrices));
    }

    /** The steps that solving the decision once more takes under these settings. */
    public double cost(Settings settings) {
        double steps = 0;
        for (Solution solution : basis) {
            steps += Cost.solve(solution, settings);
        }
        for (NodeResult node : decision.nodes()) {
            steps += 500
                    + 50.0
                            * node.weights().size()
                            * (node.solution().isPresent()
                                    ? 1
                                    : node.group().map(g -> g.members().size()).orElse(1));
        }
        return steps;
    }

    /** The same decision with each pooled panel as its one matrix, without the people who were left out, and without the musts that it has met. */
    public Study study() {
        Study.Builder builder = decision.study().toBuilder().screening(Screening.NONE);
        for (NodeResult result : decision.nodes()) {
            if (result.group().isPresent() && !result.isUnjudged()) {
                condense(result, builder.at(result.path()).clear());
            }
        }
        return builder.build();
    }

    /** The solver's choices with {@code newton}, and with no more than this proof budget and these starts. */
    public Ardls.Builder limitedTo(long budget, int starts) {
        return solver.toBuilder()
                .optimizer("newton")
                .proofBudget(Math.min(budget, solver.settings().proofBudget()))
                .randomStarts(Math.min(starts, solver.settings().randomStarts()));
    }

    private static boolean gaveUp(Proof proof) {
        return proof.status() == Proof.Status.UNPROVED;
    }

    private static void condense(NodeResult result, NodeBuilder node) {
        if (result.solution().isPresent()) {
            node.matrix(result.solution().get().matrix());
            return;
        }
        for (Member member : result.group().orElseThrow().members()) {
            node.by(member.name()).answers(member.response().answers());
        }
    }
}
