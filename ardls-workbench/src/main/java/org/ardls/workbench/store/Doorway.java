package org.ardls.workbench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lets whoever owns a store into the workbench that is running on it, without a lasting secret in a file or in a browser's
 * arguments. The workbench leaves its address in the folder. A visitor leaves a file there that is named by the hash of a new
 * key, and the workbench takes that key once. Files of any other user than the store's owner do not count.
 */
public final class Doorway {
    private static final String ADDRESS = "workbench.address";
    private static final String KEY = "workbench.key-";
    private static final Duration KEY_LIFE = Duration.ofMinutes(10);

    private final Path folder;

    /**
     * Where a workbench is.
     *
     * @param address its scheme, host and port, for a browser on this machine
     * @param host what it was told to listen on
     */
    public record Whereabouts(String address, String host) {}

    public Doorway(Path folder) {
        this.folder = folder;
    }

    /** Says where the workbench is, until {@link #clear}. */
    public void announce(Whereabouts where) throws IOException {
        Path draft = fileOf(Secrets.create());
        Files.writeString(draft, where.address() + "\n" + where.host() + "\n");
        Files.move(draft, folder.resolve(ADDRESS), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Where the workbench is; empty until it listens. */
    public Optional<Whereabouts> whereabouts() throws IOException {
        Path file = folder.resolve(ADDRESS);
        List<String> lines = isOwners(file) ? Files.readAllLines(file) : List.of();
        return lines.size() == 2 && lines.get(0).matches("http://[\\w.:\\[\\]-]+")
                ? Optional.of(new Whereabouts(lines.get(0), lines.get(1)))
                : Optional.empty();
    }

    /** A link that lets the owner in once, within ten minutes. */
    public String link(Whereabouts where) throws IOException {
        String key = Secrets.create();
        Files.createFile(fileOf(key));
        return where.address() + "/?key=" + key;
    }

    /** Whether a key is good, which it never is again. */
    public boolean takes(String key) {
        Path file = fileOf(key);
        try {
            return isOwners(file)
                    && Files.getLastModifiedTime(file)
                            .toInstant()
                            .plus(KEY_LIFE)
                            .isAfter(Instant.now())
                    && Files.deleteIfExists(file);
        } catch (IOException takenMeanwhile) {
            return false;
        }
    }

    /** Removes the address and the keys. Only the holder of the folder's lock may. */
    public void clear() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (file.endsWith(ADDRESS) || file.getFileName().toString().startsWith(KEY)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private Path fileOf(String key) {
        return folder.resolve(KEY + Secrets.hash(key));
    }

    /** Windows gives an administrator's files to a group, so there the folder's own permissions must do. */
    private boolean isOwners(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && (!StoreFolder.isPosix(folder)
                        || Files.getOwner(file).equals(Files.getOwner(folder.resolve(Database.FILE_NAME))));
    }
}
