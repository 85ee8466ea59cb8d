package org.ardls.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ardls.core.Ardls;
import org.ardls.io.batch.Batch;
import org.ardls.io.batch.Tally;

/** {@code batch}: opens the input, shows progress, and sums up. */
final class BatchCommand implements Command {
    private static final Option FORMAT = new Option("format", "FORMAT", "json, the only format.", "json");

    @Override
    public String summary() {
        return "JSON Lines in and out, streaming, in input order.";
    }

    @Override
    public List<Option> options() {
        return Option.all(
                SolverOptions.ALL, List.of(ReaderOptions.MUST, FORMAT, Destination.OUTPUT, Arguments.THREADS));
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (call.arguments.has(FORMAT) && !call.arguments.text(FORMAT).strip().equalsIgnoreCase("json")) {
            throw new IllegalArgumentException("batch writes JSON Lines only; leave --format out");
        }
        try (Destination destination = Destination.open(call, "json")) {
            // The bar counts lines, and not the work within each.
            Ardls solver = call.solver(call.builder(List.of()).progress((stage, done, total) -> {}), false);
            int code = conclude(answer(call, solver, destination.stream()), call.arguments, call.streams);
            destination.commit();
            return code;
        }
    }

    private static Tally answer(Invocation call, Ardls solver, OutputStream out) throws IOException {
        Arguments arguments = call.arguments;
        Streams streams = call.streams;
        Batch batch = new Batch(solver, arguments.threads(), arguments.texts(ReaderOptions.MUST), new Flags());
        Path path = arguments.file.equals("-") ? null : Path.of(arguments.file);
        if (path != null && (!Files.isReadable(path) || Files.isDirectory(path))) {
            throw new IllegalArgumentException(path + ": "
                    + (!Files.exists(path)
                            ? "there is no such file"
                            : Files.isDirectory(path) ? "it is a folder" : "it cannot be read"));
        }
        // A bar between result lines on the same terminal would garble both.
        boolean showBar = streams.isTerminal(2) && (arguments.has(Destination.OUTPUT) || !streams.isTerminal(1));
        long size = path == null ? 0 : Files.size(path);
        try (InputStream in = path == null ? streams.in : new FileInputStream(path.toFile())) {
            return batch.run(in, out, tally -> {
                if (showBar) {
                    call.progress.progress(tally.lines() + " lines", tally.bytes(), size);
                }
            });
        }
    }

    private static int conclude(Tally tally, Arguments arguments, Streams streams) {
        if (tally.lines() == 0) {
            streams.say("note", "the input holds no lines to solve");
        }
        if (tally.refuted() > 0) {
            streams.say(
                    "failed",
                    "in " + tally.refuted() + " lines a back end contradicts the proof; their warnings say how");
            return Main.CHECK_FAILED;
        }
        if (tally.firstError() != null) {
            streams.say(
                    "error",
                    tally.refused() + tally.failed() + " of " + tally.lines() + " lines gave no result; first, "
                            + tally.firstError());
            return tally.failed() > 0 ? Main.FAILURE : Main.BAD_INPUT;
        }
        if (arguments.has(SolverOptions.REQUIRE_PROOF) && tally.notUnique() > 0) {
            streams.say(
                    "failed",
                    "--require-proof: " + tally.notUnique() + " of " + tally.lines() + " lines are not proved unique");
            return Main.CHECK_FAILED;
        }
        return Main.DONE;
    }
}
