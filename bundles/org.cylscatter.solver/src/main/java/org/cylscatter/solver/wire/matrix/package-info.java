/**
 * Galerkin's method for thin wires. With f and g the currents of two unknowns, and primes for slopes along the wires:
 *
 * <pre>
 * K = ∫∫ (f · g - f′ g′) exp(-jR) / R        R² = |r - s|² + (a² + b²) / 2        K c = ∫ f · E
 * </pre>
 *
 * <p>Here a and b are the radii. The scattered field is that of the moments -c f under the dyadic Green function.
 */
@NullMarked
package org.cylscatter.solver.wire.matrix;

import org.jspecify.annotations.NullMarked;
