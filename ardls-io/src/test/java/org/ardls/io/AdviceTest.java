package org.ardls.io;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ardls.core.message.Message;
import org.junit.jupiter.api.Test;

/** Following an option that a refusal names reads the file, or leads to another question, and never to the same one. */
class AdviceTest {
    private record Advice(String option, String value) {}

    private int followed;

    @Test
    void inEveryCase() throws IOException {
        for (String name : List.of("studies", "readings", "tables")) {
            Path folder = Path.of("src/test/resources", name);
            for (Object each : StudyCasesTest.lines(folder)) {
                Map<?, ?> line = (Map<?, ?>) each;
                byte[] bytes =
                        Files.readAllBytes(folder.resolve(line.get("file").toString()));
                follow(StudyCasesTest.reader(line, folder), bytes, line.toString());
                follow(ModelReader.defaults(), bytes, line.get("file").toString());
            }
        }
        try (Stream<Path> files = Files.list(Inputs.SAMPLES.resolve("refuse"))) {
            for (Path file : files.toList()) {
                follow(ModelReader.defaults(), Files.readAllBytes(file), file.toString());
            }
        }
        assertTrue(followed > 50, "followed: " + followed);
    }

    @Test
    void inRandomStudiesThatHaveLostLabels() {
        for (int seed = 0; seed < 80; seed++) {
            UntidyStudy file = new UntidyStudy(seed).unlabelled().unlabelled().unlabelled();
            follow(file.reader, file.bytes(), "seed " + seed);
        }
        assertTrue(followed > 15, "followed: " + followed);
    }

    private void follow(ModelReader reader, byte[] bytes, String context) {
        for (Message problem : problems(reader, bytes)) {
            List<Advice> given = new ArrayList<>();
            String words = problem.toString((option, value) -> given.add(new Advice(option, value)) ? option : "");
            for (Advice advice : given) {
                // An option without a value, or with an example for one, is for the owner to fill in.
                boolean example = advice.value().isEmpty() || advice.option().equals("words");
                if (!example || advice.option().equals("partial")) {
                    List<Message> next = problems(
                            example ? reader.allowingUnfinished() : reader.withOption(advice.option(), advice.value()),
                            bytes);
                    boolean same = next.stream()
                            .anyMatch(later -> later.code().equals(problem.code())
                                    && later.place().equals(problem.place()));
                    assertFalse(same, () -> context + ": " + words + "\nafter " + advice + ": " + next);
                    followed++;
                }
            }
        }
    }

    private static List<Message> problems(ModelReader reader, byte[] bytes) {
        try {
            reader.readStudy(new ByteArrayInputStream(bytes), "in");
            return List.of();
        } catch (InputException e) {
            return e.messages();
        }
    }
}
