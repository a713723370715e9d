package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneCommandsTest {
    private static final String HEADER =
            "id,kind,x,y,z,longitude,latitude,height,hub_height,rotor_diameter,base_radius,top_radius,assumed,status"
                    + ",material,permittivity,conductivity,wall,core_radius,material_height,blade_material"
                    + ",blade_permittivity,blade_conductivity,blade_wall,blade_core_radius,leg_count,leg_radius"
                    + ",bracing,bay_height,diagonal_radius,rung_radius,guy_levels,wires"
                    + ",leg_bearing,guy_heights,guy_anchors,guy_radius";
    private static final String METAL = ",".repeat(23);

    private Shell shell;

    @BeforeEach
    void writeScene(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.write("a.csv", "id,x,y,z,height,radius,top_radius\n=1+1,3,4,5,50,2,1\n");
    }

    @Test
    void listsCylindersWithTheirNamesAsText() {
        assertEquals(
                List.of(HEADER, "'=1+1,mast,3.0,4.0,5.0,,,50.0,,,2.0,1.0,," + METAL),
                shell.run("list @a.csv").lines());
    }

    @Test
    void listsHowEachIsBuilt() throws IOException {
        shell.write(
                "built.scene",
                Files.readString(Path.of("../org.cylscatter.scene/src/test/resources/format-2-built.scene")));
        assertEquals(
                List.of(
                        "concrete,,,0.3,,80.0,glass-fibre,,,0.03,0.004,,,,,,,,,,,,",
                        "wood,,,,,,,,,,,,,,,,,,,,,,",
                        ",,,,,,,,,,,3.0,0.025,crossed,1.5,0.01,0.008,2.0,726.0,,30.0 57.0,25.0 40.0,0.005 0.006",
                        ",,,,,,,,,,,3.0,0.01,zigzag,1.0,0.01,0.0,0.0,240.0,,,,",
                        ",6.0,0.01,,1.9,,,,,,,,,,,,,,,,,,",
                        ",,,,,,,,,,,,,,,,,,2.0,,,,"),
                shell.run("list @built.scene").lines().stream()
                        .skip(1)
                        .map(line -> line.split(",", 15)[14])
                        .toList());
    }

    @Test
    void listsWhatWasAssumed() throws IOException {
        shell.write("farm.csv", "id,longitude,latitude,hub_height,rotor_diameter\nT1,8.5,55.25,90,100\n");
        Shell.Result result = shell.run("list @farm.csv");
        String[] cells = result.lines().get(1).split(",", -1);
        assertEquals("turbine", cells[1]);
        double[] figures =
                Arrays.stream(cells, 5, 10).mapToDouble(Double::parseDouble).toArray();
        assertArrayEquals(new double[] {8.5, 55.25, 140, 90, 100}, figures, 1e-9);
        assertTrue(cells[12].contains("base_radius"), cells[12]);
        assertEquals(1, result.said("[assumed-values]").size());
    }

    @Test
    void readsMapCoordinatesInTheSystemGiven() throws IOException {
        shell.write("utm.csv", "id,x,y,height,radius\nM,500000,0,50,1\n");
        String[] cells =
                shell.run("list @utm.csv --crs EPSG:32632").lines().get(1).split(",", -1);
        // The false origin of UTM zone 32 lies on the equator at 9 degrees east.
        assertEquals(9, Double.parseDouble(cells[5]), 1e-9);
        assertEquals(0, Double.parseDouble(cells[6]), 1e-9);
    }

    @Test
    void importMergesFilesInOrder() throws IOException {
        shell.write("b.csv", "id,x,y,z,height,radius,top_radius\nB,30,40,0,20,1,1\n");
        assertEquals(0, shell.run("import @a.csv @b.csv -o @both.scene").status());
        assertEquals(
                List.of(
                        HEADER,
                        "'=1+1,mast,3.0,4.0,5.0,,,50.0,,,2.0,1.0,," + METAL,
                        "B,mast,30.0,40.0,0.0,,,20.0,,,1.0,1.0,," + METAL),
                shell.run("list @both.scene").lines());
    }

    @Test
    void importDoesNotReplaceItsTable() {
        assertEquals(2, shell.run("import @a.csv -o @a.csv").status());
    }

    @Test
    void allProblemsOfASceneComeAtOnce() throws IOException {
        shell.write("bad.csv", "id,x,y,height,radius\nA,0,0,-50,1\nB,90,0,50,-2\n");
        Shell.Result result = shell.run("import @bad.csv -o @bad.scene");
        assertEquals(2, result.status());
        assertEquals(2, result.said("error [").size(), result.err());
        assertEquals(List.of("a.csv", "bad.csv"), shell.files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "field", "list", "import", "export"})
    void helpHasAnExampleAndFitsATerminal(String command) {
        Shell.Result result = shell.run(command + " --help");
        assertEquals(0, result.status());
        assertTrue(result.out().contains("\n  cylscatter " + command), result.out());
        assertEquals(
                List.of(),
                result.lines().stream().filter(line -> line.length() > 80).toList());
    }

    @Test
    void showsTheVersion() {
        assertEquals(new Shell.Result(0, "cylscatter 1.2.3\n", ""), shell.run("--version"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "feild", "list", "import @a.csv"})
    void anIncompleteCommandPointsToTheHelp(String command) {
        Shell.Result result = shell.run(command);
        assertEquals(2, result.status());
        assertEquals(1, result.said("--help").size(), result.err());
    }
}
