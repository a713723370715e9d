package org.cylscatter.solver.harmonic;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.solver.body.Layers;

/**
 * What the inside of an endless, layered cylinder asks of the field just outside it: for each harmonic, the matrix D
 * that gives the derivatives of E_z and H_z by x = κρ from their values. In a medium, κ² = ε - kz².
 *
 * <p>D is carried outwards from the axis or the core. Within a medium the field is J_n(x) + S H_n(x) times a constant;
 * between two, the tangential fields are continuous. Only ratios of Bessel functions occur, so nothing overflows.
 */
final class Interior {
    /** A layer that is thinner than this share of its radius is left out. */
    private static final double THINNEST = 1e-9;

    private record Medium(Complex permittivity, Complex radial) {}

    /** By harmonic, J_n'/J_n and H_n'/H_n at an argument, and exp(jx) H_0. */
    private record Slopes(Complex x, Complex[] regular, Complex[] outgoing, Complex first) {
        static Slopes at(Complex x, int order) {
            Complex[] seeds = ComplexBessel.scaledHankel(x);
            return new Slopes(
                    x, ComplexBessel.firstKindSlopes(x, order), ComplexBessel.hankelSlopes(x, seeds, order), seeds[0]);
        }
    }

    private final double axial;
    private final Matrix2[] derivatives;

    private Interior(double axial, int order) {
        this.axial = axial;
        derivatives = new Matrix2[order + 1];
    }

    /** D for the harmonics from 0 up, in the air at a radius, under waves of a kz and a kρ. */
    static Matrix2[] derivatives(Layers layers, double radius, double axial, double radial, int order) {
        Medium air = new Medium(Complex.ONE, new Complex(radial, 0));
        Complex square = layers.permittivity().minus(Complex.ONE).plus(new Complex(radial * radial, 0));
        Medium wall = new Medium(layers.permittivity(), ComplexBessel.sqrt(square));
        Interior inside = new Interior(axial, order);
        double inner = radius - layers.wall();
        if (inner > layers.core() + THINNEST * radius) {
            inside.start(air, layers.core(), inner);
            inside.cross(air, wall, inner);
            inside.carry(wall, inner, radius, false);
        } else {
            inside.start(wall, layers.core(), radius);
        }
        inside.cross(wall, air, radius);
        return inside.derivatives;
    }

    /** Through the innermost medium, from a core or from the axis. */
    private void start(Medium medium, double core, double radius) {
        if (core > 0) {
            carry(medium, core, radius, true);
        } else {
            Complex[] slopes = ComplexBessel.firstKindSlopes(medium.radial().times(radius), derivatives.length - 1);
            Arrays.setAll(derivatives, n -> Matrix2.diagonal(slopes[n], slopes[n]));
        }
    }

    /** From one radius of a medium to a larger. On a conductor E_z is zero, and so is the derivative of H_z. */
    private void carry(Medium medium, double inner, double outer, boolean conductor) {
        Slopes from = Slopes.at(medium.radial().times(inner), derivatives.length - 1);
        Slopes to = Slopes.at(medium.radial().times(outer), derivatives.length - 1);
        Complex way = to.x().minus(from.x());
        // H_n at the outer radius over H_n at the inner.
        Complex decay =
                Complex.polar(Math.exp(way.im()), -way.re()).times(to.first()).dividedBy(from.first());
        Complex overFrom = Matrix2.reciprocal(from.x());
        Complex overTo = Matrix2.reciprocal(to.x());
        Complex minus = Complex.ONE.times(-1);
        for (int n = 0; n < derivatives.length; n++) {
            Complex regular = from.regular()[n];
            Complex outgoing = from.outgoing()[n];
            Matrix2 share = conductor
                    ? Matrix2.diagonal(minus, regular.times(-1).dividedBy(outgoing))
                    : derivatives[n]
                            .affine(Complex.ONE, outgoing.times(-1))
                            .solve(derivatives[n].affine(minus, regular));
            // By the Wronskian, which stands in for the ratio of the J_n.
            Complex change = decay.times(decay)
                    .times(to.regular()[n].minus(to.outgoing()[n]))
                    .times(Matrix2.reciprocal(regular.minus(outgoing)))
                    .times(outer / inner);
            derivatives[n] = share.affine(change, Complex.ONE)
                    .solve(share.affine(change.times(to.outgoing()[n]), to.regular()[n]));
            decay = decay.times(overTo.times(n).minus(to.outgoing()[n]))
                    .times(Matrix2.reciprocal(overFrom.times(n).minus(outgoing)));
        }
    }

    /** Over the face between two media, by H_φ = -jε E_z' / κ + b H_z and E_φ = j H_z' / κ + b E_z; b = n kz / κ²ρ. */
    private void cross(Medium inner, Medium outer, double radius) {
        Complex magnetic = outer.radial().dividedBy(inner.radial());
        Complex electric = magnetic.times(inner.permittivity()).dividedBy(outer.permittivity());
        Complex twist = magnetic.times(magnetic)
                .minus(Complex.ONE)
                .dividedBy(outer.radial())
                .times(new Complex(0, axial / radius));
        Complex electricTwist = twist.dividedBy(outer.permittivity());
        for (int n = 0; n < derivatives.length; n++) {
            Matrix2 own = derivatives[n];
            derivatives[n] = new Matrix2(
                    own.ee().times(electric),
                    own.eh().times(electric).plus(electricTwist.times(n)),
                    own.he().times(magnetic).minus(twist.times(n)),
                    own.hh().times(magnetic));
        }
    }
}
