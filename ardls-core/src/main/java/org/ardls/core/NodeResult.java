package org.ardls.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ardls.api.PriorityVector;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Node;
import org.ardls.core.study.Criterion;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.wording.Suggestions;
import org.jspecify.annotations.Nullable;

/** The weights of one node's items. Immutable. */
public final class NodeResult {
    final List<NodeResult> children;
    private final Criterion criterion;
    private final double globalWeight;
    final LocalWeights local;
    private final @Nullable GradeResult grades;
    /** Made on first use. Two threads may each make it, which is harmless, as it is immutable. */
    private @Nullable Node node;

    NodeResult(
            Criterion criterion,
            double globalWeight,
            LocalWeights local,
            @Nullable GradeResult grades,
            List<NodeResult> children) {
        this.criterion = criterion;
        this.globalWeight = globalWeight;
        this.local = local;
        this.grades = grades;
        this.children = children;
    }

    /** The node of the study. */
    public Criterion criterion() {
        return criterion;
    }

    /** The same as the node of a model, in which ratings appear as scores in the same proportions. */
    public Node node() {
        Node made = node;
        if (made == null) {
            made = ModelView.node(this);
            node = made;
        }
        return made;
    }

    /** The names from the goal down to this node. */
    public List<String> path() {
        return criterion.path();
    }

    /** The names of what it weighs. */
    public List<String> items() {
        return criterion.items();
    }

    /** The items' local weights, which sum to 1. */
    public PriorityVector weights() {
        return local.weights();
    }

    /**
     * One item's local weight. O(items).
     *
     * @throws IllegalArgumentException if the node has no such item
     */
    public double weight(String item) {
        int position = items().indexOf(item);
        if (position < 0) {
            throw new ProblemException(
                    Suggestions.unknown(item, "the items weighed here", items()).at(Place.ofNode(path())));
        }
        return weights().get(position);
    }

    /** This node's share of the goal. */
    public double globalWeight() {
        return globalWeight;
    }

    /** An item's share of the goal: this node's times the item's local weight. */
    public double globalWeight(int item) {
        return shareOfGoal(weights().get(item));
    }

    /** What a local weight here, such as one person's, comes to as a share of the goal. */
    public double shareOfGoal(double localWeight) {
        return localWeight * globalWeight;
    }

    /** Each item's rating from 0 to 1, at a node that rates them. The local weights are their shares. */
    public Optional<double[]> ratings() {
        return Optional.ofNullable(
                local.ratings() == null ? null : local.ratings().toArray());
    }

    /** What each grade is worth, if a scale of grades is given at this node. */
    public Optional<GradeResult> grades() {
        return Optional.ofNullable(grades);
    }

    /** Whether too little is answered here, so that the items, or the grades of its scale, count as equal. */
    public boolean isUnjudged() {
        return local.unjudged()
                || (grades != null
                        && grades.solution().isEmpty()
                        && criterion.scale().comparisons().isPresent());
    }

    /** The solution of the node's own or pooled matrix; empty for scores, ratings, and a mean of priorities. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(local.solution());
    }

    /** The people, if a panel was asked. */
    public Optional<GroupResult> group() {
        return Optional.ofNullable(local.group());
    }

    /** The node's own matrix, if it has one, then each member's, and then that of its scale's grades. */
    public List<SolvedMatrix> matrices() {
        List<SolvedMatrix> matrices = new ArrayList<>();
        if (local.solution() != null) {
            matrices.add(new SolvedMatrix(path(), null, false, items(), local.solution()));
        }
        for (Member member :
                local.group() == null ? List.<Member>of() : local.group().members()) {
            if (member.solution().isPresent()) {
                matrices.add(new SolvedMatrix(
                        path(), member.name(), false, items(), member.solution().get()));
            }
        }
        if (grades != null && grades.solution().isPresent()) {
            matrices.add(new SolvedMatrix(
                    path(),
                    null,
                    true,
                    criterion.scale().grades(),
                    grades.solution().get()));
        }
        return Collections.unmodifiableList(matrices);
    }

    /** The solution of each of its {@link #matrices}. */
    public List<Solution> solutions() {
        List<Solution> solutions = new ArrayList<>();
        for (SolvedMatrix matrix : matrices()) {
            solutions.add(matrix.solution());
        }
        return Collections.unmodifiableList(solutions);
    }

    @Override
    public String toString() {
        List<String> weighed = new ArrayList<>();
        for (int item = 0; item < items().size(); item++) {
            weighed.add(items().get(item) + " " + Figures.fixed(weights().get(item), 4));
        }
        return Phrases.path(path()) + ": " + Phrases.some(weighed);
    }
}
