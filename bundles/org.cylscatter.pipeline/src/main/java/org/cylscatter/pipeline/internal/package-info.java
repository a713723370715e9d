/** Checks a study file and runs it, with the packages below this one. */
@NullMarked
package org.cylscatter.pipeline.internal;

import org.jspecify.annotations.NullMarked;
