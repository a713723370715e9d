package org.cylscatter.solver.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.jspecify.annotations.Nullable;

/** Finds the upright cylinders that share an axis, and those that are in each other's way. */
final class Stacks {
    /** Axes and ends that are this close (m) are taken to meet. */
    static final double SEAM = 1e-6;

    private Stacks() {}

    /** The cylinders of each axis from the lowest up, the axes in the order of their first cylinders. */
    static List<List<Cylinder>> of(List<Cylinder> cylinders, List<Finding> errors) {
        int count = cylinders.size();
        double[] radii =
                cylinders.stream().mapToDouble(c -> c.profile().maxRadius()).toArray();
        double reach = Arrays.stream(radii).max().orElse(1);
        Map<Cell, List<Integer>> grid = new HashMap<>();
        Map<Integer, List<Cylinder>> stacks = new LinkedHashMap<>();
        int[] first = new int[count];
        for (int i = 0; i < count; i++) {
            Cylinder cylinder = cylinders.get(i);
            Cell cell = Cell.of(cylinder.foot(), 2 * reach + SEAM);
            first[i] = i;
            Finding clash = null;
            for (int neighbour = 0; neighbour < 9 && clash == null; neighbour++) {
                for (int other : grid.getOrDefault(cell.neighbour(neighbour), List.of())) {
                    Vector3 apart = cylinder.foot().minus(cylinders.get(other).foot());
                    double distance = Math.hypot(apart.x(), apart.y());
                    if (distance < SEAM && distance < 0.01 * radii[i]) {
                        first[i] = first[other];
                        clash = alongAxis(cylinders.get(other), cylinder);
                    } else if (distance <= radii[i] + radii[other]) {
                        clash = sideways(cylinders.get(other), cylinder, radii[i] + radii[other] - distance);
                    }
                    if (clash != null) {
                        errors.add(clash);
                        break;
                    }
                }
            }
            grid.computeIfAbsent(cell, key -> new ArrayList<>()).add(i);
            stacks.computeIfAbsent(first[i], key -> new ArrayList<>()).add(cylinder);
        }
        stacks.values()
                .forEach(stack ->
                        stack.sort(Comparator.comparingDouble(c -> c.foot().z())));
        return List.copyOf(stacks.values());
    }

    private static @Nullable Finding alongAxis(Cylinder a, Cylinder b) {
        double shared = Math.min(a.foot().z() + a.length(), b.foot().z() + b.length())
                - Math.max(a.foot().z(), b.foot().z());
        if (shared <= SEAM) {
            return null;
        }
        return overlap(
                a,
                b,
                "stand on one axis and share " + Words.number(shared)
                        + " m of height. Move one, or delete it if it was imported twice.");
    }

    private static Finding sideways(Cylinder a, Cylinder b, double depth) {
        double radius = Math.max(a.profile().maxRadius(), b.profile().maxRadius());
        if (depth < Math.min(SEAM, 1e-3 * radius)) {
            return overlap(
                    a,
                    b,
                    "touch as seen from above, and no model joins bodies side by side. Move them "
                            + Words.number(radius / 10) + " m or more apart, or replace both by one body.");
        }
        return overlap(
                a,
                b,
                "overlap by " + Words.number(depth)
                        + " m as seen from above. Move one clear, or put both on one axis if one stands on the other.");
    }

    private static Finding overlap(Cylinder a, Cylinder b, String text) {
        return Finding.error(Codes.OVERLAP, "'" + a.id() + "' and '" + b.id() + "' " + text)
                .about(List.of(a.structure(), b.structure()));
    }

    private record Cell(long column, long row) {
        static Cell of(Vector3 point, double size) {
            return new Cell((long) Math.floor(point.x() / size), (long) Math.floor(point.y() / size));
        }

        /** One of the nine cells round and including this. */
        Cell neighbour(int index) {
            return new Cell(column + index % 3 - 1, row + index / 3 - 1);
        }
    }
}
