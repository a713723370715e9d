package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.importers.SceneImport;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobInputs;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.StudyFile;
import org.cylscatter.scene.model.Scene;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The earth's options, standing and heights above the ground, on a slope whose z is 100 + x / 100 + y / 50. */
class TerrainOptionsTest {
    private static final String HILL = " --ground wet-ground --terrain @slope.asc";
    private static final String FIELD =
            "field @site.csv --frequency 30MHz --model sliced --field incident --loop -300,0,5agl";
    private static final String MAP = "map @site.csv --model sliced --frequency 30MHz --loop 0,0,5agl" + HILL;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void write() throws IOException {
        shell = new Shell(folder);
        shell.write("slope.asc", "ncols 2\nnrows 2\nxllcenter -2000\nyllcenter -2000\ncellsize 4000\n120 160\n40 80\n");
        shell.write("site.csv", "id,x,y,height,radius\nM,200,100,20,0.5\n");
    }

    private static double ground(double x, double y) {
        return 100 + x / 100 + y / 50;
    }

    private Shell.Result succeed(String command) {
        Shell.Result result = shell.run(command);
        assertEquals(0, result.status(), result.err());
        return result;
    }

    /** The height of each row's point above the slope. */
    private static double[] clearances(Shell.Result result) {
        List<String> header = List.of(result.lines().get(0).split(",", -1));
        return result.lines().stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .mapToDouble(cells -> Double.parseDouble(cells[header.indexOf("z")])
                        - ground(
                                Double.parseDouble(cells[header.indexOf("x")]),
                                Double.parseDouble(cells[header.indexOf("y")])))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--earth round|needs the ground's material",
                "--terrain @slope.asc --ground none|needs the ground's material",
                "--terrain @slope.asc --ground sea --ground-level 3|--ground-level does not go with --terrain",
                "--ground sea --earth flat --k-factor 1|--k-factor is for a round earth",
                "--ground sea --k-factor 0|no k-factor",
                "--ground sea --terrain-crs EPSG:4326|needs a terrain",
                "--ground sea --terrain @none.tif|no such file",
                "--earth flat|agl needs a ground"
            })
    void optionsThatDoNotGoTogetherAreRefused(String options, String words) {
        for (String command : List.of(
                FIELD + " --line 0,0,200,9,0,200,2 ",
                "vor @site.csv --frequency 113MHz --type doppler --beacon 0,0,5agl --orbit 1km,300 ")) {
            Shell.Result result = shell.run(command + options);
            assertEquals(2, result.status(), result.err());
            assertTrue(result.err().contains(words) && result.out().isEmpty(), result.err());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--line 500,0,10agl,900,300,30magl,3|10 20 30",
                "--line 500,0,10agl,900,0,139,3|10 20 30",
                "--circle 0,0,100ftAGL,700,3|30.48 30.48 30.48",
                "--grid 500:600:100,50,10:20:10agl|10 10 20 20",
                "--grid 500,50,20agl:10agl:-10|20 10"
            })
    void receiversLieAboveTheGroundUnderEach(String receivers, String heights) {
        assertArrayEquals(
                Arrays.stream(heights.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                clearances(succeed(FIELD + HILL + " " + receivers)),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z_agl/500,0,30.48/600,50,30.48",
                "x;y;AGL (ft)/500;0;100/600;50;100",
                "x,y,z_ft_agl/500,0,100/600,50,100",
                "x,y,z/500,0,100 ft AGL/600,50,137.48",
                "lon,lat,agl/8.005,55,30.48/8,55.005,30.48",
                "lon,lat,z (m agl)/8.005,55,30.48/8,55.005,30.48",
                "<kml><Placemark><LineString><altitudeMode>relativeToGround<%altitudeMode>"
                        + "<coordinates>8.005,55,30.48 8,55.005,30.48<%coordinates><%LineString><%Placemark><%kml>"
            })
    void aFileGivesHeightsAboveTheGround(String lines) throws IOException {
        shell.write("points", lines.replace('/', '\n').replace('%', '/'));
        assertArrayEquals(
                new double[] {30.48, 30.48},
                clearances(succeed(FIELD + HILL + " --origin 8,55 --points @points")),
                1e-9);
    }

    @Test
    void withoutTerrainHeightsCountFromTheLevel() throws IOException {
        shell.write("points.csv", "x,y,z_agl\n500,0,7\n");
        assertEquals(
                4,
                succeed(FIELD + " --ground sea --ground-level -3 --points @points.csv")
                        .numbers(1)[2]);
        Shell.Result free = shell.run(FIELD.replace("5agl", "5") + " --points @points.csv");
        assertEquals(2, free.status());
        assertTrue(free.err().contains("--ground"), free.err());
    }

    @Test
    void aReceiverUnderTheGroundIsRefusedUnlessTheEarthIsFlat() {
        Shell.Result under = shell.run(FIELD + HILL + " --line 500,0,110,1500,0,110,2");
        assertEquals(2, under.status());
        assertEquals("", under.out());
        assertTrue(
                under.err().contains("x = 1500.0, y = 0.0, z = 110.00")
                        && under.err().contains("115.00"),
                under.err());
        assertEquals(
                2,
                shell.run(FIELD + " --ground sea --k-factor 4/3 --line 500,0,1,600,0,-1,2")
                        .status());
        assertTrue(succeed(FIELD + " --ground sea --line 500,0,1,600,0,-1,2")
                .lines()
                .get(2)
                .endsWith(",,"));
    }

    @Test
    void anAssumedZComesFromTheGroundAndAStatedOneIsChecked() throws IOException {
        shell.write("site.csv", "id,x,y,z,height,radius\nA,200,100,,20,1\nB,0,0,103,20,1\nC,500,0,75,20,1\n");
        Shell.Result listed = succeed("list @site.csv --terrain @slope.asc");
        assertArrayEquals(new double[] {0, 3, -30}, clearances(listed), 1e-9);
        assertEquals(List.of(), listed.said("assumed-values"));
        assertEquals(1, listed.said("off-terrain").size());
        assertTrue(listed.err().contains("terrain: C (-30.0 m)."), listed.err());
        succeed("import @site.csv --terrain @slope.asc -o @site.scene");
        assertEquals(listed.out(), succeed("list @site.scene").out());
        shell.write("site.csv", "id,x,y,height,radius\nFar,9000,0,20,1\n");
        assertTrue(shell.run("list @site.csv --terrain @slope.asc").err().contains("ground under Far is not known"));
    }

    @Test
    void aSeaFloorIsWarnedOf() throws IOException {
        shell.write("sea.asc", "ncols 1\nnrows 1\nxllcenter 0\nyllcenter 0\ncellsize 4000\n-25\n");
        shell.write("site.csv", "id,x,y,z,height,radius\nA,200,100,0,20,1\n");
        Shell.Result listed = succeed("list @site.csv --terrain @sea.asc");
        assertEquals(1, listed.said("sea-floor").size());
        assertEquals(List.of(), listed.said("off-terrain"));
    }

    @Test
    void aFarPointIsWarnedOfOnlyOnAFlatEarth() {
        String far = FIELD + " --origin 8,55 --ground sea --line 9E,55N,3000,9E,55N,3100,2";
        assertTrue(succeed(far).said("flat-earth").get(0).contains("--earth round"));
        assertEquals(List.of(), succeed(far + " --earth round").said("flat-earth"));
        assertEquals(
                List.of(),
                succeed(FIELD + HILL + " --origin 8,55 --line 8E,54.99N,90,8E,54.99N,95,2")
                        .said("below-scene"));
    }

    @Test
    void pathsAndMapsFollowTheGround() {
        String vor = "vor @site.csv --model sliced --frequency 30MHz --type doppler --beacon 0,0,5agl" + HILL;
        assertArrayEquals(new double[] {40, 40, 40}, clearances(succeed(vor + " --orbit 600,40agl,3")), 1e-9);
        assertArrayEquals(new double[] {40, 40}, clearances(succeed(vor + " --radial 0,900:1000:100,40agl")), 1e-9);
        assertArrayEquals(new double[] {10, 10}, clearances(succeed(MAP + " --x 800:900:100 --y 0")), 1e-9);
        assertArrayEquals(
                new double[] {5, 5, 9, 9},
                clearances(succeed(MAP + " --from 800,0 --to 900,0 --step 100 --z 5:9:4agl")),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "list @site.csv --terrain @slope.asc|height (m)",
                FIELD + HILL + " --grid 500:900:400,0:400:400,10agl|height, every",
                MAP + " --x 500:900:400 --y 0:400:400 --z 10agl|height, every",
                MAP + " --from 800,0 --to 900,0 --step 100 --z 100:140:20|>Ground<"
            })
    void aPictureShowsTheGround(String command, String legend) throws IOException {
        succeed(command + " --plot @picture.svg");
        assertTrue(Files.readString(folder.resolve("picture.svg")).contains(legend));
    }

    @Test
    void aSeaFloorLeavesALimitUnproven() throws IOException {
        shell.write("sea.asc", "ncols 1\nnrows 1\nxllcenter 0\nyllcenter 0\ncellsize 4000\n-25\n");
        Shell.Result link = shell.run("link @site.csv --model sliced --frequency 30MHz --polarization V --ground sea"
                + " --terrain @sea.asc --transmitter -300,0,9 --receiver 900,0,9 --limit 1 --strict");
        assertEquals(4, link.status(), link.err());
        assertTrue(link.said("limit-unproven").toString().contains("sea's floor"), link.err());
    }

    @Test
    void manySteepLegsGiveOneWarning() throws IOException {
        shell.write("cliff.asc", "ncols 2\nnrows 1\nxllcenter -500\nyllcenter 0\ncellsize 1000\n0 300\n");
        Shell.Result map = succeed(MAP.replace("slope", "cliff") + " --x 300:450:50 --y 0:300:100 --z 10agl");
        assertEquals(2, map.said("steep-terrain").size(), "the way there and the points' own:\n" + map.err());
    }

    @ParameterizedTest
    @CsvSource({"field, true", "path, false", "compare, false"})
    void onlyFieldOffersPointsInsideTheTowers(String command, boolean offered) {
        assertEquals(offered, succeed(command + " --help").out().contains("  --along-towers"));
    }

    @Test
    void aStudyFileChecksumsTheTilesOfAFolder() throws IOException {
        Files.createDirectory(folder.resolve("tiles"));
        shell.write("tiles/a.asc", "ncols 1\nnrows 1\nxllcenter 8\nyllcenter 55\ncellsize 0.2\n70\n");
        shell.write("tiles/a.prj", "EPSG:4326");
        shell.write(
                "s.yaml",
                """
                format: 1
                studies:
                  - study: link
                    scene: site.csv
                    origin: 8,55
                    frequency: 30MHz
                    polarization: H
                    ground: wet-ground
                    k-factor: 4/3
                    terrain: [tiles]
                    transmitter: -300,0,10 m agl
                    receiver: 900,0,10agl
                """);
        JobRunner runner = JobRunner.onClassPath();
        JobInputs inputs = runner.check(
                StudyFile.read(folder.resolve("s.yaml"), runner).jobs().get(0));
        assertEquals(List.of("site.csv", "tiles/a.asc", "tiles/a.prj"), inputs.files());
        assertEquals(70, inputs.scene().getStructures().get(0).getZ());
        succeed("run @s.yaml -o @out");
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("tiles/a.prj"));
    }

    @Test
    void aSceneInMemoryStandsOnTheTerrainAndIsLeftAsItIs() {
        Scene scene = SceneImport.onClassPath().read(folder.resolve("site.csv")).scene();
        Job job = Job.of("j", "link", "site.csv")
                .withFolder(folder)
                .with("frequency", "30MHz")
                .with("polarization", "H")
                .with("ground", "sea")
                .with("terrain", "slope.asc")
                .with("transmitter", "-300,0,10agl")
                .with("receiver", "900,0,10agl");
        JobRunner runner = JobRunner.onClassPath();
        assertEquals(
                runner.run(job, Execution.defaults()).figures(),
                runner.run(job, scene, Execution.defaults()).figures());
        assertFalse(scene.getStructures().get(0).isSetZ());
    }
}
