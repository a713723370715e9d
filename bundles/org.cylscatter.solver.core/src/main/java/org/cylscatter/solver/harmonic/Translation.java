package org.cylscatter.solver.harmonic;

import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.MatrixView;

/**
 * Graf's addition theorem: the waves that leave a source axis, as they excite a target axis. With d exp(jΦ) the step
 * from source to target, b_n = sum over m of T_{m-n} a_m, where T_v = H_v(kρ d) exp(jvΦ). The way back has (-1)^v T_v.
 */
public final class Translation {
    private final int span;
    private final BesselTable bessel;
    private final ComplexArray terms;

    /** The terms for |v| up to {@code span}, over a step that is multiplied by kρ. */
    public Translation(double dx, double dy, int span) {
        this.span = span;
        double distance = Math.sqrt(dx * dx + dy * dy);
        bessel = new BesselTable(distance, span);
        terms = new ComplexArray(2 * span + 1);
        double cos = dx / distance;
        double sin = dy / distance;
        double re = 1;
        double im = 0;
        for (int v = 0; v <= span; v++) {
            double sign = v % 2 == 0 ? 1 : -1;
            terms.set(span - v, sign * bessel.hankelRe(v), -sign * bessel.y(v));
            terms.multiply(span - v, re, -im);
            terms.set(span + v, bessel.hankelRe(v), -bessel.y(v));
            terms.multiply(span + v, re, im);
            double next = re * cos - im * sin;
            im = re * sin + im * cos;
            re = next;
        }
    }

    /**
     * Whether no term within the span is large. Only then may the harmonics be combined unscaled, or by a Fourier
     * transform, whose rounding spreads the largest term over all.
     */
    public static boolean isMild(double distance, int span) {
        return BesselTable.growth(span, distance) < 8;
    }

    /** T_v for v from -span to span, of a translation that {@link #isMild}. Not to be changed. */
    public ComplexArray terms() {
        return terms;
    }

    /**
     * Writes the scaled matrix T_{m-n} / (|H_n| |H_m|), with a row for each n of the target and a column for each m of
     * the source. The two orders together must be within the span.
     */
    public void writeScaled(Scale target, int targetOrder, Scale source, int sourceOrder, MatrixView matrix) {
        for (int n = -targetOrder; n <= targetOrder; n++) {
            int at = matrix.offset() + (n + targetOrder) * matrix.rowStep();
            for (int m = -sourceOrder; m <= sourceOrder; m++, at += matrix.columnStep()) {
                int shift = bessel.exponent(Math.abs(m - n)) - target.exponent(n) - source.exponent(m);
                double factor = 1 / (target.mantissa(n) * source.mantissa(m));
                // Entries below 2^-600 add nothing, and slow the products down once they are subnormal.
                factor = shift == 0 ? factor : shift < -600 ? 0 : Math.scalb(factor, shift);
                matrix.data().set(at, factor * terms.re[span + m - n], factor * terms.im[span + m - n]);
            }
        }
    }
}
