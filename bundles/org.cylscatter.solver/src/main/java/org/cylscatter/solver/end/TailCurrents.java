package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.radiation.Currents;

/**
 * A stretch of a tail, with those of its functions that still matter there, for the points that sum it ring by ring.
 *
 * @param body the body
 * @param segment the stretch
 * @param tail the tail
 * @param functions the harmonic and the index of each function that counts
 * @param carrier the middle of their band of kz
 * @param bandwidth half its width, with their decay in it
 * @param lean M_ρ over M_z
 */
record TailCurrents(
        Body body, Segment segment, Tail tail, List<int[]> functions, double carrier, double bandwidth, double lean)
        implements Currents {
    /** By how much each stretch is longer than the one before. */
    private static final double GROWTH = 4;

    /** A tail in stretches that grow from its rim, without the functions that are below a size. */
    static List<Currents> of(Body body, Tail tail, double least, ToDoubleFunction<Segment> lean) {
        List<Currents> all = new ArrayList<>();
        int inward = tail.from().inward();
        double far = Math.min(0.4, 0.4 * tail.from().radius());
        for (double near = 0; near < tail.length(); near = far, far *= GROWTH) {
            double one = tail.from().z() + inward * near;
            double other = tail.from().z() + inward * Math.min(far, tail.length());
            for (Segment whole : body.segments()) {
                double low = Math.max(whole.bottom(), Math.min(one, other));
                double high = Math.min(whole.top(), Math.max(one, other));
                if (high - low > 1e-9 * far) {
                    stretch(body, whole.between(low, high), tail, near, least, lean.applyAsDouble(whole))
                            .ifPresent(all::add);
                }
            }
        }
        return all;
    }

    private static Optional<Currents> stretch(
            Body body, Segment segment, Tail tail, double near, double least, double lean) {
        List<int[]> functions = new ArrayList<>();
        DoubleSummaryStatistics axials = new DoubleSummaryStatistics();
        double decay = 0;
        for (int n = 0; n <= tail.top(); n++) {
            for (int i = 0; i < tail.rates().get(n).length; i++) {
                Complex rate = tail.rates().get(n)[i];
                // What counts is a function's integral over the stretch.
                double reach = Math.min(1, Math.min(segment.length(), 1 / rate.re()));
                if (tail.size(n, i) * Math.exp(-rate.re() * near) * (near == 0 ? 1 : reach) > least) {
                    functions.add(new int[] {n, i});
                    axials.accept(rate.im());
                    decay = Math.max(decay, rate.re());
                }
            }
        }
        if (functions.isEmpty()) {
            return Optional.empty();
        }
        double carrier = tail.from().inward() * (axials.getMax() + axials.getMin()) / 2;
        double bandwidth = (axials.getMax() - axials.getMin()) / 2 + Math.min(decay, 6 / segment.length());
        return Optional.of(new TailCurrents(body, segment, tail, functions, carrier, bandwidth + 1e-9, lean));
    }

    @Override
    public int order() {
        return functions.get(functions.size() - 1)[0];
    }

    @Override
    public Moments at(double z) {
        int order = order();
        int inward = tail.from().inward();
        Moments moments = Moments.zero(2 * order + 1);
        for (int[] function : functions) {
            int n = function[0];
            Complex decay = Tail.decay(
                    tail.rates().get(n)[function[1]], inward * (z - tail.from().z()));
            ComplexArray own = tail.amplitudes().get(n);
            for (int column = 0, at = Tail.PARTS * function[1]; column < (n == 0 ? 1 : 2); column++, at++) {
                int sign = 1 - 2 * column;
                moments.along()
                        .addProduct(order + sign * n, own.re[at], own.im[at], inward * decay.re(), inward * decay.im());
                moments.around()
                        .addProduct(
                                order + sign * n,
                                own.re[at + 2],
                                own.im[at + 2],
                                -sign * decay.im(),
                                sign * decay.re());
            }
        }
        return moments;
    }
}
