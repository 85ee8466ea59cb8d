package org.ardls.acceptance.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.Ardls;
import org.ardls.core.CrossCheck;
import org.ardls.core.Decision;
import org.ardls.core.Solution;
import org.ardls.core.model.Model;
import org.ardls.io.ModelReader;
import org.ardls.testkit.RandomMatrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Newton and every back end give the same weights, within 1e-5. */
class AgreementTest {
    private static final double TOLERANCE = 1e-5;
    private static final Ardls DEFAULTS = Ardls.builder().build();

    @ParameterizedTest
    @ValueSource(strings = {"case1.csv", "case2.csv", "case3.csv", "case4.csv", "fintech.yaml"})
    void onThePapersMatricesFromEveryAnchor(String file) {
        Model model = ModelReader.defaults().read(Path.of("../examples", file)).model();
        for (String anchor : List.of("nrs", "nrcs", "amnc", "ngmr", "ev", "svd", "cosmax", "pigm", "dls")) {
            agreed(DEFAULTS.toBuilder().anchor(anchor).build(), model, anchor);
        }
        agreed(DEFAULTS.toBuilder().method("dls").build(), model, "plain DLS");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("hardCases")
    void onHardMatricesAndWithTheirKnownWeights(String name, ComparisonMatrix matrix, double[] weights) {
        for (Solution solution : agreed(DEFAULTS, Model.of(matrix), name)) {
            assertArrayEquals(weights, solution.weights().toArray(), 1e-6, name);
        }
        agreed(DEFAULTS.toBuilder().method("dls").build(), Model.of(matrix), name + " by plain DLS");
    }

    @Test
    void onAThousandSeededMatrices() {
        IntStream.range(0, 1000).parallel().forEach(seed -> {
            Random random = new Random(seed);
            int n = 3 + seed % 7;
            ComparisonMatrix matrix =
                    seed % 2 == 0 ? RandomMatrices.uniform(n, random) : RandomMatrices.judged(n, 0.6, random);
            agreed(DEFAULTS, Model.of(matrix), "seed " + seed);
        });
    }

    @Test
    void withMissingJudgements() {
        Random random = new Random(1);
        for (int n = 3; n <= 12; n++) {
            ComparisonMatrix.Builder thinned = RandomMatrices.judged(n, 0.6, random).toBuilder();
            for (int i = 0; i < n; i++) {
                for (int j = i + 2; j < n; j += 1 + random.nextInt(3)) {
                    thinned.clear(i, j);
                }
            }
            agreed(DEFAULTS, Model.of(thinned.build()), n + " items");
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 1e4, 1e12, 1e100})
    void atEitherEndOfLambda(double lambda) {
        Model model = Model.of(RandomMatrices.judged(6, 0.6, new Random(2)));
        agreed(DEFAULTS.toBuilder().lambda(lambda).build(), model, "lambda " + lambda);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 30, 120})
    void atOtherSizes(int n) {
        agreed(DEFAULTS, Model.of(RandomMatrices.judged(n, 0.3, new Random(3))), n + " items");
    }

    /** Each optimizer's solution of the root, once all are seen to be present and to agree on every node. */
    private static List<Solution> agreed(Ardls ardls, Model model, String label) {
        CrossCheck check = ardls.crossCheck(model, TOLERANCE);
        assertEquals(List.of(), check.findings(), label);
        assertEquals(
                Stream.concat(Stream.of("newton"), Backends.ids().stream()).toList(),
                check.results().stream()
                        .map(result -> result.settings().optimizer().orElseThrow())
                        .toList());
        for (Decision one : check.results()) {
            for (Decision other : check.results()) {
                for (int k = 0; k < one.nodes().size(); k++) {
                    assertArrayEquals(
                            one.nodes().get(k).weights().toArray(),
                            other.nodes().get(k).weights().toArray(),
                            TOLERANCE,
                            label);
                }
            }
        }
        return check.results().stream()
                .map(result -> result.nodes().get(0).solution().orElseThrow())
                .toList();
    }

    /** The weights in hard.json are from an independent Newton's method in NumPy, with 1,000 starts. */
    static List<Arguments> hardCases() {
        List<Arguments> cases = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(
                        ObjectReadContext.empty(),
                        AgreementTest.class.getResourceAsStream("/org/ardls/fixtures/hard.json"))) {
            String name = "";
            ComparisonMatrix matrix = null;
            while (json.nextToken() != null) {
                if (json.currentToken() == JsonToken.VALUE_STRING && "name".equals(json.currentName())) {
                    name = json.getString();
                } else if (json.currentToken() == JsonToken.VALUE_STRING
                        && "upperTriangle".equals(json.currentName())) {
                    matrix = ComparisonMatrix.fromUpperTriangle(
                            Arrays.stream(json.getString().split(" ", -1))
                                    .map(fraction -> (fraction + "/1").split("/", -1))
                                    .mapToDouble(parts -> Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]))
                                    .toArray());
                } else if (json.currentToken() == JsonToken.START_ARRAY && "weights".equals(json.currentName())) {
                    double[] weights = new double[matrix.size()];
                    for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
                        weights[i] = json.getDoubleValue();
                    }
                    cases.add(Arguments.of(name, matrix, weights));
                }
            }
        }
        return cases;
    }
}
