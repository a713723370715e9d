package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.numerics.BesselSeed;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.radiation.Block;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.Receivers;

/**
 * The field of the waves that leave endless cylinders. With the sums S = Σ a_n H_n e, D = Σ a_n H_n' e and Q = Σ n a_n
 * H_n e of each mode, where e = exp(jnφ - j kz z) and the argument is y = kρ ρ:
 *
 * <pre>
 * E_z = S_E        E_ρ = (Q_H / y - j kz D_E) / kρ        E_φ = (kz Q_E / y + j D_H) / kρ
 * </pre>
 *
 * <p>H follows by duality: the E sums give way to the H sums, and those to minus the E sums.
 */
final class EndlessField implements FieldSource {
    private static final int S = 0;
    private static final int D = 1;
    private static final int Q = 2;

    private final List<Waves> bodies = new ArrayList<>();
    private final double radial;
    private final double axial;

    /** One body's scaled a_n by mode, and |H_{n-1}(x)| / |H_n(x)| by order. */
    private record Waves(Body body, Scale scale, ComplexArray[] outgoing, double[] ratios) {}

    EndlessField(List<Body> straight, PlanarSystem system, List<ComplexArray[]> exciting, double axial) {
        this.radial = system.radial();
        this.axial = axial;
        for (int p = 0; p < straight.size(); p++) {
            Scale scale = system.scale(p);
            ComplexArray[] outgoing = ComplexArray.several(2, scale.size());
            system.response(p).scatter(axial, exciting.get(p), outgoing, 0);
            double[] ratios = new double[scale.order() + 1];
            for (int n = 1; n < ratios.length; n++) {
                ratios[n] = Math.scalb(
                        scale.mantissa(n - 1) / scale.mantissa(n), scale.exponent(n - 1) - scale.exponent(n));
            }
            bodies.add(new Waves(straight.get(p), scale, outgoing, ratios));
        }
    }

    @Override
    public double operationsPerPoint() {
        return bodies.stream()
                .mapToDouble(waves -> 500 + 100 * waves.scale().order())
                .sum();
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        if (receivers.far()) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED, "Endless cylinders have no far-field amplitude; use a model of finite ones."));
        }
        ComplexArray[] modes = ComplexArray.several(2, 3);
        for (Waves waves : bodies) {
            poll.run();
            ComplexArray[] field = sums.apply(waves.body().structure());
            for (int i = 0; i < receivers.count(); i++) {
                double dx = receivers.x()[i] - waves.body().x();
                double dy = receivers.y()[i] - waves.body().y();
                double rho = Math.sqrt(dx * dx + dy * dy);
                Complex turn = new Complex(dx / rho, dy / rho);
                sum(waves, radial * rho, turn, modes);
                Complex phase = Complex.polar(1, -axial * receivers.z()[i]);
                add(vector(modes[0], modes[1], 1, radial * rho, turn).times(phase), field, 0, i);
                if (receivers.magnetic()) {
                    add(vector(modes[1], modes[0], -1, radial * rho, turn).times(phase), field, 3, i);
                }
            }
        }
    }

    /** Recurs upward on H_n(y) / |H_n(x)|, which cannot overflow outside the body. */
    private static void sum(Waves waves, double y, Complex turn, ComplexArray[] modes) {
        BesselSeed seed = BesselSeed.at(y);
        double first = waves.scale().inverse(0);
        double re = first * seed.j0();
        double im = -first * seed.y0();
        double lowerRe = -first * seed.j1();
        double lowerIm = first * seed.y1();
        double cos = 1;
        double sin = 0;
        int order = waves.scale().order();
        modes[0].clear();
        modes[1].clear();
        for (int n = 0; n <= order; n++) {
            double overY = n / y;
            double slopeRe = lowerRe - overY * re;
            double slopeIm = lowerIm - overY * im;
            // Order -n is (-1)^n of order n, and order 0 must not count twice.
            double sign = n == 0 ? 0 : n % 2 == 0 ? 1 : -1;
            for (int mode = 0; mode < 2; mode++) {
                ComplexArray a = waves.outgoing()[mode];
                double upRe = a.re[order + n] * cos - a.im[order + n] * sin;
                double upIm = a.re[order + n] * sin + a.im[order + n] * cos;
                double downRe = sign * (a.re[order - n] * cos + a.im[order - n] * sin);
                double downIm = sign * (a.im[order - n] * cos - a.re[order - n] * sin);
                modes[mode].addProduct(S, upRe + downRe, upIm + downIm, re, im);
                modes[mode].addProduct(D, upRe + downRe, upIm + downIm, slopeRe, slopeIm);
                modes[mode].addProduct(Q, n * (upRe - downRe), n * (upIm - downIm), re, im);
            }
            double ratio = n < order ? waves.ratios()[n + 1] : 0;
            lowerRe = ratio * re;
            lowerIm = ratio * im;
            re = ratio * (overY * re - slopeRe);
            im = ratio * (overY * im - slopeIm);
            double next = cos * turn.re() - sin * turn.im();
            sin = cos * turn.im() + sin * turn.re();
            cos = next;
        }
    }

    private ComplexVector3 vector(ComplexArray own, ComplexArray other, double sign, double y, Complex turn) {
        Complex outward =
                new Complex(sign * other.re[Q] / y + axial * own.im[D], sign * other.im[Q] / y - axial * own.re[D]);
        Complex round =
                new Complex(axial * own.re[Q] / y - sign * other.im[D], axial * own.im[Q] / y + sign * other.re[D]);
        double cos = turn.re() / radial;
        double sin = turn.im() / radial;
        return new ComplexVector3(
                outward.times(cos).minus(round.times(sin)),
                outward.times(sin).plus(round.times(cos)),
                new Complex(own.re[S], own.im[S]));
    }

    private static void add(ComplexVector3 value, ComplexArray[] field, int first, int point) {
        field[first].add(point, value.x().re(), value.x().im());
        field[first + 1].add(point, value.y().re(), value.y().im());
        field[first + 2].add(point, value.z().re(), value.z().im());
    }
}
