package org.ardls.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ardls.core.model.ExclusionRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Says whose answers the limit on CR leaves out. To leave out whole people, it solves each person's matrices before any
 * node is weighed. Immutable.
 */
final class CrScreen {
    /** The solver, which knows the matrices that were solved here. */
    final MatrixSolver solver;

    private final double limit;

    /** Those who are left out everywhere, each with the first of their matrices that is above the limit, in words. */
    private final Map<String, String> barred = new HashMap<>();

    CrScreen(Study study, MatrixSolver solver) {
        this.limit = solver.settings.maxCr().orElse(Double.POSITIVE_INFINITY);
        this.solver = solver.settings.maxCr().isPresent() && solver.settings.exclusion() == ExclusionRule.PERSON
                ? solver.knowing(barPeople(study, solver.onBehalfOf(Thread.currentThread())))
                : solver;
    }

    /** Why a person is left out at a node where their own matrix, if they have one, has this solution; null if they are not. */
    @Nullable
    String objection(String person, @Nullable Solution own) {
        String here = excess(own);
        return here != null ? here : barred.get(person);
    }

    private List<Solution> barPeople(Study study, MatrixSolver shared) {
        List<Solution> solved = new ArrayList<>();
        for (Criterion node : study.nodes()) {
            List<Optional<Solution>> solutions = PanelSolver.stream(node.responses())
                    .map(person -> solve(person.answers(), node, shared))
                    .toList();
            for (int k = 0; k < solutions.size(); k++) {
                solutions.get(k).ifPresent(solved::add);
                String excess = excess(solutions.get(k).orElse(null));
                if (excess != null) {
                    barred.putIfAbsent(
                            node.responses().get(k).person(),
                            "under " + Phrases.path(node.path()) + ", their " + excess);
                }
            }
        }
        return solved;
    }

    private static Optional<Solution> solve(Answers answers, Criterion node, MatrixSolver shared) {
        try {
            return answers.matrix()
                    .filter(matrix -> answers.isSufficient())
                    .map(matrix -> shared.solve(matrix, node.items()));
        } catch (IllegalArgumentException | PluginException thrownAgainWhenTheNodeIsWeighed) {
            return Optional.empty();
        }
    }

    private @Nullable String excess(@Nullable Solution solution) {
        Consistency consistency =
                solution == null ? null : solution.consistency().orElse(null);
        return consistency != null && consistency.cr() > limit
                ? "CR " + Figures.fixed(consistency.cr(), 4) + " is above " + Figures.rounded(limit, 6)
                : null;
    }
}
