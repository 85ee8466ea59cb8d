package org.ardls.workbench.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Files that ship inside the jars. */
public final class Bundled {
    private Bundled() {}

    /** A file of the workbench's own, by its path below the workbench's package. */
    public static byte[] bytes(String path) {
        return read(Bundled.class.getResourceAsStream("/org/ardls/workbench/" + path), path);
    }

    /** The script of htmx, from its own jar. */
    public static byte[] htmx() {
        ClassLoader loader = Bundled.class.getClassLoader();
        String version = new String(bytes("htmx-version.txt"), StandardCharsets.UTF_8).strip();
        return read(
                loader.getResourceAsStream("META-INF/resources/webjars/htmx.org/" + version + "/dist/htmx.min.js"),
                "htmx");
    }

    private static byte[] read(@Nullable InputStream found, String name) {
        if (found == null) {
            throw new IllegalStateException(name + " is missing from the workbench's jars");
        }
        try (found) {
            return found.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
