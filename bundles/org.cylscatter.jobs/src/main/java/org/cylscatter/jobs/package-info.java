/**
 * The kinds of study, and the settings from which their commands, their keys in study files and their forms follow. To
 * add one, implement {@link org.cylscatter.jobs.StudyKind}; to run one, use {@link org.cylscatter.pipeline.JobRunner}.
 * Unless a type says otherwise it is immutable and thread-safe, takes and returns no null, and answers a wrong value
 * with an {@link org.cylscatter.api.InvalidInputException}.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.jobs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
