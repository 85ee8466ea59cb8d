package org.ardls.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.ardls.core.PluginException;
import org.ardls.core.text.Phrases;
import org.ardls.io.InputException;

/** Runs a command, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    private Main() {}

    /** The entry point. */
    public static void main(String[] args) {
        System.exit(run(args, Streams.standard()));
    }

    static int run(String[] args, Streams streams) {
        try {
            Arguments arguments = Syntax.parse(args, streams);
            return arguments == null ? DONE : new Session(arguments, streams).run();
        } catch (InputException e) {
            return fail(streams, e.problems(), BAD_INPUT);
        } catch (IllegalArgumentException e) {
            return fail(streams, List.of(String.valueOf(e.getMessage())), BAD_INPUT);
        } catch (PluginException e) {
            return fail(streams, List.of(String.valueOf(e.getMessage())), FAILURE);
        } catch (IOException | UncheckedIOException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            // A reader such as head has taken what it wanted.
            return cause.contains("Broken pipe")
                    ? DONE
                    : fail(streams, List.of("input or output failed: " + cause), FAILURE);
        } catch (OutOfMemoryError e) {
            return fail(streams, List.of("out of memory; allow more, as with JAVA_OPTS=-Xmx4g"), FAILURE);
        } catch (RuntimeException | Error e) {
            String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
            return fail(streams, List.of("a fault in ARDLS itself: " + Phrases.cause(e) + place), FAILURE);
        }
    }

    private static int fail(Streams streams, List<String> problems, int code) {
        for (String problem : problems) {
            streams.say("error", problem);
        }
        return code;
    }
}
