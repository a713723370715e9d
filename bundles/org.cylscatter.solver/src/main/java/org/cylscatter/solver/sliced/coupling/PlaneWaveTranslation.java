package org.cylscatter.solver.sliced.coupling;

import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.MatrixView;

/**
 * The translation between distant bodies as a few plane waves: T_{m-n} = sum over l of w_l e_l^m e_l^-n.
 *
 * <p>It is Sommerfeld's integral for H_v(x) (DLMF 10.9.11) on its path of steepest descent, cos α = 1 - j s² / x, where
 * it has the weight exp(-s²) and a Gauss-Hermite rule applies. Then e = exp(j (Φ + π/2 + α)).
 */
final class PlaneWaveTranslation {
    /** What {@link #rank} returns when a pair is too close for a fan. */
    static final int NONE = 0;

    private static final int MOST_WAVES = 24;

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
     * Writes e_l^-n for n from -order to order into a row of {@code powers} for each wave, and w_l into {@code
     * weights}.
     *
     * @param dx kρ times the step from source to target along x
     * @param dy the same along y
     */
    static void write(double dx, double dy, int rank, int order, MatrixView powers, ComplexArray weights) {
        double x = Math.sqrt(dx * dx + dy * dy);
        GaussRule rule = GaussRule.hermite(rank);
        Complex common = Complex.polar(Math.sqrt(2 / x) / Math.PI, Math.PI / 4 - x);
        Complex bearing = new Complex(-dy / x, dx / x);
        for (int l = 0; l < rank; l++) {
            // sin(α/2) = a (1 + j), and cos(α/2) is the root of 1 - 2j a².
            double a = rule.node(l) / (2 * Math.sqrt(x));
            double modulus = Math.sqrt(1 + 4 * a * a * a * a);
            double cosRe = Math.sqrt((modulus + 1) / 2);
            double cosIm = -a * a / cosRe;
            weights.set(l, common.re() * rule.weight(l) / modulus, common.im() * rule.weight(l) / modulus);
            weights.multiply(l, cosRe, -cosIm);
            Complex forward = new Complex(cosRe - a, cosIm + a);
            Complex backward = new Complex(cosRe + a, cosIm - a);
            int middle = powers.offset() + l * powers.rowStep() + order;
            raise(
                    forward.times(forward).times(bearing),
                    backward.times(backward).times(bearing.conjugate()),
                    order,
                    powers.data(),
                    middle);
        }
    }

    private static void raise(Complex down, Complex up, int order, ComplexArray powers, int middle) {
        double downRe = 1;
        double downIm = 0;
        double upRe = 1;
        double upIm = 0;
        for (int n = 0; n <= order; n++) {
            powers.set(middle - n, downRe, downIm);
            powers.set(middle + n, upRe, upIm);
            double next = downRe * down.re() - downIm * down.im();
            downIm = downRe * down.im() + downIm * down.re();
            downRe = next;
            next = upRe * up.re() - upIm * up.im();
            upIm = upRe * up.im() + upIm * up.re();
            upRe = next;
        }
    }
}
