package org.ardls.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ardls.api.ComparisonMatrix;
import org.ardls.core.model.Model;

/** Reads a model. So far it reads bare, complete matrices from CSV. Immutable and thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class ModelReader {
    private ModelReader() {}

    /** A reader that works everything out from the content. */
    public static ModelReader defaults() {
        return new ModelReader();
    }

    /** A reader of one sheet of a workbook. */
    public ModelReader withSheet(String sheet) {
        throw new InputException(List.of("--sheet is not supported"));
    }

    /** A reader of one range of cells. */
    public ModelReader withRange(String range) {
        throw new InputException(List.of("--range is not supported"));
    }

    /** A reader of text in this encoding. */
    public ModelReader withEncoding(Charset encoding) {
        throw new InputException(List.of("--encoding is not supported"));
    }

    /** A reader of surveys. */
    public ModelReader withSurvey(SurveyConvention survey) {
        throw new InputException(List.of("--survey is not supported"));
    }

    /** Reads a file. */
    public Reading read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw new InputException(List.of(file + ": cannot be read"));
        }
    }

    /** Reads a stream to its end. */
    public Reading read(InputStream in, String name) {
        try {
            String[] lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", 0);
            double[][] rows = new double[lines.length][];
            for (int i = 0; i < lines.length; i++) {
                String[] cells = lines[i].split(",", -1);
                rows[i] = new double[cells.length];
                for (int j = 0; j < cells.length; j++) {
                    String[] parts = cells[j].split("/", 2);
                    rows[i][j] = Double.parseDouble(parts[0]) / (parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
                }
            }
            return new Reading(Model.of(ComparisonMatrix.fromRows(rows)), List.of());
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(List.of(name + ": " + e.getMessage()));
        }
    }
}
