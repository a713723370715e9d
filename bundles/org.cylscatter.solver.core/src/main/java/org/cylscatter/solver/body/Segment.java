package org.cylscatter.solver.body;

/**
 * A frustum of an upright body.
 *
 * @param bottom the z of its lower end
 * @param top the z of its upper end, above that
 * @param bottomRadius its radius at the lower end
 * @param topRadius its radius at the upper end
 * @param structure the index of the structure that it belongs to
 */
public record Segment(double bottom, double top, double bottomRadius, double topRadius, int structure) {
    /** Its extent along z. */
    public double length() {
        return top - bottom;
    }

    /** dR/dz. */
    public double slope() {
        return (topRadius - bottomRadius) / length();
    }

    /** The radius at a height. */
    public double radiusAt(double z) {
        return bottomRadius == topRadius ? topRadius : bottomRadius + slope() * (z - bottom);
    }

    /** The larger of its radii. */
    public double maxRadius() {
        return Math.max(bottomRadius, topRadius);
    }

    /** Its part between two heights. */
    public Segment between(double low, double high) {
        return new Segment(low, high, radiusAt(low), radiusAt(high), structure);
    }
}
