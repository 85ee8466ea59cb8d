package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.Ranked;
import org.ardls.core.message.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Each line of studies/expected.json: a small file in a form that real files have, with its answer under amnc. */
class StudyCasesTest {
    static final Path FOLDER = Path.of("src/test/resources/studies");
    private static final double TOLERANCE = 1e-4;
    private static final Ardls SOLVER = Ardls.builder().method("amnc").build();

    static List<?> lines() throws IOException {
        return (List<?>) new Load(LoadSettings.builder().build())
                .loadFromString(Files.readString(FOLDER.resolve("expected.json")));
    }

    private static StudyReading read(Map<?, ?> line) {
        String[] option = line.get("options").toString().split("[ =]", 2);
        ModelReader reader = option.length < 2
                ? ModelReader.defaults()
                : ModelReader.defaults().withOption(option[0].substring(2), option[1]);
        return reader.readStudy(FOLDER.resolve(line.get("file").toString()));
    }

    private static void assertSays(Object pattern, List<Message> messages) {
        String said = Inputs.asFlags(messages.stream()
                .map(message -> message.at(message.place().withSource("")))
                .toList());
        assertTrue(Pattern.compile(pattern.toString()).matcher(said).find(), said);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void holds(Map<?, ?> line) {
        if (line.containsKey("refused")) {
            assertSays(
                    line.get("refused"),
                    assertThrows(InputException.class, () -> read(line)).messages());
            return;
        }
        StudyReading reading = read(line);
        Map<?, ?> expected = (Map<?, ?>) line.get("ranking");
        List<Ranked> ranking = SOLVER.solve(reading.study()).ranking();
        assertEquals(expected.keySet(), ranking.stream().map(Ranked::name).collect(Collectors.toSet()));
        for (Ranked place : ranking) {
            assertEquals(((Number) expected.get(place.name())).doubleValue(), place.weight(), TOLERANCE, place.name());
        }
        if (line.containsKey("says")) {
            assertSays(line.get("says"), reading.notes());
        }
    }
}
