package org.ardls.operators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.PluginRegistry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PrintedWeightsTest {
    private static final PluginRegistry REGISTRY = PluginRegistry.load();

    @ParameterizedTest(name = "{1} on {0}")
    @CsvFileSource(resources = "/printed-weights.csv")
    void givesThePapersWeights(String name, String operator, String upperTriangle, String printed) {
        ComparisonMatrix matrix = ComparisonMatrix.fromUpperTriangle(numbers(upperTriangle));
        assertArrayEquals(
                numbers(printed), REGISTRY.operator(operator).prioritize(matrix).toArray(), 6e-5, name);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(number -> number.startsWith("1/")
                        ? 1 / Double.parseDouble(number.substring(2))
                        : Double.parseDouble(number))
                .toArray();
    }
}
