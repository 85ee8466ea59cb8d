package org.ardls.core.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ardls.core.Ardls;
import org.ardls.core.Decision;
import org.ardls.core.GroupResult;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Synthesis;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Scale;
import org.jspecify.annotations.Nullable;

/** The people who count in a decision, and the outcome that any choice of them gives. Immutable. */
final class Electorate {
    final Decision decision;
    final Hierarchy hierarchy;

    /** In the order of the alphabet, so that the draws do not depend on the order of a file's rows. */
    final List<String> names;

    /** The place of each of the ranked in the hierarchy's order. */
    final Map<String, Integer> ranked;

    /** The decision's own weights. */
    final Outcome whole;

    /** By node; null where no people are combined. */
    private final @Nullable Ballots[] ballots;

    private final Ardls solver;
    private final boolean ideal;

    /** The pooled matrices of a choice of people are solved by this solver. */
    Electorate(Decision decision, Ardls solver) {
        this.decision = decision;
        this.solver = solver;
        this.hierarchy = new Hierarchy(decision.study());
        this.ideal = decision.synthesis() == Synthesis.IDEAL;
        this.ranked = places(hierarchy.ranked());
        this.names = decision.nodes().stream()
                .flatMap(node -> members(node).stream())
                .map(Member::name)
                .distinct()
                .sorted()
                .toList();
        this.ballots = new Ballots[decision.nodes().size()];
        Map<String, Integer> places = places(names);
        IdentityHashMap<Scale, Map<String, Double>> grades = new IdentityHashMap<>();
        List<Outcome.Local> locals = new ArrayList<>();
        for (NodeResult node : decision.nodes()) {
            Scale scale = node.criterion().scale();
            node.grades().ifPresent(worth -> grades.put(scale, worth.ratings()));
            int people = members(node).size();
            if (people > 0) {
                ballots[locals.size()] =
                        new Ballots(node, places, decision.settings().gaps(), grades.getOrDefault(scale, Map.of()));
            }
            locals.add(new Outcome.Local(
                    node.weights(),
                    node.ratings().map(Ratings::new).orElse(null),
                    node.solution().orElse(null),
                    people,
                    false));
        }
        this.whole = new Outcome(hierarchy, locals, ideal);
    }

    /** Those whose answers make a node's weights. */
    static List<Member> members(NodeResult node) {
        return node.isUnjudged()
                ? List.of()
                : node.group().map(GroupResult::members).orElse(List.of());
    }

    /** Whether people's answers make a node's weights. */
    boolean isAsked(int node) {
        return ballots[node] != null;
    }

    /** How many people with equal votes would say as much as these do at a node (Kish's effective size). */
    double effectiveSize(int node, int[] people) {
        Ballots own = Objects.requireNonNull(ballots[node]);
        double sum = Arrays.stream(people).mapToDouble(own::vote).sum();
        return 1
                / Arrays.stream(people)
                        .mapToDouble(person -> Math.pow(own.vote(person) / sum, 2))
                        .sum();
    }

    /** The rough steps of one choice of so many people, apart from solving its matrices. */
    double steps(int people) {
        double steps = 200.0 * ranked.size();
        for (int node = 0; node < ballots.length; node++) {
            Ballots own = ballots[node];
            steps += 500
                    + 20.0 * whole.nodes.get(node).weights().size()
                    + (own == null ? 0 : 0.5 * own.width() * people);
        }
        return steps;
    }

    /** A choice of these people, once each. */
    Draw draw(int... people) {
        Draw draw = new Draw();
        for (int person : people) {
            draw.add(person, 1);
        }
        return draw;
    }

    private static Map<String, Integer> places(List<String> names) {
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        return places;
    }

    /** Some of the people, each any number of times, with all their answers and their votes. Not thread-safe. */
    final class Draw {
        private final double[][] sums = new double[ballots.length][];
        private final int[] people = new int[ballots.length];

        private Draw() {
            for (int node = 0; node < sums.length; node++) {
                Ballots own = ballots[node];
                sums[node] = new double[own == null ? 0 : own.width()];
            }
        }

        void add(int person, int times) {
            for (int node = 0; times > 0 && node < sums.length; node++) {
                Ballots own = ballots[node];
                people[node] += own != null && own.add(sums[node], person, times) ? times : 0;
            }
        }

        Draw copy() {
            Draw copy = new Draw();
            Arrays.setAll(copy.sums, node -> sums[node].clone());
            Arrays.setAll(copy.people, node -> people[node]);
            return copy;
        }

        /** What they decide. Where they answer too little, the weights of the other outcome stand in. */
        Outcome outcome(Outcome otherwise) {
            List<Outcome.Local> locals = new ArrayList<>(sums.length);
            for (int node = 0; node < sums.length; node++) {
                Ballots own = ballots[node];
                Outcome.Local usual = otherwise.nodes.get(node);
                locals.add(own == null ? usual : own.weigh(sums[node], people[node], usual, solver));
            }
            return new Outcome(hierarchy, locals, ideal);
        }
    }
}
