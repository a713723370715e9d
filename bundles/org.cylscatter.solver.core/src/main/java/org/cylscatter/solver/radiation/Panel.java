package org.cylscatter.solver.radiation;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.GaussRule;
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
    private @Nullable List<Panel> halves;

    private Panel(List<? extends Currents> pieces, Segment segment, double tolerance) {
        this.pieces = pieces;
        this.segment = segment;
        this.tolerance = tolerance;
        order = Orders.forSize(segment.maxRadius(), tolerance / 3);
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
        return pieces.get(0);
    }

    int pieces() {
        return pieces.size();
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
        Moments[] gathered = Quadratures.isBeam(rule) ? gather(nodes, quadratures.beamPhase(rule)) : null;
        Ring[] rings = new Ring[nodes.size()];
        for (int i = 0; i < rings.length; i++) {
            double z = centre() + halfLength() * nodes.node(i);
            rings[i] = Ring.onWall(
                    z,
                    segment.radiusAt(z),
                    order,
                    currents().lean(),
                    gathered == null ? currents().at(z) : gathered[i]);
        }
        return rings;
    }

    /**
     * The few rings that radiate as all the pieces do within a narrow beam. There the Green function is a polynomial in
     * z times a linear phase, so each node takes the integral of the currents against its share of that.
     *
     * @param phase the beam's linear phase from the centre to the top, beyond that of the carrier
     */
    private Moments[] gather(GaussRule nodes, double phase) {
        double half = halfLength();
        double slope = phase + currents().carrier() * half;
        Moments[] gathered = new Moments[nodes.size()];
        Arrays.setAll(gathered, i -> Moments.zero(2 * currents().order() + 1));
        Complex[] back = new Complex[nodes.size()];
        Arrays.setAll(back, i -> Complex.polar(1, -slope * nodes.node(i)));
        for (Currents piece : pieces) {
            Segment extent = piece.segment();
            for (int slice = 0; slice < nodes.size(); slice++) {
                double z = (extent.bottom() + extent.top()) / 2 + extent.length() / 2 * nodes.node(slice);
                double t = (z - centre()) / half;
                Complex weight = Complex.polar(nodes.weight(slice) / pieces.size(), slope * t);
                double[] shares = nodes.lagrange(t);
                Moments moments = piece.at(z);
                for (int i = 0; i < shares.length; i++) {
                    Complex factor = weight.times(back[i]).times(shares[i]);
                    gathered[i].addMultiple(factor.re(), factor.im(), moments);
                }
            }
        }
        return gathered;
    }
}
