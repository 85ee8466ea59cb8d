package org.ardls.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ardls.api.PriorityVector;
import org.ardls.core.hierarchy.Ratings;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Criterion;
import org.ardls.core.study.Response;
import org.jspecify.annotations.Nullable;

/**
 * A solved study as a {@link Model} and its parts. What a model cannot hold, ratings and open scores, appears as scores
 * in the proportions of the weights.
 */
final class ModelView {
    private ModelView() {}

    static Node node(NodeResult result) {
        Criterion criterion = result.criterion();
        List<Node> children = new ArrayList<>();
        for (NodeResult child : result.children) {
            children.add(child.node());
        }
        return new Node(criterion.name(), criterion.items(), assessment(result), children);
    }

    static Expert expert(Member member) {
        Response response = member.response();
        return new Expert(
                response.person(),
                response.vote(),
                assessment(response.answers(), member.weights().orElse(null)));
    }

    private static Assessment assessment(NodeResult result) {
        Criterion criterion = result.criterion();
        if (criterion.answers().isPresent()) {
            return assessment(criterion.answers().get(), result.weights());
        } else if (criterion.kind() == Answers.Kind.RATINGS) {
            return proportions(result.weights());
        }
        List<Expert> experts = new ArrayList<>();
        for (Response response : criterion.responses()) {
            experts.add(new Expert(response.person(), response.vote(), assessment(response.answers(), null)));
        }
        return new Panel(experts, criterion.isSurvey(), criterion.unreadable());
    }

    private static Assessment assessment(Answers answers, @Nullable PriorityVector weights) {
        if (answers.matrix().isPresent()) {
            return new Comparisons(answers.matrix().get());
        } else if (answers.kind() == Answers.Kind.RATINGS || !answers.isSufficient()) {
            return proportions(
                    weights != null ? weights : Ratings.ones(answers.size()).shares());
        }
        return new Scores(
                IntStream.range(0, answers.size())
                        .mapToObj(item -> answers.number(item).orElseThrow())
                        .toList(),
                answers.lowerIsBetter());
    }

    private static Scores proportions(PriorityVector weights) {
        return new Scores(Arrays.stream(weights.toArray()).boxed().toList(), false);
    }
}
