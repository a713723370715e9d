package org.cylscatter.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The outer radius of a cylinder along its axis: straight lines between stations. */
public final class RadiusProfile {
    private final double[] positions;
    private final double[] radii;

    private RadiusProfile(double[] positions, double[] radii) {
        this.positions = positions;
        this.radii = radii;
    }

    /** One radius (m) over a length (m). */
    public static RadiusProfile straight(double length, double radius) {
        return tapered(length, radius, radius);
    }

    /** A frustum of a length (m) between two radii (m). */
    public static RadiusProfile tapered(double length, double footRadius, double topRadius) {
        return of(new double[] {0, Require.positive("The length", length)}, new double[] {footRadius, topRadius});
    }

    /**
     * Any profile. Two stations at one position make a step.
     *
     * @param positions distances from the foot (m), starting at zero and never falling; the last is the length
     * @param radii the radius at each (m), above zero
     */
    public static RadiusProfile of(double[] positions, double[] radii) {
        double[] along = positions.clone();
        double[] across = radii.clone();
        if (along.length < 2 || along.length != across.length) {
            throw Require.invalid("A profile has " + along.length + " positions and " + across.length
                    + " radii; give two or more stations, each with both.");
        }
        Require.that(along[0] == 0, "The first station's position", along[0], "zero");
        for (int i = 0; i < along.length; i++) {
            Require.positive("The radius", across[i]);
            Require.that(
                    Double.isFinite(along[i]) && (i == 0 || along[i] >= along[i - 1]),
                    "The position of station " + (i + 1),
                    along[i],
                    "finite and no less than the one before");
        }
        Require.positive("The length", along[along.length - 1]);
        return new RadiusProfile(along, across);
    }

    /** The number of stations, two or more. */
    public int stationCount() {
        return positions.length;
    }

    /** A station's distance from the foot (m). */
    public double position(int station) {
        return positions[station];
    }

    /** A station's radius (m). */
    public double radius(int station) {
        return radii[station];
    }

    /** The length along the axis (m). */
    public double length() {
        return positions[positions.length - 1];
    }

    /** The radius (m) at a distance from the foot (m): the upper one at a step, the nearer end's beyond the ends. */
    public double radiusAt(double position) {
        if (position < 0) {
            return radii[0];
        }
        for (int i = 1; i < positions.length; i++) {
            if (position < positions[i]) {
                double share = (position - positions[i - 1]) / (positions[i] - positions[i - 1]);
                return radii[i - 1] + share * (radii[i] - radii[i - 1]);
            }
        }
        return radii[radii.length - 1];
    }

    /** The largest radius (m). */
    public double maxRadius() {
        double largest = 0;
        for (double radius : radii) {
            largest = Math.max(largest, radius);
        }
        return largest;
    }

    /** Whether it has one radius throughout. */
    boolean isStraight() {
        return Arrays.stream(radii).allMatch(radius -> radius == radii[0]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RadiusProfile that
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(radii, that.radii);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(positions) + Arrays.hashCode(radii);
    }

    @Override
    public String toString() {
        return "radii " + Arrays.toString(radii) + " at " + Arrays.toString(positions);
    }
}
