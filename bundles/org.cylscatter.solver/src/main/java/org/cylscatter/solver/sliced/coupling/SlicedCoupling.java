package org.cylscatter.solver.sliced.coupling;

import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Translation;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.work.Parallel;

/** The waves between all pairs of bodies, applied pair by pair and never formed as one matrix. Immutable. */
public final class SlicedCoupling {
    /** The advice when the coupling does not fit in memory. */
    public static final String CURE = "Take fewer structures or no coupling";

    private final List<Body> bodies;
    private final List<Scale> scales;
    private final SplineGrid grid;
    private final double tolerance;
    private final int[] splines;
    private final int[] starts;

    /** The z of the ground under each body. */
    private final double[] levels;

    private final PairCoupling[][] pairs;
    private final double operations;

    public SlicedCoupling(
            List<Body> bodies,
            List<Scale> scales,
            SplineGrid grid,
            Surface ground,
            double tolerance,
            Execution execution) {
        this.bodies = bodies;
        this.scales = scales;
        this.grid = grid;
        this.tolerance = tolerance;
        int count = bodies.size();
        splines = bodies.stream().mapToInt(grid::splines).toArray();
        levels = bodies.stream()
                .mapToDouble(body -> ground.levelAt(body.x(), body.y()))
                .toArray();
        starts = new int[count + 1];
        for (int p = 0; p < count; p++) {
            starts[p + 1] = starts[p] + splines[p] * width(p);
        }
        operations = 50.0 * count * unknowns();
        pairs = new PairCoupling[count][count];
        AxialKernel kernel = new AxialKernel(grid, tolerance);
        Parallel.forEach(execution, "Coupling the bodies", count, 3e4 * count * count, (row, poll) -> {
            // Short and long rows by turns, so that the progress is even.
            int p = row % 2 == 0 ? row / 2 : count - 1 - row / 2;
            for (int q = 0; q < p; q++) {
                poll.run();
                join(p, q, kernel, ground.reflections());
            }
        });
    }

    /** The bytes that the pairs of these bodies take. */
    public static double bytes(
            List<Body> bodies, List<Scale> scales, SplineGrid grid, Surface ground, double tolerance) {
        int kernels = (grid.carrier() == 0 ? 1 : 2)
                + ground.reflections().stream()
                        .mapToInt(reflection -> reflection.isPerfect() ? 1 : 2)
                        .sum();
        double bytes = 0;
        for (int p = 0; p < bodies.size(); p++) {
            double count = bodies.size() - 1;
            bytes += count
                    * (PairCoupling.LEAST_BYTES / 2.0
                            + (double) ComplexArray.ELEMENT_BYTES * kernels * grid.splines(bodies.get(p)));
            for (int q = 0; q < p; q++) {
                if (rank(bodies, scales, p, q, grid, tolerance) == PlaneWaveTranslation.NONE) {
                    bytes += 2.0
                            * ComplexArray.ELEMENT_BYTES
                            * (scales.get(p).size() + 8)
                            * (scales.get(q).size() + 8);
                }
            }
        }
        return bytes;
    }

    private static int rank(List<Body> bodies, List<Scale> scales, int p, int q, SplineGrid grid, double tolerance) {
        Scale a = scales.get(p);
        Scale b = scales.get(q);
        double distance = grid.radial() * bodies.get(p).distanceTo(bodies.get(q));
        return PlaneWaveTranslation.rank(distance, a.x() + b.x(), a.order(), b.order(), tolerance);
    }

    private void join(int p, int q, AxialKernel kernel, List<Reflection> reflections) {
        Body a = bodies.get(p);
        Body b = bodies.get(q);
        double distance = a.distanceTo(b);
        int lags = splines[p] + splines[q] - 1;
        ComplexArray[] reflected = {};
        double lean = 0;
        for (Reflection reflection : reflections) {
            double step = levels[p] - levels[q];
            double slope = step / Math.hypot(distance, step);
            double origin = a.bottom() + b.bottom() - (levels[p] + levels[q]);
            reflected = kernel.byGround(distance, step, origin, lags, reflection);
            lean = slope * grid.step();
            PairCoupling.tilt(reflected, lean, slope * (a.bottom() - b.bottom() - step));
        }
        ComplexArray forth = kernel.straight(distance, a.bottom() - b.bottom(), 1 - splines[q], lags);
        boolean shared = grid.carrier() == 0;
        ComplexArray back = shared ? forth : kernel.straight(distance, b.bottom() - a.bottom(), 1 - splines[p], lags);
        int rank = rank(bodies, scales, p, q, grid, tolerance);
        pairs[p][q] = new PairCoupling(
                forth, false, reflected, lean, rank, rank == PlaneWaveTranslation.NONE ? block(p, q) : null);
        pairs[q][p] = new PairCoupling(
                back, shared, reflected, -lean, rank, rank == PlaneWaveTranslation.NONE ? block(q, p) : null);
    }

    private ComplexArray block(int p, int q) {
        Scale target = scale(p);
        Scale source = scale(q);
        ComplexArray block = new ComplexArray(source.size() * width(p));
        new Translation(stepX(p, q), stepY(p, q), target.order() + source.order())
                .writeScaled(target, target.order(), source, source.order(), new MatrixView(block, 0, 1, width(p)));
        return block;
    }

    /** kρ times the step along x from source q to target p. */
    double stepX(int p, int q) {
        return grid.radial() * (bodies.get(p).x() - bodies.get(q).x());
    }

    double stepY(int p, int q) {
        return grid.radial() * (bodies.get(p).y() - bodies.get(q).y());
    }

    int count() {
        return bodies.size();
    }

    Scale scale(int body) {
        return scales.get(body);
    }

    int splines(int body) {
        return splines[body];
    }

    int width(int body) {
        return Kernels.padded(scale(body).size());
    }

    public int start(int body) {
        return starts[body];
    }

    public int unknowns() {
        return starts[count()];
    }

    PairCoupling pair(int target, int source) {
        return pairs[target][source];
    }

    /** Room for {@link #apply}. It is as large as a whole vector, so one solve reuses it for all its products. */
    public ComplexArray[] newColumns() {
        return IntStream.range(0, count())
                .mapToObj(q -> new ComplexArray(scale(q).size() * Kernels.padded(splines[q])))
                .toArray(ComplexArray[]::new);
    }

    /** The spline coefficients of the field at each body, from the spline moments of what the others send out. */
    public ComplexArray apply(ComplexArray outgoing, ComplexArray[] columns, Mode mode, Execution execution) {
        Parallel.forEach(execution, null, count(), 10.0 * unknowns(), (q, poll) -> unscale(outgoing, q, columns[q]));
        ComplexArray field = new ComplexArray(unknowns());
        Parallel.forEach(execution, null, count(), operations, (p, poll) -> new CouplingSum(this, p, mode)
                .add(outgoing, columns, field, poll));
        return field;
    }

    /**
     * A body's true a_m as one matrix for each {@link Kernels#LANES} splines, with a row for each order. A large farm's
     * do not fit in the cache, and laid out so they stream from memory.
     */
    private void unscale(ComplexArray outgoing, int q, ComplexArray columns) {
        Scale scale = scale(q);
        int width = width(q);
        for (int m = 0; m < scale.size(); m++) {
            double factor = scale.inverse(m - scale.order());
            for (int j = 0, at = starts[q] + m; j < splines[q]; j++, at += width) {
                int lane = j % Kernels.LANES;
                columns.set(
                        (j - lane) * scale.size() + m * Kernels.LANES + lane,
                        factor * outgoing.re[at],
                        factor * outgoing.im[at]);
            }
        }
    }
}
