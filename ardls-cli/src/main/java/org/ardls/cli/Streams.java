package org.ardls.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ardls.core.message.Message;
import org.ardls.report.wording.Escaping;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Results go to the second, and all else to the third. */
final class Streams {
    final InputStream in;
    final OutputStream out;
    final PrintStream err;

    /** For text on standard output. JSON, CSV and files are always UTF-8. */
    final Charset textCharset;

    final ProgressBar progress;
    private final boolean standard;

    Streams(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), StandardCharsets.UTF_8, false);
    }

    private Streams(InputStream in, OutputStream out, PrintStream err, Charset textCharset, boolean standard) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.textCharset = textCharset;
        this.standard = standard;
        this.progress = new ProgressBar(err);
    }

    /** The process's own. Whatever a plug-in prints is sent to standard error, where it cannot spoil a result. */
    static Streams standard() {
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream errors = new FileOutputStream(FileDescriptor.err);
        if (Platform.current() == Platform.WINDOWS) {
            out = encodingOf("stdout") == null ? out : new WindowsConsole(out, WindowsConsole.OUTPUT);
            errors = encodingOf("stderr") == null ? errors : new WindowsConsole(errors, WindowsConsole.ERROR);
        }
        PrintStream err = new PrintStream(errors, true, terminalCharset("stderr"));
        System.setOut(err);
        return new Streams(new FileInputStream(FileDescriptor.in), out, err, terminalCharset("stdout"), true);
    }

    /** Writes "kind: message" to standard error. */
    void say(String kind, String message) {
        progress.wipe();
        err.println(kind + ": " + Escaping.line(message));
    }

    /** The same for a message, whose options are spelt as flags. */
    void say(String kind, Message message) {
        say(kind, Flags.spell(message));
    }

    /** Whether standard output (1) or standard error (2) is a terminal. */
    boolean isTerminal(int descriptor) {
        if (!standard) {
            return false;
        }
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.getProperty(descriptor == 1 ? "sun.stdout.encoding" : "sun.stderr.encoding") != null;
        }
    }

    /** A terminal's own encoding. ASCII means only that no locale is set, and would lose names, so it counts as UTF-8. */
    private static Charset terminalCharset(String stream) {
        String name = encodingOf(stream);
        if (name == null || Platform.current() == Platform.WINDOWS) {
            return StandardCharsets.UTF_8; // a console of Windows gets it through WindowsConsole
        }
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException e) {
            return StandardCharsets.UTF_8;
        }
    }

    /** The encoding that Java names for a stream. Null means that it is no terminal, but from version 19 on Java always names one. */
    private static @Nullable String encodingOf(String stream) {
        return System.getProperty("sun." + stream + ".encoding", System.getProperty(stream + ".encoding"));
    }
}
