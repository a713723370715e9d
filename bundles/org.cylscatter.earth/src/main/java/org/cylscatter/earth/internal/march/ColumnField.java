package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;
import org.cylscatter.earth.internal.Complexes;

/** F up a target, from a front that has reached it. The series is summed on a finer grid, and interpolated there. */
final class ColumnField {
    /** The samples to one of the march's; the shortest wave then has eight or more. */
    private static final int FINER = 4;

    /** The barycentric weights of eight even samples. */
    private static final double[] STENCIL = {1, -7, 21, -35, 35, -21, 7, -1};

    private final double wavenumber;
    private final double range;
    private final double tilt;
    private final double spacing;

    /** The z of the facet and the source, where the column's own z are counted. */
    private final double level;

    private final double source;
    private final int first;
    private final Row samples;

    ColumnField(Way way, Grid grid, Step step, Stride.Tables tables, Front front, Aperture receiver, Target target) {
        wavenumber = grid.wavenumber;
        range = step.end();
        tilt = step.tilt();
        spacing = grid.dz / FINER;
        level = step.endLevel() + way.drop(range);
        source = way.source() + way.drop(range);
        first = (int) Math.floor((target.low() - level) / spacing) - STENCIL.length;
        double top = target.high() + sampling(way, grid, step, target);
        samples = new Row((int) Math.ceil((top - level) / spacing) + STENCIL.length - first);
        sum(tables, front, receiver);
        if (!front.surface().equals(Complex.ZERO)) {
            Complex sine = front.boundary().poleSine(grid);
            Complex amplitude = front.surface().times(receiver.weight(sine.times(-1)));
            for (int i = 0; i < samples.re.length; i++) {
                Complex value = Complexes.exp(sine.times(new Complex(0, wavenumber * (first + i) * spacing)))
                        .times(amplitude);
                samples.re[i] += value.re();
                samples.im[i] += value.im();
            }
        }
    }

    /** What it takes to hold a height (m) of a column. */
    static double bytes(Grid grid, double height) {
        return 2 * Double.BYTES * FINER * height / grid.dz;
    }

    /** The spacing (m) of samples of F that give six to the shortest lobe that the band can hold. */
    static double sampling(Way way, Grid grid, Step step, Target target) {
        double source = way.source() + way.drop(target.range());
        double beside = Math.max(
                Math.abs((target.low() - source) / target.range() - step.tilt()),
                Math.abs((target.high() - source) / target.range() - step.tilt()));
        return way.wavelength() / (6 * (grid.band + beside));
    }

    /** One transform gives every eighth sample, so the waves are moved along by one sample between transforms. */
    private void sum(Stride.Tables tables, Front front, Aperture receiver) {
        Fft fft = tables.fft();
        int size = fft.size;
        Row falling = new Row(size);
        Row climbing = new Row(size);
        Row nudge = new Row(size);
        for (int n = 1; n < tables.passed(); n++) {
            double sine = tables.sines()[n];
            Complex term = new Complex(front.series.re[n], front.series.im[n]);
            double cos = fft.halfTurns.re[n];
            double sin = fft.halfTurns.im[n];
            set(
                    falling,
                    n,
                    term.times(receiver.weight(-sine))
                            .dividedBy(front.boundary().symbol(cos, sin)));
            set(
                    climbing,
                    n,
                    term.times(receiver.weight(sine)).dividedBy(front.boundary().symbol(cos, -sin)));
            // exp(jp dz / 4), by halving the angle.
            double half = Math.sqrt((1 + cos) / 2);
            set(nudge, n, new Complex(half, sin / (2 * half)));
        }
        Row data = new Row(size);
        Row spare = new Row(size);
        for (int offset = 0; offset < 2 * FINER; offset++) {
            data.re[0] = 0;
            data.im[0] = 0;
            for (int n = 1; n < size; n++) {
                data.re[n] = falling.re[size - n] - climbing.re[n];
                data.im[n] = falling.im[size - n] - climbing.im[n];
            }
            fft.transform(data, spare);
            for (int i = Math.floorMod(offset - first, 2 * FINER); i < samples.re.length; i += 2 * FINER) {
                int at = Math.floorMod(Math.floorDiv(first + i, 2 * FINER), size);
                samples.re[i] = data.re[at];
                samples.im[i] = data.im[at];
            }
            turn(falling, nudge, 1);
            turn(climbing, nudge, -1);
        }
    }

    private static void set(Row row, int index, Complex value) {
        row.re[index] = value.re();
        row.im[index] = value.im();
    }

    private static void turn(Row row, Row by, double sign) {
        for (int n = 0; n < row.re.length; n++) {
            double held = row.re[n];
            row.re[n] = held * by.re[n] - row.im[n] * sign * by.im[n];
            row.im[n] = held * sign * by.im[n] + row.im[n] * by.re[n];
        }
    }

    /** F at a z (m): the field over that of the source in free space, root(jkx / 2&pi;) exp(-jk(r - x)) / r. */
    Complex at(double z) {
        double position = (z - level) / spacing - first;
        int start = Math.max(0, Math.min(samples.re.length - STENCIL.length, (int) position + 1 - STENCIL.length / 2));
        double sum = 0;
        double re = 0;
        double im = 0;
        for (int i = 0; i < STENCIL.length; i++) {
            double offset = position - start - i;
            double weight = STENCIL[i] / (offset == 0 ? 1e-30 : offset);
            sum += weight;
            re += weight * samples.re[start + i];
            im += weight * samples.im[start + i];
        }
        double rise = z - source;
        double distance = Math.sqrt(range * range + rise * rise);
        double phase = wavenumber * (rise * rise / (distance + range) - tilt * (z - level)) - Math.PI / 4;
        return new Complex(re / sum, im / sum)
                .times(Complex.polar(distance * Math.sqrt(2 * Math.PI / (wavenumber * range)), phase));
    }
}
