package org.cylscatter.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.plot.Plotter;
import org.cylscatter.studies.Chart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A study file of two parts, and runs of it on stubs. A picture is only its title. */
abstract class RunFixture {
    static final String MASTS = "A\nB\n";
    static final String STUDY =
            """
            format: 1
            title: Site
            defaults: {study: rcs, frequency: 50MHz}
            studies:
              - name: ../site
                sweep: {scene: [a.csv, b.csv]}
            """;
    static final String A = "out/site_scene_a.csv/";
    static final String B = "out/site_scene_b.csv/";

    @TempDir
    Path folder;

    final StubRunner runner = new StubRunner();
    final List<String> computed = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    Consumer<Job> beforePart = job -> {};

    final Plotter plotter = new Plotter() {
        @Override
        public byte[] png(Chart chart, int width, int height) {
            return chart.title().getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public String svg(Chart chart, int width, int height) {
            return chart.title();
        }
    };

    final Pipeline.Listener listener = new Pipeline.Listener() {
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
        write("b.csv", MASTS.replace("B", "C"));
        write("s.yaml", STUDY);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<String> run(String study, String out, Execution execution) {
        computed.clear();
        Pipeline.of(runner, plotter).withListener(listener).run(folder.resolve(study), folder.resolve(out), execution);
        return List.copyOf(computed);
    }

    List<String> run() {
        return run("s.yaml", "out", Execution.defaults());
    }

    Map<String, String> tree(String name) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.resolve(name).relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }
}
