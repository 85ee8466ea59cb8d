package org.ardls.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.locks.LockSupport;

/**
 * A file's new content, which is gathered in a draft and takes the file's place only when it is whole. The file keeps its
 * permissions. Except on Windows, it keeps its owner and its hard links too.
 */
final class Replacement implements Closeable {
    private static final String IN_USE =
            "it is open in another program, such as Excel or Word; close it there, or name another file";
    private static final int TRIES = 10;
    private static final long PAUSE_NANOS = 100_000_000;

    private final Path target;
    private final Path draft;
    private final OutputStream stream;
    /** Whether the draft can be renamed onto the file and nobody could tell; if not, it is copied into it. */
    private final boolean renames;

    Replacement(Path path) throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        target = exists ? path.toRealPath() : Destination.lastLink(path);
        if (exists && Platform.current() == Platform.WINDOWS) {
            try {
                FileChannel.open(target, StandardOpenOption.WRITE).close();
            } catch (FileSystemException e) {
                throw e instanceof AccessDeniedException ? e : new IOException(IN_USE, e);
            }
        }
        Path beside = target.resolveSibling(".ardls-" + Long.toHexString(System.nanoTime()) + ".tmp");
        boolean room = !exists || Files.isWritable(target.resolveSibling("."));
        draft = room ? Files.createFile(beside) : Files.createTempFile("ardls-", ".tmp");
        draft.toFile().deleteOnExit(); // in case of an interrupt
        stream = Files.newOutputStream(draft);
        renames = !exists || (room && takeOverAttributes());
    }

    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.close();
        if (renames) {
            rename();
            return;
        }
        try (FileChannel from = FileChannel.open(draft);
                FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
            long before = to.size();
            try { // what needs new room comes first, so that a full disk leaves the old content
                copy(from, to, before, from.size());
            } catch (IOException e) {
                to.truncate(before);
                throw e;
            }
            copy(from, to, 0, Math.min(before, from.size()));
            to.truncate(from.size());
        }
    }

    /** Discards the draft. */
    @Override
    public void close() throws IOException {
        stream.close();
        Files.deleteIfExists(draft);
    }

    /** Windows replaces no file that is open. A virus scanner or the search index lets go of it in a moment. */
    private void rename() throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException e) {
                if (Platform.current() != Platform.WINDOWS || !Files.exists(target)) {
                    throw e;
                } else if (tried == TRIES) {
                    throw new IllegalArgumentException("cannot write " + target + ": " + IN_USE, e);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static void copy(FileChannel from, FileChannel to, long start, long end) throws IOException {
        for (long at = start; at < end; ) {
            at += from.transferTo(at, end - at, to.position(at));
        }
    }

    /** Gives the draft the file's permissions and owner, and says whether that is all that the file has. */
    private boolean takeOverAttributes() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null) {
            return takeOverAcl();
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        if (!Files.getAttribute(target, "unix:nlink").equals(1)) {
            return false;
        }
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
            return true;
        } catch (IOException notOursToGive) {
            return false;
        }
    }

    private boolean takeOverAcl() {
        AclFileAttributeView old = Files.getFileAttributeView(target, AclFileAttributeView.class);
        AclFileAttributeView own = Files.getFileAttributeView(draft, AclFileAttributeView.class);
        try {
            // An empty list would shut everyone out. It stands for a drive that has no permissions.
            if (old != null
                    && own != null
                    && !old.getAcl().isEmpty()
                    && !old.getAcl().equals(own.getAcl())) {
                own.setAcl(old.getAcl());
            }
            return true;
        } catch (IOException notOursToSet) {
            return false;
        }
    }
}
