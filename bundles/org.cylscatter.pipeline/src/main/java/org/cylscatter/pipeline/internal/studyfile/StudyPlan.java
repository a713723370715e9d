package org.cylscatter.pipeline.internal.studyfile;

import java.util.List;

/**
 * A study file as read.
 *
 * @param title its title, or an empty text
 * @param parts the parts of the studies that have no error
 * @param errors what is wrong
 */
public record StudyPlan(String title, List<Part> parts, LineErrors errors) {}
