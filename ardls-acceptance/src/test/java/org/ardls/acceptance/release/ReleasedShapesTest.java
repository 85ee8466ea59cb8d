package org.ardls.acceptance.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A client that takes a record apart by a pattern, or switches over an enum or a sealed type, stops compiling when a
 * component, a constant or a subtype is added. To japicmp those are harmless additions, so they are pinned here.
 */
class ReleasedShapesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "shapes.txt", delimiter = '=')
    void aReleasedTypeKeepsItsShape(Class<?> type, String released) {
        assertEquals(released, Shapes.of(type), "put new data in a new class");
    }
}
