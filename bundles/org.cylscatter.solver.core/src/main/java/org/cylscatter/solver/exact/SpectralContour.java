package org.cylscatter.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.GaussRule;

/**
 * The nodes of exp(-jR) / 4πR = (1 / 4πj) ∫ H_0(kρ ρ) cos(kz u) dkz, over kz from 0 to infinity, for pairs of bodies
 * within a range of distances.
 *
 * <p>With kz = sin α, a ray at the elevation θ is a saddle at α = θ. The path follows the real axis past the steepest
 * ray, leaves it at 45°, along which every ray decays fastest, and only if that is not enough goes on up the evanescent
 * axis, Re α = π/2. So the further apart a pair is, the fewer nodes it takes.
 */
public final class SpectralContour {
    private static final int NODES = 16;

    /** Bounds the work of finding out that a path is too long for any memory. */
    private static final int MOST_PIECES = 20_000;

    /** The α of each piece's start, and of the last one's end. */
    private final List<Complex> breaks = new ArrayList<>(List.of(Complex.ZERO));

    private final double height;
    private final double span;
    private final double phase;

    /** For points that are from {@code gap} to {@code span} apart on the level, and up to {@code height} in z. */
    public SpectralContour(double gap, double span, double height, Fineness fineness) {
        this.height = height;
        this.span = span;
        phase = Math.min(32, 44 - fineness.nepers());
        // Passing the branch point this closely keeps the growth of cos(kz u) below e.
        double leave = Math.min(Math.atan2(height, gap), Math.PI / 2 - Math.min(0.5, Math.sqrt(2 / height)));
        Complex at = Complex.ZERO;
        while (at.re() < leave && breaks.size() < MOST_PIECES) {
            at = add(new Complex(Math.min(leave, at.re() + step(at)), 0));
        }
        while (Math.sinh(at.im()) * (gap * Math.sin(at.re()) - height * Math.cos(at.re())) < fineness.nepers()
                && breaks.size() < MOST_PIECES) {
            double step = Math.min(step(at), Math.sqrt(2 * fineness.nepers() / gap));
            double slant = Math.min(Math.PI / 2 - at.re(), step / Math.sqrt(2));
            at = add(slant > 1e-12 ? at.plus(new Complex(slant, slant)) : at.plus(new Complex(0, step)));
        }
    }

    private Complex add(Complex at) {
        breaks.add(at);
        return at;
    }

    /** As long as the phase and the branch point allow. */
    private double step(Complex at) {
        double step = Math.min(0.5, 0.6 * at.minus(new Complex(Math.PI / 2, 0)).abs());
        while (step * (span * (sin(at).abs() + step * cos(at).abs() / 2) + height * cos(at).abs()) > phase) {
            step *= 0.9;
        }
        return step;
    }

    /** The number of nodes; infinite for a path that is too long. */
    double demand() {
        return breaks.size() < MOST_PIECES ? size() : Double.POSITIVE_INFINITY;
    }

    /** The number of nodes. */
    public int size() {
        return NODES * (breaks.size() - 1);
    }

    private Complex half(int node) {
        return breaks.get(node / NODES + 1).minus(breaks.get(node / NODES)).times(0.5);
    }

    private Complex angle(int node) {
        return breaks.get(node / NODES)
                .plus(half(node).times(1 + GaussRule.legendre(NODES).node(node % NODES)));
    }

    /** kz. */
    public Complex axial(int node) {
        return sin(angle(node));
    }

    /** kρ, in the fourth quadrant. */
    public Complex radial(int node) {
        return cos(angle(node));
    }

    /** dkz / 4πj. */
    public Complex weight(int node) {
        return radial(node)
                .times(half(node))
                .times(new Complex(0, -GaussRule.legendre(NODES).weight(node % NODES) / (4 * Math.PI)));
    }

    /** The sine. */
    public static Complex sin(Complex a) {
        return new Complex(Math.sin(a.re()) * Math.cosh(a.im()), Math.cos(a.re()) * Math.sinh(a.im()));
    }

    /** The cosine. */
    public static Complex cos(Complex a) {
        return new Complex(Math.cos(a.re()) * Math.cosh(a.im()), -Math.sin(a.re()) * Math.sinh(a.im()));
    }
}
