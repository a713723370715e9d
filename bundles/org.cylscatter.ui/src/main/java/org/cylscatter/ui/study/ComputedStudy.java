package org.cylscatter.ui.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.ui.Services;
import org.cylscatter.ui.parts.ErrorFindings;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A result, with all that it was computed from. It is thread-safe. */
final class ComputedStudy {
    private final Job job;
    private final Scene scene;
    private final Map<Path, String> stamps;
    private final StudyResult result;

    private ComputedStudy(Job job, Scene scene, Map<Path, String> stamps, StudyResult result) {
        this.job = job;
        this.scene = scene;
        this.stamps = stamps;
        this.result = result;
    }

    /** Runs a job, whose settings name these files, on a scene that nobody else holds. */
    static ComputedStudy compute(Job job, List<String> files, Scene scene, Execution execution) {
        Map<Path, String> stamps = new LinkedHashMap<>();
        for (String name : files) {
            Path file = job.folder().resolve(ErrorFindings.path(name));
            stamps.put(file, stamp(file));
        }
        StudyResult result = Services.with(JobRunner.class, runner -> runner.run(job, scene, execution));
        return new ComputedStudy(job, scene, stamps, result);
    }

    private static String stamp(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            return "";
        }
    }

    Job job() {
        return job;
    }

    StudyResult result() {
        return result;
    }

    /** The scene's file; with no scene, a name after which exports can be called. */
    Path sceneFile() {
        return job.folder().resolve(job.scene().isEmpty() ? "cylscatter" : job.scene());
    }

    /** The scene's file and those that the settings name. */
    List<Path> inputs() {
        return Stream.concat(Stream.of(sceneFile()), stamps.keySet().stream()).toList();
    }

    /** A file that the settings name and that has changed since the run. */
    Optional<Path> changedFile() {
        return stamps.keySet().stream()
                .filter(file -> !stamp(file).equals(stamps.get(file)))
                .findFirst();
    }

    /** Why a job on a scene might now give another result; empty if it would not. */
    String staleness(Job now, Scene present) {
        if (!isOf(present)) {
            return sceneFile().equals(now.folder().resolve(now.scene()))
                    ? "the scene has changed"
                    : "it is of another scene";
        }
        if (!job.kind().equals(now.kind())
                || !job.settings().equals(now.settings())
                || !stamps.isEmpty() && !job.folder().equals(now.folder())) {
            return "the settings have changed";
        }
        return changedFile().map(file -> file.getFileName() + " has changed").orElse("");
    }

    /** Whether a scene equals the one that was used. EMF objects change even when read, hence the lock. */
    synchronized boolean isOf(Scene other) {
        return EcoreUtil.equals(scene, other);
    }

    synchronized void saveScene(Path file) {
        SceneFiles.save(scene, file);
    }
}
