package org.cylscatter.studies.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.studies.MapPlane;
import org.cylscatter.studies.MapSetup;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.Ways;

/** Finds whether a map's step resolves the fringes between the waves that cross on it. */
final class MapFringes {
    private static final int PROBES = 100;

    /** A weaker wave, against the strongest, makes fringes of under 0.25 dB. */
    private static final double VISIBLE = 0.03;

    private record Ray(Vector3 direction, double amplitude) {}

    private MapFringes() {}

    /** A warning if there are fewer than two points to a fringe; a level of NaN marks a point that is not probed. */
    static List<Finding> warnings(
            Solution solution, Problem problem, MapSetup setup, double[] levels, Execution execution) {
        MapPlane plane = setup.plane();
        int columns = plane.columns().length;
        int rows = levels.length / columns;
        List<Vector3> steps = new ArrayList<>();
        if (columns > 1) {
            steps.add(plane.point(1).minus(plane.point(0)));
        }
        if (rows > 1) {
            steps.add(plane.point(columns).minus(plane.point(0)));
        }
        double wavelength = FreeSpace.wavelength(problem.frequency());
        double finest = Double.POSITIVE_INFINITY;
        int probed = 0;
        int aliased = 0;
        for (int index : probes(columns, rows)) {
            if (Double.isNaN(levels[index])) {
                continue;
            }
            List<Ray> rays = rays(solution, problem, setup, plane.point(index), execution);
            rays.sort(Comparator.comparingDouble(Ray::amplitude).reversed());
            double needed = Double.POSITIVE_INFINITY;
            for (int i = 1;
                    i < rays.size()
                            && rays.get(i).amplitude() > VISIBLE * rays.get(0).amplitude();
                    i++) {
                Vector3 beat = rays.get(i).direction().minus(rays.get(0).direction());
                for (Vector3 step : steps) {
                    double half = wavelength / (2 * Math.abs(beat.dot(step.unit())));
                    needed = step.norm() > half ? Math.min(needed, half) : needed;
                }
            }
            probed++;
            aliased += Double.isFinite(needed) ? 1 : 0;
            finest = Math.min(finest, needed);
        }
        return aliased == 0
                ? List.of()
                : List.of(Finding.warning(
                        "aliased-map",
                        "At " + aliased + " of " + probed + " points tried, the step is over half a fringe. Each value"
                                + " is right, but the picture shows false patterns and misses peaks. A step of "
                                + Units.number(finest) + " m or less resolves them."));
    }

    /** Spread by the golden ratio, so that they line up with no row of structures. */
    private static int[] probes(int columns, int rows) {
        return IntStream.range(0, PROBES)
                .map(i -> (int) ((i + 0.5) / PROBES * rows) * columns + (int) (i * 0.618_033_988_75 % 1 * columns))
                .distinct()
                .toArray();
    }

    private static List<Ray> rays(
            Solution solution, Problem problem, MapSetup setup, Vector3 point, Execution execution) {
        List<Ray> rays = new ArrayList<>();
        for (Echo echo : solution.echoes(point, execution)) {
            // The echo's share by the ground is not known apart; at low angles it is as strong as the rest.
            for (Vector3 seen : Ways.seen(problem, echo.point(), point, execution::checkCancelled)) {
                rays.add(new Ray(point.minus(seen).unit(), echo.electric().norm()));
            }
        }
        if (setup.field() == MapSetup.Field.SCATTERED) {
            return rays;
        }
        // The source's own lobes over the ground divide out of the relative field.
        List<Wave> waves = setup.field() == MapSetup.Field.TOTAL
                ? IncidentField.of(problem.withCylinders(List.of()), setup.source(), execution)
                        .wavesAt(point)
                : setup.source().wavesAt(point, problem.frequency());
        waves.forEach(wave -> rays.add(new Ray(wave.direction(), wave.electric().norm())));
        return rays;
    }
}
