package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;

/**
 * The samples &rho;^m of a facet's surface wave. Every other wave is orthogonal to it, without conjugation, when the
 * first sample has the weight &rho; / (1 + &rho;) and the last 1 / (1 + &rho;).
 */
final class SurfaceWave {
    /** The square of the size at which it has died away. */
    private static final double GONE = 1e-24;

    private final Row shape;
    private int count;
    private int size;
    private Complex firstWeight = Complex.ONE;
    private Complex norm = Complex.ONE;

    SurfaceWave(int capacity) {
        shape = new Row(capacity);
    }

    /** Takes the shape of a ratio, over a number of height steps. */
    void lay(Complex ratio, int steps) {
        double decay = -Math.log(ratio.re() * ratio.re() + ratio.im() * ratio.im());
        size = steps;
        count = decay * steps > -Math.log(GONE) ? (int) (-Math.log(GONE) / decay) + 2 : steps + 1;
        shape.setPowers(Complex.ONE, ratio, count);
        firstWeight = ratio.dividedBy(ratio.plus(Complex.ONE));
        norm = product(shape);
    }

    /** Its product with itself. */
    Complex norm() {
        return norm;
    }

    /** How much of it a field holds. */
    Complex amplitudeIn(Row field) {
        return product(field).dividedBy(norm);
    }

    private Complex product(Row field) {
        double[] re = shape.re;
        double[] im = shape.im;
        double[] fieldRe = field.re;
        double[] fieldIm = field.im;
        double sumRe = 0;
        double sumIm = 0;
        for (int m = 1; m < count; m++) {
            sumRe += re[m] * fieldRe[m] - im[m] * fieldIm[m];
            sumIm += re[m] * fieldIm[m] + im[m] * fieldRe[m];
        }
        Complex ends = new Complex(fieldRe[0], fieldIm[0]);
        if (count > size) {
            ends = ends.minus(new Complex(re[size], im[size]).times(new Complex(fieldRe[size], fieldIm[size])));
        }
        return new Complex(sumRe, sumIm).plus(ends.times(firstWeight));
    }

    /** Makes a field hold an amplitude of it. */
    void setIn(Row field, Complex amplitude) {
        Complex lacking = amplitude.minus(amplitudeIn(field));
        double lackRe = lacking.re();
        double lackIm = lacking.im();
        double[] re = shape.re;
        double[] im = shape.im;
        double[] fieldRe = field.re;
        double[] fieldIm = field.im;
        for (int m = 0; m < count; m++) {
            fieldRe[m] += re[m] * lackRe - im[m] * lackIm;
            fieldIm[m] += re[m] * lackIm + im[m] * lackRe;
        }
    }
}
