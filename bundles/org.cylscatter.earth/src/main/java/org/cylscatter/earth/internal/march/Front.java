package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Polarization;
import org.cylscatter.earth.internal.Complexes;

/** The field of one polarisation as it marches: a series of sines and a surface wave, over the facet in hand. */
final class Front {
    final Row series;

    private final Way way;
    private final Polarization polarization;
    private final Complex impedance;
    private final Grid grid;
    private final Row field;
    private final SurfaceWave surfaceWave;
    private Boundary boundary;
    private Complex surface = Complex.ZERO;
    private double tilt;

    Front(Way way, Polarization polarization, Course course) {
        this.way = way;
        this.polarization = polarization;
        impedance = way.impedance(polarization);
        grid = course.grid();
        int capacity = course.largestSize() + 1;
        series = new Row(capacity);
        field = new Row(capacity);
        surfaceWave = new SurfaceWave(capacity);
        boundary = meet(course.steps().get(0));
        tilt = course.steps().get(0).tilt();
    }

    private Boundary meet(Step step) {
        Boundary met = Boundary.of(way, polarization, impedance, grid, step);
        if (met.isCarried()) {
            surfaceWave.lay(met.ratio(), step.size());
        }
        return met;
    }

    Boundary boundary() {
        return boundary;
    }

    /** The surface wave's value on the ground. */
    Complex surface() {
        return surface;
    }

    /** Becomes the field of the source and its image. */
    void start(Step step, Stride.Tables tables, Aperture source) {
        double height = grid.wavenumber * (way.source() - step.level());
        Complex scale = Complex.polar(1 / grid.dz, step.tilt() * height);
        Row turns = tables.fft().halfTurns;
        for (int n = 1; n < tables.passed(); n++) {
            double sine = tables.sines()[n];
            Complex phasor = Complex.polar(0.5 / step.size(), sine * height);
            Complex down = source.weight(-sine).times(boundary.symbol(turns.re[n], turns.im[n]));
            Complex up = source.weight(sine).times(boundary.symbol(turns.re[n], -turns.im[n]));
            Complex term =
                    down.times(phasor.conjugate()).minus(up.times(phasor)).times(scale);
            series.re[n] = term.re();
            series.im[n] = term.im();
        }
        if (boundary.isCarried() && boundary.poleSine(grid).abs() < grid.band) {
            Complex sine = boundary.poleSine(grid);
            surface = Complexes.exp(sine.times(new Complex(0, height)))
                    .times(source.weight(sine))
                    .times(scale)
                    .dividedBy(surfaceWave.norm());
        }
    }

    /** Goes to the end of the facet. */
    void advance(Step step, Stride stride, int passed) {
        multiply(series, stride.advance, passed);
        Arrays.fill(series.re, passed, step.size(), 0);
        Arrays.fill(series.im, passed, step.size(), 0);
        if (boundary.isCarried()) {
            surface = surface.times(stride.advance(step, boundary.poleSine(grid)));
        }
    }

    /** Goes from the end of one facet onto the next. */
    void cross(Fft last, Step step, Fft next, Row entry, SineSeries sines) {
        sines.synthesise(last, boundary, series, field);
        if (boundary.isCarried()) {
            surfaceWave.setIn(field, surface);
        }
        if (step.crest() > 0.5) {
            screen(step.crest(), last.size + 1);
        }
        shift(field.re, last.size + 1, step.stair(), next.size + 1);
        shift(field.im, last.size + 1, step.stair(), next.size + 1);
        multiply(field, entry, next.size + 1);
        boundary = meet(step);
        if (!way.isSoft(polarization)) {
            mendCorner(step.tilt() - tilt);
        }
        tilt = step.tilt();
        surface = boundary.isCarried() ? surfaceWave.amplitudeIn(field) : Complex.ZERO;
        sines.analyse(next, boundary, field, series);
    }

    /**
     * A change of tilt leaves the field with a corner on the ground, which a sum over samples misses. This is Euler and
     * Maclaurin's first term; without it a wave that creeps round a conducting sphere errs by several percent.
     */
    private void mendCorner(double turn) {
        Complex exponent = new Complex(0, -grid.wavenumber * turn * grid.dz / 6).dividedBy(boundary.b());
        Complex mended = new Complex(field.re[0], field.im[0]).times(Complexes.exp(exponent));
        field.re[0] = mended.re();
        field.im[0] = mended.im();
    }

    /** Takes away the field under a height, in samples, of which each stands for half a step on either side. */
    private void screen(double height, int count) {
        for (int m = 0; m < Math.min(count, height + 0.5); m++) {
            double open = Math.max(0, m + 0.5 - height);
            field.re[m] *= open;
            field.im[m] *= open;
        }
    }

    /** Moves the samples down by a stair, with zeros where there were none. */
    private static void shift(double[] samples, int count, int stair, int newCount) {
        int first = Math.min(newCount, Math.max(0, -stair));
        int end = Math.max(first, Math.min(newCount, count - stair));
        if (stair != 0 && end > first) {
            System.arraycopy(samples, first + stair, samples, first, end - first);
        }
        Arrays.fill(samples, 0, first, 0);
        Arrays.fill(samples, end, newCount, 0);
    }

    private static void multiply(Row row, Row by, int count) {
        double[] re = row.re;
        double[] im = row.im;
        double[] byRe = by.re;
        double[] byIm = by.im;
        for (int i = 0; i < count; i++) {
            double a = re[i];
            double b = im[i];
            double cos = byRe[i];
            double sin = byIm[i];
            re[i] = a * cos - b * sin;
            im[i] = a * sin + b * cos;
        }
    }
}
