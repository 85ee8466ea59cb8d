package org.ardls.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A file at each limit of the manual gets a verdict, and one just past it is refused. */
class SizeLimitsTest {
    private static final String STEP = "{'minimum':0}";

    /** A claim that lists no minimum, so that it is rejected at once. Single quotes stand for double ones. */
    private static String file(List<String> path, List<String> items, List<String> steps) {
        List<Integer> row = Collections.nCopies(items.size(), 1);
        return ("{'format':1,'claims':[{'path':" + path + ",'items':" + items + ",'matrix':"
                        + Collections.nCopies(items.size(), row)
                        + ",'lambda':0,'anchorWeights':[],'minima':[],'lowerBound':0,'evidence':{'steps':" + steps
                        + "}}]}")
                .replace('\'', '"');
    }

    private static String withSteps(int items, List<String> steps) {
        return file(List.of(), Collections.nCopies(items, "'x'"), steps);
    }

    private static List<String> names(int characters) {
        String longest = "'" + "x".repeat(20_000) + "'";
        return List.of(longest, longest, "'" + "x".repeat(characters - 40_000) + "'");
    }

    private static int verdicts(String text) throws IOException {
        List<ClaimVerdict> verdicts = new ArrayList<>();
        Checker.check(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), verdicts::add);
        return verdicts.size();
    }

    private static void assertLimit(int most, IntFunction<String> file, String words) throws IOException {
        assertEquals(1, verdicts(file.apply(most)));
        String message = assertThrows(NotACertificateException.class, () -> verdicts(file.apply(most + 1)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aPathAndTheNames() throws IOException {
        assertLimit(50_000, count -> file(names(count), List.of("'x'"), List.of()), "a path that is too long");
        assertLimit(50_000, count -> file(List.of(), names(count), List.of()), "names that are too long");
    }

    @Test
    void theItemsAndTheirSteps() throws IOException {
        assertLimit(100, count -> withSteps(count, List.of()), "a list of at most 100");
        assertLimit(800, count -> withSteps(50, Collections.nCopies(count, STEP)), "at most 800 steps");
    }

    @Test
    void theLimitOnValuesIsForEachStepAndNotForAllTogether() throws IOException {
        assertEquals(1, verdicts(withSteps(1, Collections.nCopies(50_001, STEP))));
    }
}
