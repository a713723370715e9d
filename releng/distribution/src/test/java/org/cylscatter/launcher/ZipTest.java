package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "thorough", matches = "true", disabledReason = "It unpacks and starts the zip")
class ZipTest {
    private static final String NAME = System.getProperty("archive");
    private static final String MAIN_JOB =
            "field examples/farm.csv --frequency 113MHz --direction 1,0,0 --polarization H"
                    + " --points examples/points.csv";

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void unpack() throws IOException {
        home = folder.resolve("Program Files");
        try (FileSystem zip = FileSystems.newFileSystem(
                Path.of("target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true))) {
            Run.copyTree(zip.getPath(NAME), home);
            assertTrue(Files.getPosixFilePermissions(zip.getPath(NAME, "bin/cylscatter"))
                    .contains(PosixFilePermission.OTHERS_EXECUTE));
        }
    }

    /** The Windows script is one Java command, which is run here as cmd.exe would expand it. */
    @Test
    void bothStartScriptsRunTheMainJob() throws Exception {
        ProcessBuilder unix = Run.command(home.resolve("bin/cylscatter"), MAIN_JOB, home);
        List<String> expected = new Run(unix, folder).expect(0).lines();
        assertEquals(Files.readAllLines(home.resolve("examples/points.csv")).size(), expected.size());

        String line = Files.readString(home.resolve("bin/cylscatter.cmd"))
                .replace("^\r\n", "")
                .lines()
                .filter(text -> text.startsWith("\"%CYLSCATTER_JAVA%\""))
                .findFirst()
                .orElseThrow();
        List<String> words = new ArrayList<>();
        for (String word : line.replace("%CYLSCATTER_SHARING% %CYLSCATTER_OPTS%", "")
                .replace("%*", MAIN_JOB)
                .split(" +", -1)) {
            words.add(word.replace("\"", "")
                    .replace("%CYLSCATTER_JAVA%", System.getProperty("java.home") + "/bin/java")
                    .replace("%~dp0", home + "/bin/")
                    .replace('\\', '/'));
        }
        assertEquals(expected, new Run(unix.command(words), folder).expect(0).lines());
    }
}
