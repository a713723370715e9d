package org.cylscatter.solver.sliced.coupling;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.GaussRule;

/**
 * The translation between distant bodies as a few plane waves: T_{m-n} = sum over l of w_l e_l^m e_l^-n.
 *
 * <p>It is Sommerfeld's integral for H_v(x) (DLMF 10.9.11) on its path of steepest descent, cos α = 1 - j s² / x, where
 * it has the weight exp(-s²) and a Gauss-Hermite rule applies. Then e = exp(j (Φ + π/2 + α)).
 */
final class PlaneWaveTranslation {
    /** What {@link #rank} returns when a pair is too close for a fan. */
    static final int NONE = 0;

    static final int MOST_WAVES = 24;

    private PlaneWaveTranslation() {}

    /**
     * The waves that keep the error within the tolerance. The integrand is about exp(cs) with c = v √(2/x), for which
     * the rule of r nodes leaves c^2r r! / (2^r (2r)!), and the coupling itself is no stronger than c.
     *
     * @param distance kρ d
     * @param size kρ times the sum of the radii
     */
    static int rank(double distance, double size, int targetOrder, int sourceOrder, double tolerance) {
        if (distance < 2 * (targetOrder + sourceOrder) + 30) {
            return NONE;
        }
        double c = (size + 2) * Math.sqrt(2 / distance);
        double error = Math.min(1, c);
        for (int r = 1; r <= MOST_WAVES && r <= Math.min(targetOrder, sourceOrder); r++) {
            error *= c * c / (4 * (2 * r - 1));
            if (error < tolerance) {
                return r;
            }
        }
        return NONE;
    }

    /**
     * The waves of a translation.
     *
     * @param dx kρ times the step from source to target along x
     * @param dy the same along y
     */
    static List<Wave> waves(double dx, double dy, int rank) {
        double x = Math.sqrt(dx * dx + dy * dy);
        GaussRule rule = GaussRule.hermite(rank);
        Complex common = Complex.polar(Math.sqrt(2 / x) / Math.PI, Math.PI / 4 - x);
        double bearing = Math.atan2(dx, -dy);
        List<Wave> waves = new ArrayList<>(rank);
        for (int l = 0; l < rank; l++) {
            // sin(α/2) = a (1 + j), and cos(α/2) is the root of 1 - 2j a².
            double a = rule.node(l) / (2 * Math.sqrt(x));
            double modulus = Math.sqrt(1 + 4 * a * a * a * a);
            double cosRe = Math.sqrt((modulus + 1) / 2);
            double cosIm = -a * a / cosRe;
            double re = cosRe - a;
            double im = cosIm + a;
            waves.add(new Wave(
                    new Complex(bearing + 2 * Math.atan2(im, re), -Math.log(re * re + im * im)),
                    common.times(new Complex(cosRe, -cosIm)).times(rule.weight(l) / modulus)));
        }
        return waves;
    }

    /**
     * One of them.
     *
     * @param angle the ψ of e = exp(jψ), whose real part rises from each wave to the next
     * @param weight w
     */
    record Wave(Complex angle, Complex weight) {
        /** The same wave as the target would send it, with no weight. */
        Wave opposite() {
            return new Wave(new Complex(angle.re() + Math.PI, angle.im()), Complex.ONE);
        }
    }
}
