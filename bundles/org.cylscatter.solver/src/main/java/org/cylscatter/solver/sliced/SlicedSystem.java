package org.cylscatter.solver.sliced;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Orders;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.sliced.coupling.SlicedCoupling;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.Economy;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.work.Parallel;
import org.jspecify.annotations.Nullable;

/** Everything about the bodies that depends on the grid but not on the illumination, and the solve. Thread-safe. */
final class SlicedSystem {
    static final String CURE_ALONE = "Take fewer structures at a time";

    private static final String STAGE = "Solving for the currents";
    private static final int RESTART = 200;
    private static final int MOST_STEPS = 2000;

    /** The fewest basis vectors with which GMRES is worth starting, and the vectors that it holds beside them. */
    private static final int LEAST_RESTART = 8;

    private static final int WORK_VECTORS = 8;

    private final List<Body> bodies;
    private final SplineGrid grid;
    private final Surface ground;
    private final double tolerance;
    private final Slicer[] slicers;
    private final double unknowns;
    private final Economy economy;

    /** The modes that are solved together: a body that is not metal turns each into the other. */
    private final List<List<Mode>> groups;

    private volatile @Nullable SlicedCoupling coupling;

    SlicedSystem(List<Body> bodies, SplineGrid grid, Surface ground, double tolerance) {
        this.bodies = bodies;
        this.grid = grid;
        this.ground = ground;
        this.tolerance = tolerance;
        groups = Mode.groups(!bodies.stream().allMatch(Body::isMetal));
        slicers = new Slicer[bodies.size()];
        int[] orders = bodies.stream().mapToInt(this::order).toArray();
        unknowns = !grid.isCoupled()
                ? 0
                : IntStream.range(0, orders.length)
                        .mapToDouble(p -> (2.0 * orders[p] + 1) * Kernels.padded(grid.splines(bodies.get(p))))
                        .sum();
        economy = Economy.of(unknowns, tolerance);
        Map<Slicer.Kind, Slicer> kinds = new HashMap<>();
        for (int p = 0; p < slicers.length; p++) {
            Body body = bodies.get(p);
            slicers[p] = kinds.computeIfAbsent(
                    Slicer.Kind.of(body, orders[p]), kind -> new Slicer(body, kind.order(), grid, tolerance, economy));
        }
    }

    private int order(Body body) {
        double x = grid.radial() * body.maxRadius();
        // Among layered bodies the grid's kρ may be the mean of a source's, and not the largest.
        int order = Orders.forSize(groups.size() == 1 ? body.maxRadius() : x, tolerance);
        for (Body other : grid.isCoupled() ? bodies : List.<Body>of()) {
            if (!other.equals(body) && body.distanceTo(other) < 3 * (body.maxRadius() + other.maxRadius())) {
                int needed = Orders.forNeighbour(
                        x, grid.radial() * other.maxRadius(), grid.radial() * body.distanceTo(other), tolerance);
                if (needed > Orders.most(x)) {
                    throw new InvalidInputException(Orders.tooClose(body, other, Orders.most(x)));
                }
                order = Math.max(order, needed);
            }
        }
        return order;
    }

    SplineGrid grid() {
        return grid;
    }

    Slicer slicer(int body) {
        return slicers[body];
    }

    double operationsToLight() {
        return Arrays.stream(slicers)
                .mapToDouble(slicer -> 2e4 * slicer.scale().size())
                .sum();
    }

    /** Refuses at once what cannot fit, and builds the coupling if that is still to do. */
    void prepare(List<Arrival> arrivals, Execution execution) {
        Heap.require(
                bytes(arrivals),
                "Solving " + bodies.size() + " bodies",
                grid.isCoupled() ? SlicedCoupling.CURE : CURE_ALONE);
        if (grid.isCoupled() && coupling == null) {
            coupling = new SlicedCoupling(bodies, scales(), grid, ground, tolerance, economy.precision(), execution);
        }
    }

    /** The least memory in which it can be solved. */
    double bytes(List<Arrival> arrivals) {
        return fixedBytes(arrivals) + (LEAST_RESTART + WORK_VECTORS) * vectorBytes();
    }

    private List<Scale> scales() {
        return Arrays.stream(slicers).map(Slicer::scale).toList();
    }

    private double vectorBytes() {
        return unknowns * economy.precision().bytes() * groups.get(0).size();
    }

    /** The currents, the responses of each kind of body, and the coupling. */
    private double fixedBytes(List<Arrival> arrivals) {
        double bytes = 0;
        Set<Slicer> kinds = new HashSet<>();
        for (int p = 0; p < slicers.length; p++) {
            Slicer.Band band = slicers[p].band(arrivals.get(p));
            bytes += slicers[p].bytes(band) + (kinds.add(slicers[p]) ? slicers[p].sharedBytes(band) : 0);
        }
        return bytes
                + (grid.isCoupled()
                        ? SlicedCoupling.bytes(bodies, scales(), grid, ground, tolerance, economy.precision())
                        : 0);
    }

    /** Finds the field that the bodies send each other, and adds its currents to theirs. */
    Convergence addCoupling(LitBody[] lit, Execution execution) {
        SlicedCoupling between = coupling;
        if (between == null) {
            return Convergence.NONE;
        }
        double spare = Heap.available()
                - fixedBytes(Arrays.stream(lit).map(LitBody::arrival).toList());
        int restart = (int) Math.max(LEAST_RESTART, Math.min(RESTART, spare / vectorBytes() - WORK_VECTORS));
        Convergence convergence =
                solve(between.newProduct(), lit, new Gmres(tolerance, restart, MOST_STEPS), execution);
        Parallel.forEach(execution, null, lit.length, operationsToLight(), (p, poll) -> lit[p].addCoupled(poll));
        return convergence;
    }

    private Convergence solve(SlicedCoupling.Product between, LitBody[] lit, Gmres gmres, Execution execution) {
        Convergence convergence = Convergence.NONE;
        for (List<Mode> modes : groups) {
            Convergence own = new CoupledModes(between, lit, modes, economy.precision(), execution)
                    .solve(gmres, done -> {
                        execution.checkCancelled();
                        execution.progress().report(STAGE, (groups.indexOf(modes) + done) / groups.size());
                    });
            convergence = own.equals(Convergence.NONE) ? convergence : convergence.and(own);
        }
        return convergence;
    }
}
