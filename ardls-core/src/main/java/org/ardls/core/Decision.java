package org.ardls.core;

import java.util.List;
import org.ardls.core.model.Model;

/** A solved model: the ranking, and the weights of every node. Immutable. */
public final class Decision {
    private final Model model;
    private final Settings settings;
    private final List<Ranked> ranking;
    private final List<NodeResult> nodes;
    private final List<String> warnings;

    Decision(Model model, Settings settings, List<Ranked> ranking, List<NodeResult> nodes, List<String> warnings) {
        this.model = model;
        this.settings = settings;
        this.ranking = ranking;
        this.nodes = List.copyOf(nodes);
        this.warnings = List.copyOf(warnings);
    }

    /** What was solved. */
    public Model model() {
        return model;
    }

    /** What it was solved with. */
    public Settings settings() {
        return settings;
    }

    /** The alternatives, or else the leaf criteria, best first. Their weights sum to 1. */
    public List<Ranked> ranking() {
        return ranking;
    }

    /** Every node, root first and depth first. */
    public List<NodeResult> nodes() {
        return nodes;
    }

    /** What a reader of the ranking should know, in plain words: high CR, ties, missing proofs, people left out. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether {@link Solution#isProvedUnique} holds for every matrix, each person's included. */
    public boolean isProvedUnique() {
        for (NodeResult node : nodes) {
            for (Solution solution : node.solutions()) {
                if (!solution.isProvedUnique()) {
                    return false;
                }
            }
        }
        return true;
    }
}
