package org.ardls.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ardls.core.Ardls;
import org.ardls.io.OutputFormat;
import org.ardls.io.batch.Batch;
import org.ardls.io.batch.Tally;

/** The {@code batch} command: opens the input, shows progress, and sums up. */
final class BatchCommand {
    private final Arguments arguments;
    private final Streams streams;

    BatchCommand(Arguments arguments, Streams streams) {
        this.arguments = arguments;
        this.streams = streams;
    }

    int run(Ardls solver, OutputStream out) throws IOException {
        if (arguments.has(Option.FORMAT) && arguments.format() != OutputFormat.JSON) {
            throw new IllegalArgumentException("batch writes JSON Lines only; leave --format out");
        }
        Batch batch = new Batch(solver, arguments.threads());
        Path path = arguments.file.equals("-") ? null : Path.of(arguments.file);
        if (path != null && (!Files.isReadable(path) || Files.isDirectory(path))) {
            throw new IllegalArgumentException(path + ": "
                    + (!Files.exists(path)
                            ? "there is no such file"
                            : Files.isDirectory(path) ? "it is a folder" : "it cannot be read"));
        }
        // A bar between result lines on the same terminal would garble both.
        boolean showBar = streams.isTerminal(2) && (arguments.has(Option.OUTPUT) || !streams.isTerminal(1));
        Tally tally;
        try (InputStream in = path == null ? streams.in : new FileInputStream(path.toFile());
                ProgressBar bar = new ProgressBar(streams.err, path == null ? 0 : Files.size(path), showBar)) {
            tally = batch.run(in, out, bar);
        }
        return conclude(tally);
    }

    private int conclude(Tally tally) {
        if (tally.lines() == 0) {
            streams.say("note", "the input holds no lines to solve");
        }
        if (tally.firstError() != null) {
            streams.say(
                    "error",
                    tally.refused() + tally.failed() + " of " + tally.lines() + " lines gave no result; first, "
                            + tally.firstError());
            return tally.failed() > 0 ? Main.FAILURE : Main.BAD_INPUT;
        }
        if (arguments.has(Option.REQUIRE_PROOF) && tally.notUnique() > 0) {
            streams.say(
                    "failed",
                    "--require-proof: " + tally.notUnique() + " of " + tally.lines() + " lines are not proved unique");
            return Main.CHECK_FAILED;
        }
        return Main.DONE;
    }
}
