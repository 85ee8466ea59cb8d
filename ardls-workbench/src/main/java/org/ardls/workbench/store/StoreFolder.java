package org.ardls.workbench.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.sqlite.SQLiteJDBCLoader;

/** Makes ready what SQLite needs before it opens a store: a private folder, the lock on it, and its own library. */
final class StoreFolder {
    /** SQLite's library is smaller than this. */
    private static final int LIBRARY_BYTES = 2 << 20;

    private StoreFolder() {}

    static void make(Path folder) throws IOException {
        NetworkShare.refuse(folder);
        if (Files.isDirectory(folder)) {
            return;
        } else if (Files.exists(folder)) {
            throw new IllegalArgumentException(folder + " is a file; the workbench needs a folder for its data");
        }
        restrict(Files.createDirectories(folder), "rwx------");
    }

    /** Keeps other users out of the store, in whatever folder it is. SQLite gives its later files the same permissions. */
    static void makePrivate(Path store) throws IOException {
        Files.newByteChannel(store, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .close();
        for (String ending : List.of("", "-wal", "-shm")) {
            Path file = Path.of(store + ending);
            if (Files.exists(file)) {
                restrict(file, "rw-------");
            }
        }
    }

    static FileChannel lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            locked = false;
        }
        if (!locked) {
            channel.close();
            throw new ProblemException(Message.of(
                    "folder-in-use",
                    "another workbench is using " + folder + "; stop that one, or use another folder"));
        }
        return channel;
    }

    /** The driver unpacks SQLite into the temporary folder and runs it from there. When that fails, it does not say why. */
    static void loadSqlite() throws IOException {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception | LinkageError e) {
            Path temporary = Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
            throw new IOException(
                    "SQLite cannot be started from the temporary folder " + temporary + ": "
                            + obstacle(temporary).orElse(String.valueOf(e.getMessage()))
                            + ". Name another folder with JAVA_OPTS=-Dorg.sqlite.tmpdir=FOLDER",
                    e);
        }
    }

    private static Optional<String> obstacle(Path temporary) throws IOException {
        if (!Files.isDirectory(temporary) || !Files.isWritable(temporary)) {
            return Optional.of("it is missing, or may not be written");
        }
        Path trial = temporary.resolve("ardls-trial-" + Secrets.create());
        try {
            restrict(Files.write(trial, new byte[LIBRARY_BYTES]), "rwx------");
            return Files.isExecutable(trial) ? Optional.empty() : Optional.of("programs may not run from it (noexec)");
        } catch (IOException e) {
            return Optional.of("its disk is full (" + e.getMessage() + ")");
        } finally {
            Files.deleteIfExists(trial);
        }
    }

    static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static void restrict(Path file, String permissions) throws IOException {
        if (isPosix(file)) {
            Set<PosixFilePermission> wanted = PosixFilePermissions.fromString(permissions);
            try {
                Files.setPosixFilePermissions(file, wanted);
            } catch (FileSystemException notOursToSet) {
                // On a FAT drive or another user's share, the mount decides who may read.
            }
        }
    }
}
