package org.cylscatter.studies.internal.path;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.api.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * The ground from a transmitter to a place. Its heights are raised by the earth's bulge, so that a ray is a straight
 * line. A station is given by its share of the way, and lengths are in metres.
 */
final class PathProfile {
    /** They crowd towards the ends, where the ground comes closest to a low antenna's Fresnel zone. */
    private static final double[] SHARES = IntStream.rangeClosed(-160, 160)
            .mapToDouble(i -> 1 / (1 + Math.exp(-0.1 * i)))
            .toArray();

    private final double start;
    private final double range;
    private final double radius;
    private final double wavelength;
    private final double level;
    private final @Nullable TerrainProfile terrain;
    private final double[] shares;
    private final double[] grounds;

    /** The z of the place plays no part. */
    PathProfile(Problem problem, Vector3 from, Vector3 to) {
        start = from.z();
        range = Math.hypot(to.x() - from.x(), to.y() - from.y());
        radius = problem.propagation().earthRadius();
        wavelength = FreeSpace.wavelength(problem.frequency());
        level = problem.surfaceAt(from.x(), from.y());
        TerrainProfile known = problem.propagation()
                .terrain()
                .map(hills -> hills.profile(from, to))
                .orElse(null);
        terrain = known;
        shares = known == null
                ? SHARES
                : DoubleStream.concat(
                                Arrays.stream(SHARES),
                                IntStream.range(1, known.size() - 1).mapToDouble(i -> known.range(i) / known.length()))
                        .sorted()
                        .toArray();
        grounds = new double[shares.length];
        Arrays.setAll(grounds, i -> ground(shares[i]));
    }

    /** The distance on the plane. */
    double range() {
        return range;
    }

    /** Whether there is a ground, and some way along it. */
    boolean hasGround() {
        return range > 0 && Double.isFinite(level);
    }

    /** The stations between the ends, in order. */
    double[] shares() {
        return shares.clone();
    }

    /** How far the sphere rises over its chord. */
    double bulge(double share) {
        return range * range * share * (1 - share) / (2 * radius);
    }

    /** The ground's z with the bulge; minus infinity if there is none. */
    double ground(double share) {
        return (terrain == null ? level : terrain.heightAt(share * range)) + bulge(share);
    }

    /** The height of the line of sight to a z at the place. */
    double sight(double share, double z) {
        return start + share * (z - start);
    }

    /** The radius of that line's first Fresnel zone, measured upright. */
    double zone(double share, double z) {
        double length = Math.sqrt(range * range + (z - start) * (z - start));
        return Math.sqrt(wavelength * length * share * (1 - share)) * length / range;
    }

    /** The least height of that line over the ground in such radii, negative if it is blocked; NaN with no ground. */
    double clearance(double z) {
        if (!hasGround()) {
            return Double.NaN;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shares.length; i++) {
            double share = shares[i];
            if (share < 1) {
                least = Math.min(least, (sight(share, z) - grounds[i]) / Math.sqrt(share * (1 - share)));
            }
        }
        return least / (2 * zone(0.5, z));
    }
}
