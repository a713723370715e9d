package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/** The tables of the step in hand, which serve both polarisations. */
final class Stride {
    /** The size drifts with the ground, so only the last few come back soon. */
    private static final int SIZES_KEPT = 6;

    /** The nepers of one step at which the absorber takes everything. */
    private static final double OPAQUE = 16;

    /** What each wave of the series is multiplied by on the way along the facet. */
    final Row advance;

    /** What each sample is multiplied by on the way onto the facet: the change of tilt, and the absorber. */
    final Row entry;

    private final Grid grid;
    private final double[] phases;
    private final double[] squares;

    /** Each index as a double, since a loop that converts one is not vectorised. */
    private final double[] indices;

    private final Map<Integer, Tables> bySize = new LinkedHashMap<>();

    /** The sine from the facet of each wave of the series, its window, and the number of those that pass. */
    record Tables(Fft fft, double[] sines, double[] window, int passed) {}

    Stride(Grid grid, int capacity) {
        this.grid = grid;
        advance = new Row(capacity);
        entry = new Row(capacity);
        phases = new double[capacity];
        squares = new double[capacity];
        indices = new double[capacity];
        Arrays.setAll(indices, m -> m);
    }

    Tables tables(Step step) {
        Tables tables = bySize.remove(step.size());
        if (tables == null) {
            double spacing = Math.PI / (step.size() * grid.dz * grid.wavenumber);
            int passed = (int) Math.min(step.size(), Math.ceil(grid.band / spacing));
            tables = new Tables(Fft.of(step.size()), new double[passed], new double[passed], passed);
            for (int n = 0; n < passed; n++) {
                tables.sines[n] = n * spacing;
                tables.window[n] = grid.window(n * spacing);
            }
        }
        bySize.put(step.size(), tables);
        if (bySize.size() > SIZES_KEPT) {
            bySize.remove(bySize.keySet().iterator().next());
        }
        return tables;
    }

    /**
     * The square t of a sine counts as t / (1 + t^8). That changes nothing up to 35 degrees, and has no branch point at
     * 90, whose waves would cross the whole column in a step and light up every shadow.
     */
    void prepareAdvance(Step step, Tables tables) {
        double[] sines = tables.sines;
        double[] phase = phases;
        double[] square = squares;
        double tilt = step.tilt();
        double side = step.side();
        double slope = step.slope();
        double length = grid.wavenumber * step.length();
        int passed = tables.passed;
        // Two loops, since the compiler vectorises only short ones.
        for (int n = 0; n < passed; n++) {
            double sine = tilt + side * sines[n];
            double t = sine * sine;
            double fourth = (t * t) * (t * t);
            square[n] = t / (1 + fourth * fourth);
        }
        for (int n = 0; n < passed; n++) {
            phase[n] = length * (1 - Math.sqrt(1 - square[n]) - slope * (tilt + side * sines[n]));
        }
        Phasors.fill(tables.window, phase, advance, passed);
    }

    /** The same for the surface wave. It grows only if it comes from the top, and then by less than is absorbed. */
    Complex advance(Step step, Complex poleSine) {
        Complex window = grid.window(poleSine);
        if (window.equals(Complex.ZERO)) {
            return window;
        }
        Complex sine = poleSine.times(step.side()).plus(new Complex(step.tilt(), 0));
        Complex t = sine.times(sine);
        Complex fourth = t.times(t).times(t.times(t));
        Complex cosine = Complexes.sqrt(Complex.ONE.minus(t.dividedBy(Complex.ONE.plus(fourth.times(fourth)))));
        Complex phase =
                Complex.ONE.minus(cosine).minus(sine.times(step.slope())).times(grid.wavenumber * step.length());
        double growth = Math.min(-phase.im(), poleSine.im() < 0 ? OPAQUE / 4 : 0);
        return Complex.polar(Math.exp(growth), phase.re()).times(window);
    }

    void prepareEntry(Step last, Step step) {
        double unit = grid.wavenumber * grid.dz;
        entry.setPowers(
                Complex.polar(1, -unit * last.tilt() * step.stair()),
                Complex.polar(1, unit * (step.tilt() - last.tilt())),
                step.size() + 1);
        absorb(step, grid.loss * (last.length() + step.length()) / 2);
    }

    /** The loss grows as the sixth power of the depth. (1 - y / 16)^16 stands for exp(-y), and is as smooth. */
    private void absorb(Step step, double nepers) {
        double[] re = entry.re;
        double[] im = entry.im;
        double perSample = grid.dz / grid.layer * Math.sqrt(Math.cbrt(nepers / OPAQUE));
        double start = step.clear() / grid.dz;
        int end = (int) Math.min(step.size() + 1, Math.ceil(start + 1 / perSample));
        double[] heights = indices;
        for (int m = (int) Math.ceil(start); m < end; m++) {
            double depth = (heights[m] - start) * perSample;
            double cube = depth * depth * depth;
            double left = 1 - cube * cube;
            left *= left;
            left *= left;
            left *= left;
            left *= left;
            re[m] *= left;
            im[m] *= left;
        }
        for (int m = end; m <= step.size(); m++) {
            re[m] = 0;
            im[m] = 0;
        }
    }
}
