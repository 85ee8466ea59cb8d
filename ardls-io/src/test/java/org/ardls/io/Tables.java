package org.ardls.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ardls.core.study.Answers;
import org.ardls.core.study.Study;

/** Reads a model with a table of alternatives whose cells are parted by bars, and its rows by slashes between spaces. */
final class Tables {
    private Tables() {}

    static Sheets of(String cells) {
        return new Sheets().sheet("S", cells.replace(" / ", "\n"));
    }

    static StudyReading read(ModelReader reader, String model, byte[] table, Path folder) {
        try {
            return reader.withTable(Files.write(folder.resolve("table"), table))
                    .readStudy(new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)), "model");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The numbers of the first criterion, as they were read. */
    static double[] numbers(Study study) {
        Answers answers = study.root().children().get(0).answers().orElseThrow();
        return IntStream.range(0, answers.size())
                .mapToDouble(item -> answers.number(item).orElseThrow())
                .toArray();
    }

    static double[] parse(String numbers) {
        return Arrays.stream(numbers.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
