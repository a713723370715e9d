/** The direct path's factor, with the ground under it. */
@NullMarked
package org.cylscatter.studies.internal.path;

import org.jspecify.annotations.NullMarked;
