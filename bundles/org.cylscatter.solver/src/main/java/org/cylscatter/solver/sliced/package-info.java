/**
 * The model {@code sliced}. Each slice of a body answers as an endless cylinder of its own radius would, and the waves
 * from body to body spread in height as well:
 *
 * <pre>
 * b_p(z) = s_p(z) + sum over q of T_pq ∫ K_d(z - z') a_q(z') dz'        K_d(u) = (j/π) exp(-jr) / (r H_0(kρ d))
 * </pre>
 *
 * <p>Here r² = d² + u², and T is the two-dimensional translation. The unknown is the second term, the field that the
 * neighbours send: it is smooth even where a body ends or steps, so it is held as cubic splines on one common step,
 * which makes K a Toeplitz matrix. The slices' arrays hold a row of harmonics for each spline or slice, and those of
 * the coupled system a row of splines for each harmonic.
 *
 * <p>The package {@code mesh} cuts the bodies, {@code current} lights them, {@code coupling} applies T and K, and
 * {@code lone} solves the cylinders that take no part in that. {@code spectral} is the finer coupling, over kz. The
 * model {@code po} shares all but the couplings and the ends.
 */
@NullMarked
package org.cylscatter.solver.sliced;

import org.jspecify.annotations.NullMarked;
