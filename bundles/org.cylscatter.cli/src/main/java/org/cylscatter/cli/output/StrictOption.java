package org.cylscatter.cli.output;

import org.cylscatter.cli.shell.Failures;
import org.cylscatter.studies.Verdict;
import picocli.CommandLine.Option;

/** The option that gives an unproven limit an exit status of its own. */
public final class StrictOption {
    @Option(names = "--strict", description = "Exit with 4, and not with 0, if a limit is unproven.")
    private boolean strict;

    /** The exit status for a verdict. */
    public int status(Verdict.Kind verdict) {
        return switch (verdict) {
            case EXCEEDED -> Failures.LIMIT;
            case UNPROVEN -> strict ? Failures.UNPROVEN : Failures.NONE;
            default -> Failures.NONE;
        };
    }
}
