package org.ardls.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A standard stream of Windows that takes UTF-8. A console gets the letters themselves, as its code page lacks most of them and
 * changing that can clear its screen. A file or a pipe gets the bytes. Windows is first asked at a letter beyond ASCII.
 */
final class WindowsConsole extends OutputStream {
    static final int OUTPUT = -11;
    static final int ERROR = -12;
    private static final int CHUNK = 4096;

    private final OutputStream bytes;
    private final int stream;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** What is yet to be decoded: between two writes, the beginning of one letter at most. */
    private final ByteBuffer pending = ByteBuffer.allocate(CHUNK);

    private boolean asked;
    private @Nullable Console console;

    WindowsConsole(OutputStream bytes, int stream) {
        this.bytes = bytes;
        this.stream = stream;
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] text, int offset, int length) throws IOException {
        for (int at = offset; !asked && at < offset + length; at++) {
            if (text[at] < 0) {
                asked = true;
                console = find(stream);
            }
        }
        if (console == null) {
            bytes.write(text, offset, length);
            return;
        }
        for (int at = offset; at < offset + length; ) {
            int taken = Math.min(pending.remaining(), offset + length - at);
            CharBuffer letters = CharBuffer.allocate(CHUNK);
            decoder.decode(pending.put(text, at, taken).flip(), letters, false);
            pending.compact();
            console.write(letters.array(), letters.position());
            at += taken;
        }
    }

    /** The stream's console; null if it is none, or Windows cannot be asked. */
    private static @Nullable Console find(int stream) {
        try {
            Console console = new Console(stream);
            return console.exists() ? console : null;
        } catch (LinkageError e) {
            return null;
        }
    }

    /** The calls to Windows, in a class of their own, so that JNA is loaded only when it is needed. */
    private static final class Console {
        private final Pointer handle;

        Console(int stream) {
            handle = function("GetStdHandle").invokePointer(new Object[] {stream});
        }

        boolean exists() {
            return function("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) != 0;
        }

        void write(char[] letters, int count) throws IOException {
            if (count > 0
                    && function("WriteConsoleW")
                                    .invokeInt(new Object[] {handle, letters, count, new IntByReference(), null})
                            == 0) {
                throw new IOException("the console cannot be written");
            }
        }

        private static Function function(String name) {
            return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
        }
    }
}
