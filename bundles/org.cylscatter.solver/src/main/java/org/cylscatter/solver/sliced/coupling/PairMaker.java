package org.cylscatter.solver.sliced.coupling;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Translation;
import org.cylscatter.solver.sliced.mesh.SplineGrid;

/** Makes the coupling of each pair of some bodies. Thread-safe. */
final class PairMaker {
    private final List<Terminal> terminals;
    private final SplineGrid grid;
    private final List<Reflection> reflections;
    private final double tolerance;
    private final Precision precision;
    private final AxialKernel kernel;

    PairMaker(
            List<Terminal> terminals,
            SplineGrid grid,
            List<Reflection> reflections,
            double tolerance,
            Precision precision) {
        this.terminals = terminals;
        this.grid = grid;
        this.reflections = reflections;
        this.tolerance = tolerance;
        this.precision = precision;
        kernel = new AxialKernel(grid, tolerance);
    }

    /** That of body p and an earlier body q. */
    PairCoupling join(int p, int q) {
        Terminal to = terminals.get(p);
        Terminal from = terminals.get(q);
        Body a = to.body();
        Body b = from.body();
        double distance = a.distanceTo(b);
        int lags = to.unknowns().splines() + from.unknowns().splines() - 1;
        List<ComplexArray> kernels = new ArrayList<>();
        kernels.add(kernel.straight(
                distance, a.bottom() - b.bottom(), 1 - from.unknowns().splines(), lags));
        if (grid.carrier() != 0) {
            kernels.add(kernel.straight(
                    distance, b.bottom() - a.bottom(), 1 - to.unknowns().splines(), lags));
        }
        int directs = kernels.size();
        double lean = 0;
        for (Reflection reflection : reflections) {
            double step = to.level() - from.level();
            double slope = step / Math.hypot(distance, step);
            double origin = a.bottom() + b.bottom() - (to.level() + from.level());
            ComplexArray[] reflected = kernel.byGround(distance, step, origin, lags, reflection);
            lean = slope * grid.step();
            PairCoupling.tilt(reflected, lean, slope * (a.bottom() - b.bottom() - step));
            // H_z changes sign in a mirror.
            ComplexArray turned = reflected[reflected.length - 1].copy();
            turned.scale(-1);
            kernels.addAll(List.of(reflected[0], turned));
        }
        int rank = to.rank(from, grid, tolerance);
        double dx = grid.radial() * (a.x() - b.x());
        double dy = grid.radial() * (a.y() - b.y());
        int at = kernels.size() * lags;
        Ports ports = rank == PlaneWaveTranslation.NONE
                ? close(from, to, dx, dy, at)
                : distant(from, to, PlaneWaveTranslation.waves(dx, dy, rank), at);
        for (int i = 0; i < kernels.size(); i++) {
            ports.data().pack(1, kernels.get(i), 0, i * lags, lags);
        }
        return new PairCoupling(
                ports.data(), lags, directs, !reflections.isEmpty(), lean, rank, ports.earlier(), ports.later());
    }

    /** A pair's buffer with its ports written. A padded run of its last kernel stays within it. */
    private record Ports(ComplexBuffer data, Port earlier, Port later) {}

    private Ports distant(Terminal from, Terminal to, List<PlaneWaveTranslation.Wave> waves, int at) {
        List<PlaneWaveTranslation.Wave> opposite = new ArrayList<>(waves.size());
        for (PlaneWaveTranslation.Wave wave : waves) {
            opposite.add(wave.opposite());
        }
        Port earlier = Port.of(from.scale(), from.table(), waves, growth(waves, to), tolerance, at);
        Port later = Port.of(
                to.scale(), to.table(), opposite, growth(waves, from), tolerance, at + waves.size() * earlier.rows());
        ComplexBuffer data = precision.allocate(later.at() + waves.size() * later.rows() + Kernels.LANES);
        earlier.write(from.scale(), from.table(), waves, data);
        later.write(to.scale(), to.table(), opposite, data);
        return new Ports(data, earlier, later);
    }

    private static double[] growth(List<PlaneWaveTranslation.Wave> waves, Terminal other) {
        GaussRule rule = GaussRule.hermite(waves.size());
        double[] growth = new double[waves.size()];
        for (int l = 0; l < growth.length; l++) {
            growth[l] = rule.weight(l)
                    / Math.sqrt(Math.PI)
                    * Math.exp(other.scale().order()
                            * Math.abs(waves.get(l).angle().im()));
        }
        return growth;
    }

    private Ports close(Terminal from, Terminal to, double dx, double dy, int at) {
        int count = from.scale().size() * to.scale().size();
        Port earlier = new Port(false, 0, to.scale().size(), at);
        Port later = new Port(false, 0, from.scale().size(), at + count);
        ComplexBuffer data = precision.allocate(at + 2 * count + Kernels.LANES);
        data.pack(1, block(from.scale(), to.scale(), -dx, -dy), 0, earlier.at(), count);
        data.pack(1, block(to.scale(), from.scale(), dx, dy), 0, later.at(), count);
        return new Ports(data, earlier, later);
    }

    private static ComplexArray block(Scale target, Scale source, double dx, double dy) {
        ComplexArray block = new ComplexArray(target.size() * source.size());
        new Translation(dx, dy, target.order() + source.order())
                .writeScaled(target, target.order(), source, source.order(), MatrixView.rows(block, 0, source.size()));
        return block;
    }
}
