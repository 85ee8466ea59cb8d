package org.ardls.core.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ardls.api.PriorityVector;
import org.ardls.core.Decision;
import org.ardls.core.Member;
import org.ardls.core.NodeResult;
import org.ardls.core.Ranked;
import org.ardls.core.SolvedMatrix;
import org.ardls.core.Synthesis;
import org.ardls.core.group.Opinions;
import org.ardls.core.group.RatingMean;
import org.ardls.core.hierarchy.Hierarchy;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.ardls.core.study.Scale;
import org.jspecify.annotations.Nullable;

/** A decision's ranking once more, with other weights for the matrices that it rests on. People are combined as before. */
public final class Reweighing {
    private final Decision decision;
    private final Hierarchy hierarchy;
    /** For each node, the matrices that its weights rest on. */
    private final List<List<SolvedMatrix>> deciding;

    /** Prepares to reweigh a decision, any number of times and on any thread. */
    public Reweighing(Decision decision) {
        this.decision = decision;
        this.hierarchy = new Hierarchy(decision.study());
        this.deciding = decision.nodes().stream().map(Trials::deciding).toList();
    }

    /** The names of what is ranked, in the order of the {@link #totals}. */
    public List<String> names() {
        return hierarchy.ranked();
    }

    /** Each alternative's total, which is its score where the decision has scores, under these weights of each matrix. */
    public double[] totals(Function<SolvedMatrix, PriorityVector> weigh) {
        List<PriorityVector> local = new ArrayList<>();
        List<@Nullable Ratings> ratings = new ArrayList<>();
        IdentityHashMap<Scale, Map<String, Double>> grades = new IdentityHashMap<>();
        for (NodeResult node : decision.nodes()) {
            Map<String, PriorityVector> people = new HashMap<>();
            PriorityVector own = null;
            node.grades().ifPresent(given -> grades.put(node.criterion().scale(), given.ratings()));
            for (SolvedMatrix matrix : deciding.get(local.size())) {
                PriorityVector weights = weigh.apply(matrix);
                if (matrix.comparesGrades()) {
                    grades.put(node.criterion().scale(), Ratings.ofGrades(matrix.items(), weights));
                } else if (matrix.person().isPresent()) {
                    people.put(matrix.person().get(), weights);
                } else {
                    own = weights;
                }
            }
            local.add(own != null ? own : people.isEmpty() ? node.weights() : mean(node, people));
            ratings.add(ratings(node, grades));
        }
        return hierarchy.totals(local, ratings, decision.synthesis() == Synthesis.IDEAL);
    }

    /** The ranking that some {@link #totals} give. */
    public List<Ranked> ranking(double[] totals) {
        return Ranked.of(hierarchy.ranked(), Ratings.shares(totals));
    }

    /** The mean of the people's weights: the new ones, or else those of their scores. */
    private static PriorityVector mean(NodeResult node, Map<String, PriorityVector> people) {
        List<@Nullable PriorityVector> weights = new ArrayList<>();
        for (Member member : node.group().orElseThrow().members()) {
            weights.add(people.getOrDefault(member.name(), member.weights().orElse(null)));
        }
        return new Opinions(counted(node), weights, node.items().size()).mean();
    }

    /** A rated node's ratings, under the new worth of its grades if those are compared. */
    private static @Nullable Ratings ratings(NodeResult node, IdentityHashMap<Scale, Map<String, Double>> grades) {
        Criterion criterion = node.criterion();
        Scale scale = criterion.scale();
        if (node.isUnjudged()
                || criterion.kind() != Answers.Kind.RATINGS
                || scale.comparisons().isEmpty()) {
            return node.ratings().map(Ratings::new).orElse(null);
        }
        Map<String, Double> worth = grades.getOrDefault(scale, Map.of());
        return criterion.answers().isPresent()
                ? new Ratings(Ratings.of(criterion.answers().get(), scale, worth))
                : RatingMean.of(counted(node), scale, worth);
    }

    private static List<Response> counted(NodeResult node) {
        return node.group().orElseThrow().members().stream()
                .map(Member::response)
                .toList();
    }
}
