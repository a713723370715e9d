/**
 * The coupling over kz, for bodies that are close and for points that are steep. Each wave between two bodies is
 * answered at its own angle, and the ends take part. On an even grid of kz = sin α:
 *
 * <pre>
 * b_p(kz) = Δkz / 2π  sum over q of  w_pq(α) T_pq(kρ) a_q(kz)
 * </pre>
 *
 * <p>Here a is the transform along z of the waves that a body's currents send out, T the translation, and w a window
 * that fades out what is steeper than any line between the two. A body's waves are held by node, by {@code Mode} and by
 * harmonic, with the nodes rising, and z counts from the ground under the first body. */
@NullMarked
package org.cylscatter.solver.sliced.spectral;

import org.jspecify.annotations.NullMarked;
