package org.cylscatter.pipeline;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.cylscatter.io.AtomicFile;
import org.cylscatter.pipeline.internal.studyfile.Part;
import org.cylscatter.pipeline.internal.studyfile.StudyPlan;
import org.cylscatter.pipeline.internal.studyfile.StudyReader;
import org.cylscatter.pipeline.internal.studyfile.StudyWriter;

/** The content of a study file: a title and jobs. */
public final class StudyFile {
    private final String title;
    private final List<Job> jobs;

    private StudyFile(String title, List<Job> jobs) {
        this.title = title;
        this.jobs = List.copyOf(jobs);
    }

    /** Jobs under a title, which may be empty. */
    public static StudyFile of(String title, List<Job> jobs) {
        return new StudyFile(title, jobs);
    }

    /**
     * Reads a file, with its defaults applied and a job for each part of a sweep. The keys are checked here, and the
     * values by {@link JobRunner#check(Job)}.
     *
     * @throws InvalidInputException with all that is wrong, by line
     */
    public static StudyFile read(Path file, JobRunner runner) {
        StudyPlan plan = StudyReader.read(file, runner);
        plan.errors().throwIfAny();
        return of(plan.title(), plan.parts().stream().map(Part::job).toList());
    }

    /**
     * Writes a file, whole or not at all, with one study for each job and every path relative to the file.
     *
     * @throws InvalidInputException if it could not be read back, as when two jobs have one name, or cannot be created
     */
    public void write(Path file, JobRunner runner) {
        String text = StudyWriter.text(this, file, runner);
        StudyReader.read(file, text, runner).errors().throwIfAny();
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The title of the report, or an empty text. */
    public String title() {
        return title;
    }

    /** The jobs, in order. */
    public List<Job> jobs() {
        return jobs;
    }
}
