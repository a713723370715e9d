/** The output folder, and the checksums that tell which of its parts are current. */
@NullMarked
package org.cylscatter.pipeline.internal.folder;

import org.jspecify.annotations.NullMarked;
