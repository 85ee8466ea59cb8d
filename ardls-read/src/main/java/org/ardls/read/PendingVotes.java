package org.ardls.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.study.NodeBuilder;
import org.ardls.core.text.Names;
import org.jspecify.annotations.Nullable;

/** A model file's votes, kept until its table of alternatives is read, as that may name the people. Not thread-safe. */
public final class PendingVotes {
    /**
     * The votes that one node sets.
     *
     * @param heard those who answer in the model file itself, at that node or below
     */
    private record Votes(List<String> path, Map<String, Double> weights, Set<String> heard) {}

    /** Each node's comes before those of the nodes above it. */
    private final List<Votes> all = new ArrayList<>();

    /** Keeps the votes of a node, after those of all nodes below it. */
    public void add(List<String> path, Map<String, Double> weights, Set<String> heard) {
        all.add(new Votes(path, weights, new HashSet<>(heard)));
    }

    /** Gives someone who rates at a leaf the nearest vote above it. Returns the problem if those votes lack them. */
    public @Nullable Message cast(String person, List<String> leaf, NodeBuilder node) {
        for (Votes votes : all) {
            if (Collections.indexOfSubList(leaf, votes.path()) == 0) {
                Double weight = votes.weights().get(person);
                if (weight == null) {
                    return Message.of("bad-vote")
                            .name("name", person)
                            .say(" has no vote among the study's, which are for "
                                    + Names.list(votes.weights().keySet()) + "; add one, or spell the name alike");
                }
                votes.heard().add(person);
                node.vote(person, weight);
                return null;
            }
        }
        return null;
    }

    /** Refuses a vote of someone who answers nowhere, which is how a misspelt name shows. */
    public void requireAllHeard(Diagnostics diagnostics) {
        for (Votes votes : all) {
            for (String name : votes.weights().keySet()) {
                if (!votes.heard().contains(name)) {
                    diagnostics.problem(
                            Message.of("bad-vote")
                                    .name("name", name)
                                    .say(
                                            " has a vote, but answers neither in the study nor in the table; add their answers, or remove the vote"));
                }
            }
        }
    }
}
