package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;

/** One way from the bodies to a block of points: where those seem to be, and what becomes of a field on the way. */
interface Route {
    /** How much of a panel the way serves for a point. */
    enum Share {
        NONE,
        PART,
        ALL
    }

    /** The points as the bodies see them. */
    Receivers receivers();

    /** The z from which the paths to points at infinity count. */
    default double datum() {
        return 0;
    }

    /** The angle over which its weights change; infinite if they do not hang on one. */
    default double sharpness() {
        return Double.POSITIVE_INFINITY;
    }

    /** How fast a point's weights change along a body. */
    default double bandwidth(int point) {
        return 0;
    }

    default Share share(Panel panel, int point) {
        return Share.ALL;
    }

    /** Weights the field that a body's ring at a height sends to a group of points. */
    default void weigh(Body body, double z, Bearings rays, ComplexArray[] field, int[] points, int count) {}

    /** Adds a multiple of that group's field to the sums of the true points. */
    void deliver(double factor, ComplexArray[] field, int[] points, int count, ComplexArray[] sum);

    /** Adds a multiple of one component of a group to the points that it belongs to. */
    static void scatter(double factor, ComplexArray values, int[] points, int count, ComplexArray sum) {
        for (int i = 0; i < count; i++) {
            sum.add(points[i], factor * values.re[i], factor * values.im[i]);
        }
    }
}
