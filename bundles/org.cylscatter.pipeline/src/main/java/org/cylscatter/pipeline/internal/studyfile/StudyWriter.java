package org.cylscatter.pipeline.internal.studyfile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Setting;
import org.cylscatter.pipeline.StudyFile;
import org.cylscatter.yaml.YamlWriter;

/** Puts jobs into the text of a study file. */
public final class StudyWriter {
    private StudyWriter() {}

    /** The text, with its paths counted from where the file will be. */
    public static String text(StudyFile content, Path file, JobRunner runner) {
        Path folder = real(StudyReader.folderOf(file));
        Map<String, Object> top = new LinkedHashMap<>();
        top.put(StudyReader.FORMAT, StudyReader.VERSION);
        if (!content.title().isBlank()) {
            top.put(StudyReader.TITLE, content.title());
        }
        top.put(
                StudyReader.STUDIES,
                content.jobs().stream().map(job -> study(job, folder, runner)).toList());
        return YamlWriter.text(top);
    }

    private static Map<String, Object> study(Job job, Path folder, JobRunner runner) {
        List<Setting> known = runner.settings(job.kind());
        Map<String, Object> study = new LinkedHashMap<>();
        study.put(StudyReader.NAME, job.name());
        study.put(StudyReader.STUDY, job.kind());
        if (!job.scene().isEmpty() || runner.needsScene(job.kind())) {
            study.put(StudyReader.SCENE, moved(job.scene(), job, folder));
        }
        job.settings().forEach((key, values) -> {
            Optional<Setting> setting =
                    known.stream().filter(other -> other.key().equals(key)).findFirst();
            boolean file = setting.filter(Setting::file).isPresent();
            if (values.size() > 1 && setting.filter(Setting::repeatable).isEmpty() || study.containsKey(key)) {
                throw new InvalidInputException(
                        Finding.error(LineErrors.DUPLICATE, "'" + job.name() + "' has '" + key + "' twice; keep one."));
            }
            List<String> texts = values.stream()
                    .map(value -> file ? moved(value, job, folder) : value)
                    .toList();
            study.put(key, texts.size() == 1 ? texts.get(0) : texts);
        });
        return study;
    }

    private static String moved(String path, Job job, Path folder) {
        if (path.isBlank()) {
            return path;
        }
        Path named = job.folder().resolve(path).toAbsolutePath();
        Path name = named.getFileName();
        Path target = name == null ? named : real(StudyReader.folderOf(named)).resolve(name);
        // On Windows no relative path leads to another drive.
        Path written = Objects.equals(target.getRoot(), folder.getRoot()) ? folder.relativize(target) : target;
        return written.toString().replace(File.separatorChar, '/');
    }

    /** Without links, through which ".." would lead elsewhere. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }
}
