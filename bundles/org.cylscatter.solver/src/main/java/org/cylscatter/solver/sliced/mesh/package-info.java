/** Cuts each kind of body into slices, and holds their responses and the splines' values there. */
@NullMarked
package org.cylscatter.solver.sliced.mesh;

import org.jspecify.annotations.NullMarked;
