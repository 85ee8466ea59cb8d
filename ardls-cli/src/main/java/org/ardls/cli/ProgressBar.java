package org.ardls.cli;

import java.io.PrintStream;
import java.util.function.Consumer;
import org.ardls.io.batch.Tally;

/** One line on a terminal that shows how far a batch has come, and is wiped at its end. */
final class ProgressBar implements Consumer<Tally>, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long INTERVAL_NANOS = 100_000_000;

    private final PrintStream terminal;
    private final long totalBytes;
    private final boolean visible;
    private long drawnAt = System.nanoTime() - INTERVAL_NANOS;
    private int drawn;

    /** A bar for an input of this many bytes; with 0, as for a pipe, it shows only a count. */
    ProgressBar(PrintStream terminal, long totalBytes, boolean visible) {
        this.terminal = terminal;
        this.totalBytes = totalBytes;
        this.visible = visible;
    }

    @Override
    public void accept(Tally tally) {
        if (!visible || System.nanoTime() - drawnAt < INTERVAL_NANOS) {
            return;
        }
        String text = tally.lines() + " lines";
        if (totalBytes > 0) {
            long done = Math.min(tally.bytes(), totalBytes);
            int filled = (int) (WIDTH * done / totalBytes);
            text = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + 100 * done / totalBytes + "%  "
                    + text;
        }
        terminal.print("\r" + text);
        terminal.flush();
        drawn = Math.max(drawn, text.length());
        drawnAt = System.nanoTime();
    }

    @Override
    public void close() {
        if (drawn > 0) {
            terminal.print("\r" + " ".repeat(drawn) + "\r");
            terminal.flush();
        }
    }
}
