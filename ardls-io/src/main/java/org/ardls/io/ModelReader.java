package org.ardls.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ardls.core.Cancellation;
import org.ardls.core.PluginRegistry;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.study.Study;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;
import org.ardls.read.ReadOptions;
import org.ardls.read.file.Bytes;
import org.ardls.read.file.StudyFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study from a workbook, a text table, YAML or JSON. The format is told by the content, never by the name. No
 * input runs code or opens another file. Immutable and thread-safe.
 *
 * <pre>{@code
 * Study study = ModelReader.defaults().withOption("link", "order").readStudy(Path.of("study.xlsx")).study();
 * }</pre>
 *
 * <p>Each way of reading throws an {@link InputException} if the input is absent, unreadable, past a limit, faulty or
 * ambiguous. If its thread is interrupted, it ends with a {@link java.util.concurrent.CancellationException}.
 */
public final class ModelReader {
    private final ReadOptions options;
    private final @Nullable Path table;

    private ModelReader(ReadOptions options, @Nullable Path table) {
        this.options = options;
        this.table = table;
    }

    /** A reader that works everything out from the content, and refuses what is ambiguous. */
    public static ModelReader defaults() {
        return new ModelReader(ReadOptions.NONE, null);
    }

    /** The names that {@link #withOption} takes. */
    public static List<String> optionNames() {
        return ReadOptions.NAMES;
    }

    /**
     * A reader with one more option, by the name that a {@link Message#options message} gives it and with the values of
     * the manual, such as {@code survey} and {@code 1..17}. {@code table} names a sheet or a range, and {@code map} is a map's text;
     * neither is ever a file. {@code must} adds to the earlier ones, and may hold several, parted by semicolons or line breaks.
     *
     * @throws InputException if there is no such option, or it has no such value
     */
    public ModelReader withOption(String name, String value) {
        try {
            return new ModelReader(options.with(name, value), table);
        } catch (ProblemException e) {
            throw new InputException(e);
        }
    }

    /** A reader of only the sheet with this name or, failing that, this number from 1. */
    public ModelReader withSheet(String sheet) {
        return withOption("sheet", sheet);
    }

    /**
     * A reader of only these cells, such as {@code B2:E5} or {@code Sheet1!B2:E5}, with or without the items' names.
     *
     * @throws InputException if the text is no range
     */
    public ModelReader withRange(String range) {
        return withOption("range", range);
    }

    /** A reader of text in this encoding, unless a byte-order mark says otherwise. */
    public ModelReader withEncoding(Charset encoding) {
        return new ModelReader(options.withEncoding(encoding), table);
    }

    /** A reader of surveys whose answers follow this convention. Without one, a survey of numbers is refused. */
    public ModelReader withSurvey(SurveyConvention survey) {
        return withOption("survey", survey.name().replace('_', '-'));
    }

    /** A reader that takes the alternatives from a table in this file, with a column for each leaf criterion. */
    public ModelReader withTable(Path file) {
        return new ModelReader(options, Objects.requireNonNull(file, "file"));
    }

    /**
     * A reader that takes the cells for what a map says that they are. The map's file is read now, and checked with each input.
     *
     * @throws InputException if that file cannot be opened
     */
    public ModelReader withMap(Path file) {
        return new ModelReader(
                options.withMap(
                        guarded(new Diagnostics(file.toString()), diagnostics -> Bytes.of(file, diagnostics)),
                        file.toString()),
                table);
    }

    /**
     * A reader that ends with a {@link java.util.concurrent.CancellationException} once this is cancelled. An ordinary study
     * is always read to its end.
     */
    public ModelReader withCancellation(Cancellation cancellation) {
        return new ModelReader(options.withCancellation(cancellation), table);
    }

    /** A reader that holds a file's own results against these operators; by default, against the installed ones. */
    public ModelReader withPlugins(PluginRegistry plugins) {
        return new ModelReader(options.withPlugins(plugins), table);
    }

    /** A reader that lets a study through though it has {@linkplain Study#gaps gaps}. */
    public ModelReader allowingUnfinished() {
        return new ModelReader(options.allowingUnfinished(false), table);
    }

    /** A reader that lets measured values of any sign through, which rankers may take and the solver does not. */
    public ModelReader allowingAnySign() {
        return new ModelReader(options.allowingAnySign(), table);
    }

    /** A reader that lets an unfinished study through, and also keeps the matrices that nothing links, as a draft. */
    public ModelReader allowingDrafts() {
        return new ModelReader(options.allowingUnfinished(true), table);
    }

    /** Reads a file. */
    public StudyReading readStudy(Path file) {
        return reading(
                Diagnostics.of(file.toString(), options),
                diagnostics -> StudyFile.read(Bytes.of(file, diagnostics), table, options, diagnostics));
    }

    /** Reads a stream to its end, or to the size limit, and leaves it open. Messages call it by the name. */
    public StudyReading readStudy(InputStream in, String name) {
        Objects.requireNonNull(in, "in");
        return reading(
                Diagnostics.of(name, options),
                diagnostics -> StudyFile.read(Bytes.of(in, diagnostics), table, options, diagnostics));
    }

    /** The text of a map that says how this reader takes a file's cells. What is open stands in comments, and is no refusal. */
    public String proposeMap(Path file) {
        return guarded(
                Diagnostics.of(file.toString(), options),
                diagnostics -> StudyFile.map(Bytes.of(file, diagnostics), options, diagnostics));
    }

    /** The same for a stream, which it leaves open. Messages call it by the name. */
    public String proposeMap(InputStream in, String name) {
        return guarded(
                Diagnostics.of(name, options),
                diagnostics -> StudyFile.map(Bytes.of(in, diagnostics), options, diagnostics));
    }

    /** Reads a file as a model, which cannot hold ratings. */
    public Reading read(Path file) {
        return asModel(readStudy(file));
    }

    /** Reads a stream as a model, which cannot hold ratings. Messages call it by the name. */
    public Reading read(InputStream in, String name) {
        return asModel(readStudy(in, name));
    }

    /**
     * Reads a table of alternatives from a stream, as {@link #withTable} does from a file, into a study that was read or
     * built before. Messages call it by the name. Each column that has a unit gets a note with the code and the part
     * {@code unit}, at its criterion's path.
     */
    public StudyReading readTable(Study study, InputStream in, String name) {
        Diagnostics diagnostics = Diagnostics.of(name, options);
        StudyReading reading =
                reading(diagnostics, found -> StudyFile.readTable(study, Bytes.of(in, found), options, found));
        return new StudyReading(
                reading.study(),
                Stream.concat(reading.notes().stream(), diagnostics.units().stream())
                        .toList());
    }

    private static StudyReading reading(Diagnostics diagnostics, Function<Diagnostics, Study> read) {
        return new StudyReading(guarded(diagnostics, read), diagnostics.notes());
    }

    private static <T> T guarded(Diagnostics diagnostics, Function<Diagnostics, T> read) {
        try {
            return read.apply(diagnostics);
        } catch (ProblemException e) {
            throw new InputException(diagnostics.named(e));
        } catch (OutOfMemoryError e) {
            // Input within the limits can still outgrow a small heap. All that it filled is unreachable by now.
            throw new InputException(diagnostics.fatal(Message.of("limit", Limits.OUT_OF_MEMORY)));
        }
    }

    private static Reading asModel(StudyReading reading) {
        try {
            return new Reading(reading.study().toModel(), Message.sentences(reading.notes()));
        } catch (ProblemException e) {
            throw new InputException(e);
        }
    }
}
