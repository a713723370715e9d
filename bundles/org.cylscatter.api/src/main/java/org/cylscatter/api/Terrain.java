package org.cylscatter.api;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The ground's height over the scene's plane. An implementation must be thread-safe. Later releases add only default
 * methods.
 *
 * @since 1.2
 */
@ConsumerType
public interface Terrain {
    /** The z (m) of the ground at a place (m); empty where it is not known. */
    OptionalDouble findHeight(double x, double y);

    /** The distance (m) between the places at which it was measured; nothing finer is in it. */
    double spacing();

    /**
     * The z (m) of the ground at a place (m).
     *
     * @throws InvalidInputException if it is not known, with the place
     */
    default double heightAt(double x, double y) {
        return findHeight(x, y)
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        Codes.NO_TERRAIN,
                        "The terrain has no height at x = " + Require.metres(x) + ", y = " + Require.metres(y)
                                + " m. Give one that covers every path.")));
    }

    /**
     * The ground under the line between two points, whose z play no part. The default has two heights to a spacing.
     *
     * @throws InvalidInputException if it is not known all the way, with the place
     */
    default TerrainProfile profile(Vector3 from, Vector3 to) {
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        int steps = (int) Math.min(1e6, Math.ceil(2 * length / spacing()));
        double[] ranges = new double[steps + 1];
        double[] heights = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            double share = i == 0 ? 0 : (double) i / steps;
            ranges[i] = share * length;
            heights[i] = heightAt(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
        }
        return TerrainProfile.of(ranges, heights);
    }
}
