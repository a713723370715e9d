package org.cylscatter.cli.paper;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;

/**
 * One of the paper's configurations. The wavelength is one metre, so every length is in wavelengths.
 *
 * @param publishedDb the error that the paper reports for it
 */
public record PaperCase(String name, double publishedDb, List<Cylinder> cylinders) {
    static final PlaneWave WAVE = PlaneWave.of(new Vector3(1, 0, 0), Polarization.V);

    /** The paper's table for its random set. It prints none for its grid, which takes the same here. */
    private static final double[] RADII = {2.858, 2.480, 1.130, 2.405, 0.800, 1.129, 2.991, 1.561, 1.474};

    /** Ours, in the paper's square of 100 wavelengths: it prints no positions. */
    private static final double[][] RANDOM = {
        {-38, 22}, {31, -8}, {12, 24}, {-5, -41}, {18, -19}, {9, 43}, {-33, -18}, {44, 35}, {14, 5}
    };

    private static final double[][] GRID = {
        {-20, -20}, {-20, 0}, {-20, 20}, {0, -20}, {0, 0}, {0, 20}, {20, -20}, {20, 0}, {20, 20}
    };

    public static List<PaperCase> all() {
        return List.of(
                new PaperCase("thick", -23, set(new double[][] {{0, 0}}, 20, i -> 3)),
                new PaperCase("grid9", -23, grid(1)),
                new PaperCase("grid9-radii", -18, set(GRID, 40, i -> RADII[i])),
                new PaperCase("random9", -17, set(RANDOM, 40, i -> 1)),
                new PaperCase("random9-radii", -15, randomSet()));
    }

    /** The 3 by 3 grid with one radius. */
    static List<Cylinder> grid(double radius) {
        return set(GRID, 40, i -> radius);
    }

    /** The set with random positions and radii. */
    static List<Cylinder> randomSet() {
        return set(RANDOM, 40, i -> RADII[i]);
    }

    private static List<Cylinder> set(double[][] places, double length, IntToDoubleFunction radius) {
        return IntStream.range(0, places.length)
                .mapToObj(i -> Cylinder.upright(
                        "C" + (i + 1),
                        new Vector3(places[i][0], places[i][1], -length / 2),
                        RadiusProfile.straight(length, radius.applyAsDouble(i))))
                .toList();
    }

    static Problem problem(List<Cylinder> cylinders) {
        return Problem.of(cylinders, FreeSpace.LIGHT_SPEED);
    }

    /** Twice the far-field distance of one cylinder. */
    static double distance(List<Cylinder> cylinders) {
        double length = cylinders.get(0).length();
        return 4 * length * length;
    }

    /** Evenly spaced values, both ends included. */
    static double[] steps(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    /** The point at a polar angle in the plane y = 0; past 180 degrees it lies on the source's side. */
    static Vector3 onMeridian(double distance, double thetaDeg) {
        double theta = Math.toRadians(thetaDeg);
        return new Vector3(Math.sin(theta), 0, Math.cos(theta)).times(distance);
    }
}
