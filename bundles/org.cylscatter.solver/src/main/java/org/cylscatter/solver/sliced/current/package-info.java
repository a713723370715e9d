/** Samples the illumination at the slices, and builds up the currents that it and the neighbours drive. */
@NullMarked
package org.cylscatter.solver.sliced.current;

import org.jspecify.annotations.NullMarked;
