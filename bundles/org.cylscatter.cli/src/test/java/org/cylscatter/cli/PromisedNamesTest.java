package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cylscatter.cli.command.CommandRunner;
import org.cylscatter.cli.shell.Console;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Pins the names that users' scripts and study files hold. The two lists may grow, and never lose a name. */
class PromisedNamesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/promised/options.txt", delimiter = '|')
    void aCommandHasItsOptions(String command, String promised) {
        Set<String> options = new CommandRunner(
                        new Shell(Path.of("")),
                        new Console(
                                OutputStream.nullOutputStream(),
                                new PrintStream(OutputStream.nullOutputStream()),
                                false),
                        "1")
                .command(command)
                .orElseThrow()
                .getCommandSpec()
                .optionsMap()
                .keySet();
        assertEquals(new TreeSet<>(List.of(promised.split(" ", -1))), new TreeSet<>(options));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/promised/columns.txt", delimiter = '|')
    void aTableHasItsColumnsInOrder(String command, String promised, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("site.csv"), "id,x,y,hub_height,rotor_diameter\nT1,0,0,40,30\n");
        Shell.Result result = new Shell(folder).run(command.replaceFirst("^\\w+", "$0 @site.csv"));
        assertEquals(0, result.status(), result.err());
        assertEquals(promised, result.lines().get(0));
    }
}
