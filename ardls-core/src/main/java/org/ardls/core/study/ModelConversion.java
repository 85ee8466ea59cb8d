package org.ardls.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.ardls.core.message.ProblemException;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Expert;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Panel;
import org.ardls.core.model.Scores;

/** Between a {@link Study} and the {@link Model} that says the same. */
final class ModelConversion {
    private ModelConversion() {}

    static Study toStudy(Model model) {
        Criterion root = criterion(model.root(), List.of(model.root().name()));
        return new Study(
                root,
                model.alternatives(),
                new Particulars(Map.of(), Map.of(), model.groupRule(), Screening.NONE, Map.of()),
                Provenance.NONE);
    }

    static Model toModel(Study study) {
        study.provenance().requireSettled();
        if (!study.screening().musts().isEmpty()) {
            throw new ProblemException(
                    Message.of("needs-study", "a Model cannot hold musts; read and solve this as a Study"));
        }
        return new Model(node(study.root()), study.alternatives(), study.groupRule());
    }

    private static Criterion criterion(Node node, List<String> path) {
        List<Criterion> children = new ArrayList<>();
        for (Node child : node.children()) {
            List<String> below = new ArrayList<>(path);
            below.add(child.name());
            children.add(criterion(child, List.copyOf(below)));
        }
        Criterion.Outline outline = new Criterion.Outline(path, "", node.items(), Map.of(), List.copyOf(children));
        return new Criterion(outline, asking(node.assessment()), null, Scale.UNIT);
    }

    private static Criterion.Asking asking(Assessment assessment) {
        if (!(assessment instanceof Panel panel)) {
            return new Criterion.Asking(answers(assessment), List.of(), false, List.of());
        }
        List<Response> responses = new ArrayList<>(panel.experts().size());
        for (Expert expert : panel.experts()) {
            responses.add(new Response(expert.name(), expert.vote(), answers(expert.assessment())));
        }
        return new Criterion.Asking(null, List.copyOf(responses), panel.survey(), panel.unreadable());
    }

    private static Answers answers(Assessment assessment) {
        if (assessment instanceof Comparisons comparisons) {
            return Answers.judged(comparisons.matrix());
        }
        Scores scores = (Scores) assessment;
        double[] values = new double[scores.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = scores.values().get(i);
        }
        return Answers.scored(values, scores.lowerIsBetter());
    }

    private static Node node(Criterion criterion) {
        List<Node> children = new ArrayList<>();
        for (Criterion child : criterion.children()) {
            children.add(node(child));
        }
        List<Expert> experts = new ArrayList<>();
        for (Response response : criterion.responses()) {
            experts.add(new Expert(response.person(), response.vote(), assessment(response.answers(), criterion)));
        }
        Assessment assessment = criterion.answers().isPresent()
                ? assessment(criterion.answers().get(), criterion)
                : new Panel(experts, criterion.isSurvey(), criterion.unreadable());
        return new Node(criterion.name(), criterion.items(), assessment, children);
    }

    private static Assessment assessment(Answers answers, Criterion node) {
        if (answers.matrix().isPresent()) {
            return new Comparisons(answers.matrix().get());
        } else if (answers.kind() == Answers.Kind.RATINGS) {
            throw new ProblemException(
                    Message.of("needs-study", "a Model cannot hold ratings; read and solve this as a Study")
                            .at(Place.ofNode(node.path())));
        } else if (!answers.isSufficient()) {
            throw new ProblemException(Coverage.gap(answers, node.items()).at(Place.ofNode(node.path())));
        }
        return new Scores(Arrays.stream(answers.numbers).boxed().toList(), answers.lowerIsBetter());
    }
}
