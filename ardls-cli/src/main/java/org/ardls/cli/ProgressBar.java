package org.ardls.cli;

import java.io.PrintStream;
import org.ardls.core.ProgressListener;

/** One line on a terminal that shows how far long work has come. Short work never shows it. Thread-safe. */
final class ProgressBar implements ProgressListener {
    private static final int WIDTH = 30;
    private static final long FIRST_NANOS = 500_000_000;
    private static final long INTERVAL_NANOS = 100_000_000;

    private final PrintStream terminal;
    private volatile long due;
    private int drawn;

    /** A bar that appears once work has taken half a second. */
    ProgressBar(PrintStream terminal) {
        this(terminal, FIRST_NANOS);
    }

    ProgressBar(PrintStream terminal, long delayNanos) {
        this.terminal = terminal;
        this.due = System.nanoTime() + delayNanos;
    }

    /** With a total of 0, as for a pipe, it shows only the stage. */
    @Override
    public void progress(String stage, long done, long total) {
        if (System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + INTERVAL_NANOS;
        double share = total <= 0 ? 0 : Math.min(1, (double) done / total);
        int filled = (int) (WIDTH * share);
        draw(
                total <= 0
                        ? stage
                        : "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%  "
                                + stage);
    }

    /** Clears the line, before anything else is written to the terminal. */
    synchronized void wipe() {
        if (drawn > 0) {
            terminal.print("\r" + " ".repeat(drawn) + "\r");
            terminal.flush();
            drawn = 0;
        }
    }

    private synchronized void draw(String text) {
        terminal.print("\r" + text + " ".repeat(Math.max(0, drawn - text.length())));
        terminal.flush();
        drawn = Math.max(drawn, text.length());
    }
}
