package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ardls.core.study.Study;
import org.ardls.io.RandomStudy.Matrix;
import org.ardls.read.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A map reads any study back from cells that say nothing, and the map that is written for a file gives the file's study. */
class RandomMapsTest {
    private static final int ROUNDS = Integer.getInteger("maps", 120);

    /** A random study without labels, in any order and among decoys, with the map that its author would write. */
    private static final class Scattered {
        final RandomStudy study;
        final Sheets sheets = new Sheets();
        final List<String> lines = new ArrayList<>();
        private final Random random;

        Scattered(int seed) {
            random = new Random(seed * 7919L);
            study = new RandomStudy(random);
            List<Matrix> matrices = new ArrayList<>(study.matrices);
            new RandomStudy(random).matrices.stream().limit(4).forEach(matrices::add);
            Collections.shuffle(matrices, random);
            matrices.forEach(matrix -> put(matrix, study.matrices.stream().anyMatch(matrix::equals)));
            Collections.shuffle(lines, random);
        }

        String map() {
            return "only: true\nalternatives: " + (study.alternatives.isEmpty() ? "none" : list(study.alternatives))
                    + "\nblocks:\n" + String.join("\n", lines);
        }

        /** With no gap, a block touches the one above it; and other numbers may touch it at its right. */
        private void put(Matrix matrix, boolean wanted) {
            String sheet = "S" + random.nextInt(3);
            int top = sheets.rows(sheet) + random.nextInt(3);
            int left = random.nextInt(5);
            int n = matrix.items().size();
            int form = random.nextInt(5);
            boolean named = form == 0;
            boolean turned = form == 1;
            boolean line = form == 2;
            int first = top + (named ? 1 : 0);
            int column = left + 1;
            sheets.putRow(sheet, top, left + 1, named ? matrix.items() : List.of());
            for (int i = 0; i < n; i++) {
                sheets.put(
                        sheet,
                        line ? top : first + i,
                        left,
                        named ? matrix.items().get(i) : "");
                for (int j = line || form == 3 ? i + (line ? 1 : 0) : 0; j < n; j++) {
                    double value =
                            turned ? matrix.cells().get(j, i) : matrix.cells().get(i, j);
                    sheets.put(
                            sheet,
                            line ? top : first + i,
                            line ? column++ : left + 1 + j,
                            value >= 1 ? Long.toString(Math.round(value)) : "1/" + Math.round(1 / value));
                }
                if (!line && random.nextInt(4) == 0) {
                    sheets.put(sheet, first + i, left + n + 1, Integer.toString(1 + random.nextInt(9)));
                }
            }
            Range cells = new Range(first, left + 1, line ? top : first + n - 1, line ? column - 1 : left + n);
            if (wanted) {
                lines.add("  - {cells: \"" + sheet + "!" + cells + "\", under: " + list(matrix.path())
                        + (matrix.person().isEmpty() ? "" : ", person: " + matrix.person())
                        + (named ? "" : ", items: " + list(matrix.items())) + (line ? ", as: pairs" : "")
                        + (turned ? ", transposed: true}" : "}"));
            }
        }

        private static String list(List<String> names) {
            return "[" + String.join(", ", names) + "]";
        }
    }

    @Test
    void everyScatteredStudyComesBackWithItsMap() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Scattered file = new Scattered(seed);
            String context = "seed " + seed + "\n" + file.sheets + file.map();
            Study read = assertDoesNotThrow(() -> Rooms.read(file.sheets, "map", file.map()), context)
                    .study();
            assertEquals(file.study.facts(), RandomStudy.facts(read), context);
        }
    }

    @Test
    void theWrittenMapOfARandomFileGivesItsStudy() throws IOException {
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            UntidyStudy file = new UntidyStudy(seed);
            read += givesTheSameStudy(
                            seed % 2 == 0
                                    ? file.reader
                                    : file.unlabelled().reader.withOption("link", "order"),
                            file.bytes(),
                            "seed " + seed)
                    ? 1
                    : 0;
        }
        assertTrue(read >= 0.8 * ROUNDS, read + " of " + ROUNDS + " were read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"studies", "readings"})
    void theWrittenMapOfEachCaseGivesItsStudy(String name) throws IOException {
        Path folder = Path.of("src/test/resources", name);
        for (Object each : StudyCasesTest.lines(folder)) {
            Map<?, ?> line = (Map<?, ?>) each;
            boolean read = givesTheSameStudy(
                    StudyCasesTest.reader(line, folder),
                    Files.readAllBytes(folder.resolve(line.get("file").toString())),
                    line.toString());
            assertTrue(read || line.containsKey("refused") || line.containsKey("orRefused"), line::toString);
        }
    }

    /** Whether the file can be read. If so, its map alone, without the reader's options, must give the same model. */
    private static boolean givesTheSameStudy(ModelReader reader, byte[] bytes, String context) throws IOException {
        Study study;
        try {
            study = reader.readStudy(new ByteArrayInputStream(bytes), "in").study();
        } catch (InputException refused) {
            return false;
        }
        String map = reader.proposeMap(new ByteArrayInputStream(bytes), "in");
        assertEquals(model(study), model(Rooms.read(bytes, "map", map).study()), context + "\n" + map);
        return true;
    }

    private static String model(Study study) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        StudyFormat.JSON.write(study, text);
        return text.toString(StandardCharsets.UTF_8);
    }
}
