package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;
import org.cylscatter.api.Polarization;

/**
 * The ground's condition on one facet, between samples: w[m] = a u[m + 1] + b u[m] is odd about the ground and the top.
 * The surface wave u[m] = &rho;^m, with &rho; = -b / a, has no w.
 *
 * @param isCarried whether the surface wave marches with the rest. One that clings to the top and not to the ground is
 *     left out, unless it is in the band and reaches down
 */
record Boundary(Complex a, Complex b, boolean isCarried) {
    private static final Boundary SOFT = new Boundary(Complex.ONE, Complex.ONE, false);

    /** The nepers from the top down to the ground, beyond which nothing of a wave arrives. */
    private static final double OUT_OF_REACH = 20;

    static Boundary of(Way way, Polarization polarization, Complex impedance, Grid grid, Step step) {
        if (way.isSoft(polarization)) {
            return SOFT;
        }
        Complex half = impedance.times(new Complex(0, -grid.wavenumber * step.cosine() * grid.dz / 2));
        Boundary carried = new Boundary(half.plus(Complex.ONE), half.minus(Complex.ONE), true);
        Complex sine = carried.poleSine(grid);
        boolean clings = polarization == Polarization.V && half.re() >= 0;
        boolean reaches = sine.abs() < grid.band && -sine.im() * grid.wavenumber * grid.dz * step.size() < OUT_OF_REACH;
        return clings || reaches ? carried : new Boundary(carried.a, carried.b, false);
    }

    Complex ratio() {
        return b.dividedBy(a).times(-1);
    }

    /** The surface wave is exp(jk &zeta; sine) with this sine, so it goes down into the ground. */
    Complex poleSine(Grid grid) {
        Complex ratio = ratio();
        return new Complex(ratio.phase(), -Math.log(ratio.abs())).times(1 / (grid.dz * grid.wavenumber));
    }

    /** w over u for the wave exp(jp&zeta;), given the cosine and the sine of p dz / 2. */
    Complex symbol(double cos, double sin) {
        return new Complex(
                (a.re() + b.re()) * cos - (a.im() - b.im()) * sin, (a.im() + b.im()) * cos + (a.re() - b.re()) * sin);
    }
}
