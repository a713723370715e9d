package org.cylscatter.cli.shell;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.cylscatter.jobs.value.Refusals;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and the one place where a throwable becomes a status and a message. */
public final class Failures {
    public static final int NONE = 0;
    static final int COMPUTATION = 1;
    public static final int INPUT = 2;
    public static final int LIMIT = 3;
    public static final int UNPROVEN = 4;

    private static final int MAX_CAUSES = 20;

    private Failures() {}

    /** Shows a failure and returns its exit status. */
    public static int report(Throwable failure, Console console) {
        // An interrupt closes channels, and then looks like a fault of the file.
        if (Thread.interrupted() || failure instanceof CancellationException) {
            console.report(Finding.error("interrupted", "The command was interrupted."));
            return COMPUTATION;
        }
        if (failure instanceof InvalidInputException input) {
            console.report(input.findings());
            return INPUT;
        }
        if (failure instanceof ParameterException parameter) {
            console.report(Finding.error(Refusals.USAGE, describe(parameter)));
            return INPUT;
        }
        console.report(describe(failure));
        return COMPUTATION;
    }

    private static String describe(ParameterException failure) {
        String guess = "";
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            guess = " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        return failure.getMessage() + "." + guess + " See '" + command + " --help'.";
    }

    private static Finding describe(Throwable failure) {
        if (failure instanceof ComputationException computation) {
            return computation.finding();
        }
        if (failure instanceof UncheckedIOException) {
            return Finding.error(IoCodes.UNWRITABLE_FILE, String.valueOf(failure.getMessage()));
        }
        if (isOutOfMemory(failure)) {
            return Finding.error(
                    "out-of-memory",
                    "The job needs more than the " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB that Java may"
                            + " use; make it smaller, or allow more, as with CYLSCATTER_OPTS=-Xmx16g.");
        }
        StackTraceElement[] trace = failure.getStackTrace();
        String place = trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
        return Finding.error("internal", "This is a fault of cylscatter; please report it: " + failure + place);
    }

    private static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }
}
