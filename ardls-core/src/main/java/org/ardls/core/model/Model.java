package org.ardls.core.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ardls.api.ComparisonMatrix;

/**
 * A decision: a tree of nodes whose root is the goal. A lone matrix is a root without children. Immutable.
 *
 * <p>The items that no child refines are what gets ranked. With {@code alternatives}, each such item must be one of
 * them, and its shares under all nodes add up. Without, each is a leaf criterion of its own.
 *
 * @param root the goal
 * @param alternatives the alternatives, or none to rank the leaf criteria
 * @param groupRule how panels are aggregated unless the solver is told otherwise
 */
public record Model(Node root, List<String> alternatives, GroupRule groupRule) {
    /** The most levels of nodes, the root included. */
    public static final int MAX_DEPTH = 64;

    /** The most nodes. */
    public static final int MAX_NODES = 100_000;

    /** Refuses a tree past the limits, a repeated alternative, and a leaf that is not among the alternatives. */
    public Model {
        Objects.requireNonNull(root, "root");
        Objects.requireNonNull(groupRule, "groupRule");
        alternatives = DistinctNames.distinct(alternatives, "the alternatives");
        count(root, 1, new HashSet<>(alternatives));
    }

    /** A model whose panels pool their judgements. */
    public Model(Node root, List<String> alternatives) {
        this(root, alternatives, GroupRule.JUDGEMENTS);
    }

    /** A lone matrix under the goal "Goal", with items named 1, 2, and so on. */
    public static Model of(ComparisonMatrix matrix) {
        List<String> items = new ArrayList<>(matrix.size());
        for (int i = 1; i <= matrix.size(); i++) {
            items.add(Integer.toString(i));
        }
        return of(items, matrix);
    }

    /** A lone matrix under the goal "Goal". */
    public static Model of(List<String> items, ComparisonMatrix matrix) {
        return new Model(new Node("Goal", items, new Comparisons(matrix), List.of()), List.of());
    }

    private static int count(Node node, int depth, Set<String> alternatives) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("the hierarchy is deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (!alternatives.isEmpty()) {
            for (String item : node.items()) {
                if (!alternatives.contains(item) && node.child(item).isEmpty()) {
                    throw new IllegalArgumentException("\"" + item + "\" under \"" + node.name()
                            + "\" is not an alternative and weighs nothing; give it judgements");
                }
            }
        }
        int nodes = 1;
        for (Node child : node.children()) {
            nodes += count(child, depth + 1, alternatives);
            if (nodes > MAX_NODES) {
                throw new IllegalArgumentException("the hierarchy has more than the limit of 100,000 nodes");
            }
        }
        return nodes;
    }
}
