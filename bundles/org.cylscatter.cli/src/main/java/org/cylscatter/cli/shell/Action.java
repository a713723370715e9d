package org.cylscatter.cli.shell;

import java.util.List;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.option.ServiceLookup;

/** A subcommand. Its class carries picocli's annotations for the options that are the command line's own. */
public interface Action {
    /** The settings that it shares with jobs, which become options before its own. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Does the work and returns the exit status; failures are thrown. */
    int run(Arguments arguments, ServiceLookup services, Console console);
}
