package org.cylscatter.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real start script, JVM, Felix and bundles. */
@DisabledOnOs(OS.WINDOWS)
class DistributionTest {
    private static final Path SCRIPT = Run.DISTRIBUTION.resolve("bin/cylscatter");
    private static final String FIELD =
            "field examples/masts.csv --frequency 113MHz --direction 1,0,0 --polarization V ";
    private static final String ENDLESS = FIELD + "--line 100,0,0,9000,0,0,1e12";

    @TempDir
    Path folder;

    @BeforeEach
    void copyExamples() throws IOException {
        Run.copyTree(Run.ROOT.resolve("examples"), folder.resolve("examples"));
    }

    @Test
    void theScatteredFieldCancelsTheWaveOnASurfaceAndNothingElseIsPrinted() throws Exception {
        // M1 stands at -6,0 with a radius of 0.6 m.
        Run run = run(FIELD + "--model infinite --accuracy 1e-8 --circle -6,0,10,0.600000001,16")
                .expect(0);
        assertEquals(17, run.lines().size());
        double k = 2 * Math.PI * 113e6 / 299_792_458;
        for (String line : run.lines().subList(1, 17)) {
            double[] row = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertEquals(-Math.cos(k * row[0]), row[7], 1e-6, line);
            assertEquals(Math.sin(k * row[0]), row[8], 1e-6, line);
        }
        assertEquals(
                List.of(),
                run.err().lines().filter(line -> !line.startsWith("warning [")).toList());
    }

    @Test
    void aGeoPackageAndAFlightTrackRunToAReportThatDoubtsTheirUnit() throws Exception {

        Files.writeString(folder.resolve("flight.csv"), "lat,lon,altitude\n54.1,9.3,900\n54.101,9.3,900\n");
        Files.writeString(
                folder.resolve("study.yaml"),
                """
format: 1
studies:
  - name: approach
    study: vor
    scene: examples/formats/site.gpkg
    sheet: turbines
    frequency: 113MHz
    ground: medium-dry-ground
    type: doppler
    beacon: 9.1E,54N,18
    points: flight.csv
    limit: 3
""");
        run("run study.yaml -o out").expect(0);
        String report = Files.readString(folder.resolve("out/report.html"));
        for (String part : List.of("verdict unproven", "often in feet", "<td>proposed</td>")) {
            assertTrue(report.contains(part), part);
        }
    }

    @Test
    void pointsInsideABodyGetEmptyCellsAndOneWarning() throws Exception {
        Run run = run(FIELD + "--grid -6:6:6,0,10").expect(0);
        assertEquals("-6.0,0.0,10.0,,,,,,", run.lines().get(1));
        assertEquals(9, run.lines().get(2).split(",").length);
        List<String> warnings =
                run.err().lines().filter(line -> line.contains("inside-body")).toList();
        assertEquals(1, warnings.size(), run.err());
        assertTrue(warnings.get(0).contains("2 of 3 points"), run.err());
    }

    @Test
    void aMillionPointsFitInASmallHeapInAnyLocale() throws Exception {
        Files.writeString(folder.resolve("many.csv"), "x,y,z\n" + "900.5,20,30\n".repeat(1_000_000));
        ProcessBuilder command = Run.command(SCRIPT, FIELD + "--model infinite --points many.csv -o many.out", folder);
        command.environment().put("CYLSCATTER_OPTS", "-Xmx32m -Xmn8m -Duser.language=tr -Duser.country=TR");
        new Run(command, folder).expect(0);
        try (Stream<String> lines = Files.lines(folder.resolve("many.out"))) {
            assertEquals(
                    1_000_000,
                    lines.filter(line -> line.startsWith("900.5,20.0,30.0,")).count());
        }
    }

    @Test
    void wrongInputIsOneLineAndStatusTwo() throws Exception {
        Run run = run("list nothing.csv").expect(2);
        assertEquals(List.of(), run.lines());
        assertTrue(run.err().matches("error \\[unreadable-file].*nothing.csv.*\\R"), run.err());
    }

    @Test
    void aNameWithAnAccentOpensInThePlainLocale() throws Exception {
        // The shell makes the name, since this JVM may not be able to.
        String script = "name=$'\\xc3\\xb8.csv'; cp examples/masts.csv $name && bash \"$0\" list $name";
        ProcessBuilder command = Run.command(SCRIPT, "list", folder).command("bash", "-c", script, SCRIPT.toString());
        command.environment().put("LC_ALL", "C");
        assertEquals(4, new Run(command, folder).expect(0).lines().size());
    }

    @Test
    void aClosedPipeEndsTheCommand() throws Exception {
        Process process = Run.command(SCRIPT, ENDLESS, folder).start();
        assertEquals('x', process.getInputStream().read());
        process.getInputStream().close();
        assertEquals(1, Run.await(process));
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertTrue(err.contains("Cannot write to standard output") && !err.contains("Exception"), err);
    }

    @Test
    void aSignalLeavesTheEarlierFileAndNothingElse() throws Exception {
        Path results = Files.createDirectory(folder.resolve("results"));
        Path earlier = Files.writeString(results.resolve("field.csv"), "earlier");
        Process process;
        try (WatchService watcher = results.getFileSystem().newWatchService()) {
            results.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
            ProcessBuilder command = Run.command(SCRIPT, ENDLESS + " -o results/field.csv", folder);
            command.environment().put("CYLSCATTER_OPTS", "-Djava.io.tmpdir=tmp");
            Files.createDirectory(folder.resolve("tmp"));
            process = command.start();
            WatchKey begun = watcher.poll(3, TimeUnit.MINUTES);
            process.toHandle().destroy();
            assertNotNull(begun);
        }
        assertEquals(1, Run.await(process));
        assertTrue(
                new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).contains("[interrupted]"));
        assertEquals("earlier", Files.readString(earlier));
        assertArrayEquals(new String[] {"field.csv"}, results.toFile().list());
        assertArrayEquals(new String[0], folder.resolve("tmp").toFile().list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.cylscatter.cli", "org.cylscatter.api", "org.cylscatter.solver"})
    void aMissingBundleIsAnErrorAndNoHang(String bundle) throws Exception {
        Path home = folder.resolve("home");
        Run.copyTree(Run.DISTRIBUTION, home);
        Files.delete(home.resolve("bundles/" + bundle + ".jar"));
        Run run = runFrom(home).expect(1);
        assertEquals(List.of(), run.lines());
        assertTrue(run.err().matches("error \\[installation].*\\R"), run.err());
    }

    @Test
    void aFailedModelIsAnErrorAndNoOtherTakesItsPlace() throws Exception {
        Path home = folder.resolve("home");
        Run.copyTree(Run.DISTRIBUTION, home);
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("bundles/org.cylscatter.solver.jar"));
                Stream<Path> files = Files.walk(jar.getPath("/"))) {
            Files.delete(files.filter(file -> file.endsWith("UniformModel.class"))
                    .findFirst()
                    .orElseThrow());
        }
        Run run = runFrom(home).expect(1);
        assertEquals(List.of(), run.lines());
        assertTrue(run.err().matches("error \\[installation].*UniformModel.*\\R"), run.err());
    }

    @Test
    void theHeadlessFeatureHasAllBundlesButTheCommandLine() throws IOException {
        Set<String> shipped = new TreeSet<>();
        for (String jar : Run.DISTRIBUTION.resolve("bundles").toFile().list()) {
            if (jar.startsWith("org.cylscatter.")) {
                shipped.add(jar.replaceFirst("\\.jar$", ""));
            }
        }
        assertTrue(shipped.remove("org.cylscatter.cli"));
        String feature = Files.readString(Run.ROOT.resolve("features/org.cylscatter.headless/feature.xml"));
        assertEquals(
                shipped,
                Pattern.compile("<plugin id=\"(.*?)\"")
                        .matcher(feature)
                        .results()
                        .map(match -> match.group(1))
                        .collect(Collectors.toSet()));
    }

    private Run run(String arguments) throws IOException {
        return new Run(Run.command(SCRIPT, arguments, folder), folder);
    }

    private Run runFrom(Path home) throws IOException {
        return new Run(Run.command(home.resolve("bin/cylscatter"), FIELD + "--grid 900,0,0", folder), folder);
    }
}
