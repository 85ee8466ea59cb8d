package org.ardls.read.grid;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ardls.core.message.Message;
import org.ardls.read.Diagnostics;
import org.ardls.read.Limits;

/** The parts of a zipped workbook, within the limits on what they unpack to. Names are matched in any case. */
final class WorkbookArchive implements Closeable {
    private static final long MAX_UNPACKED = 256L << 20;

    private final ZipFile zip;
    private final Diagnostics diagnostics;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private long unpacked;

    WorkbookArchive(byte[] bytes, Diagnostics diagnostics) throws IOException {
        this.diagnostics = diagnostics;
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        double declared = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            declared += entry.getSize();
            entries.putIfAbsent(key(entry.getName()), entry);
        }
        requireWithinLimit(declared);
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    boolean hasFolder(String prefix) {
        return entries.keySet().stream().anyMatch(name -> name.startsWith(prefix));
    }

    /** Opens a part that must be there. It reads from memory, and is closed with the archive. */
    XmlCursor open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new IOException("the part " + name + " is missing");
        }
        return new XmlCursor(new Metered(zip.getInputStream(entry)), diagnostics.interruption());
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return path.startsWith("/") ? path.substring(1) : path;
    }

    private void requireWithinLimit(double size) {
        if (size > MAX_UNPACKED) {
            throw diagnostics.fatal(Message.of(
                    "limit",
                    "unpacks to more than the limit of 256 MB; copy the sheet with the judgements to a new workbook"));
        }
    }

    /** Counts the bytes, since an archive can understate them, and a parser would hold a text of any length. */
    private final class Metered extends FilterInputStream {
        private int sinceTag;

        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            unpacked += Math.max(count, 0);
            requireWithinLimit((double) unpacked);
            for (int i = offset; i < offset + count; i++) {
                sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
                if (sinceTag > Limits.MAX_CELL_TEXT) {
                    throw diagnostics.fatal(Message.of("limit", Limits.CELL_TOO_LONG));
                }
            }
            return count;
        }
    }
}
