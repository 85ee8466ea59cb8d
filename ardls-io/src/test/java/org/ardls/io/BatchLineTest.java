package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ardls.io.Inputs.assertJudgements;
import static org.ardls.io.Inputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.IntStream;
import org.ardls.read.ReadOptions;
import org.ardls.read.document.BatchLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchLineTest {
    private static BatchLine parse(String line) {
        byte[] padded = ("]]" + line + "[[").getBytes(UTF_8);
        return BatchLine.parse(padded, 2, padded.length - 4, 17, ReadOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "123456789012345678901234567890", "1.50", "\" é\\n\\\"\"", "null", "{\"a\":[1,true]}"})
    void theIdIsKeptAsItWasWritten(String id) {
        BatchLine line = parse("{\"matrix\": [[1, 3], [\"1/3\", 1]], \"id\": " + id + "}");
        assertEquals(List.of(), line.problems());
        assertEquals(id, line.idJson());
        assertJudgements(line.study().toModel().root().assessment(), 3);
    }

    @Test
    void aBadLineKeepsItsId() {
        for (String rest : List.of("[[1, 3], [2, 1]]}", "[[1, 3], [", "[[1, 1/3]]}", "[[1]], \"extra\": 1}")) {
            BatchLine line = parse("{\"id\": \"a\", \"matrix\": " + rest);
            assertNull(line.study());
            assertEquals("\"a\"", line.idJson());
            assertMentions(line.problems().get(0).toString(), "line 17: ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "3", "null", "{}", "[]", "nonsense", "{\"id\": ", "\0\0\0{"})
    void whatIsNoModelIsAnError(String text) {
        BatchLine line = parse(text);
        assertNull(line.idJson());
        assertMentions(line.problems().get(0).toString(), "line 17: ");
    }

    @Test
    void aHierarchyAndItsNotes() {
        BatchLine line = parse("{\"goal\": \"G\", \"alternatives\": [\"A\", \"B\"],"
                + " \"criteria\": {\"X\": {\"matrix\": [[1, 0.33], [3, 1]]}}}");
        assertJudgements(line.study().toModel().root().children().get(0).assessment(), 1.0 / 3);
        assertMentions(line.notes().get(0).toString(), "\"G\" > \"X\"", "0.33");
    }

    @Test
    void linesParseOnManyThreads() {
        IntStream.rangeClosed(1, 5000).parallel().forEach(k -> {
            BatchLine line = parse("{\"id\": " + k + ", \"matrix\": [[1, " + k + "], [\"1/" + k + "\", 1]]}");
            assertEquals(Integer.toString(k), line.idJson());
            assertJudgements(line.study().toModel().root().assessment(), k);
        });
    }
}
