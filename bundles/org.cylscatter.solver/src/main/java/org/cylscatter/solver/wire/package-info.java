/** Structures of wires in the model sliced: how each is solved, lit and doubted. */
@NullMarked
package org.cylscatter.solver.wire;

import org.jspecify.annotations.NullMarked;
