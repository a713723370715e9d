/**
 * The field over a smooth sphere of radius b, for exp(+j&omega;t). With m = (kb / 2)^(1/3), Fock's units are x = m
 * &theta; for the angle &theta; at the centre, y = (m l / b)&sup2; for an end whose tangent to the sphere is l long, p
 * = m sin &psi; for the grazing angle &psi;, and q = -jm&Delta; for the impedance &Delta;. The point lies &xi; = x -
 * &radic;y1 - &radic;y2 beyond the horizon, and y1 is the lower end. The field over that of free space is
 *
 * <pre>
 * F = &radic;(jx) exp(j&Phi;) &int; exp(-jxt) w(t - y2) [Ai(t - y1) - w(t - y1) (Ai' - q Ai) / (w' - q w)] dt
 * &Phi; = (y2 - y1)&sup2; / 4x + x (y1 + y2) / 2 - x&sup3; / 12,      w = &radic;&pi; (Bi - j Ai)
 * </pre>
 *
 * <p>Where p is large that is two rays, and where x is small it is the field over a plane. Well beyond the horizon the
 * residues at the roots of w' = q w sum it. Elsewhere it is integrated along fixed paths. Each term of either sum is a
 * product of three numbers that depend on x, y1 and y2 alone, so those of a height serve every leg that has it.
 */
@NullMarked
package org.cylscatter.earth.internal.smooth;

import org.jspecify.annotations.NullMarked;
