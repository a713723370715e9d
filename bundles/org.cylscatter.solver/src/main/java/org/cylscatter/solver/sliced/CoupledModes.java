package org.cylscatter.solver.sliced;

import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.LinearOperator;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.sliced.coupling.SlicedCoupling;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.mesh.Mesh;
import org.cylscatter.solver.work.Parallel;

/**
 * The operator c - K T t c on the field c that the neighbours send, for one mode or for both, one after the other. It
 * holds the work arrays of one solve.
 */
final class CoupledModes implements LinearOperator {
    private final SlicedCoupling between;
    private final LitBody[] lit;
    private final List<Mode> modes;
    private final Execution execution;
    private final ComplexArray[] columns;
    private final ComplexArray outgoing;

    CoupledModes(SlicedCoupling between, LitBody[] lit, List<Mode> modes, Execution execution) {
        this.between = between;
        this.lit = lit;
        this.modes = modes;
        this.execution = execution;
        columns = between.newColumns();
        outgoing = new ComplexArray(between.unknowns());
    }

    /** The field of what the illumination alone makes the bodies send out. It can be taken once. */
    ComplexArray first() {
        return Mode.joined(modes, mode -> {
            for (int p = 0; p < lit.length; p++) {
                lit[p].takeOutgoing(mode, outgoing, between.start(p));
            }
            return carried(mode);
        });
    }

    @Override
    public ComplexArray apply(ComplexArray field) {
        ComplexArray[] parts = Mode.split(modes, field);
        ComplexArray result = Mode.joined(modes, mode -> {
            int own = modes.indexOf(mode);
            outgoing.clear();
            Parallel.forEach(execution, null, lit.length, 300.0 * outgoing.length(), (p, poll) -> {
                Mesh mesh = lit[p].mesh();
                mesh.scatter(mode, parts[own], outgoing, between.start(p));
                if (parts.length > 1) {
                    mesh.mix(mode, parts[1 - own], outgoing, between.start(p));
                }
            });
            return carried(mode);
        });
        result.scale(-1);
        result.addMultiple(1, 0, field);
        return result;
    }

    private ComplexArray carried(Mode mode) {
        return outgoing.isZero()
                ? new ComplexArray(outgoing.length())
                : between.apply(outgoing, columns, mode, execution);
    }
}
