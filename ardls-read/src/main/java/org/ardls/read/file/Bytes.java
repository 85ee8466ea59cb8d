package org.ardls.read.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;

/** A file's bytes, within the limit on their number. */
public final class Bytes {
    private Bytes() {}

    /** Reads a file. */
    public static byte[] of(Path file, Diagnostics diagnostics) {
        if (Files.isDirectory(file)) {
            throw diagnostics.fatal(Message.of("cannot-open", "is a folder; name a file in it"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > Limits.MAX_BYTES) {
                throw diagnostics.fatal(Message.of("limit", Limits.TOO_LARGE));
            }
            return of(in, diagnostics);
        } catch (NoSuchFileException e) {
            throw diagnostics.fatal(Message.of("cannot-open", "there is no such file; check its name and folder"));
        } catch (AccessDeniedException e) {
            throw diagnostics.fatal(
                    Message.of("cannot-open", "cannot be read: permission is denied; check who may read it"));
        } catch (IOException e) {
            throw diagnostics.fatal(Message.of("cannot-open", "cannot be read: " + e.getMessage()));
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public static byte[] of(InputStream in, Diagnostics diagnostics) {
        byte[] bytes;
        try {
            // FileInputStream's own readNBytes seeks, and so fails on a pipe. A filter inherits the plain loop.
            bytes = new FilterInputStream(in) {}.readNBytes(Limits.MAX_BYTES + 1);
        } catch (IOException e) {
            throw diagnostics.fatal(Message.of("cannot-open", "cannot be read: " + e.getMessage()));
        }
        if (bytes.length > Limits.MAX_BYTES) {
            throw diagnostics.fatal(Message.of("limit", Limits.TOO_LARGE));
        }
        return bytes;
    }
}
