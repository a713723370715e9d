package org.cylscatter.solver.sliced.coupling;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.work.Parallel;

/** The waves between all pairs of bodies, applied pair by pair and never formed as one matrix. Immutable. */
public final class SlicedCoupling {
    /** The advice when the coupling does not fit in memory. */
    public static final String CURE = "Take fewer structures or no coupling";

    private final List<Terminal> terminals;
    private final Precision precision;

    /** For each body, those with the earlier bodies. */
    private final PairCoupling[][] pairs;

    private final double unknowns;

    public SlicedCoupling(
            List<Body> bodies,
            List<Scale> scales,
            SplineGrid grid,
            Surface ground,
            double tolerance,
            Precision precision,
            Execution execution) {
        this.precision = precision;
        terminals = Terminal.tabled(Terminal.of(bodies, scales, grid, ground), grid, tolerance, precision);
        unknowns =
                terminals.stream().mapToDouble(each -> each.unknowns().length()).sum();
        int count = bodies.size();
        pairs = new PairCoupling[count][];
        PairMaker maker = new PairMaker(terminals, grid, ground.reflections(), tolerance, precision);
        Parallel.forEach(execution, "Coupling the bodies", count, 3e4 * count * count, (row, poll) -> {
            // Short and long rows by turns, so that the progress is even.
            int p = row % 2 == 0 ? row / 2 : count - 1 - row / 2;
            pairs[p] = new PairCoupling[p];
            for (int q = 0; q < p; q++) {
                poll.run();
                pairs[p][q] = maker.join(p, q);
            }
        });
    }

    /** The bytes that the pairs and the tables of these bodies take. */
    public static double bytes(
            List<Body> bodies,
            List<Scale> scales,
            SplineGrid grid,
            Surface ground,
            double tolerance,
            Precision precision) {
        List<Terminal> all = Terminal.of(bodies, scales, grid, ground);
        int kernels = (grid.carrier() == 0 ? 1 : 2) + 2 * ground.reflections().size();
        double elements = 0;
        for (Terminal own : all) {
            int size = own.scale().size();
            elements += (all.size() - 1.0) * kernels * own.unknowns().splines()
                    + 2.0 * own.unknowns().length();
            for (Terminal other : all) {
                int rank = own.rank(other, grid, tolerance);
                elements += rank == PlaneWaveTranslation.NONE
                        ? (double) size * other.scale().size()
                        : rank * size;
            }
            elements -= (double) size * size;
        }
        return precision.bytes() * elements + all.size() * (all.size() - 1.0) / 2 * PairCoupling.LEAST_BYTES;
    }

    /** The work arrays of one solve. */
    public final class Product {
        private final ComplexBuffer[] tables = terminals.stream()
                .map(each -> precision.allocate(each.tableLength()))
                .toArray(ComplexBuffer[]::new);
        private final Queue<CouplingSum> idle = new ConcurrentLinkedQueue<>();

        private Product() {}

        /**
         * The spline coefficients of the field at each body, from the spline moments of what the others send out.
         *
         * @param sender gives those of a body, on any thread
         */
        public ComplexBuffer[] apply(IntFunction<ComplexBuffer> sender, Mode mode, Execution execution) {
            int count = tables.length;
            ComplexBuffer[] outgoing = new ComplexBuffer[count];
            Parallel.forEach(execution, null, count, 300 * unknowns, (q, poll) -> {
                outgoing[q] = sender.apply(q);
                terminals.get(q).tabulate(outgoing[q], tables[q]);
            });
            ComplexBuffer[] field = new ComplexBuffer[count];
            Parallel.forEach(execution, null, count, 50 * count * unknowns, (p, poll) -> {
                CouplingSum sum = take();
                field[p] = sum.field(p, mode, outgoing, tables, poll);
                idle.add(sum);
            });
            return field;
        }

        private CouplingSum take() {
            CouplingSum sum = idle.poll();
            return sum == null ? new CouplingSum(terminals, pairs, precision) : sum;
        }
    }

    /** Room for the products of one solve. It is twice as large as a vector, so all of them reuse it. */
    public Product newProduct() {
        return new Product();
    }
}
