package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Orders;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a segment, with its two halves, made when first needed. It lies within
 * one piece of the currents, or spans several whole ones. Thread-safe.
 */
final class Panel {
    private final List<? extends Currents> pieces;
    private final Segment segment;
    private final double tolerance;
    private final int order;
    private final QuickZone quick;

    /** What every point's choice of a rule asks for. */
    private final Currents currents;

    private final int count;
    private final double radius;
    private final double taper;
    private final double band;

    private @Nullable List<Panel> halves;

    private Panel(List<? extends Currents> pieces, Segment segment, double tolerance) {
        this.pieces = pieces;
        this.segment = segment;
        this.tolerance = tolerance;
        currents = pieces.get(0);
        count = pieces.size();
        radius = segment.maxRadius();
        taper = Math.abs(segment.slope());
        band = currents.bandwidth() + taper;
        order = Orders.forSize(segment.maxRadius(), tolerance / 3);
        // Currents that are the same at every height take a ring or two, and keep all their digits.
        quick = currents.bandwidth() == 0
                ? QuickZone.NOWHERE
                : QuickZone.of(
                        Math.min(segment.bottomRadius(), segment.topRadius()), segment.maxRadius(), order, tolerance);
    }

    /** The panel over equally long pieces that follow each other on one segment. */
    static Panel over(List<? extends Currents> pieces, double tolerance) {
        Segment low = pieces.get(0).segment();
        Segment high = pieces.get(pieces.size() - 1).segment();
        return new Panel(
                pieces, low.reshaped(low.bottom(), high.top(), low.bottomRadius(), high.topRadius()), tolerance);
    }

    /** Its lowest piece, whose body, order and carrier all share. */
    Currents currents() {
        return currents;
    }

    int pieces() {
        return count;
    }

    /** The larger of its radii. */
    double radius() {
        return radius;
    }

    /** |dR/dz|. */
    double taper() {
        return taper;
    }

    /** How fast a far ring's field varies along it: with the currents, and with the radius. */
    double band() {
        return band;
    }

    Segment segment() {
        return segment;
    }

    double centre() {
        return (segment.bottom() + segment.top()) / 2;
    }

    double halfLength() {
        return segment.length() / 2;
    }

    /** The highest harmonic that radiates far. */
    int order() {
        return order;
    }

    QuickZone quick() {
        return quick;
    }

    synchronized List<Panel> halves() {
        if (halves == null) {
            int middle = pieces.size() / 2;
            halves = middle > 0
                    ? List.of(
                            over(pieces.subList(0, middle), tolerance),
                            over(pieces.subList(middle, pieces.size()), tolerance))
                    : List.of(
                            new Panel(pieces, segment.between(segment.bottom(), centre()), tolerance),
                            new Panel(pieces, segment.between(centre(), segment.top()), tolerance));
        }
        return halves;
    }

    /** Makes the rings at the nodes of a rule. */
    Ring[] rings(int rule, Quadratures quadratures) {
        GaussRule nodes = GaussRule.legendre(Quadratures.size(rule));
        List<Moments> gathered = Quadratures.isBeam(rule) ? gather(nodes, quadratures.beamPhase(rule)) : null;
        Ring[] rings = new Ring[nodes.size()];
        for (int i = 0; i < rings.length; i++) {
            double z = centre() + halfLength() * nodes.node(i);
            rings[i] = Ring.onWall(
                    z,
                    segment.radiusAt(z),
                    order,
                    currents().lean(),
                    gathered == null ? currents().at(z) : gathered.get(i));
        }
        return rings;
    }

    /**
     * The few rings that radiate as all the pieces do within a narrow beam. There the Green function is a polynomial in
     * z times a linear phase, so each node takes the integral of the currents against its share of that.
     *
     * @param phase the beam's linear phase from the centre to the top, beyond that of the carrier
     */
    private List<Moments> gather(GaussRule nodes, double phase) {
        double slope = phase + currents().carrier() * halfLength();
        List<ComplexArray> shares = new ArrayList<>();
        List<Samples> samples = new ArrayList<>();
        for (Currents piece : pieces) {
            shares.add(shares(piece.segment(), nodes, slope));
            samples.add(piece.at(nodes));
        }
        return Samples.sum(shares, samples).unpacked();
    }

    /** For each of the panel's nodes, a row with its share of each node of a piece. */
    private ComplexArray shares(Segment piece, GaussRule nodes, double slope) {
        int size = nodes.size();
        double[] places = new double[size];
        double[] phases = new double[Kernels.padded(2 * size)];
        for (int i = 0; i < size; i++) {
            places[i] =
                    ((piece.bottom() + piece.top()) / 2 + piece.length() / 2 * nodes.node(i) - centre()) / halfLength();
            phases[i] = slope * places[i];
            phases[size + i] = -slope * nodes.node(i);
        }
        ComplexArray turns = new ComplexArray(phases.length);
        Kernels.phasors(phases, turns, 2 * size);
        ComplexArray shares = new ComplexArray(size * size);
        for (int slice = 0; slice < size; slice++) {
            double weight = nodes.weight(slice) / pieces.size();
            share(
                    nodes.lagrange(places[slice]),
                    weight * turns.re[slice],
                    weight * turns.im[slice],
                    turns,
                    slice,
                    shares);
        }
        return shares;
    }

    private static void share(
            double[] values, double re, double im, ComplexArray turns, int column, ComplexArray shares) {
        int size = values.length;
        for (int i = 0; i < size; i++) {
            shares.addProduct(
                    i * size + column, values[i] * re, values[i] * im, turns.re[size + i], turns.im[size + i]);
        }
    }
}
