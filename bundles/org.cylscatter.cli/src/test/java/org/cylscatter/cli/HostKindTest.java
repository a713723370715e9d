package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One class and its registration give a command, its help and its keys in study files. */
class HostKindTest {
    private static final String COUNT = "count @pair.csv --frequency 1GHz --ground none ";

    private Shell shell;

    @BeforeEach
    void writeScene(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("pair.csv", "id,x,y,z,height,radius\nA,0,0,0,80,2\nB,0,400,0,80,2\n");
    }

    @Test
    void itIsACommandWithTheSharedOptions() {
        assertEquals(
                List.of("count", "-6.0"),
                shell.run(COUNT + "--times 3 --mood MINUS").lines());
        assertEquals(
                List.of("count", "3.0"),
                shell.run(COUNT + "--times 3 --exclude A").lines());
        assertEquals(3, shell.run(COUNT + "--times 51").status());
        assertEquals(4, shell.run(COUNT + "--times 49 --strict").status());
        assertTrue(shell.run("--help").out().contains("Count the cylinders."));
        assertTrue(shell.run("count --help").out().matches("(?s).*--times=N +By 100% or more\\..*--ground=GROUND.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--mood plus|--times=N",
                "--times x|--times: 'x'",
                "--times 1 --mood so|write plus or minus",
                "--times 1 --table other|choose one of count",
                "--times 1 --plot @p.png|has no chart"
            })
    void wrongValuesAreRefusedByName(String options, String words) {
        Shell.Result result = shell.run(COUNT + options);
        assertEquals(2, result.status());
        assertTrue(result.err().contains(words), result.err());
    }

    @Test
    void itIsAStudyOfStudyFilesWithItsInputs() throws IOException {
        shell.write("notes.txt", "x");
        shell.write(
                "s.yaml",
                "format: 1\nstudies:\n  - {study: count, scene: pair.csv, frequency: 1GHz, notes: notes.txt, sweep:"
                        + " {times: [1, 2]}}\n");
        Shell.Result result = shell.run("run @s.yaml -o @out");
        assertEquals(
                List.of(
                        "\"count, times 1\",count,false,count,2.0,unproven",
                        "\"count, times 2\",count,false,count,4.0,unproven"),
                result.lines().subList(1, 3));
        assertTrue(shell.run("run @s.yaml -o @out --format json").out().contains("\"notes.txt\": \""));
    }
}
