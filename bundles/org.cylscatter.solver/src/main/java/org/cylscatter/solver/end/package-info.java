/** The currents that the slices lack at a body's ends and flat steps.
 *
 * <p>Each end is solved as that of a cylinder with no other end, one harmonic at a time, by Galerkin's method. The
 * slices' current is cut off at the rim, and what would have flowed on beyond it drives the correction. That is a sum
 * of exponentials along the wall, and of Zernike polynomials on the cap. Their Hankel transforms are closed forms, so
 * every reaction is one integral over the radial wavenumber κ, with q² = κ² - 1:
 *
 * <pre>
 * sum over the densities J_z, J_+, J_- and div J of  weight ∫ κ dκ / q  transform(test) transform(source) overlap(q)
 * </pre>
 *
 * <p>The weights are 1, ½, ½ and -1, and J_± = J_ρ ± j J_φ. A step is two ends face to face. An end's wall currents run
 * the whole body, and are cut off by the other end in turn. Currents are held as moments, that is times the radius. */
@NullMarked
package org.cylscatter.solver.end;

import org.jspecify.annotations.NullMarked;
