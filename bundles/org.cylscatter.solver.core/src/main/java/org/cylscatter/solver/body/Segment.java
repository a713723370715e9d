package org.cylscatter.solver.body;

import java.util.Optional;

/**
 * A frustum of an upright body. Whatever a cylinder has that changes its currents belongs here as a component: it then
 * stays with the segment's parts, keeps unlike segments from being joined, and tells one {@link BodyKind} from another.
 *
 * @param bottom the z of its lower end
 * @param top the z of its upper end, above that
 * @param bottomRadius its radius at the lower end
 * @param topRadius its radius at the upper end
 * @param structure the index of the structure that it belongs to
 * @param layers what it is made of, unless that is metal
 */
public record Segment(
        double bottom, double top, double bottomRadius, double topRadius, int structure, Optional<Layers> layers) {
    /** One of metal. */
    public Segment(double bottom, double top, double bottomRadius, double topRadius, int structure) {
        this(bottom, top, bottomRadius, topRadius, structure, Optional.empty());
    }

    /** Whether it is a perfect conductor. */
    public boolean isMetal() {
        return layers.isEmpty();
    }

    /** By how many radians its currents turn as its radius grows by one. */
    public double sensitivity() {
        return layers.isEmpty() ? 1 : layers.get().sensitivity(Math.min(bottomRadius, topRadius));
    }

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
        return reshaped(low, high, radiusAt(low), radiusAt(high));
    }

    /** This segment with other ends, and all else as it is. */
    public Segment reshaped(double low, double high, double lowRadius, double highRadius) {
        return new Segment(low, high, lowRadius, highRadius, structure, layers);
    }

    /** This segment as a part of another structure. */
    Segment withStructure(int index) {
        return new Segment(bottom, top, bottomRadius, topRadius, index, layers);
    }

    /** Whether it starts where a lower one ends, and differs from that in shape alone, so that the two may be one. */
    boolean continues(Segment lower) {
        return lower.top == bottom && equals(lower.reshaped(bottom, top, bottomRadius, topRadius));
    }
}
