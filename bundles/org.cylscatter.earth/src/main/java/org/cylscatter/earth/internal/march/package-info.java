/**
 * A wide-angle split-step parabolic equation over a profile, for exp(+j&omega;t).
 *
 * <p>The field u across the path is held at heights &zeta; = m dz above the ground, and the earth's curve is more
 * terrain: g = h - x&sup2; / 2a. On a facet of slope s = tan &beta; the tilt exp(-jk&zeta; sin &beta;) is taken out of
 * u. Then w = du/d&zeta; + &alpha;u vanishes on the ground, with &alpha; = -jk&Delta; cos &beta;, so w is a series of
 * sines. The sine of wavenumber p advances by exp(-j dx (k_x - k + s k_z)), with k_z = k sin &beta; &plusmn; p and
 * k_x&sup2; = k&sup2; - k_z&sup2;. The sign is that of the side on which a taut string from end to end passes the
 * facet. What w misses of u is the surface wave, which advances as one more wave, of complex p.
 *
 * <p>{@code Outline} thins the profile, {@code Grid} sets the band and the samples, {@code Course} lays out the steps,
 * and {@code March} takes them.
 */
@NullMarked
package org.cylscatter.earth.internal.march;

import org.jspecify.annotations.NullMarked;
