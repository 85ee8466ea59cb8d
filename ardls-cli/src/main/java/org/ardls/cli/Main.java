package org.ardls.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.ardls.core.PluginException;
import org.ardls.core.message.Message;
import org.ardls.core.message.ProblemException;
import org.ardls.core.text.Names;
import org.ardls.core.text.Phrases;
import org.ardls.report.wording.Escaping;
import tools.jackson.core.exc.JacksonIOException;

/** Runs a command, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private Main() {}

    /** The entry point. */
    public static void main(String[] args) {
        // No option has one of these types, and picocli would load them all at each start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty(
                "java.awt.headless", "true"); // figures are drawn without a screen, even if DISPLAY names one
        String typed = Platform.current() == Platform.WINDOWS ? System.getenv(WindowsArguments.VARIABLE) : null;
        System.exit(run(typed == null ? args : WindowsArguments.split(typed), Streams.standard()));
    }

    static int run(String[] args, Streams streams) {
        try {
            Arguments arguments = Syntax.parse(args, streams);
            if (arguments == null) {
                return DONE;
            }
            try (Invocation call = new Invocation(arguments, streams)) {
                return arguments.command.run(call);
            }
        } catch (InvalidPathException e) {
            return fail(
                    streams,
                    List.of(Names.quote(e.getInput()) + " cannot be a file's name: " + e.getReason()
                            + "; name one file, without wildcards"),
                    BAD_INPUT);
        } catch (IllegalArgumentException e) {
            return refuse(streams, ProblemException.messagesOf(e));
        } catch (PluginException e) {
            return fail(streams, List.of(String.valueOf(e.getMessage())), FAILURE);
        } catch (IOException | UncheckedIOException | JacksonIOException e) {
            String cause = String.valueOf(unwrapped(e).getMessage());
            // A reader such as head has taken what it wanted.
            return cause.contains(brokenPipe())
                    ? DONE
                    : fail(streams, List.of("input or output failed: " + cause), FAILURE);
        } catch (OutOfMemoryError e) {
            return fail(streams, List.of("out of memory; allow more, as with JAVA_OPTS=-Xmx4g"), FAILURE);
        } catch (RuntimeException | Error e) {
            String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
            return fail(streams, List.of("a fault in ARDLS itself: " + Phrases.cause(e) + place), FAILURE);
        }
    }

    /** The system's words for a pipe that nobody reads. They follow the locale, so a pipe is broken to learn them. */
    private static String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
        return "Broken pipe";
    }

    /** Tells the problems of bad input, and then the lines of a map that would settle them. */
    private static int refuse(Streams streams, List<Message> problems) {
        fail(streams, problems.stream().map(Flags::spell).toList(), BAD_INPUT);
        for (Message problem : problems) {
            String lines = problem.parts().get("map");
            if (lines != null) {
                streams.say(
                        "note",
                        "to settle this with --map, put these lines in a map"
                                + (lines.contains("\"?\"") ? ", with your answer in place of each \"?\":" : ":"));
                lines.lines().map(Escaping::line).forEach(streams.err::println);
            }
        }
        return BAD_INPUT;
    }

    private static int fail(Streams streams, List<String> problems, int code) {
        for (String problem : problems) {
            streams.say("error", problem);
        }
        return code;
    }

    /** The cause of a failure, unless the failure has words of its own to explain it. */
    private static Throwable unwrapped(Exception failure) {
        Throwable cause = failure.getCause();
        return cause == null
                        || (failure instanceof IOException && !cause.toString().equals(failure.getMessage()))
                ? failure
                : cause;
    }
}
