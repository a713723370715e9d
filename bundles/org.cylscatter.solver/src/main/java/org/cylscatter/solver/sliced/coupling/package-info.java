/** Carries the waves from body to body, as splines along z and harmonics or plane waves round it. */
@NullMarked
package org.cylscatter.solver.sliced.coupling;

import org.jspecify.annotations.NullMarked;
