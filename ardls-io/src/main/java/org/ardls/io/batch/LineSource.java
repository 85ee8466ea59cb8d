package org.ardls.io.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into lines that are not blank. It takes any line ending, and UTF-8 or, by its mark, UTF-16. A line over
 * the limit is skipped without being held.
 */
final class LineSource {
    private static final int LINES_AT_ONCE = 64;

    private final InputStream in;
    private final int limit;
    private final byte[] buffer = new byte[1 << 16];
    private final List<byte[]> pieces = new ArrayList<>(); // of a line that began in an earlier read
    private long length;
    private int position;
    private int end;
    private int unit; // bytes to a character code; 0 until the start was seen
    private int lowByte;
    private long number = 1;
    private long consumed;
    private boolean afterReturn;
    private boolean finished;

    LineSource(InputStream in, int limit) {
        this.in = in;
        this.limit = limit;
    }

    /** The next few lines; none at the end. It waits for input only if it has no line to give. */
    List<Line> next() throws IOException {
        List<Line> lines = new ArrayList<>();
        while (lines.size() < LINES_AT_ONCE && !finished) {
            if (unit > 0 && end - position >= unit) {
                scan(lines);
            } else if (!lines.isEmpty()) {
                break;
            } else if (!fill()) {
                finished = true;
                keep(position, end);
                finishLine(lines);
            }
        }
        return lines;
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, end - position);
        end -= position;
        position = 0;
        int count = in.read(buffer, end, buffer.length - end);
        end += Math.max(0, count);
        if (unit == 0 && end >= 3) {
            int mark = (buffer[0] & 0xff) << 8 | (buffer[1] & 0xff);
            unit = mark == 0xfffe || mark == 0xfeff ? 2 : 1;
            lowByte = mark == 0xfeff ? 1 : 0;
            position = unit == 2 ? 2 : mark == 0xefbb && buffer[2] == (byte) 0xbf ? 3 : 0;
        }
        return count >= 0;
    }

    private void scan(List<Line> lines) {
        int from = position;
        int at = from;
        while (unit == 1 && at < end && buffer[at] > '\r') { // the one thread that reads should leave the cores alone
            at++;
        }
        while (at + unit <= end && !isLineEnd(at)) {
            at += unit;
        }
        keep(from, at);
        position = at;
        afterReturn &= at == from;
        if (at + unit <= end) {
            boolean isReturn = buffer[at + lowByte] == '\r';
            position += unit;
            consumed += unit;
            if (isReturn || !afterReturn) {
                finishLine(lines);
            }
            afterReturn = isReturn;
        }
    }

    private boolean isLineEnd(int at) {
        byte low = buffer[at + lowByte];
        return (low == '\n' || low == '\r') && (unit == 1 || buffer[at + 1 - lowByte] == 0);
    }

    private void keep(int from, int to) {
        length += to - from;
        consumed += to - from;
        if (length > limit) {
            pieces.clear();
        } else if (to > from) {
            pieces.add(Arrays.copyOfRange(buffer, from, to));
        }
    }

    private void finishLine(List<Line> lines) {
        byte[] bytes = joined();
        if (bytes == null || !isBlank(bytes)) {
            lines.add(new Line(number, bytes, consumed));
            consumed = 0;
        }
        number++;
        length = 0;
        pieces.clear();
    }

    private byte @Nullable [] joined() {
        if (length > limit) {
            return null;
        }
        byte[] bytes = pieces.size() == 1 ? pieces.get(0) : new byte[(int) length];
        for (int k = 0, at = 0; pieces.size() > 1 && k < pieces.size(); at += pieces.get(k++).length) {
            System.arraycopy(pieces.get(k), 0, bytes, at, pieces.get(k).length);
        }
        if (unit < 2) {
            return bytes;
        }
        return new String(bytes, lowByte == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isBlank(byte[] bytes) {
        for (byte b : bytes) {
            if (b != ' ' && b != '\t' && b != '\n' && b != '\r') {
                return false;
            }
        }
        return true;
    }
}
