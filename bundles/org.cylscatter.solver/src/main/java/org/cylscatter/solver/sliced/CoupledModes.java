package org.cylscatter.solver.sliced;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Gmres;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.result.Convergence;
import org.cylscatter.solver.sliced.coupling.SlicedCoupling;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.Bands;

/**
 * The system c - K T t c = K T a for the field c that the neighbours send, for one mode or for both. It is scaled so
 * that its right side has a unit norm, which keeps it within the range of single precision. It belongs to one solve.
 */
final class CoupledModes {
    private final SlicedCoupling.Product between;
    private final LitBody[] lit;
    private final List<Mode> modes;
    private final Execution execution;
    private final BodyVectors space;
    private final ComplexBuffer[] outgoing;

    CoupledModes(
            SlicedCoupling.Product between, LitBody[] lit, List<Mode> modes, Precision precision, Execution execution) {
        this.between = between;
        this.lit = lit;
        this.modes = modes;
        this.execution = execution;
        int[] lengths = IntStream.range(0, modes.size() * lit.length)
                .map(part -> lit[part % lit.length].mesh().unknowns().length())
                .toArray();
        space = new BodyVectors(lengths, precision, execution);
        outgoing = new ComplexBuffer[lit.length];
    }

    /** Solves it, and hands each body its field. It can be called once. */
    Convergence solve(Gmres gmres, DoubleConsumer progress) {
        double strongest = Arrays.stream(lit)
                .flatMapToDouble(body -> modes.stream().mapToDouble(body.exchange()::strength))
                .max()
                .orElse(0);
        if (strongest < Double.MIN_NORMAL) {
            return Convergence.NONE;
        }
        ComplexBuffer[] first =
                carried((mode, p) -> outgoing[p] = lit[p].exchange().take(mode, strongest));
        double norm = space.norm(first);
        if (norm == 0) {
            return Convergence.NONE;
        }
        space.scale(first, 1 / norm);
        Gmres.Outcome<ComplexBuffer[]> outcome = gmres.solve(space, this::apply, first, progress);
        for (int part = 0; part < first.length; part++) {
            lit[part % lit.length]
                    .exchange()
                    .receive(modes.get(part / lit.length), strongest * norm, outcome.x()[part]);
        }
        return Convergence.iterated(outcome).require(gmres.tolerance());
    }

    private ComplexBuffer[] apply(ComplexBuffer[] field) {
        ComplexBuffer[] result = carried((mode, p) -> {
            int own = modes.indexOf(mode);
            Bands bands = lit[p].mesh().bands(execution::checkCancelled);
            outgoing[p].clear(0, outgoing[p].length());
            bands.scatter(mode, field[own * lit.length + p], outgoing[p]);
            if (modes.size() > 1) {
                bands.mix(mode, field[(1 - own) * lit.length + p], outgoing[p]);
            }
            outgoing[p].scale(-1);
            return outgoing[p];
        });
        space.addMultiple(result, 1, 0, field);
        return result;
    }

    private ComplexBuffer[] carried(BiFunction<Mode, Integer, ComplexBuffer> sender) {
        return modes.stream()
                .flatMap(mode -> Arrays.stream(between.apply(p -> sender.apply(mode, p), mode, execution)))
                .toArray(ComplexBuffer[]::new);
    }
}
