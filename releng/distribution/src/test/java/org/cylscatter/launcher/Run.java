package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process with its output in files, which no full pipe can block. */
final class Run {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path DISTRIBUTION = Path.of("target/cylscatter").toAbsolutePath();

    private final Process process;
    private final Path out;
    private final Path err;

    Run(ProcessBuilder command, Path scratch) throws IOException {
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    /** A start script with arguments that spaces separate, on the JVM of the tests. */
    static ProcessBuilder command(Path script, String arguments, Path folder) {
        List<String> words = new ArrayList<>(List.of("bash", script.toString()));
        words.addAll(List.of(arguments.strip().split(" +")));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "CYLSCATTER_OPTS"));
        // No process may outlive its test.
        builder.environment().put("CYLSCATTER_ARCHIVE", "off");
        return builder;
    }

    static void copyTree(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    /** Waits for the end of a process, and kills one that hangs. */
    static int await(Process process) throws InterruptedException {
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "The command hangs.");
            return process.exitValue();
        } finally {
            process.toHandle().destroyForcibly();
        }
    }

    Run expect(int status) throws IOException, InterruptedException {
        int actual = await(process);
        assertEquals(status, actual, err());
        return this;
    }

    List<String> lines() throws IOException {
        return Files.readAllLines(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }
}
