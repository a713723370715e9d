/**
 * From wires to unknowns. Wires are joined into a network of pieces, and each piece is cut into elements. On an
 * element, with x from -1 to 1, the current is a sum of the two ramps (1 ∓ x) / 2 and of the integrals of Legendre's
 * polynomials, which vanish at both ends. Ramps are paired so that the currents at a node add up to zero.
 */
@NullMarked
package org.cylscatter.solver.wire.mesh;

import org.jspecify.annotations.NullMarked;
