/** Tilted and uncoupled cylinders, each solved alone in its own frame. */
@NullMarked
package org.cylscatter.solver.sliced.lone;

import org.jspecify.annotations.NullMarked;
