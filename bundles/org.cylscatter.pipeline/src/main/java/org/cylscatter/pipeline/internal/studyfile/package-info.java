/** Reads and writes study files. */
@NullMarked
package org.cylscatter.pipeline.internal.studyfile;

import org.jspecify.annotations.NullMarked;
