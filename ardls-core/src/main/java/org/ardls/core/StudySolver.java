package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.GroupRule;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Scale;
import org.ardls.core.study.Study;
import org.jspecify.annotations.Nullable;

/** Solves each node of a study, and adds the weights up into a ranking. */
final class StudySolver {
    private final Study whole;
    private final Study study;
    private final CrScreen screen;
    private final MatrixSolver solver;
    private final @Nullable Decision earlier;
    private final GroupRule rule;
    private final List<LocalWeights> locals = new ArrayList<>();
    private final List<@Nullable GradeResult> grades = new ArrayList<>();

    private StudySolver(Study study, MatrixSolver solver, @Nullable Decision earlier) {
        this.earlier = earlier;
        this.whole = study;
        this.study = study.qualified();
        this.screen = new CrScreen(this.study, solver);
        this.solver = screen.solver;
        this.rule = solver.settings.group().orElse(study.groupRule());
    }

    static Decision solve(Study study, MatrixSolver solver) {
        return solve(study, solver, null);
    }

    /** The same, sharing with an earlier decision of this study the scores and ratings that no method changes. */
    static Decision solve(Study study, MatrixSolver solver, @Nullable Decision earlier) {
        study.provenance().requireSettled();
        return new StudySolver(study, solver, earlier).decide();
    }

    /** The same kind of failure, at a place that is said in front of it. */
    static RuntimeException locate(Place place, RuntimeException failure) {
        if (!(failure instanceof IllegalArgumentException refusal)) {
            return new PluginException(place + ": " + failure.getMessage(), failure.getCause());
        }
        List<Message> placed = new ArrayList<>();
        for (Message problem : ProblemException.messagesOf(refusal)) {
            Place inner = problem.place();
            placed.add(problem.at(
                    inner.equals(Place.NONE)
                            ? place
                            : Place.of(place + ": " + inner)
                                    .withPath(place.path())
                                    .withPerson(inner.person().orElse(""))));
        }
        return new ProblemException(placed);
    }

    private Decision decide() {
        solveFrom(study.root(), Map.of());
        Hierarchy hierarchy = new Hierarchy(study);
        List<PriorityVector> weights = new ArrayList<>();
        List<@Nullable Ratings> ratings = new ArrayList<>();
        for (LocalWeights local : locals) {
            weights.add(local.weights());
            ratings.add(local.ratings());
        }
        List<NodeResult> nodes = new ArrayList<>();
        addResults(study.root(), hierarchy.nodeWeights(weights), nodes);
        boolean ideal = solver.settings.synthesis() == Synthesis.IDEAL;
        Standings standings;
        if (study.hasRatings()) {
            standings = new Standings(hierarchy.ranked(), hierarchy.totals(weights, ratings, true));
        } else if (nodes.size() == 1 && hierarchy.ranked().equals(study.root().items())) {
            standings = new Standings(hierarchy.ranked(), weights.get(0));
        } else {
            standings = new Standings(
                    hierarchy.ranked(), PriorityVector.normalize(hierarchy.totals(weights, ratings, ideal)));
        }
        return new Decision(
                study, solver.settings, standings, nodes, Warnings.of(whole, study, solver.settings, nodes));
    }

    /** Solves a node and all below it, given what the grades of the scale above it are worth. */
    private void solveFrom(Criterion node, Map<String, Double> inherited) {
        solver.watch.report("solving", locals.size(), study.nodes().size());
        Map<String, Double> worth = inherited;
        try {
            GradeResult own =
                    node.ownScale().isPresent() ? solveGrades(node.ownScale().get()) : null;
            worth = own == null ? inherited : own.ratings();
            grades.add(own);
            locals.add(solveItems(node, worth));
        } catch (IllegalArgumentException | PluginException e) {
            throw locate(Place.ofNode(node.path()), e);
        }
        for (Criterion child : node.children()) {
            solveFrom(child, worth);
        }
    }

    private @Nullable GradeResult solveGrades(Scale scale) {
        ComparisonMatrix matrix = scale.comparisons().orElse(null);
        if (matrix == null
                || (solver.settings.isPartial() && matrix.connectedGroups().size() > 1)) {
            return scale.grades().isEmpty() ? null : GradeResult.unsolved(scale);
        }
        try {
            return GradeResult.solved(scale.grades(), solver.solve(matrix, scale.grades()));
        } catch (IllegalArgumentException | PluginException e) {
            throw locate(Place.of("the grades"), e);
        }
    }

    private LocalWeights solveItems(Criterion node, Map<String, Double> worth) {
        Answers answers = node.answers().orElse(null);
        if (answers == null) {
            return new PanelSolver(node, worth, rule, screen).solve();
        } else if (solver.settings.isPartial() && !node.isSufficient() && answers.hasProportions()) {
            return LocalWeights.unjudged(node, null);
        } else if (answers.matrix().isPresent()) {
            Solution solution = solver.solve(answers.matrix().get(), node.items());
            return LocalWeights.of(solution.weights(), solution, null);
        } else if (!answers.isSufficient()) {
            throw new ProblemException(node.gap().orElseThrow());
        } else if (earlier != null && node.scale().comparisons().isEmpty()) {
            return earlier.nodes().get(locals.size()).local;
        }
        return answers.kind() == Answers.Kind.SCORES
                ? LocalWeights.of(LocalWeights.ofScores(answers), null, null)
                : LocalWeights.rated(new Ratings(Ratings.of(answers, node.scale(), worth)), null);
    }

    private NodeResult addResults(Criterion node, double[] global, List<NodeResult> results) {
        int k = results.size();
        List<NodeResult> children = new ArrayList<>();
        NodeResult result = new NodeResult(node, global[k], locals.get(k), grades.get(k), children);
        results.add(result);
        for (Criterion child : node.children()) {
            children.add(addResults(child, global, results));
        }
        return result;
    }
}
