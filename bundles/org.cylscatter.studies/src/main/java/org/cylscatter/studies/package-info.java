/**
 * Answers to engineers' questions, computed with any scatterer model. Start at {@link org.cylscatter.studies.Study}.
 *
 * <p>Units are SI unless a name says otherwise. Unless a type says otherwise it is immutable and
 * thread-safe, takes and returns no null, and answers a wrong value with an
 * {@link org.cylscatter.api.InvalidInputException}. A table or a chart whose parts do not fit together, or an unknown
 * column, is the caller's fault and gives a plain {@link IllegalArgumentException}.
 */
@Export
@Version("1.2.0")
@NullMarked
package org.cylscatter.studies;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
