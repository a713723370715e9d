package org.cylscatter.cli.shell;

import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.cylscatter.api.ProgressListener;

/** One line on a terminal that is drawn over and over. A quick command never shows it. */
final class ProgressBar implements ProgressListener {
    private static final long QUIET_NANOS = 500_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int CELLS = 24;

    /** A line that wraps cannot be drawn over. */
    private static final int MAX_WIDTH = 79;

    private final PrintStream terminal;
    private final LongSupplier nanos;
    private long due;
    private int width;

    ProgressBar(PrintStream terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
        this.due = nanos.getAsLong() + QUIET_NANOS;
    }

    /** Draws a stage; with NaN for a share that is not known, only its words. */
    @Override
    public void report(String stage, double done) {
        long now = nanos.getAsLong();
        if (now - due < 0) {
            return;
        }
        due = now + REDRAW_NANOS;
        String line = Double.isNaN(done) ? stage : gauge(Math.max(0, Math.min(1, done))) + stage;
        line = line.substring(0, Math.min(line.length(), MAX_WIDTH));
        terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
        terminal.flush();
        width = line.length();
    }

    void erase() {
        if (width > 0) {
            terminal.print("\r" + " ".repeat(width) + "\r");
            terminal.flush();
            width = 0;
        }
    }

    private static String gauge(double done) {
        int full = (int) (done * CELLS);
        return "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + (int) (100 * done) + "% ";
    }
}
