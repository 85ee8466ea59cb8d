package org.ardls.acceptance.explain;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.acceptance.method.Cases;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.explain.Explanation;
import org.ardls.core.model.Comparisons;
import org.ardls.core.model.Model;
import org.ardls.core.model.Node;
import org.ardls.core.model.Scores;
import org.ardls.io.HtmlReport;
import org.ardls.io.ModelReader;
import org.ardls.testkit.RandomMatrices;

/** The models that these tests explain. */
final class Models {
    static final Ardls DEFAULTS = Cases.solver().build();

    private Models() {}

    static Model example(String name) {
        return ModelReader.defaults().read(Path.of("../examples", name)).model();
    }

    static Explanation explain(String upperTriangle) {
        return Explanation.of(DEFAULTS, Model.of(Cases.triangle(upperTriangle)));
    }

    static String page(Ardls solver, Model model) {
        StringWriter out = new StringWriter();
        try {
            HtmlReport.of(solver, model).write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(k -> prefix + k).toList();
    }

    static Scores scores(double... values) {
        return new Scores(
                IntStream.range(0, values.length).mapToObj(k -> values[k]).toList(), false);
    }

    /** Criteria of uneven depth over these alternatives, all weighed by random scores. */
    static Node tree(String name, int depth, List<String> alternatives, Random random) {
        List<String> items =
                depth == 0 && !alternatives.isEmpty() ? alternatives : names(name + ".", 2 + random.nextInt(3));
        List<Node> children = new ArrayList<>();
        for (int k = 0; depth > 0 && k < items.size(); k++) {
            children.add(tree(items.get(k), random.nextInt(depth), alternatives, random));
        }
        return new Node(
                name, items, scores(random.doubles(items.size(), 0.05, 1).toArray()), children);
    }

    /** One level of criteria over the alternatives, all judged. */
    static Model judged(String goal, List<String> criteria, List<String> alternatives, Random random) {
        List<Node> children = criteria.stream()
                .map(name -> new Node(name, alternatives, judgements(alternatives.size(), random), List.of()))
                .toList();
        return new Model(new Node(goal, criteria, judgements(criteria.size(), random), children), alternatives);
    }

    static Comparisons judgements(int size, Random random) {
        ComparisonMatrix matrix = RandomMatrices.judged(size, 0.5, random);
        return new Comparisons(matrix);
    }
}
