package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.jobs.run.NamedFiles;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Pipeline;
import org.cylscatter.plot.Plotter;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Turbine;
import org.cylscatter.studies.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs into a folder, on the real studies. Pictures are only their titles here, which is quicker. */
class RunCommandTest {
    private static final String MASTS = "id,x,y,height,radius\n=<script>,0,0,10,0.3\nB,30,5,10,0.3\n";
    private static final String STUDY =
            """
            format: 1
            title: <b>Site</b> & co
            defaults: {study: rcs, frequency: 50MHz, polarization: V, bearing: 0:90:45, elevation: 0, model: uniform}
            studies:
              - name: ../site
                sweep: {scene: [a.csv, b.csv]}
            """;
    private static final String A = "out/site_scene_a.csv/";
    private static final String B = "out/site_scene_b.csv/";

    @TempDir
    Path folder;

    private final JobRunner runner = JobRunner.onClassPath();
    private final List<String> computed = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Consumer<Job> beforePart = job -> {};

    private final Plotter plotter = new Plotter() {
        @Override
        public byte[] png(Chart chart, int width, int height) {
            return chart.title().getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public String svg(Chart chart, int width, int height) {
            return chart.title();
        }
    };

    private final Pipeline.Listener listener = new Pipeline.Listener() {
        @Override
        public void part(Job job, int number, int count, boolean reused) {
            beforePart.accept(job);
            if (!reused) {
                computed.add(job.scene());
            }
        }

        @Override
        public void warning(Finding warning) {
            warnings.add(warning.code());
        }
    };

    @BeforeEach
    void writeInputs() throws IOException {
        write("a.csv", MASTS);
        write("b.csv", MASTS.replace("30,5", "40,5"));
        write("s.yaml", STUDY);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private List<String> run(String study, String out, Execution execution) {
        computed.clear();
        Pipeline.of(runner, plotter).withListener(listener).run(folder.resolve(study), folder.resolve(out), execution);
        return List.copyOf(computed);
    }

    private List<String> run() {
        return run("s.yaml", "out", Execution.defaults());
    }

    private Map<String, String> tree(String name) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.resolve(name).relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }

    private String sha256(String name) throws Exception {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(name))));
    }

    @Test
    void tablesAreThoseOfTheCommandAndNamesStayText() throws Exception {
        run();
        Shell.Result command = new Shell(folder)
                .run("rcs @b.csv --frequency 50MHz --polarization V --bearing 0:90:45 --elevation 0 --model uniform");
        assertEquals(4, command.lines().size(), command.err());
        assertTrue(tree(B).containsValue(command.out()));
        assertTrue(read(A + "structures.csv").contains("'=<script>"));
        String report = read("out/report.html");
        assertTrue(report.contains("<h1>&lt;b&gt;Site&lt;/b&gt; &amp; co</h1>") && report.contains("=&lt;script&gt;"));
        assertFalse(Pattern.compile("<script|<link|url\\(|(src|href)=\"(?!data:|#)")
                .matcher(report)
                .find());
        for (String input : List.of("s.yaml", "a.csv", "b.csv")) {
            assertTrue(report.contains(sha256(input)), input);
            assertTrue(read("out/summary.json").contains("\"" + input + "\": \"" + sha256(input)), input);
        }
    }

    @Test
    void theBytesDependOnNeitherPlaceNorThreads() throws IOException {
        // The import's warning on this row names the file.
        write("a.csv", "id,x,y,height,radius,status\nA,0,0,10,0.3,\nB,9,0,10,0.3,\nTotal,,,,,\n");
        for (String name : List.of("s.yaml", "a.csv", "b.csv")) {
            write("far/away/" + name, read(name));
        }
        run();
        run("far/../far/away/s.yaml", "far/other", Execution.defaults().withParallelism(1));
        assertEquals(tree("out"), tree("far/other"));
        assertTrue(Pattern.compile("\"message\": \"[^\"]*a\\.csv")
                .matcher(read("out/summary.json"))
                .find());
    }

    @Test
    void wrongKeysAndValuesComeTogetherBeforeAnyComputing() throws IOException {
        write(
                "s.yaml",
                STUDY
                        + """
                  - {name: c, scene: a.csv, modle: po}
                  - name: d
                    scene: a.csv
                    polarization: X
                  - {name: e, scene: gone.csv}
                """);
        Shell.Result result = new Shell(folder).run("run @s.yaml -o @out");
        assertEquals(2, result.status());
        assertEquals(1, result.said("line 7: 'modle'").size(), result.err());
        assertEquals(1, result.said("line 10: in 'd': --polarization: 'X'").size(), result.err());
        assertEquals(1, result.said("line 11: in 'e': Cannot read gone.csv").size(), result.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void findsTheFilesThatInputsName() throws IOException {
        write(
                "plant/farm.yaml",
                """
                layouts: {initial_layout: {coordinates: !include parts/xy.yaml}}  # !include ../a.csv
                turbines: !include "parts/a type.yaml"
                """);
        write("plant/parts/xy.yaml", "x: !include x.yaml\ny: [0]\n");
        write("plant/parts/x.yaml", "[0]\n");
        write("plant/parts/a type.yaml", "name: T\nhub_height: 30\nrotor_diameter: 20\n");
        Job job = Job.of("n", "rcs", "plant/farm.yaml")
                .withFolder(folder)
                .with("frequency", "5MHz")
                .with("polarization", "V")
                .with("bearing", "0")
                .with("elevation", "0");
        assertEquals(
                List.of("plant/farm.yaml", "plant/parts/xy.yaml", "plant/parts/a type.yaml", "plant/parts/x.yaml"),
                runner.check(job).files());

        Job host = Job.of("n", "rcs", "host/valley.xmi")
                .withFolder(Path.of("../../examples"))
                .with("mapping", "host/network.mapping")
                .with("frequency", "5MHz")
                .with("polarization", "V")
                .with("bearing", "0")
                .with("elevation", "0");
        assertEquals(
                List.of("host/valley.xmi", "host/network.mapping", "host/network.ecore"),
                runner.check(host).files());

        write("floris.yaml", "farm:\n  turbine_type: [big]\n  turbine_library_path: plant\n");
        write("plant/big.yaml", "hub_height: 30\n");
        assertEquals(
                List.of(folder.resolve("floris.yaml"), folder.resolve("plant/big.yaml")),
                NamedFiles.withAllNamed(List.of(folder.resolve("floris.yaml"))));
    }

    @Test
    void aSceneInMemoryGivesTheSameAndIsLeftAlone() throws IOException {
        write("t.csv", "id,x,y,hub_height,rotor_diameter\nT,0,0,30,20\n");
        Job job = Job.of("n", "rcs", "t.csv")
                .withFolder(folder)
                .with("frequency", "20MHz")
                .with("polarization", "V")
                .with("bearing", "10")
                .with("elevation", "0")
                .with("yaw", "77");
        Scene scene = runner.check(job).scene();
        byte[] fromFile = runner.csv(runner.run(job, Execution.defaults()).table());
        Files.delete(folder.resolve("t.csv"));
        runner.check(job, scene);
        assertArrayEquals(
                fromFile,
                runner.csv(runner.run(job, scene, Execution.defaults()).table()));
        assertNotEquals(77, ((Turbine) scene.getStructures().get(0)).getYawDeg());
        assertThrows(InvalidInputException.class, () -> runner.check(job.with("bearing", "north"), scene));
        assertThrows(InvalidInputException.class, () -> runner.check(job.with("output", "x.csv"), scene));
    }
}
