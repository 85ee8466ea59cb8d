package org.ardls.cli;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, a device or an open descriptor, or a file that is replaced when it is whole. */
final class Destination implements Closeable {
    static final Option OUTPUT = new Option("output", "FILE", "Write the result here, whole or not at all.");

    private static final List<String> FORMATS =
            List.of("json", "csv", "xlsx", "xls", "ods", "html", "yaml", "pdf", "docx", "tex");
    private static final int MOST_LINKS = 40;

    private final OutputStream stream;
    private final Charset textCharset;
    private final @Nullable Replacement replacement;
    private final ProgressBar progress;

    private Destination(OutputStream stream, Charset textCharset, @Nullable Replacement replacement, Streams streams) {
        this.stream = stream;
        this.textCharset = textCharset;
        this.replacement = replacement;
        this.progress = streams.progress;
    }

    /** Opens it before any work is done, so that a wrong path is an error at once. The extension is the content's. */
    static Destination open(Invocation call, String extension) {
        Streams streams = call.streams;
        String name = call.arguments.text(OUTPUT);
        if (!call.arguments.has(OUTPUT) || name.equals("-")) {
            return new Destination(streams.out, streams.textCharset, null, streams);
        } else if (name.equalsIgnoreCase("NUL") && Platform.current() == Platform.WINDOWS) {
            // Java takes this device for a file that does not exist yet.
            return new Destination(OutputStream.nullOutputStream(), StandardCharsets.UTF_8, null, streams);
        }
        String named = extensionOf(name);
        if (FORMATS.contains(named) && !named.equals(extension)) {
            boolean offered = call.arguments.command.options().stream()
                    .anyMatch(option -> option.name.equals("format") && option.suggestions.contains(named));
            streams.say(
                    "note",
                    name + " gets " + (extension.equals("txt") ? "text" : extension)
                            + ", as a file's name does not choose the format"
                            + (offered ? "; give --format " + named + " for that" : ""));
        }
        try {
            return openFile(Path.of(name), call);
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
            throw new IllegalArgumentException("cannot write " + name + ": " + cause, e);
        }
    }

    /** What follows the last point of a file's name, in lower case; empty if there is none. */
    static String extensionOf(String name) {
        int point = name.lastIndexOf('.');
        return point <= Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar))
                ? ""
                : name.substring(point + 1).toLowerCase(Locale.ROOT);
    }

    /** Follows symbolic links to the last, or to one that stands for an open descriptor, as /dev/stdout leads to. */
    static Path lastLink(Path path) throws IOException {
        Path link = path.toAbsolutePath();
        for (int step = 0; Files.isSymbolicLink(link) && !isDescriptor(link); step++) {
            if (step == MOST_LINKS) {
                throw new IOException("its symbolic links go round in a circle");
            }
            link = link.resolveSibling(Files.readSymbolicLink(link));
        }
        return link;
    }

    private static boolean isDescriptor(Path path) throws IOException {
        return path.resolveSibling(".").toRealPath().toString().matches("/dev/fd|/proc/[0-9]+(/task/[0-9]+)?/fd");
    }

    private static Destination openFile(Path path, Invocation call) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder; name a file");
        }
        for (String file : List.of(
                call.arguments.file,
                call.input(),
                call.arguments.text(ReaderOptions.TABLE),
                call.arguments.text(ReaderOptions.MAP))) {
            String input = file.equals("-") ? "/dev/stdin" : file;
            if (Files.isRegularFile(path) && new File(input).exists() && Files.isSameFile(path, Path.of(input))) {
                throw new IOException("it is the input; name another file");
            }
        }
        Path last = lastLink(path);
        boolean descriptor = isDescriptor(last);
        if (descriptor && (last.endsWith("1") || last.endsWith("2"))) {
            return new Destination(
                    last.endsWith("1") ? call.streams.out : call.streams.err,
                    StandardCharsets.UTF_8,
                    null,
                    call.streams);
        } else if (descriptor || (Files.exists(path) && !Files.isRegularFile(path))) {
            // Whoever opened it owns it: a device or a pipe cannot be replaced, and a log must not be.
            return new Destination(
                    Files.newOutputStream(path, StandardOpenOption.APPEND), StandardCharsets.UTF_8, null, call.streams);
        }
        Replacement replacement = new Replacement(path);
        return new Destination(replacement.stream(), StandardCharsets.UTF_8, replacement, call.streams);
    }

    OutputStream stream() {
        progress.wipe();
        return stream;
    }

    /** A writer that the caller must flush. Text for people follows the terminal's encoding. */
    Writer writer(boolean forPeople) {
        Charset charset = forPeople ? textCharset : StandardCharsets.UTF_8;
        Writer writer = new OutputStreamWriter(stream(), charset);
        CharsetEncoder encoder = charset.newEncoder();
        if (encoder.canEncode('█')) {
            return new BufferedWriter(writer, 1 << 16);
        }
        return new BufferedWriter(writer) {
            @Override
            public void write(String text, int offset, int length) throws IOException {
                super.write(text.replace('█', '#'), offset, length);
            }
        };
    }

    /** Puts the finished file in its place. */
    void commit() throws IOException {
        stream.flush();
        if (replacement != null) {
            replacement.commit();
        }
    }

    /** Discards a file that was not committed. */
    @Override
    public void close() throws IOException {
        if (replacement != null) {
            replacement.close();
        }
    }
}
