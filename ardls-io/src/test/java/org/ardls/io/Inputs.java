package org.ardls.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.message.Message;
import org.ardls.core.model.Assessment;
import org.ardls.core.model.Comparisons;
import org.junit.jupiter.api.function.Executable;

/** Reads text as a file called "in", and asserts on what comes of it. */
final class Inputs {
    static final Path SAMPLES = Path.of("src/test/resources/files");
    static final Path EXAMPLES = Path.of("../examples");
    static final double GAP = Double.NaN;

    private Inputs() {}

    static Reading read(String text) {
        return read(ModelReader.defaults(), text);
    }

    static Reading read(ModelReader reader, String text) {
        return read(reader, text.getBytes(UTF_8));
    }

    static Reading read(ModelReader reader, byte[] bytes) {
        return reader.read(new ByteArrayInputStream(bytes), "in");
    }

    static ComparisonMatrix matrix(Reading reading) {
        return ((Comparisons) reading.model().root().assessment()).matrix();
    }

    static void assertReads(Reading reading, List<String> items, double... upperTriangle) {
        assertEquals(items, reading.model().root().items());
        assertJudgements(reading.model().root().assessment(), upperTriangle);
    }

    static void assertJudgements(Assessment assessment, double... upperTriangle) {
        ComparisonMatrix matrix = ((Comparisons) assessment).matrix();
        assertEquals(upperTriangle.length, matrix.size() * (matrix.size() - 1) / 2, matrix::toString);
        int next = 0;
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = i + 1; j < matrix.size(); j++) {
                double found = matrix.isKnown(i, j) ? matrix.get(i, j) : GAP;
                assertEquals(upperTriangle[next++], found, 1e-12, matrix::toString);
            }
        }
    }

    static InputException assertRefused(String text, String... told) {
        return assertRefused(() -> read(text), told);
    }

    static InputException assertRefused(Executable reading, String... told) {
        InputException refusal = assertThrows(InputException.class, reading);
        assertMentions(refusal.getMessage() + "\n" + asFlags(refusal.messages()), told);
        return refusal;
    }

    /** Messages as the command line spells them. */
    static String asFlags(List<Message> messages) {
        return messages.stream()
                .map(message ->
                        message.toString((option, value) -> "--" + option + (value.isEmpty() ? "" : " " + value)))
                .collect(Collectors.joining("\n"));
    }

    static void assertNoted(Reading reading, String... told) {
        assertMentions(String.join("\n", reading.notes()), told);
    }

    static void assertMentions(String message, String... told) {
        for (String part : told) {
            assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
        }
    }
}
