package org.cylscatter.studies.internal.path;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Column;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.PathSetup;

/** Sorts receivers into the legs that they share. */
final class PathPlaces {
    /** The receivers of one leg, by their numbers from 0. */
    record Place(Column column, List<Integer> points) {}

    private PathPlaces() {}

    /**
     * The places, in the order of their first receivers. Those at one x and y share one, unless legs are costly: a
     * march is tuned to its column, and a tall one suits none of its points as well as their own would.
     *
     * @throws InvalidInputException if an antenna lies under the ground or off the terrain, with its number
     */
    static List<Place> of(Problem problem, PathSetup setup) {
        Vector3 from = setup.transmitter();
        requireAbove(problem, from, -1);
        Points points = setup.receivers();
        boolean alone = problem.propagation().isCostly();
        Map<Vector3, List<Integer>> shared = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            requireAbove(problem, points.get(i), i);
            if (!isAtSource(setup, i)) {
                Vector3 place = new Vector3(points.x(i), points.y(i), alone ? points.z(i) : 0);
                shared.computeIfAbsent(place, key -> new ArrayList<>(1)).add(i);
            }
        }
        List<Place> places = new ArrayList<>();
        shared.forEach((at, numbers) -> {
            DoubleSummaryStatistics z = numbers.stream().mapToDouble(points::z).summaryStatistics();
            places.add(new Place(Column.of(new Vector3(at.x(), at.y(), z.getMin()), z.getMax()), numbers));
        });
        return places;
    }

    /** Whether a receiver is the transmitter itself, and so has no path. */
    static boolean isAtSource(PathSetup setup, int point) {
        return setup.receivers().get(point).minus(setup.transmitter()).norm() < 1e-6;
    }

    private static void requireAbove(Problem problem, Vector3 point, int number) {
        try {
            LegRequest.of(problem, point, Column.of(point));
        } catch (InvalidInputException e) {
            String name = number < 0 ? "The transmitter: " : "Point " + (number + 1) + ": ";
            throw new InvalidInputException(e.findings().stream()
                    .map(finding -> Finding.error(finding.code(), name + finding.message()))
                    .toList());
        }
    }
}
