package org.ardls.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.ardls.fixtures.JsonTree;

/** A command run in this JVM: its exit code and what it wrote. */
public record Run(int code, String out, String err) {
    /** Runs the words of a command line, with this text on standard input. */
    public static Run of(String input, String commandLine) {
        return of(
                input.getBytes(StandardCharsets.UTF_8),
                commandLine.isEmpty() ? new String[0] : commandLine.split(" ", -1));
    }

    public static Run of(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(args, new Streams(new ByteArrayInputStream(input), out, err));
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public JsonTree json() {
        return JsonTree.parse(out);
    }
}
