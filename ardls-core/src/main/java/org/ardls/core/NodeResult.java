package org.ardls.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ardls.api.PriorityVector;
import org.ardls.core.model.Node;

/** The weights of one node's items. Immutable. */
public final class NodeResult {
    private final Node node;
    private final List<String> path;
    private final double globalWeight;
    private final Local local;

    NodeResult(Node node, List<String> path, double globalWeight, Local local) {
        this.node = node;
        this.path = path;
        this.globalWeight = globalWeight;
        this.local = local;
    }

    /** The node, with its items and their assessment. */
    public Node node() {
        return node;
    }

    /** The names from the goal down to this node. */
    public List<String> path() {
        return path;
    }

    /** The items' local weights, which sum to 1. */
    public PriorityVector weights() {
        return local.weights();
    }

    /** This node's share of the goal. An item's global weight is this times its local weight. */
    public double globalWeight() {
        return globalWeight;
    }

    /** The solution of the node's own or pooled matrix; empty for scores, and for a mean of priorities. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(local.solution());
    }

    /** The people, if a panel was asked. */
    public Optional<GroupResult> group() {
        return Optional.ofNullable(local.group());
    }

    /** The node's own solution, if it has one, and then each member's. */
    public List<Solution> solutions() {
        List<Solution> solutions = new ArrayList<>();
        if (local.solution() != null) {
            solutions.add(local.solution());
        }
        if (local.group() != null) {
            for (Member member : local.group().members()) {
                if (member.solution().isPresent()) {
                    solutions.add(member.solution().get());
                }
            }
        }
        return List.copyOf(solutions);
    }
}
