package org.ardls.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Model;
import org.ardls.core.study.Disqualified;
import org.ardls.core.study.Study;
import org.ardls.core.text.Figures;
import org.ardls.core.text.Phrases;
import org.ardls.core.wording.Suggestions;

/** A solved study: the ranking, and the weights of every node. Immutable. */
public final class Decision {
    private final Study study;
    private final Settings settings;
    private final Standings standings;
    private final List<NodeResult> nodes;
    private final List<Message> messages;

    Decision(Study study, Settings settings, Standings standings, List<NodeResult> nodes, List<Message> messages) {
        this.study = study;
        this.settings = settings;
        this.standings = standings;
        this.nodes = List.copyOf(nodes);
        this.messages = List.copyOf(messages);
    }

    /** What was solved: the {@linkplain Study#qualified qualified} study. */
    public Study study() {
        return study;
    }

    /** The alternatives that fail a must, and so have no place in the ranking. */
    public List<Disqualified> disqualified() {
        return study.screening().disqualified();
    }

    /** What was solved, as a model. Ratings, which a model cannot hold, appear as scores in the same proportions. */
    public Model model() {
        return new Model(nodes.get(0).node(), study.alternatives(), study.groupRule());
    }

    /** What it was solved with. */
    public Settings settings() {
        return settings;
    }

    /** How the local weights were added up: beside ratings always in ideal mode, and else as the settings say. */
    public Synthesis synthesis() {
        return hasScores() ? Synthesis.IDEAL : settings.synthesis();
    }

    /** The alternatives, or else the leaf criteria, best first. Their weights sum to 1. */
    public List<Ranked> ranking() {
        return standings.ranking;
    }

    /**
     * The weight and rank of one of the ranking.
     *
     * @throws IllegalArgumentException if it has no such name
     */
    public Ranked ranked(String name) {
        return standings.ranking.get(standings.placeOf(name));
    }

    /** Whether some node rates the alternatives, so that each has a {@link #score}. */
    public boolean hasScores() {
        return standings.hasScores();
    }

    /**
     * An alternative's score from 0 to 1: the sum of each leaf's global weight times its rating there. Its weight is
     * its share of all scores. Empty in a study without ratings.
     *
     * @throws IllegalArgumentException if the ranking has no such name
     */
    public OptionalDouble score(String name) {
        return standings.score(standings.placeOf(name));
    }

    /** Every node, root first and depth first. */
    public List<NodeResult> nodes() {
        return nodes;
    }

    /**
     * A node, by the names from the goal down.
     *
     * @throws IllegalArgumentException if there is none
     */
    public NodeResult node(String... path) {
        List<NodeResult> candidates = nodes.subList(0, 1);
        NodeResult found = null;
        for (String name : path) {
            List<String> names =
                    candidates.stream().map(node -> node.criterion().name()).toList();
            if (!names.contains(name)) {
                throw new ProblemException(Suggestions.unknown(name, "the nodes here", names)
                        .at(found == null ? Place.NONE : Place.ofNode(found.path())));
            }
            found = candidates.get(names.indexOf(name));
            candidates = found.children;
        }
        return found == null ? nodes.get(0) : found;
    }

    /** Every matrix that was solved, in the nodes' order. */
    public List<SolvedMatrix> matrices() {
        List<SolvedMatrix> matrices = new ArrayList<>();
        for (NodeResult node : nodes) {
            matrices.addAll(node.matrices());
        }
        return Collections.unmodifiableList(matrices);
    }

    /** The paths of the nodes that are {@linkplain NodeResult#isUnjudged unjudged}. If any is, all is provisional. */
    public List<List<String>> unjudged() {
        List<List<String>> paths = new ArrayList<>();
        for (NodeResult node : nodes) {
            if (node.isUnjudged()) {
                paths.add(node.path());
            }
        }
        return Collections.unmodifiableList(paths);
    }

    /** What a reader of the ranking should know, in plain words: high CR, ties, missing proofs, people left out. */
    public List<String> warnings() {
        return Message.sentences(messages);
    }

    /** The same warnings as values. */
    public List<Message> messages() {
        return messages;
    }

    /** Whether {@link Solution#isProvedUnique} holds for every matrix, each person's included. */
    public boolean isProvedUnique() {
        for (SolvedMatrix matrix : matrices()) {
            if (!matrix.solution().isProvedUnique()) {
                return false;
            }
        }
        return true;
    }

    /** Whether a back end found a lower objective than the core had proved possible, which is a fault in ARDLS. */
    public boolean hasRefutedProof() {
        for (Message message : messages) {
            if (message.code().equals(BetterPoint.REFUTED)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        List<String> places = new ArrayList<>();
        for (Ranked ranked : ranking()) {
            places.add(ranked.name() + " " + Figures.fixed(ranked.weight(), 4));
        }
        return study.root().name() + ", by " + settings.method() + ": " + Phrases.some(places);
    }
}
