package org.cylscatter.solver.sliced.spectral;

import org.cylscatter.numerics.ErrorFunction;
import org.cylscatter.solver.body.Body;

/**
 * The angles at which waves pass between two bodies.
 *
 * @param edge the elevation at which half is left
 * @param width the angle over which that changes
 * @param period how far apart along z the copies of a body, which an even grid of kz makes, must lie to stay out of it
 */
record Window(double edge, double width, double period) {
    private static final double WIDTHS = 2.5;

    /** That of two bodies; with a ground, whose z under each is given, their images count too. */
    static Window of(Body one, Body other, double under, double underOther) {
        double distance = one.distanceTo(other);
        double rise = Double.isFinite(under)
                ? one.top() + other.top() - 2 * Math.min(under, underOther)
                : Math.max(one.top() - other.bottom(), other.top() - one.bottom());
        double gap = Math.max(distance / 4, distance - one.maxRadius() - other.maxRadius());
        double width = Math.sqrt(2 / Math.hypot(distance, rise));
        double edge = Math.min(Math.atan2(rise, gap) + WIDTHS * width, Math.PI / 2 - 1.5 * width);
        double reach = distance * Math.tan(Math.min(edge + WIDTHS * width, 1.5));
        return new Window(edge, width, rise + Math.min(reach, 3 * Math.max(rise, distance)));
    }

    /** The greatest kz that it passes. */
    double steepest() {
        return Math.sin(Math.min(Math.PI / 2, edge + WIDTHS * width));
    }

    /** This window for angles that count from a ground with a slope. */
    Window above(double slope) {
        return new Window(edge - Math.asin(slope), width, period);
    }

    double weight(double angle) {
        return ErrorFunction.complement((angle - edge) / width) / 2;
    }
}
