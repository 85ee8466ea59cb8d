package org.ardls.read;

import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.ardls.core.message.Message;
import org.ardls.core.message.Place;
import org.jspecify.annotations.Nullable;

/**
 * A file's bytes as text. They are decoded as they are read, so that a file at the size limit is in memory only once.
 * No-break spaces read as spaces, and a Markdown code fence around the whole is dropped.
 */
public final class Text {
    private static final int HEAD_BYTES = 1 << 18;

    private final byte[] bytes;
    private final int start;
    private final Charset charset;
    private final String head;
    private final Interruption interruption;

    private Text(byte[] bytes, int start, Charset charset, Diagnostics diagnostics) {
        this.interruption = diagnostics.interruption();
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
        char[] chars = new String(bytes, start, Math.min(bytes.length - start, HEAD_BYTES), charset).toCharArray();
        plainSpaces(chars, 0, chars.length);
        this.head = isShort() ? unfenced(new String(chars)) : new String(chars);
    }

    /** Decodes by the byte-order mark, else as told, else as UTF-16 or UTF-8 if it is, else by its look. */
    public static Text decode(byte[] bytes, @Nullable Charset told, Diagnostics diagnostics) {
        Charset marked = markedCharset(bytes);
        if (marked != null) {
            if (told != null && !marked.name().startsWith(told.name())) {
                diagnostics.ignored("encoding", "the file is marked as " + marked.name());
            }
            return checked(bytes, "\uFEFF".getBytes(marked).length, marked, diagnostics);
        }
        Charset known = told != null ? told : wideCharset(bytes);
        if (known != null) {
            return checked(bytes, 0, known, diagnostics);
        }
        if (isBinary(bytes)) {
            throw diagnostics.fatal(Message.of(
                    "foreign-format", "is neither text nor a workbook; save it as CSV, .xlsx, YAML or JSON"));
        }
        int fault = firstFault(bytes, 0, StandardCharsets.UTF_8);
        if (fault < 0 || isMostlyUtf8(bytes)) {
            return fault < 0
                    ? new Text(bytes, 0, StandardCharsets.UTF_8, diagnostics)
                    : checked(bytes, 0, StandardCharsets.UTF_8, diagnostics);
        }
        Charset legacy = CodePages.detect(bytes);
        diagnostics.caution(Message.of(
                        "encoding-guessed",
                        "the file is not UTF-8 (line " + lineAt(bytes, fault, legacy) + ") and was read as ")
                .part("encoding", legacy.name())
                .say("; if names look wrong, name its encoding with ")
                .option("encoding"));
        return new Text(bytes, 0, legacy, diagnostics);
    }

    /** The beginning, which is enough to tell the format by. */
    public String head() {
        return head;
    }

    /** Whether there is nothing but white space. */
    public boolean isBlank() {
        return isShort() && head.isBlank();
    }

    /** The size in bytes. */
    public int size() {
        return bytes.length - start;
    }

    /** The text from its start. It reads from memory and need not be closed. */
    public Reader reader() {
        interruption.check(0);
        if (isShort()) {
            return new StringReader(head);
        }
        return new FilterReader(new InputStreamReader(new ByteArrayInputStream(bytes, start, size()), charset)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                interruption.check(length);
                int count = super.read(buffer, offset, length);
                plainSpaces(buffer, offset, offset + count);
                return count;
            }
        };
    }

    private boolean isShort() {
        return size() <= HEAD_BYTES;
    }

    private static void plainSpaces(char[] chars, int from, int to) {
        for (int i = from; i < to; i++) {
            if (chars[i] == 0xA0 || chars[i] == 0x202F || chars[i] == 0x1A) { // 0x1A ends a DOS file
                chars[i] = ' ';
            }
        }
    }

    /** Empties the fence's lines rather than dropping them, so that line numbers stay true. */
    private static String unfenced(String text) {
        int open = text.indexOf("```");
        int close = text.lastIndexOf("```");
        int body = text.indexOf('\n', open);
        boolean fenced = open >= 0
                && body >= 0
                && body < close
                && text.substring(0, open).isBlank();
        return fenced && text.substring(close + 3).isBlank()
                ? text.substring(0, open) + text.substring(body, close)
                : text;
    }

    private static Text checked(byte[] bytes, int start, Charset charset, Diagnostics diagnostics) {
        int fault = firstFault(bytes, start, charset);
        if (fault >= 0) {
            int line = lineAt(bytes, fault, charset);
            throw diagnostics.fatal(Message.of("bad-encoding", "the byte 0x" + Integer.toHexString(bytes[fault] & 0xFF))
                    .say(" is not valid in the encoding ")
                    .part("encoding", charset.name())
                    .say("; save the file as UTF-8, or name its encoding with ")
                    .option("encoding")
                    .at(Place.of("line " + line).withLine(line)));
        }
        return new Text(bytes, start, charset, diagnostics);
    }

    private static @Nullable Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** Whether the bytes begin with this signature. */
    public static boolean startsWith(byte[] bytes, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** UTF-16 without a mark shows in the zero half of each digit and separator. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 8 <= length || Math.min(zeros[0], zeros[1]) * 4 > most) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static boolean isBinary(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            controls += (bytes[i] >= 0 && bytes[i] < '\t') || (bytes[i] > '\r' && bytes[i] < 0x1A) ? 1 : 0;
        }
        return startsWith(bytes, '%', 'P', 'D', 'F') || (controls > 4 && controls * 20 > length);
    }

    /** Whether more of the characters beyond ASCII are sound UTF-8 than not: a code page would garble those. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String sample = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.UTF_8);
        int balance = 0;
        boolean anySound = false;
        for (int i = 0; i < sample.length(); i++) {
            char c = sample.charAt(i);
            if (c >= 0x80) {
                anySound |= c != 0xFFFD;
                balance += c == 0xFFFD ? -1 : 1;
            }
        }
        return anySound && balance >= 0;
    }

    private static int firstFault(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    private static int lineAt(byte[] bytes, int offset, Charset charset) {
        int line = 1;
        for (int from = 0; from < offset; from += HEAD_BYTES) {
            String part = new String(bytes, from, Math.min(HEAD_BYTES, offset - from), charset);
            for (int i = 0; i < part.length(); i++) {
                char c = part.charAt(i);
                line += c == '\n' || (c == '\r' && i + 1 < part.length() && part.charAt(i + 1) != '\n') ? 1 : 0;
            }
        }
        return line;
    }
}
