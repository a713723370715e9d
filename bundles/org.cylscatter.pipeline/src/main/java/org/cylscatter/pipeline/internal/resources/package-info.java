/** The texts that the bundle carries. */
@NullMarked
package org.cylscatter.pipeline.internal.resources;

import org.jspecify.annotations.NullMarked;
