package org.cylscatter.solver.sliced.mesh;

import org.cylscatter.solver.body.Body;

/**
 * How the field that the bodies send each other is held: as exp(-j carrier z) times cubic splines. Each body has its
 * own splines, with knots from its foot upward.
 *
 * @param radial kρ of the waves between the bodies
 * @param carrier the middle of their band of kz
 * @param step the distance between knots, infinite if nothing is coupled
 */
public record SplineGrid(double radial, double carrier, double step) {

    public boolean isCoupled() {
        return Double.isFinite(step);
    }

    /** The number of splines that reach a body. Spline i peaks i - 1 steps above the foot. */
    public int splines(Body body) {
        return (int) Math.ceil(body.length() / step - 1e-9) + 3;
    }

    /** Half the width of the band of kz that holds nearly all of what the splines carry. */
    double bandwidth() {
        return 1.8 / step;
    }
}
