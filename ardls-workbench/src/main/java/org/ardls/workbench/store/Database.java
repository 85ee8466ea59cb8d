package org.ardls.workbench.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ardls.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/**
 * The SQLite file of one folder. Writes take turns and are on disk when they return. Reads run beside them, each on one
 * unchanging state. Thread-safe.
 */
public final class Database implements AutoCloseable {
    /** The name of the store in its folder. */
    public static final String FILE_NAME = "workbench.db";

    private static final int READERS = 6;
    private static final int BUSY_MILLIS = 10_000;
    private static final int PRIMARY_CODE_MASK = 0xff;

    private final FileChannel lockFile;
    private final Handle writer;
    private final ReentrantLock writing = new ReentrantLock(true);
    private final BlockingQueue<Handle> readers = new ArrayBlockingQueue<>(READERS, true);

    private Database(Path file, FileChannel lockFile, Schema schema) {
        this.lockFile = lockFile;
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        writer = connect(file, config);
        try {
            change(schema::migrate); // before the log is switched on, so that a new file has its header at once
            writer.createQuery("PRAGMA journal_mode = WAL").mapTo(String.class).one();
            for (int k = 0; k < READERS; k++) {
                readers.add(connect(file, config));
            }
        } catch (RuntimeException e) {
            readers.forEach(Handle::close);
            writer.close();
            throw e;
        }
    }

    /**
     * Opens the store of a folder, and makes or migrates it as needed.
     *
     * @throws IllegalArgumentException if it is newer, is no store, or is in use
     */
    public static Database open(Path folder) throws IOException {
        return open(folder, Schema.CURRENT);
    }

    static Database open(Path folder, Schema schema) throws IOException {
        Path file = folder.resolve(FILE_NAME);
        makePrivate(folder);
        FileChannel lockFile = null;
        try {
            schema.requireUsable(file);
            lockFile = lock(folder);
            return new Database(file, lockFile, schema);
        } catch (JdbiException | Refusal e) {
            if (lockFile != null) {
                lockFile.close();
            }
            throw new IOException(
                    file + " cannot be opened: " + (e.getCause() == null ? e : e.getCause()).getMessage());
        }
    }

    static Handle connect(Path file, SQLiteConfig config) {
        String url = "jdbc:sqlite:" + file.toAbsolutePath().toUri();
        return Jdbi.create(() -> config.createConnection(url)).open();
    }

    /** Reads from one state of the store. */
    public <T> T read(Function<Tables, T> work) {
        Handle reader;
        try {
            reader = readers.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(503, "The workbench is stopping.");
        }
        try {
            return transact(reader, "BEGIN", handle -> work.apply(new Tables(handle)));
        } finally {
            readers.add(reader);
        }
    }

    /** Makes all of a change or none of it. A disk that cannot take it is a refusal with the status 507. */
    public <T> T write(Function<Tables, T> work) {
        return exclusively(handle -> work.apply(new Tables(handle)));
    }

    /** The same for a change that has no result. */
    public void update(Consumer<Tables> work) {
        change(handle -> work.accept(new Tables(handle)));
    }

    @Override
    public void close() throws IOException {
        writing.lock();
        try (lockFile;
                writer) {
            readers.forEach(Handle::close);
        } finally {
            writing.unlock();
        }
    }

    private void change(Consumer<Handle> work) {
        exclusively(handle -> {
            work.accept(handle);
            return true;
        });
    }

    private <T> T exclusively(Function<Handle, T> work) {
        writing.lock();
        try {
            return transact(writer, "BEGIN IMMEDIATE", work);
        } catch (JdbiException e) {
            if (isDiskFailure(e)) {
                throw new Refusal(
                        507,
                        "This was not saved, because the server's disk is full or cannot be written."
                                + " All that was saved before is safe. Try again once there is room.");
            }
            throw e;
        } finally {
            writing.unlock();
        }
    }

    /** By plain statements, as SQLite rolls back by itself on a full disk, and the driver would lose track of that. */
    private static <T> T transact(Handle handle, String begin, Function<Handle, T> work) {
        handle.execute(begin);
        try {
            T result = work.apply(handle);
            handle.execute("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            try {
                handle.execute("ROLLBACK");
            } catch (JdbiException rolledBackAlready) {
                e.addSuppressed(rolledBackAlready);
            }
            throw e;
        }
    }

    private static boolean isDiskFailure(JdbiException failure) {
        int code = failure.getCause() instanceof SQLException cause ? cause.getErrorCode() & PRIMARY_CODE_MASK : 0;
        return code == SQLiteErrorCode.SQLITE_FULL.code
                || code == SQLiteErrorCode.SQLITE_IOERR.code
                || code == SQLiteErrorCode.SQLITE_READONLY.code;
    }

    private static void makePrivate(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        } else if (Files.exists(folder)) {
            throw new IllegalArgumentException(folder + " is a file; the workbench needs a folder for its data");
        }
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private static FileChannel lock(Path folder) throws IOException {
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
            throw new IllegalArgumentException(
                    "another workbench is using " + folder + "; stop that one, or use another folder");
        }
        return channel;
    }
}
