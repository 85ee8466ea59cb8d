package org.ardls.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginIndexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            operator  | ev     | installed: own; add ardls-operators to the path (the artifact org.ardls:ardls-operators)
            operator  | typo   | installed: own
            optimizer | ojalgo | (the artifact org.ardls:ardls-optimizer-ojalgo)
            ranker    | topsis | (the artifact org.ardls:ardls-rankers)
            """)
    void aMissingPlugInOfTheProjectNamesItsArtifact(String kind, String id, String ending) {
        PluginIndex<String> index =
                new PluginIndex<>(kind, List.of(new PluginIndex.Entry<>("a plug-in", "own", List.of(), "")));
        String refusal = assertThrows(IllegalArgumentException.class, () -> index.find(id, List.of()))
                .getMessage();
        assertTrue(refusal.endsWith(ending), refusal);
    }
}
