package org.ardls.acceptance.method;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ardls.api.ComparisonMatrix;
import org.ardls.api.PriorityVector;
import org.ardls.core.Ardls;
import org.ardls.core.PluginRegistry;

/** The matrices that the tests share, and the objective written out plainly, apart from the code under test. */
public final class Cases {
    public static final PluginRegistry PLUGINS = PluginRegistry.load();

    /** Four items, each twice the next, all the way round; the two pairs across are missing. */
    public static final ComparisonMatrix RING = ComparisonMatrix.builder(4)
            .set(0, 1, 2)
            .set(1, 2, 2)
            .set(2, 3, 2)
            .set(3, 0, 2)
            .build();

    static final List<String> OPERATORS = List.of("nrs", "nrcs", "amnc", "ngmr", "ev", "svd", "cosmax", "pigm");
    static final List<String> METHODS =
            List.of("nrs", "nrcs", "amnc", "ngmr", "ev", "svd", "cosmax", "pigm", "dls", "ardls");

    private Cases() {}

    public static Ardls.Builder solver() {
        return Ardls.builder().plugins(PLUGINS).optimizer("newton");
    }

    static String resource(String name) {
        try (InputStream in = Cases.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ComparisonMatrix paper(String name) {
        return ComparisonMatrix.fromRows(resource("matrices/" + name + ".csv")
                .lines()
                .map(line -> numbers(line, ","))
                .toArray(double[][]::new));
    }

    public static ComparisonMatrix triangle(String judgements) {
        return ComparisonMatrix.fromUpperTriangle(numbers(judgements, " "));
    }

    private static double[] numbers(String line, String separator) {
        return Arrays.stream(line.split(separator, -1))
                .map(cell -> (cell + "/1").split("/", -1))
                .mapToDouble(parts -> Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]))
                .toArray();
    }

    /** Eq. 20. */
    public static double objective(ComparisonMatrix matrix, double[] w, double[] anchor, double lambda) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum += lambda * Math.pow(w[i] - anchor[i], 2);
            for (int j = 0; j < w.length; j++) {
                sum += matrix.isKnown(i, j) ? Math.pow(matrix.get(i, j) - w[i] / w[j], 2) : 0;
            }
        }
        return sum;
    }

    public static PriorityVector randomWeights(int n, double spread, Random random) {
        return PriorityVector.normalize(
                random.doubles(n).map(u -> Math.pow(spread, u)).toArray());
    }

    /** The matrix less about this share of its pairs, keeping any whose loss would disconnect it. */
    public static ComparisonMatrix thinned(ComparisonMatrix matrix, double share, Random random) {
        for (int i : shuffled(matrix.size(), random)) {
            for (int j = 0; j < i; j++) {
                ComparisonMatrix less = matrix.toBuilder().clear(i, j).build();
                matrix = random.nextDouble() < share && less.connectedGroups().size() == 1 ? less : matrix;
            }
        }
        return matrix;
    }

    static List<Integer> shuffled(int n, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }
}
