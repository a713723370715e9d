package org.cylscatter.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.cli.command.CommandRunner;
import org.cylscatter.cli.shell.Console;
import org.cylscatter.jobs.option.ServiceLookup;

/** Runs commands in this process, on the real services and two probe models. In a command, @ is the folder. */
final class Shell implements ServiceLookup {
    record Result(int status, String out, String err) {
        List<String> lines() {
            return out.lines().toList();
        }

        double[] numbers(int line) {
            return Arrays.stream(lines().get(line).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        /** The lines of standard error that hold a text. */
        List<String> said(String text) {
            return err.lines().filter(line -> line.contains(text)).toList();
        }
    }

    final ProbeModel best = new ProbeModel("best");
    final ProbeModel other = new ProbeModel("other");

    private final Path folder;

    Shell(Path folder) {
        this.folder = folder;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    Result run(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = run(command, out);
        return new Result(result.status(), out.toString(StandardCharsets.UTF_8), result.err());
    }

    Result run(String command, OutputStream out) {
        String[] args = Arrays.stream(command.split(" "))
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.replace("@", folder + File.separator))
                .toArray(String[]::new);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(out, new PrintStream(err, true, StandardCharsets.UTF_8), false);
        int status = new CommandRunner(this, console, "1.2.3").run(args);
        return new Result(status, "", err.toString(StandardCharsets.UTF_8));
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        Stream<T> installed = ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get);
        return type == ScattererModel.class
                ? Stream.concat(Stream.of(type.cast(best), type.cast(other)), installed)
                        .toList()
                : installed.toList();
    }
}
