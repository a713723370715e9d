package org.cylscatter.ui.parts;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.IoCodes;
import org.eclipse.core.runtime.Platform;

/** Turns what went wrong into findings. */
public final class ErrorFindings {
    private ErrorFindings() {}

    /** The error for a value that the user must correct. */
    public static InvalidInputException invalid(String message) {
        return new InvalidInputException(Finding.error(Codes.INVALID_VALUE, message));
    }

    /** The errors in a failure. One that is our own fault is logged too. */
    public static List<Finding> of(Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            return invalid.findings();
        }
        if (failure instanceof ComputationException computation) {
            return List.of(computation.finding());
        }
        if (failure instanceof UncheckedIOException) {
            return List.of(Finding.error(IoCodes.UNWRITABLE_FILE, String.valueOf(failure.getMessage())));
        }
        if (failure instanceof OutOfMemoryError) {
            return List.of(Finding.error(
                    "out-of-memory", "The memory ran out; ask for less, or start the application with a larger -Xmx."));
        }
        Platform.getLog(ErrorFindings.class).error("cylscatter failed", failure);
        return List.of(Finding.error("internal", "cylscatter failed with " + failure + "; the error log has more."));
    }

    /** The path that a user typed. */
    public static Path path(String text) {
        try {
            return Path.of(text.strip());
        } catch (InvalidPathException e) {
            throw invalid("'" + text + "' is no file name on this system; correct it.");
        }
    }
}
