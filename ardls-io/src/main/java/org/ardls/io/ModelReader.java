package org.ardls.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.ardls.core.model.Model;
import org.ardls.io.grid.DelimitedText;
import org.ardls.io.grid.Grid;
import org.ardls.io.grid.Range;
import org.ardls.io.grid.Workbook;
import org.ardls.io.input.Findings;
import org.ardls.io.input.Format;
import org.ardls.io.input.Limits;
import org.ardls.io.input.Names;
import org.ardls.io.input.Text;
import org.ardls.io.model.Documents;
import org.ardls.io.table.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix, a list of pairs or a survey from text or an .xlsx workbook, or a model from YAML or JSON. The format
 * is told by the content, never by the name. No input runs code or opens another file. Immutable and thread-safe.
 *
 * <pre>{@code
 * Reading reading = ModelReader.defaults().withSheet("Criteria").read(Path.of("study.xlsx"));
 * }</pre>
 */
public final class ModelReader {
    private final @Nullable String sheet;
    private final @Nullable Range range;
    private final @Nullable Charset encoding;
    private final @Nullable SurveyConvention survey;

    private ModelReader(
            @Nullable String sheet,
            @Nullable Range range,
            @Nullable Charset encoding,
            @Nullable SurveyConvention survey) {
        this.sheet = sheet;
        this.range = range;
        this.encoding = encoding;
        this.survey = survey;
    }

    /** A reader that works everything out from the content, and refuses what is ambiguous. */
    public static ModelReader defaults() {
        return new ModelReader(null, null, null, null);
    }

    /** A reader of only the sheet with this name or, failing that, this number from 1. */
    public ModelReader withSheet(String sheet) {
        return new ModelReader(sheet, range, encoding, survey);
    }

    /**
     * A reader of only these cells, such as {@code B2:E5} or {@code Sheet1!B2:E5}, with or without the items' names.
     *
     * @throws InputException if the text is no range
     */
    public ModelReader withRange(String range) {
        int mark = range.lastIndexOf('!');
        Range cells = Range.parse(range.substring(mark + 1));
        if (cells == null) {
            throw new InputException(List.of(
                    "--range " + Names.quote(range) + " is not a range; give its first and last cell, as in B2:E5"));
        }
        String named = mark <= 0
                ? sheet
                : range.substring(0, mark).replaceFirst("^'(.*)'$", "$1").replace("''", "'");
        return new ModelReader(named, cells, encoding, survey);
    }

    /** A reader of text in this encoding, unless a byte-order mark says otherwise. */
    public ModelReader withEncoding(Charset encoding) {
        return new ModelReader(sheet, range, encoding, survey);
    }

    /** A reader of surveys whose answers follow this convention. Without one, a survey is refused. */
    public ModelReader withSurvey(SurveyConvention survey) {
        return new ModelReader(sheet, range, encoding, survey);
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it is absent, unreadable, past a limit, faulty or ambiguous
     */
    public Reading read(Path file) {
        Findings findings = new Findings(file.toString());
        if (Files.isDirectory(file)) {
            throw findings.fatal("", "is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > Limits.MAX_BYTES) {
                throw findings.fatal("", Limits.TOO_LARGE);
            }
            return read(in, file.toString());
        } catch (NoSuchFileException e) {
            throw findings.fatal("", "there is no such file; check its name and folder");
        } catch (AccessDeniedException e) {
            throw findings.fatal("", "cannot be read: permission is denied; check who may read it");
        } catch (IOException e) {
            throw findings.fatal("", "cannot be read: " + e.getMessage());
        }
    }

    /**
     * Reads a stream to its end, or to the size limit, and leaves it open.
     *
     * @param name what messages call it
     * @throws InputException if it is unreadable, past a limit, faulty or ambiguous
     */
    public Reading read(InputStream in, String name) {
        Findings findings = new Findings(name);
        try {
            // FileInputStream's own readNBytes seeks, and so fails on a pipe. A filter inherits the plain loop.
            byte[] bytes = new FilterInputStream(in) {}.readNBytes(Limits.MAX_BYTES + 1);
            if (bytes.length > Limits.MAX_BYTES) {
                throw findings.fatal("", Limits.TOO_LARGE);
            }
            return new Reading(model(bytes, findings), findings.notes());
        } catch (IOException e) {
            throw findings.fatal("", "cannot be read: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            // Input within the limits can still outgrow a small heap. All that it filled is unreachable by now.
            throw findings.fatal("", Limits.OUT_OF_MEMORY);
        }
    }

    private Model model(byte[] bytes, Findings findings) {
        if (Text.startsWith(bytes, 'P', 'K', 3, 4)) {
            noteIgnored(encoding, "--encoding", "a workbook states its own", findings);
            return Tables.read(Workbook.read(bytes, sheet, findings), range, survey, findings);
        } else if (Text.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw findings.fatal("", "is an old .xls workbook, or has a password; save it as .xlsx or CSV without one");
        }
        Text text = Text.decode(bytes, encoding, findings);
        if (text.isBlank()) {
            throw findings.fatal("", "is empty; it should hold a matrix, a survey or a model");
        }
        noteIgnored(sheet, "--sheet", "this is not a workbook", findings);
        Format format = Format.of(text.head());
        if (format == Format.TABLE) {
            Grid grid = DelimitedText.read(text, findings);
            return Tables.read(List.of(grid), range, survey, findings);
        }
        noteIgnored(range, "--range", "this is a model file", findings);
        noteIgnored(survey, "--survey", "this is a model file", findings);
        return format == Format.JSON ? Documents.readJson(text, findings) : Documents.readYaml(text, findings);
    }

    private static void noteIgnored(@Nullable Object given, String option, String reason, Findings findings) {
        if (given != null) {
            findings.note(option + " was ignored: " + reason);
        }
    }
}
