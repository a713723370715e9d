package org.cylscatter.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cylscatter.pipeline.Job;
import org.cylscatter.pipeline.JobRunner;
import org.cylscatter.pipeline.Setting;
import org.cylscatter.pipeline.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Study files, read and written against the real commands. */
class StudyFileTest {
    private static final JobRunner RUNNER = JobRunner.onClassPath();

    @TempDir
    Path folder;

    private static String sample() throws IOException {
        return Files.readString(Path.of("../org.cylscatter.pipeline/src/test/resources/studies/format-1.yaml"));
    }

    @Test
    void theRealStudiesKnowEveryKeyOfFormatOne() throws IOException {
        StudyFile file = StudyFile.read(Files.writeString(folder.resolve("s.yaml"), sample()), RUNNER);
        List<Job> jobs = file.jobs();
        assertEquals("Format 1", file.title());
        assertEquals(9, jobs.size());

        assertEquals(List.of("other/pattern.csv"), jobs.get(8).settings().get("tx-pattern"));
    }

    @Test
    void settingsAreTheOptionsOfTheHelpButForOutput() {
        for (String kind : RUNNER.kinds()) {
            Set<String> options = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?--([a-z-]+)")
                    .matcher(new Shell(folder).run(kind + " --help").out())
                    .results()
                    .map(match -> match.group(1))
                    .collect(Collectors.toCollection(TreeSet::new));
            assertTrue(Collections.disjoint(options, List.of("name", "study", "scene", "sweep")), kind);
            options.removeIf(key -> key.matches("help|output|format|table|plot.*|chart|strict|threads|diagnostics"));
            Set<String> settings =
                    RUNNER.settings(kind).stream().map(Setting::key).collect(Collectors.toCollection(TreeSet::new));
            // It is taken only to be refused, so the help hides it.
            settings.remove("along-towers");
            assertEquals(options, settings);
        }
    }
}
