package org.cylscatter.studies.internal.rcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.PointWarnings;

/** Solves the rows of a sweep, in the order that lets a model reuse most. Results are taken in the rows' order. */
final class RcsSweep {
    private static final String STAGE = "Sweeping the cross section";

    /** The most amplitudes, of one structure in one direction each, that are held at a time. */
    private static final int BATCH = 20_000;

    private static final Set<String> OF_NEIGHBOURS = Set.of(Codes.NO_COUPLING, Codes.WIRES_TOO_CLOSE);

    private final RcsGrid grid;
    private final Execution execution;
    private final Execution silent;
    private final RcsLevels levels;
    private final PointWarnings directions = new PointWarnings();
    private final Map<List<Object>, Finding> warnings = new LinkedHashMap<>();

    private final Map<String, Set<String>> named = new HashMap<>();

    private record Look(Map<String, Fields> far, Diagnostics diagnostics) {}

    RcsSweep(RcsGrid grid, Execution execution) {
        this.grid = grid;
        this.execution = execution;
        silent = execution.withProgress((stage, done) -> {});
        levels = new RcsLevels(grid);
    }

    RcsLevels run(ScattererModel model) {
        for (int i = 0; i < grid.problems.size(); i++) {
            int from = i * grid.directions();
            report(from);
            PreparedScene scene = LatticeTubes.prepare(model, grid.problems.get(i), silent);
            int batch = Math.max(1, BATCH / scene.structures().size());
            if (grid.isBistatic()) {
                bistatic(scene, from, from + grid.directions(), batch);
            } else {
                monostatic(scene, from, from + grid.directions(), batch);
            }
        }
        report(grid.rows());
        return levels;
    }

    /** The model's warnings, the first of each kind and subject. */
    List<Finding> warnings() {
        List<Finding> all = new ArrayList<>(warnings.values());
        all.addAll(directions.summary());
        return all;
    }

    private void bistatic(PreparedScene scene, int from, int to, int batch) {
        Solution solution = solve(scene, from, grid.problems.size() == 1 ? execution : silent);
        for (int row = from; row < to; row += batch) {
            report(row);
            take(row, look(solution, row, Math.min(to, row + batch), silent));
        }
    }

    /**
     * A coupled system depends on the elevation. So the first bearing of each builds it on all threads, and the others
     * share it side by side. With no such system, all directions go side by side.
     */
    private void monostatic(PreparedScene scene, int from, int to, int batch) {
        int row = from;
        while (row < to) {
            report(row);
            Look first = look(solve(scene, row, silent), row, row + 1, silent);
            take(row, first);
            int end = first.diagnostics().method().equals("none") ? to : row + grid.bearing.size();
            row++;
            int lanes = lanes(first.diagnostics());
            while (row < end) {
                int count = Math.min(Math.min(batch, 1000), end - row);
                sideBySide(scene, row, count, Math.min(lanes, count));
                row += count;
            }
        }
    }

    private void sideBySide(PreparedScene scene, int from, int count, int lanes) {
        Look[] looks = new Look[count];
        execution
                .withParallelism(lanes)
                .withProgress((stage, done) -> report(from + done * count))
                .forEach(STAGE, count, (i, poll) -> {
                    Execution inner = lanes == 1 ? silent : Execution.within(poll);
                    looks[i] = look(solve(scene, from + i, inner), from + i, from + i + 1, inner);
                });
        for (int i = 0; i < count; i++) {
            take(from + i, looks[i]);
        }
    }

    /** How many solves like this one fit in half the free heap, if another needs twice its iterations. */
    private int lanes(Diagnostics first) {
        double unknowns = first.bodies().stream()
                .mapToDouble(body -> body.slices() * (2.0 * body.order() + 1))
                .sum();
        double bytes = 16 * unknowns * (16 + 2.0 * first.iterations());
        Runtime heap = Runtime.getRuntime();
        double free = heap.maxMemory() - (heap.totalMemory() - heap.freeMemory());
        return (int) Math.max(1, Math.min(execution.parallelism(), free / 2 / (bytes + 1)));
    }

    private Solution solve(PreparedScene scene, int row, Execution on) {
        return scene.solve(PlaneWave.of(grid.transmitter(row).times(-1), grid.setup.polarization()), on);
    }

    private Look look(Solution solution, int from, int to, Execution on) {
        Points towards =
                Points.of(IntStream.range(from, to).mapToObj(grid::receiver).toList());
        return new Look(solution.farFieldByStructure(towards, on), solution.diagnostics());
    }

    private void take(int from, Look look) {
        for (Finding warning : look.diagnostics().warnings()) {
            // Whom a neighbour lights changes with the direction, and each is named once.
            if (warning.subjects().isEmpty()
                    || named.computeIfAbsent(warning.code(), code -> new HashSet<>())
                            .addAll(warning.subjects())
                    || !OF_NEIGHBOURS.contains(warning.code())) {
                warnings.putIfAbsent(List.of(warning.code(), warning.subjects()), warning);
            }
        }
        Fields any = look.far().values().iterator().next();
        directions.add(any);
        for (int point = 0; point < any.size(); point++) {
            levels.add(from + point, look.far(), point);
        }
    }

    private void report(double rows) {
        execution.progress().report(STAGE, rows / grid.rows());
    }
}
