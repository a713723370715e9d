package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PathCommandTest {
    private static final String PATH = "path --frequency 30MHz --polarization V --transmitter 0,0,0 ";

    private final Path folder;
    private final Shell shell;

    PathCommandTest(@TempDir Path folder) {
        this.folder = folder;
        shell = new Shell(folder);
    }

    private static String cell(String line, int column) {
        return line.split(",", -1)[column];
    }

    /** Two rays cancel on the ground. Over a kilometre of sea the surface wave is nearly that over a conductor. */
    @Test
    void aFlatEarthCarriesTheGroundWave() {
        List<String> lines =
                shell.run(PATH + "--ground 70,5 --receiver 1km,0,0").lines();
        assertEquals(6, Double.parseDouble(cell(lines.get(1), 5)), 0.6);
    }

    @Test
    void aPointInDeepShadowIsFlaggedThoughItsColumnIsLit() {
        Shell.Result result = shell.run(PATH + "--ground 15,0.005 --earth round --grid 300km,0,10:9010:9000");
        assertEquals("deep-shadow", cell(result.lines().get(1), 9));
        assertEquals("", cell(result.lines().get(2), 9));
        assertEquals(1, result.said("At 1 of 2 points").size(), result.err());
    }

    @Test
    void thePictureHasTheField() throws IOException {
        assertEquals(
                0,
                shell.run(PATH + "--ground sea --receiver 9km,0,90 --plot @p.svg")
                        .status());
        String picture = Files.readString(folder.resolve("p.svg"));
        assertTrue(picture.contains("First Fresnel zone") && picture.contains("Field over that of free space"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--receiver 1km,0,5|--ground",
                "--receiver 1km,0,5 --ground none|ground's material",
                "--ground sea|exactly one of --receiver",
                "--ground sea --receiver 1km,0,5 --circle 0,0,5,1km,4|exactly one of --receiver",
                "--ground sea --line 1km,0,5,1km,0,-5,2|under the ground"
            })
    void wrongInputIsRefused(String options, String words) {
        Shell.Result result = shell.run(PATH + options);
        assertEquals(2, result.status(), result.err());
        assertTrue(result.err().contains(words), result.err());
    }
}
