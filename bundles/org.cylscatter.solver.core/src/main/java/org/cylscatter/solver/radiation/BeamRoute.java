package org.cylscatter.solver.radiation;

import java.util.List;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Column;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.CylinderFrame;

/**
 * The ways that a propagation gives from one column to a block of points, as a body in some frame sees them. Each beam
 * of each point is a receiver of its own here. It holds the work arrays of one thread.
 */
final class BeamRoute implements Route {
    /** The edge of a shadow is placed to this share of the column. */
    private static final double FINEST = 1.0 / 1024;

    /** A beam, and the index of the point that it leads to. */
    record Way(Beam beam, int point) {}

    private final Way[] ways;
    private final Column column;
    private final CylinderFrame frame;
    private final double wavenumber;
    private final Receivers apparent;

    /** The site's vertical in the frame. */
    private final Vector3 up;

    /** For each way, what the frame's three axes are at the true point. */
    private final double[] turns;

    private final double[] weights = new double[4];

    BeamRoute(List<Way> ways, Column column, CylinderFrame frame, double wavenumber, boolean magnetic) {
        this.ways = ways.toArray(Way[]::new);
        this.column = column;
        this.frame = frame;
        this.wavenumber = wavenumber;
        up = frame.inward(Vector3.UP);
        double[][] at = new double[3][ways.size()];
        turns = new double[9 * ways.size()];
        for (int i = 0; i < ways.size(); i++) {
            Beam beam = this.ways[i].beam();
            Vector3 offset = beam.apparentEnd().minus(frame.origin());
            for (int axis = 0; axis < 3; axis++) {
                at[axis][i] = wavenumber * offset.dot(frame.axis(axis));
                Vector3 turned = beam.atEnd(frame.axis(axis));
                turns[9 * i + axis] = turned.x();
                turns[9 * i + 3 + axis] = turned.y();
                turns[9 * i + 6 + axis] = turned.z();
            }
        }
        apparent = new Receivers(ways.size(), at[0], at[1], at[2], false, magnetic);
    }

    @Override
    public Receivers receivers() {
        return apparent;
    }

    @Override
    public double bandwidth(int point) {
        return ways[point].beam().bandwidth() / wavenumber;
    }

    @Override
    public Share share(Panel panel, int point) {
        Beam beam = ways[point].beam();
        if (Double.isInfinite(beam.lowest()) && Double.isInfinite(beam.highest())) {
            return Share.ALL;
        }
        Body body = panel.currents().body();
        double one = height(beam, place(body, panel.segment().bottom()));
        double other = height(beam, place(body, panel.segment().top()));
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        if (high < beam.lowest() || low >= beam.highest()) {
            return Share.NONE;
        }
        boolean inside = low >= beam.lowest() && high < beam.highest();
        return inside || high - low <= FINEST * (column.top() - column.bottom()) ? Share.ALL : Share.PART;
    }

    private Vector3 place(Body body, double z) {
        return frame.place(new Vector3(body.x() / wavenumber, body.y() / wavenumber, z / wavenumber));
    }

    private double height(Beam beam, Vector3 place) {
        return beam.heightFor(column, place.x(), place.y(), place.z());
    }

    /** What lies across the vertical plane of a ray is of horizontal polarisation in E, and of vertical in H. */
    @Override
    public void weigh(Body body, double z, Bearings rays, ComplexArray[] field, int[] points, int count) {
        Vector3 place = place(body, z);
        boolean onColumn = Math.abs(place.x() - column.x()) + Math.abs(place.y() - column.y()) < 1e-6;
        for (int i = 0; i < count; i++) {
            Beam beam = ways[points[i]].beam();
            beam.weights(onColumn ? place.z() : height(beam, place), weights);
            double x = up.y() * rays.z()[i] - up.z() * rays.y()[i];
            double y = up.z() * rays.x()[i] - up.x() * rays.z()[i];
            double w = up.x() * rays.y()[i] - up.y() * rays.x()[i];
            double square = x * x + y * y + w * w;
            // Straight up or down the two weights do the same, and no direction is needed.
            double inverse = square > 0 ? 1 / square : 0;
            // A mirror turns over what lies in the plane, which the factors of a ray do not count.
            double sign = beam.isReflected() ? -1 : 1;
            for (int first = 0; first < field.length; first += 3) {
                int inPlane = first == 0 ? 0 : 2;
                double re = sign * weights[inPlane];
                double im = sign * weights[inPlane + 1];
                ComplexArray a = field[first];
                ComplexArray b = field[first + 1];
                ComplexArray c = field[first + 2];
                double acrossRe = (x * a.re[i] + y * b.re[i] + w * c.re[i]) * inverse;
                double acrossIm = (x * a.im[i] + y * b.im[i] + w * c.im[i]) * inverse;
                double moreRe = acrossRe * (weights[2 - inPlane] - re) - acrossIm * (weights[3 - inPlane] - im);
                double moreIm = acrossRe * (weights[3 - inPlane] - im) + acrossIm * (weights[2 - inPlane] - re);
                a.multiply(i, re, im);
                b.multiply(i, re, im);
                c.multiply(i, re, im);
                a.add(i, x * moreRe, x * moreIm);
                b.add(i, y * moreRe, y * moreIm);
                c.add(i, w * moreRe, w * moreIm);
            }
        }
    }

    @Override
    public void deliver(double factor, ComplexArray[] field, int[] points, int count, ComplexArray[] sum) {
        for (int component = 0; component < field.length; component++) {
            ComplexArray a = field[component - component % 3];
            ComplexArray b = field[component - component % 3 + 1];
            ComplexArray c = field[component - component % 3 + 2];
            for (int i = 0; i < count; i++) {
                int row = 9 * points[i] + 3 * (component % 3);
                sum[component].add(
                        ways[points[i]].point(),
                        factor * (turns[row] * a.re[i] + turns[row + 1] * b.re[i] + turns[row + 2] * c.re[i]),
                        factor * (turns[row] * a.im[i] + turns[row + 1] * b.im[i] + turns[row + 2] * c.im[i]));
            }
        }
    }
}
