/** The field of wires, as that of short dipoles along them, by any ground or propagation. */
@NullMarked
package org.cylscatter.solver.wire.field;

import org.jspecify.annotations.NullMarked;
