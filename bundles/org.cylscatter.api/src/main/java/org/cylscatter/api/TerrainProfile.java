package org.cylscatter.api;

import java.util.Arrays;

/**
 * The ground along a line: straight pieces between stations.
 *
 * @since 1.2
 */
public final class TerrainProfile {
    private final double[] ranges;
    private final double[] heights;

    private TerrainProfile(double[] ranges, double[] heights) {
        this.ranges = ranges;
        this.heights = heights;
    }

    /**
     * One or more stations.
     *
     * @param ranges their distances (m) from the start on the scene's plane, rising from zero
     * @param heights the ground's z (m) at each
     */
    public static TerrainProfile of(double[] ranges, double[] heights) {
        Require.that(
                ranges.length > 0 && ranges.length == heights.length,
                "The number of a profile's ranges",
                ranges.length,
                "that of its heights, and 1 or more");
        for (int i = 0; i < ranges.length; i++) {
            boolean rising = i == 0 ? ranges[i] == 0 : ranges[i] > ranges[i - 1] && Double.isFinite(ranges[i]);
            Require.that(rising, "A profile's range", ranges[i], "zero at first, and then above the one before");
            Require.finite("A profile's height", heights[i]);
        }
        return new TerrainProfile(ranges.clone(), heights.clone());
    }

    /** The number of stations. */
    public int size() {
        return ranges.length;
    }

    /** A station's distance (m) from the start. */
    public double range(int station) {
        return ranges[station];
    }

    /** The ground's z (m) at a station. */
    public double height(int station) {
        return heights[station];
    }

    /** The distance (m) to the last station. */
    public double length() {
        return ranges[ranges.length - 1];
    }

    /** The ground's z (m) at a distance (m) from the start; beyond the ends, that of the nearer. */
    public double heightAt(double range) {
        int found = Arrays.binarySearch(ranges, range);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == ranges.length) {
            return heights[Math.min(next, ranges.length - 1)];
        }
        double share = (range - ranges[next - 1]) / (ranges[next] - ranges[next - 1]);
        return heights[next - 1] + share * (heights[next] - heights[next - 1]);
    }
}
