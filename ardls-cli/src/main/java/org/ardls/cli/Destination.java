package org.ardls.cli;

import java.io.BufferedWriter;
import java.io.Closeable;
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
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** Where a result goes: standard output, or a file that is written beside its place and moved there when whole. */
final class Destination implements Closeable {
    private final OutputStream stream;
    private final Charset textCharset;
    private final @Nullable Path draft;
    private final @Nullable Path target;

    private Destination(OutputStream stream, Charset textCharset, @Nullable Path draft, @Nullable Path target) {
        this.stream = stream;
        this.textCharset = textCharset;
        this.draft = draft;
        this.target = target;
    }

    /** Opens it before any work is done, so that a wrong path is an error at once. */
    static Destination open(Arguments arguments, Streams streams) {
        String name = arguments.text(Option.OUTPUT);
        if (!arguments.has(Option.OUTPUT) || name.equals("-")) {
            return new Destination(streams.out, streams.textCharset, null, null);
        }
        try {
            return openFile(Path.of(name), Path.of(arguments.file.equals("-") ? "/dev/stdin" : arguments.file));
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
            throw new IllegalArgumentException("cannot write " + name + ": " + cause, e);
        }
    }

    private static Destination openFile(Path path, Path input) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder; name a file");
        }
        boolean exists = Files.exists(path);
        if (exists && !Files.isRegularFile(path)) { // a device or a pipe cannot be replaced
            return new Destination(Files.newOutputStream(path), StandardCharsets.UTF_8, null, null);
        }
        if (exists && Files.exists(input) && Files.isSameFile(path, input)) {
            throw new IOException("it is the input; name another file");
        }
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        Path draft = target.resolveSibling(".ardls-" + Long.toHexString(System.nanoTime()) + ".tmp");
        OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        draft.toFile().deleteOnExit(); // in case of an interrupt
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return new Destination(stream, StandardCharsets.UTF_8, draft, target);
    }

    OutputStream stream() {
        return stream;
    }

    /** A writer that the caller must flush. Text for people follows the terminal's encoding. */
    Writer writer(boolean forPeople) {
        Charset charset = forPeople ? textCharset : StandardCharsets.UTF_8;
        Writer writer = new OutputStreamWriter(stream, charset);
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
        if (draft != null && target != null) {
            stream.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Discards a file that was not committed. */
    @Override
    public void close() throws IOException {
        if (draft != null) {
            stream.close();
            Files.deleteIfExists(draft);
        }
    }
}
