/** What a run says of its results: the summary and the report. */
@NullMarked
package org.cylscatter.pipeline.internal.report;

import org.jspecify.annotations.NullMarked;
