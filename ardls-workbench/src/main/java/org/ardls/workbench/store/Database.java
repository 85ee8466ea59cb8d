package org.ardls.workbench.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ardls.core.text.Names;
import org.ardls.workbench.language.Saying;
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
        config.enableFullSync(true); // on macOS, a plain sync leaves the data in the cache of the drive
        config.enforceForeignKeys(true);
        config.setBusyTimeout(BUSY_MILLIS);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        writer = connect(file, config);
        try {
            requireSound(file);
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
     * @throws IllegalArgumentException if it is newer, is no store, is damaged, or is in use
     */
    public static Database open(Path folder) throws IOException {
        return open(folder, Schema.CURRENT);
    }

    static Database open(Path folder, Schema schema) throws IOException {
        Path file = folder.resolve(FILE_NAME);
        StoreFolder.loadSqlite();
        StoreFolder.make(folder);
        FileChannel lockFile = null;
        try {
            schema.requireUsable(file);
            lockFile = StoreFolder.lock(folder);
            new Doorway(folder).clear(); // a workbench that was killed has left its address
            StoreFolder.makePrivate(file);
            return new Database(file, lockFile, schema);
        } catch (RuntimeException | IOException e) {
            if (lockFile != null) {
                lockFile.close();
            }
            if (e instanceof Refusal || isDiskFailure(e)) {
                throw new IOException(
                        file
                                + " cannot be opened, because its disk is full or cannot be written; make room, or use another folder",
                        e);
            } else if (isDamage(e)) {
                throw damaged(file, "its list of tables cannot be read");
            } else if (e instanceof JdbiException) {
                throw new IOException(
                        file + " cannot be opened: " + (e.getCause() == null ? e : e.getCause()).getMessage(), e);
            }
            throw e;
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

    /** A decision as it stands now, as {@link StudyTable#get} gives it. */
    public StudyHead study(int id) {
        return read(tables -> tables.studies().get(id));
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
                throw new Refusal(507, Saying.of("refusal.disk"));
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

    /** Reads every page, so that damage is told at the start, and not by some later request. */
    private void requireSound(Path file) {
        String verdict = writer.createQuery("PRAGMA integrity_check(1)")
                .mapTo(String.class)
                .first();
        if (!verdict.equals("ok")) {
            throw damaged(file, Names.tidy(verdict.replaceAll("\\*{3}.*\\*{3}", "")));
        }
    }

    private static IllegalArgumentException damaged(Path file, String how) {
        return new IllegalArgumentException(
                file + " is damaged (" + how + "). Keep a copy of the folder, and restore a backup");
    }

    /** Whether a read or a write failed because the file is damaged. */
    public static boolean isDamage(Throwable failure) {
        return is(failure, SQLiteErrorCode.SQLITE_CORRUPT);
    }

    private static boolean isDiskFailure(Throwable failure) {
        return is(failure, SQLiteErrorCode.SQLITE_FULL)
                || is(failure, SQLiteErrorCode.SQLITE_IOERR)
                || is(failure, SQLiteErrorCode.SQLITE_READONLY);
    }

    private static boolean is(Throwable failure, SQLiteErrorCode code) {
        return failure.getCause() instanceof SQLException cause
                && (cause.getErrorCode() & PRIMARY_CODE_MASK) == code.code;
    }
}
