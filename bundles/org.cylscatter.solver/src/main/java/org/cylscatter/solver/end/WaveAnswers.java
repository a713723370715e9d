package org.cylscatter.solver.end;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.cylscatter.numerics.ComplexArray;

/**
 * A junction's answers to single waves on one face. A turning blade meets every angle, so a small junction's are
 * interpolated between angles that are solved when first needed. Otherwise the last few are kept. Thread-safe.
 */
final class WaveAnswers {
    /** Enough for a farm's sources, and for a sweep over bearings. */
    private static final int WAVES_KEPT = 24;

    /** Up to this kR all angles together take under 100 MB. */
    private static final double LARGEST = 35;

    /** Nearer to the axis than this |kz| the answers change too quickly. */
    private static final double STEEPEST = 0.93;

    private final BiFunction<Double, Runnable, ComplexArray[]> solver;
    private final double step;
    private final boolean interpolated;
    private final Map<Integer, ComplexArray[]> nodes = new ConcurrentHashMap<>();
    private final Map<Double, ComplexArray[]> last = new LinkedHashMap<>(WAVES_KEPT, 1, true);

    /** For a junction of some largest radius; the solver takes a kz. A cubic then misses by about 3e-4. */
    WaveAnswers(double radius, BiFunction<Double, Runnable, ComplexArray[]> solver) {
        this.solver = solver;
        step = Math.min(0.04, 0.33 / (radius + 4));
        interpolated = radius <= LARGEST;
    }

    /** The most that it holds. */
    double count() {
        return WAVES_KEPT + (interpolated ? 2 * Math.asin(STEEPEST) / step : 0);
    }

    ComplexArray[] to(double axial, Runnable poll) {
        if (!interpolated || Math.abs(axial) > STEEPEST) {
            return exactly(axial + 0.0, poll);
        }
        double position = Math.asin(axial) / step;
        int cell = (int) Math.floor(position);
        ComplexArray[] sum = Arrays.stream(node(cell, poll))
                .map(each -> new ComplexArray(each.length()))
                .toArray(ComplexArray[]::new);
        for (int i = 0; i < 4; i++) {
            double share = TabulatedSpot.cubic(i, position - cell);
            for (int n = 0; share != 0 && n < sum.length; n++) {
                sum[n].addMultiple(share, 0, node(cell - 1 + i, poll)[n]);
            }
        }
        return sum;
    }

    private ComplexArray[] node(int index, Runnable poll) {
        ComplexArray[] known = nodes.get(index);
        if (known == null) {
            known = solver.apply(Math.sin(index * step), poll);
            nodes.put(index, known);
        }
        return known;
    }

    private ComplexArray[] exactly(double axial, Runnable poll) {
        synchronized (last) {
            ComplexArray[] known = last.get(axial);
            if (known != null) {
                return known;
            }
        }
        ComplexArray[] found = solver.apply(axial, poll);
        synchronized (last) {
            last.put(axial, found);
            if (last.size() > WAVES_KEPT) {
                last.remove(last.keySet().iterator().next());
            }
        }
        return found;
    }
}
