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

/** Sorts receivers into the legs that they share, and those into tasks. */
final class PathPlaces {
    /** The most places in one task, whose legs are all in memory at once. */
    private static final int BATCH = 256;

    /** Bearings that are equal to this (rad) are one: a millimetre in 100 km. */
    private static final double BEARING = 1e-8;

    /** The receivers at one x and y, by their numbers from 0. */
    record Place(Column column, List<Integer> points) {}

    /** A bearing, and a power of 3 for the range: a march from near to far would carry steep waves all the way. */
    private record Stretch(long bearing, long range) {
        static Stretch of(Vector3 way) {
            return new Stretch(
                    Math.round(Math.atan2(way.x(), way.y()) / BEARING),
                    Math.round(Math.log(Math.hypot(way.x(), way.y())) / Math.log(3)));
        }
    }

    private PathPlaces() {}

    /**
     * Where legs are costly a task has the places on one stretch of a bearing, which may share their work.
     *
     * @throws InvalidInputException if an antenna lies under the ground or off the terrain, with its number
     */
    static List<List<Place>> tasks(Problem problem, PathSetup setup) {
        Vector3 from = setup.transmitter();
        requireAbove(problem, from, -1);
        Points points = setup.receivers();
        Map<Vector3, List<Integer>> shared = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            requireAbove(problem, points.get(i), i);
            if (!isAtSource(setup, i)) {
                shared.computeIfAbsent(new Vector3(points.x(i), points.y(i), 0), key -> new ArrayList<>(1))
                        .add(i);
            }
        }
        Map<Stretch, List<Place>> lines = new LinkedHashMap<>();
        shared.forEach((at, numbers) -> {
            DoubleSummaryStatistics z = numbers.stream().mapToDouble(points::z).summaryStatistics();
            Stretch line = problem.propagation().isCostly() ? Stretch.of(at.minus(from)) : new Stretch(0, 0);
            lines.computeIfAbsent(line, key -> new ArrayList<>())
                    .add(new Place(Column.of(new Vector3(at.x(), at.y(), z.getMin()), z.getMax()), numbers));
        });
        List<List<Place>> tasks = new ArrayList<>();
        for (List<Place> line : lines.values()) {
            for (int first = 0; first < line.size(); first += BATCH) {
                tasks.add(line.subList(first, Math.min(line.size(), first + BATCH)));
            }
        }
        return tasks;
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
