package org.cylscatter.earth.internal.march;

import java.util.Optional;
import org.cylscatter.api.Column;

/**
 * Shares a column between the march and two rays. The march gives way as the straight ray or the ground's ray grows
 * steep, and as the range shrinks to a few wavelengths. The rule is the same from either end.
 */
final class Steepness {
    /** The sine of the steepest ray that the march plays a part in, at 18 degrees. */
    static final double MARCHED = Math.sin(Math.toRadians(18));

    private static final double ALL_RAYS = Math.tan(Math.asin(MARCHED));
    private static final double ALL_MARCH = Math.tan(Math.toRadians(13));

    /** In wavelengths. Any nearer, a Fresnel zone is wider than the widest band. */
    private static final double NEAREST = 15;

    private final Column column;
    private final double range;
    private final double near;

    /** The z on the column's line of the source, and of its image if the ground were level. */
    private final double source;

    private final double image;

    Steepness(Way way) {
        column = way.request().column();
        range = way.range();
        near = ramp(range / (NEAREST * way.wavelength()) - 1);
        source = way.source() + way.drop(range);
        image = way.profile().heightAt(range) - (way.source() - way.profile().height(0));
    }

    /** From 0 to 1 between 0 and 1, with no corner in it or in its slope. */
    private static double ramp(double t) {
        return t <= 0 ? 0 : t >= 1 ? 1 : t * t * t * (10 + t * (6 * t - 15));
    }

    /** The march's share of F at a z (m). */
    double share(double z) {
        return near == 0 ? 0 : near * gentle(Math.abs(z - source)) * gentle(z - image);
    }

    private double gentle(double rise) {
        return ramp((ALL_RAYS - rise / range) / (ALL_RAYS - ALL_MARCH));
    }

    /** The stretch of the column in which the march has a share. */
    Optional<Target> target() {
        double low = Math.max(column.bottom(), source - ALL_RAYS * range);
        double high = Math.min(column.top(), Math.min(source, image) + ALL_RAYS * range);
        return near > 0 && low <= high ? Optional.of(new Target(range, low, high)) : Optional.empty();
    }

    /** The lowest z (m) of the column at which the rays have a share, or just under it. */
    Optional<Double> lowestRay() {
        if (share(column.bottom()) < 1) {
            return Optional.of(column.bottom());
        }
        return share(column.top()) < 1 ? Optional.of(Math.min(source, image) + ALL_MARCH * range) : Optional.empty();
    }
}
