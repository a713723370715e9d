package org.cylscatter.solver.sliced.coupling;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.CircleTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.solver.harmonic.Scale;
import org.jspecify.annotations.Nullable;

/**
 * How one body of a pair makes the pair's plane waves: each is a combination of a run of rows, of the body's harmonics
 * or of its table over the azimuth. The transpose takes in the waves that come the other way.
 *
 * @param tabled whether the rows are the table's
 * @param first the first of them
 * @param rows their number
 * @param at where the weights start in the pair's buffer, with a run for each wave
 */
record Port(boolean tabled, int first, int rows, int at) {
    /** The share of the tolerance that reading a table may cost a pair. */
    private static final double SHARE = 0.1;

    /**
     * Chooses a body's port for some waves.
     *
     * @param growth by wave, its share of the translation times how much the other body's harmonics magnify it
     */
    static Port of(
            Scale scale,
            @Nullable CircleTable table,
            List<PlaneWaveTranslation.Wave> waves,
            double[] growth,
            double tolerance,
            int at) {
        if (table != null) {
            double error = 0;
            for (int l = 0; l < growth.length; l++) {
                error += growth[l] * table.error(waves.get(l).angle().im());
            }
            int first = firstRow(table, waves);
            Complex last = waves.get(waves.size() - 1).angle();
            int rows = table.lastRow(last.re(), last.im()) - first + 1;
            if (error <= SHARE * tolerance && rows <= table.widest()) {
                return new Port(true, table.place(first), rows, at);
            }
        }
        return new Port(false, 0, scale.size(), at);
    }

    /** The outer waves of a fan are also the most complex. */
    private static int firstRow(CircleTable table, List<PlaneWaveTranslation.Wave> waves) {
        return table.firstRow(waves.get(0).angle().re(), waves.get(0).angle().im());
    }

    /** Writes its weights. */
    void write(Scale scale, @Nullable CircleTable table, List<PlaneWaveTranslation.Wave> waves, ComplexBuffer data) {
        ComplexArray run = new ComplexArray(rows);
        for (int l = 0; l < waves.size(); l++) {
            Complex angle = waves.get(l).angle();
            if (table != null && tabled) {
                int row = firstRow(table, waves);
                for (int i = 0; i < rows; i++) {
                    table.weigh(angle.re(), angle.im(), row + i, run, i);
                }
            } else {
                raise(angle, scale, run);
            }
            Complex weight = waves.get(l).weight();
            for (int i = 0; i < rows; i++) {
                run.multiply(i, weight.re(), weight.im());
            }
            data.pack(1, run, 0, at + l * rows, rows);
        }
    }

    /** exp(jmψ), and the factor that takes the scale off harmonic m. */
    private static void raise(Complex angle, Scale scale, ComplexArray run) {
        for (int sign = -1; sign <= 1; sign += 2) {
            Complex step = Complex.polar(Math.exp(-sign * angle.im()), sign * angle.re());
            Complex power = Complex.ONE;
            for (int m = 0; m <= scale.order(); m++, power = power.times(step)) {
                run.set(scale.order() + sign * m, scale.inverse(m) * power.re(), scale.inverse(m) * power.im());
            }
        }
    }

    /** Its weights in the pair's buffer, with a row for each wave. */
    ComplexBuffer.View weights(ComplexBuffer data) {
        return data.rows(at, rows);
    }
}
