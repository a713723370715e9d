package org.cylscatter.solver.sliced.coupling;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.CircleTable;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.ComplexBuffer.View;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.sliced.mesh.Unknowns;

/** Sums at one target after another the waves from all other bodies. It holds the work arrays of one thread. */
final class CouplingSum {
    /** A pair with more weights than this may take a millisecond. */
    private static final int MANY_WEIGHTS = 10_000;

    private final List<Terminal> terminals;
    private final PairCoupling[][] pairs;
    private final Precision precision;
    private final ComplexBuffer kernel;
    private final ComplexBuffer leaving;
    private final ComplexBuffer arriving;
    private final ComplexBuffer table;
    private final ComplexBuffer work;
    private final ComplexBuffer turned;

    /** 1 and -1. */
    private final ComplexBuffer signs;

    CouplingSum(List<Terminal> terminals, PairCoupling[][] pairs, Precision precision) {
        this.terminals = terminals;
        this.pairs = pairs;
        this.precision = precision;
        int deepest = 0;
        int highest = PlaneWaveTranslation.MOST_WAVES;
        int longest = 0;
        for (Terminal each : terminals) {
            deepest = Math.max(deepest, each.unknowns().depth());
            highest = Math.max(highest, each.scale().size());
            longest = Math.max(longest, each.tableLength());
        }
        kernel = precision.allocate(2 * deepest);
        leaving = precision.allocate(PlaneWaveTranslation.MOST_WAVES * deepest);
        arriving = precision.allocate(highest * deepest);
        turned = precision.allocate(highest * deepest);
        table = precision.allocate(longest);
        work = precision.allocate(longest);
        signs = precision.allocate(2);
        signs.set(0, 1, 0);
        signs.set(1, -1, 0);
    }

    /** The scaled field at a target, from the moments and the tables of all bodies. */
    ComplexBuffer field(int target, Mode mode, ComplexBuffer[] outgoing, ComplexBuffer[] tables, Runnable poll) {
        Terminal to = terminals.get(target);
        Unknowns unknowns = to.unknowns();
        int depth = unknowns.depth();
        ComplexBuffer field = precision.allocate(unknowns.length());
        table.clear(0, to.tableLength());
        turned.clear(0, unknowns.harmonics() * depth);
        for (int source = 0; source < outgoing.length; source++) {
            if (source == target) {
                continue;
            }
            boolean forwards = source < target;
            PairCoupling pair = forwards ? pairs[target][source] : pairs[source][target];
            Unknowns from = terminals.get(source).unknowns();
            Port in = pair.target(forwards);
            if (pair.isClose() || pair.rank() * from.harmonics() > MANY_WEIGHTS) {
                poll.run();
            }
            if (pair.isClose()) {
                carry(pair, forwards, mode, from.harmonics(), outgoing[source].rows(0, from.depth()), from, depth);
                field.rows(0, depth)
                        .addProduct(
                                unknowns.harmonics(),
                                depth,
                                from.harmonics(),
                                in.weights(pair.data()),
                                arriving.rows(0, depth));
            } else {
                Port out = pair.target(!forwards);
                View waves = leaving.rows(0, from.depth());
                leaving.clear(0, pair.rank() * from.depth());
                waves.addProduct(
                        pair.rank(),
                        from.depth(),
                        out.rows(),
                        out.weights(pair.data()),
                        (out.tabled() ? tables : outgoing)[source].rows(out.first() * from.depth(), from.depth()));
                carry(pair, forwards, mode, pair.rank(), waves, from, depth);
                (in.tabled() ? table : turned)
                        .rows(in.first() * depth, depth)
                        .addProduct(
                                in.rows(),
                                depth,
                                pair.rank(),
                                in.weights(pair.data()).transposed(),
                                arriving.rows(0, depth));
            }
        }
        finish(to, field);
        return field;
    }

    /**
     * A wave comes in opposite to the way that its port sends, so harmonic n is (-1)^n times the -n that was summed.
     */
    private void finish(Terminal to, ComplexBuffer field) {
        Unknowns unknowns = to.unknowns();
        int depth = unknowns.depth();
        int order = to.scale().order();
        CircleTable circle = to.table();
        if (circle != null) {
            circle.drain(table, depth, turned, work);
        }
        for (int n = -order, at = 0; n <= order; n++, at += depth) {
            field.rows(at, 0).addProduct(1, depth, 1, signs.rows(n & 1, 0), turned.rows((order - n) * depth, 0));
            field.clear(at + unknowns.splines(), depth - unknowns.splines());
        }
    }

    /** Carries some rows of the source's splines along z, to rows of the target's in {@link #arriving}. */
    private void carry(PairCoupling pair, boolean forwards, Mode mode, int rows, View sent, Unknowns from, int depth) {
        View arrived = arriving.rows(0, depth);
        arriving.clear(0, rows * depth);
        arrived.addProduct(rows, depth, from.splines(), sent, pair.direct(forwards, from.splines(), kernel));
        if (pair.mirrored() && pair.lean() == 0) {
            arrived.addProduct(rows, depth, from.splines(), sent, pair.reflected(mode));
        } else if (pair.mirrored()) {
            addLeaning(forwards ? pair.lean() : -pair.lean(), pair.reflected(mode), rows, sent, from, depth);
        }
    }

    /**
     * By a ground that slopes, the kernel has a phase on each of the source's splines, and the opposite on the
     * target's.
     */
    private void addLeaning(double lean, View reflected, int rows, View sent, Unknowns from, int depth) {
        int most = Math.max(depth, from.depth());
        ComplexBuffer turns = precision.allocate(2 * most);
        Complex step = Complex.polar(1, lean);
        Complex turn = Complex.ONE;
        for (int i = 0; i < most; i++, turn = turn.times(step)) {
            turns.set(i, turn.re(), turn.im());
            turns.set(most + i, turn.re(), -turn.im());
        }
        ComplexBuffer before = precision.allocate(rows * from.depth());
        ComplexBuffer after = precision.allocate(rows * depth);
        for (int row = 0; row < rows; row++) {
            before.addProducts(row * from.depth(), turns, 0, sent.data(), row * from.depth(), from.depth());
        }
        after.rows(0, depth).addProduct(rows, depth, from.splines(), before.rows(0, from.depth()), reflected);
        for (int row = 0; row < rows; row++) {
            arriving.addProducts(row * depth, turns, most, after, row * depth, depth);
        }
    }
}
