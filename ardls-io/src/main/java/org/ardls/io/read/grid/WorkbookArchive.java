package org.ardls.io.read.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.ardls.io.read.Diagnostics;

/**
 * Looks through a workbook's archive before it is parsed. The parser sets no limits of its own: it would unpack any
 * amount, hold any one text, and pad its table of shared strings up to any index that a cell names.
 */
final class WorkbookArchive {
    private static final long MAX_UNPACKED = 256L << 20;

    /** Far above the 32,767 characters of a spreadsheet's cell. */
    private static final int LONGEST_TEXT = 1 << 20;

    private static final int TAG_KEPT = 120;

    private final Diagnostics diagnostics;
    private final StringBuilder tag = new StringBuilder();
    private long unpacked;
    private int sinceTag;
    private long sharedStrings;
    private long highestShared = -1;
    private boolean inSharedCell;

    private WorkbookArchive(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Refuses what is past the limits, and tells whether there are styles, without which dates are plain numbers. */
    static boolean inspect(byte[] bytes, Diagnostics diagnostics) throws IOException {
        WorkbookArchive archive = new WorkbookArchive(diagnostics);
        boolean styles = false;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            double declared = 0;
            for (ZipArchiveEntry entry : entries) {
                declared += entry.getSize();
            }
            archive.requireWithinLimit(declared);
            for (ZipArchiveEntry entry : entries) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                styles |= name.endsWith("styles.xml");
                try (InputStream in = zip.getInputStream(entry)) {
                    archive.scan(in, name.endsWith(".xml"));
                }
            }
        }
        if (archive.highestShared >= archive.sharedStrings) {
            throw new IOException("a cell names a shared string that is not there");
        }
        return styles;
    }

    private void requireWithinLimit(double size) {
        if (size > MAX_UNPACKED) {
            throw diagnostics.fatal(
                    "",
                    "unpacks to more than the limit of 256 MB; copy the sheet with the judgements to a new workbook");
        }
    }

    /** Counts the bytes, since an archive can understate them. */
    private void scan(InputStream in, boolean xml) throws IOException {
        byte[] buffer = new byte[1 << 16];
        sinceTag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            requireWithinLimit((double) unpacked);
            for (int i = 0; xml && i < count; i++) {
                if (buffer[i] == '<') {
                    endTag();
                } else if (++sinceTag <= TAG_KEPT) {
                    tag.append((char) buffer[i]);
                } else if (sinceTag > LONGEST_TEXT) {
                    throw diagnostics.fatal("", "holds a text longer than the limit of 1 MB for a cell; remove it");
                }
            }
        }
    }

    /** Takes in a tag with the text after it. */
    private void endTag() {
        int start = 0;
        int end = 0;
        while (end < tag.length() && tag.charAt(end) > ' ' && tag.charAt(end) != '>' && tag.charAt(end) != '/') {
            start = tag.charAt(end++) == ':' ? end : start;
        }
        char first = end > start ? tag.charAt(start) : ' ';
        if (end - start == 2 && first == 's' && tag.charAt(start + 1) == 'i') {
            sharedStrings++;
        } else if (end - start == 1 && first == 'c') {
            inSharedCell = tag.indexOf("t=\"s\"") >= 0 || tag.indexOf("t='s'") >= 0;
        } else if (end - start == 1 && first == 'v' && inSharedCell) {
            String index = tag.substring(tag.indexOf(">") + 1).strip();
            highestShared = index.isEmpty() ? highestShared : Math.max(highestShared, Long.parseLong(index));
        }
        tag.setLength(0);
        sinceTag = 0;
    }
}
