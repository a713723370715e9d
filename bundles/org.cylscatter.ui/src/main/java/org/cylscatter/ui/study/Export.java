package org.cylscatter.ui.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.io.AtomicFile;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.StudyFile;
import org.cylscatter.plot.Plotter;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.ui.Services;
import org.cylscatter.ui.parts.ErrorFindings;
import org.cylscatter.ui.parts.TargetField;

/**
 * One way to save a result, whole or not at all.
 *
 * @param name what the proposed file name adds to that of the scene
 * @param writer writes a file off the UI thread, and says what it wrote
 */
record Export(String label, String name, String ending, Function<Path, String> writer) {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 800;

    /** Every table, the chart in sight, and the study file. */
    static List<Export> of(ComputedStudy outcome, Optional<String> chartName) {
        String kind = outcome.job().kind();
        List<Export> all = new ArrayList<>();
        outcome.result()
                .tables()
                .forEach((name, table) -> all.add(new Export(
                        "Table: " + name + " (CSV)",
                        name,
                        ".csv",
                        file -> write(file, Services.with(JobRunner.class, runner -> runner.csv(table))))));
        chartName.map(outcome.result().charts()::get).ifPresent(chart -> {
            Function<Plotter, byte[]> png = plotter -> plotter.png(chart, WIDTH, HEIGHT);
            Function<Plotter, byte[]> svg =
                    plotter -> plotter.svg(chart, WIDTH, HEIGHT).getBytes(StandardCharsets.UTF_8);
            all.add(new Export("Picture (PNG)", kind, ".png", file -> write(file, Services.with(Plotter.class, png))));
            all.add(new Export("Picture (SVG)", kind, ".svg", file -> write(file, Services.with(Plotter.class, svg))));
        });
        all.add(new Export("Study file (YAML)", kind, ".yaml", file -> writeStudy(outcome, file)));
        return all;
    }

    private static String write(Path file, byte[] content) {
        AtomicFile.write(file, out -> out.write(content));
        return "Saved " + file.getFileName() + ".";
    }

    /** The study names the scene's file only if that holds the scene of the result; else a copy goes beside it. */
    private static String writeStudy(ComputedStudy outcome, Path file) {
        outcome.changedFile().ifPresent(changed -> {
            throw ErrorFindings.invalid(changed + " has changed since the result was computed; run the study again.");
        });
        boolean sceneless = outcome.job().scene().isEmpty();
        if (sceneless || isSaved(outcome)) {
            writeStudy(outcome, sceneless ? Path.of("") : outcome.sceneFile(), file);
            return "Saved " + file.getFileName() + ".";
        }
        Path copy = Path.of(TargetField.stem(file) + ".scene");
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = Path.of(TargetField.stem(file) + "-" + number + ".scene");
        }
        outcome.saveScene(copy);
        try {
            writeStudy(outcome, copy, file);
        } catch (RuntimeException e) {
            try {
                Files.delete(copy);
            } catch (IOException kept) {
                e.addSuppressed(kept);
            }
            throw e;
        }
        return "Saved " + file.getFileName() + ", with the result's scene as " + copy.getFileName() + ", since "
                + outcome.job().scene() + " differs from it.";
    }

    private static boolean isSaved(ComputedStudy outcome) {
        try {
            return outcome.isOf(SceneFiles.load(outcome.sceneFile()));
        } catch (InvalidInputException goneOrBroken) {
            return false;
        }
    }

    private static void writeStudy(ComputedStudy outcome, Path scene, Path file) {
        Job done = outcome.job();
        Job job = Job.of(done.name(), done.kind(), scene.toString()).withFolder(done.folder());
        for (Map.Entry<String, List<String>> setting : done.settings().entrySet()) {
            job = job.with(setting.getKey(), setting.getValue());
        }
        StudyFile study = StudyFile.of(outcome.result().title(), List.of(job));
        Services.with(JobRunner.class, runner -> {
            study.write(file, runner);
            return file;
        });
    }
}
