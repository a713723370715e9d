package org.cylscatter.pipeline.internal.studyfile;

import java.util.Map;
import org.cylscatter.pipeline.Job;

/**
 * A job and its place in the study file.
 *
 * @param job what is computed
 * @param study the name of the study, which the parts of a sweep share
 * @param line where the study starts
 * @param lines where each key's value is
 */
public record Part(Job job, String study, int line, Map<String, Integer> lines) {
    /** The line at fault for an error of the job's command, which starts with the option or names the file. */
    public int lineOf(String message) {
        for (Map.Entry<String, Integer> key : lines.entrySet()) {
            if (message.startsWith("--" + key.getKey() + ":")) {
                return key.getValue();
            }
        }
        return message.contains(job.scene()) ? lines.getOrDefault(StudyReader.SCENE, line) : line;
    }
}
