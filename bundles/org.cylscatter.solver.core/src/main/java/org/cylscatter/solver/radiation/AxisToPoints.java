package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Offsets;
import org.cylscatter.solver.body.Body;

/** The lines from a place on a body's axis to a group of points. It holds the work arrays of one thread. */
final class AxisToPoints {
    private final Receivers receivers;
    private final Offsets offsets;
    private final Bearings bearings;
    private final double[] heights;

    /** The square of the distance from the axis, or for points at infinity the path that the axis' place saves. */
    private final double[] level;

    /** The lengths of the lines, or for points at infinity their excess over the line from the origin. */
    private final double[] paths;

    /** The z from which the paths to points at infinity count: that of the origin, or of its mirror image. */
    private final double datum;

    private int count;

    AxisToPoints(Receivers receivers, double datum, int capacity) {
        this.datum = datum;
        this.receivers = receivers;
        offsets = Offsets.allocate(capacity);
        bearings = Bearings.allocate(capacity);
        heights = new double[capacity];
        level = new double[capacity];
        paths = new double[capacity];
    }

    Offsets offsets() {
        return offsets;
    }

    Bearings bearings() {
        return bearings;
    }

    /** Takes a group of points and a body. */
    void select(Body body, int[] points, int size) {
        count = size;
        boolean far = receivers.far();
        for (int i = 0; i < size; i++) {
            double x = receivers.x()[points[i]];
            double y = receivers.y()[points[i]];
            heights[i] = receivers.z()[points[i]];
            if (far) {
                bearings.x()[i] = x;
                bearings.y()[i] = y;
                bearings.z()[i] = heights[i];
                level[i] = x * body.x() + y * body.y();
            } else {
                x -= body.x();
                y -= body.y();
                offsets.x()[i] = x;
                offsets.y()[i] = y;
                level[i] = x * x + y * y;
            }
        }
    }

    /** Draws the lines from a height on the axis. */
    void aimAt(double z) {
        if (receivers.far()) {
            for (int i = 0; i < count; i++) {
                paths[i] = -level[i] - heights[i] * (z - datum);
            }
            return;
        }
        double[] up = offsets.z();
        double[] nearness = bearings.nearness();
        for (int i = 0; i < count; i++) {
            double dz = heights[i] - z;
            double distance = Math.sqrt(level[i] + dz * dz);
            up[i] = dz;
            paths[i] = distance;
            nearness[i] = 1 / distance;
        }
        multiply(offsets.x(), nearness, bearings.x());
        multiply(offsets.y(), nearness, bearings.y());
        multiply(up, nearness, bearings.z());
    }

    /** Puts exp(-jr) / r on a phase and a weight, with the part of the ring's own path that the series leaves out. */
    void propagate(double radius, double[] phase, ComplexArray weights) {
        double[] nearness = bearings.nearness();
        double[] cosines = bearings.z();
        double sag = radius * radius / 2;
        for (int i = 0; i < count; i++) {
            phase[i] -= paths[i] + sag * cosines[i] * cosines[i] * nearness[i];
        }
        if (!receivers.far()) {
            multiply(weights.re, nearness, weights.re);
            multiply(weights.im, nearness, weights.im);
        }
    }

    private void multiply(double[] a, double[] b, double[] product) {
        for (int i = 0; i < count; i++) {
            product[i] = a[i] * b[i];
        }
    }
}
