package org.cylscatter.cli.shell;

import org.cylscatter.api.Execution;
import org.cylscatter.jobs.value.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that limits a command's threads. */
public final class ThreadOption {
    private static final int MOST = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    private @Nullable String threads;

    /** An execution that shows its progress on a console. */
    public Execution execution(Console console) {
        Execution execution = Execution.defaults().withProgress(console.progress());
        return threads == null
                ? execution
                : execution.withParallelism(Values.of("--threads", threads, text -> (int) Values.count(text, 1, MOST)));
    }
}
