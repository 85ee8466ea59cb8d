package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ardls.core.Ardls;
import org.ardls.core.Ranked;
import org.ardls.core.message.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Each line of the expected.json in studies/, tables/ and readings/: a small file in a form that real files have, with its
 * answer under amnc. The files are made up, and the answers were computed outside this project.
 */
class StudyCasesTest {
    static final Path FOLDER = Path.of("src/test/resources/studies");
    private static final Path TABLES = Path.of("src/test/resources/tables");
    static final Path READINGS = Path.of("src/test/resources/readings");
    private static final double TOLERANCE = 1e-4;
    private static final Ardls SOLVER = Ardls.builder().method("amnc").build();

    static List<?> lines() throws IOException {
        return lines(FOLDER);
    }

    static List<?> tables() throws IOException {
        return lines(TABLES);
    }

    static List<?> readings() throws IOException {
        return lines(READINGS);
    }

    static List<?> lines(Path folder) throws IOException {
        return (List<?>) new Load(LoadSettings.builder().build())
                .loadFromString(Files.readString(folder.resolve("expected.json")));
    }

    private static StudyReading read(Map<?, ?> line, Path folder) {
        return reader(line, folder).readStudy(folder.resolve(line.get("file").toString()));
    }

    static ModelReader reader(Map<?, ?> line, Path folder) {
        ModelReader reader = ModelReader.defaults();
        for (String given : line.get("options").toString().split("(^| )--", -1)) {
            String[] option = given.replace("'", "").split("[ =]", 2);
            if (option.length == 2) {
                reader = option[0].equals("table") && Files.exists(folder.resolve(option[1]))
                        ? reader.withTable(folder.resolve(option[1]))
                        : option[0].equals("map")
                                ? reader.withMap(folder.resolve(option[1]))
                                : reader.withOption(option[0], option[1]);
            }
        }
        return reader;
    }

    private static void assertSays(Object pattern, List<Message> messages) {
        String said = Inputs.asFlags(messages.stream()
                .map(message -> message.at(message.place().withSource("")))
                .toList());
        assertTrue(Pattern.compile(pattern.toString()).matcher(said).find(), said);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void aStudyHolds(Map<?, ?> line) {
        assertHolds(line, FOLDER);
    }

    /** Where a line allows a refusal or a ranking, the two that nothing settles are refused, and the others read. */
    @ParameterizedTest
    @MethodSource("tables")
    void aTableHolds(Map<?, ?> line) {
        boolean unsettled = Set.of("--decimal", "12%").contains(String.valueOf(line.get("orRefused")));
        assertHolds(unsettled ? refusal(line) : line, TABLES);
    }

    /** Where a line allows a refusal or a ranking, only the shared sub-criteria are a question. */
    @ParameterizedTest
    @MethodSource("readings")
    void aReadingHolds(Map<?, ?> line) {
        assertHolds("--alternatives none".equals(line.get("orRefused")) ? refusal(line) : line, READINGS);
    }

    private static Map<?, ?> refusal(Map<?, ?> line) {
        return Map.of("file", line.get("file"), "options", line.get("options"), "refused", line.get("orRefused"));
    }

    private static void assertHolds(Map<?, ?> line, Path folder) {
        if (line.containsKey("refused")) {
            assertSays(
                    line.get("refused"),
                    assertThrows(InputException.class, () -> read(line, folder)).messages());
            return;
        }
        StudyReading reading = read(line, folder);
        Map<?, ?> expected = (Map<?, ?>) line.get("ranking");
        List<Ranked> ranking = SOLVER.solve(reading.study()).ranking();
        assertEquals(expected.keySet(), ranking.stream().map(Ranked::name).collect(Collectors.toSet()));
        for (Ranked place : ranking) {
            assertEquals(((Number) expected.get(place.name())).doubleValue(), place.weight(), TOLERANCE, place.name());
        }
        if (line.containsKey("people")) {
            assertEquals(line.get("people"), reading.study().people().size());
        }
        if (line.containsKey("says")) {
            assertSays(line.get("says"), reading.notes());
        }
    }
}
