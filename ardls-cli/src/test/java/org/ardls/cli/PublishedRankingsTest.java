package org.ardls.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ardls.fixtures.Cases;
import org.ardls.fixtures.JsonTree;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The published tables of rankings.json, each of which names its source, as a model file and a table through {@code rank}. */
class PublishedRankingsTest {
    static Stream<Named<JsonTree>> tables() {
        return JsonTree.parse(Cases.resource("/org/ardls/cli/rankings.json")).list().stream()
                .map(table -> Named.of(
                        table.at("ranker").text() + ": " + table.at("source").text(), table));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aPublishedTableIsReproduced(JsonTree published, @TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("Name");
        IntStream.range(0, published.at("weights").list().size())
                .forEach(column -> table.append(",C").append(column));
        List<JsonTree> rows = published.at("table").list();
        for (int row = 0; row < rows.size(); row++) {
            table.append("\nA").append(row);
            Arrays.stream(rows.get(row).numbers())
                    .forEach(value -> table.append(",").append(value));
        }
        String command = "rank - --format json --ranker "
                + published.at("ranker").text() + " --table " + Files.writeString(folder.resolve("table.csv"), table)
                + (published.keys().contains("set")
                        ? " --set normalization="
                                + published.at("set.normalization").text()
                        : "");
        JsonTree result = Run.of(model(published), command).json().at("results.0");

        double[] scores = new double[rows.size()];
        result.at("ranking")
                .list()
                .forEach(place ->
                        scores[row(place.at("name"))] = place.at("score").number());
        assertArrayEquals(
                published.at("scores").numbers(),
                scores,
                published.at("tolerance").number());
        if (published.keys().contains("compromise")) {
            assertArrayEquals(
                    published.at("compromise").numbers(),
                    result.at("compromise").list().stream()
                            .mapToDouble(PublishedRankingsTest::row)
                            .sorted()
                            .toArray());
        }
    }

    private static String model(JsonTree published) {
        StringBuilder weights = new StringBuilder("scores:");
        StringBuilder criteria = new StringBuilder("\ncriteria:");
        for (int column = 0; column < published.at("weights").list().size(); column++) {
            weights.append(
                    "\n  C" + column + ": " + published.at("weights." + column).number());
            criteria.append("\n  C" + column + ":\n    better: "
                    + published.at("better." + column).text());
            if (published.keys().contains("preferences")) {
                JsonTree preference = published.at("preferences." + column);
                criteria.append("\n    preference:");
                preference
                        .keys()
                        .forEach(key -> criteria.append("\n      " + key + ": "
                                + preference.at(key.toString()).value()));
            }
        }
        return weights.append(criteria).toString();
    }

    private static int row(JsonTree name) {
        return Integer.parseInt(name.text().substring(1));
    }
}
