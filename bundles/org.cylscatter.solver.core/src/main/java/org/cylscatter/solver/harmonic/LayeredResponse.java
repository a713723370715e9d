package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Layers;

/**
 * How an endless, layered cylinder answers each harmonic, in a body's {@link Scale}. With the D of its
 * {@link Interior},
 *
 * <pre>
 * (D H_n(x) - H_n'(x)) a = (J_n'(x) - D J_n(x)) b
 * </pre>
 *
 * <p>What turns one mode into the other is odd in n and in kz, and is held divided by kz.
 *
 * <p>Its currents are the electric and magnetic ones of the scattered field alone. With the incident field's in them, a
 * body that has no caps would scatter even if it were air, which swamps the echo of a thin shell. Immutable.
 */
public final class LayeredResponse implements Scattering {
    /** A kz that stands for zero, so that what is linear in it can be divided by it. */
    private static final double LEVEL = 1e-30;

    private final double radius;
    private final double radial;
    private final double squareAxial;

    /** By mode, the scattered field on the surface for a unit b_n of that mode, and of the other one. */
    private final ComplexArray[] own;

    private final ComplexArray[] crossed;

    /** The same for the scaled a_n. */
    private final ComplexArray[] scattering;

    private final ComplexArray[] mixing;

    /** H_n'(x) / H_n(x). */
    private final ComplexArray slopes;

    /** The response where the radius is R, to waves with the radial wavenumber kρ. */
    public LayeredResponse(Scale scale, double radius, Layers layers, double radial) {
        this.radius = radius;
        this.radial = radial;
        double axial = Math.max(LEVEL, Math.sqrt(Math.max(0, (1 - radial) * (1 + radial))));
        squareAxial = axial * axial;
        int order = scale.order();
        own = ComplexArray.several(2, order + 1);
        crossed = ComplexArray.several(2, order + 1);
        scattering = ComplexArray.several(2, order + 1);
        mixing = ComplexArray.several(2, order + 1);
        slopes = new ComplexArray(order + 1);
        BesselTable table = new BesselTable(radial * radius, order);
        Matrix2[] inside = Interior.derivatives(layers, radius, axial, radial, order);
        for (int n = 0; n <= order; n++) {
            double factor = Math.scalb(scale.mantissa(n), scale.exponent(n) - table.exponent(n));
            Complex inverse = Matrix2.reciprocal(new Complex(table.hankelRe(n), -table.y(n)));
            Complex slope = new Complex(table.hankelDerivativeRe(n), -table.dy(n)).times(inverse);
            Matrix2 surface = inside[n]
                    .affine(Complex.ONE, slope.times(-1))
                    .solve(inside[n].affine(
                            new Complex(-table.j(n) * factor, 0), new Complex(table.dj(n) * factor, 0)));
            Complex admittance = inverse.times(factor);
            slopes.set(n, slope.re(), slope.im());
            set(0, n, surface.ee(), surface.eh().times(1 / axial), admittance);
            set(1, n, surface.hh(), surface.he().times(1 / axial), admittance);
        }
    }

    private void set(int mode, int n, Complex same, Complex other, Complex admittance) {
        own[mode].set(n, same.re(), same.im());
        crossed[mode].set(n, other.re(), other.im());
        scattering[mode].addProduct(n, same.re(), same.im(), admittance.re(), admittance.im());
        mixing[mode].addProduct(n, other.re(), other.im(), admittance.re(), admittance.im());
    }

    @Override
    public ComplexArray scattering(Mode mode) {
        return scattering[mode.ordinal()];
    }

    @Override
    public void mix(Mode mode, double axial, ComplexArray other, int from, ComplexArray outgoing, int to) {
        ComplexArray t = mixing[mode.ordinal()];
        int order = t.length() - 1;
        for (int n = -order, i = 0; n <= order; n++, i++) {
            int m = Math.abs(n);
            double odd = n < 0 ? -axial : axial;
            outgoing.addProduct(to + i, other.re[from + i], other.im[from + i], odd * t.re[m], odd * t.im[m]);
        }
    }

    /** Adds the currents that a wave of one kz drives, given its scaled b_n for each {@link Mode}. */
    public void addCurrents(ComplexArray[] exciting, double axial, Moments electric, Moments magnetic) {
        ComplexArray[] axials = {exciting[0].copy(), exciting[1].copy()};
        axials[0].scale(axial);
        axials[1].scale(axial);
        addCurrents(exciting, axials, 0, electric, magnetic);
    }

    /** Adds the currents of a field with many kz, given b_n and kz b_n by mode, with their order -N at {@code at}. */
    public void addCurrents(ComplexArray[] values, ComplexArray[] axials, int at, Moments electric, Moments magnetic) {
        int order = slopes.length() - 1;
        for (int n = -order, i = 0; n <= order; n++, i++) {
            int m = Math.abs(n);
            double odd = n < 0 ? -1 : 1;
            // The moment of a unit current; order -n is (-1)^n of order n.
            Complex unit = new Complex(0, (n < 0 && m % 2 == 1 ? radius : -radius) / 2);
            Complex slope = new Complex(-slopes.im[m] / radial, slopes.re[m] / radial);
            double twist = n / (radius * radial * radial);
            Complex e = surface(0, m, values, axials, odd, at + i).times(unit);
            Complex h = surface(1, m, values, axials, odd, at + i).times(unit);
            Complex axialE =
                    surface(0, m, axials, values, odd * squareAxial, at + i).times(unit);
            Complex axialH =
                    surface(1, m, axials, values, odd * squareAxial, at + i).times(unit);
            Complex aroundH = axialH.times(twist).minus(e.times(slope));
            Complex aroundE = axialE.times(twist).plus(h.times(slope));
            electric.along().add(i, aroundH.re(), aroundH.im());
            electric.around().add(i, -h.re(), -h.im());
            magnetic.along().add(i, -aroundE.re(), -aroundE.im());
            magnetic.around().add(i, e.re(), e.im());
        }
    }

    /**
     * A mode's field on the surface, from its own harmonic in one set and a multiple of the other mode's in another.
     */
    private Complex surface(int mode, int m, ComplexArray[] same, ComplexArray[] other, double factor, int at) {
        return element(own[mode], m)
                .times(element(same[mode], at))
                .plus(element(crossed[mode], m)
                        .times(element(other[1 - mode], at))
                        .times(factor));
    }

    private static Complex element(ComplexArray array, int index) {
        return new Complex(array.re[index], array.im[index]);
    }
}
