package org.cylscatter.earth.internal.march;

import org.cylscatter.api.Complex;

/**
 * Takes a field u[0..N] to the series w(&zeta;) = sum of c[n] (exp(jp&zeta;) - exp(-jp&zeta;)), p = &pi;n / N dz, and
 * back, each by one transform of length N. That is of every other sample of w, continued oddly. It holds each n
 * together with N - n: V[n] = N exp(j&phi;) (c[n] + j c[N - n]), where &phi; = &pi;n / 2N.
 */
final class SineSeries {
    private final Row folded;
    private final Row spare;

    SineSeries(int capacity) {
        folded = new Row(capacity);
        spare = new Row(capacity);
    }

    void analyse(Fft fft, Boundary boundary, Row field, Row series) {
        fold(fft.size, boundary, field);
        fft.transform(folded, spare);
        int size = fft.size;
        double[] re = folded.re;
        double[] im = folded.im;
        double[] cos = fft.halfTurns.re;
        double[] sin = fft.halfTurns.im;
        double[] toRe = series.re;
        double[] toIm = series.im;
        double scale = 0.5 / size;
        for (int n = 1; n <= size / 2; n++) {
            double sumRe = re[n] + re[size - n];
            double sumIm = im[n] + im[size - n];
            double gapRe = re[n] - re[size - n];
            double gapIm = im[n] - im[size - n];
            double c = scale * cos[n];
            double s = scale * sin[n];
            toRe[n] = c * gapRe + s * sumIm;
            toIm[n] = c * gapIm - s * sumRe;
            toRe[size - n] = c * sumIm - s * gapRe;
            toIm[size - n] = -c * sumRe - s * gapIm;
        }
    }

    private void fold(int size, Boundary boundary, Row field) {
        double[] re = field.re;
        double[] im = field.im;
        double[] toRe = folded.re;
        double[] toIm = folded.im;
        double aRe = boundary.a().re();
        double bRe = boundary.b().re();
        // a and b differ by a real number.
        double bothIm = boundary.a().im();
        for (int i = 0; i < size / 2; i++) {
            int m = 2 * i;
            toRe[i] = aRe * re[m + 1] + bRe * re[m] - bothIm * (im[m + 1] + im[m]);
            toIm[i] = aRe * im[m + 1] + bRe * im[m] + bothIm * (re[m + 1] + re[m]);
            toRe[size - 1 - i] = bothIm * (im[m + 2] + im[m + 1]) - aRe * re[m + 2] - bRe * re[m + 1];
            toIm[size - 1 - i] = -bothIm * (re[m + 2] + re[m + 1]) - aRe * im[m + 2] - bRe * im[m + 1];
        }
    }

    /** The field has some of the surface wave in it: as much as makes it zero at the end from which that decays. */
    void synthesise(Fft fft, Boundary boundary, Row series, Row field) {
        int size = fft.size;
        double[] re = series.re;
        double[] im = series.im;
        double[] cos = fft.halfTurns.re;
        double[] sin = fft.halfTurns.im;
        double[] toRe = folded.re;
        double[] toIm = folded.im;
        toRe[0] = 0;
        toIm[0] = 0;
        // In reverse order, which makes the transform its own inverse.
        for (int n = 1; n <= size / 2; n++) {
            double oddRe = re[n] * cos[n] - re[size - n] * sin[n];
            double oddIm = im[n] * cos[n] - im[size - n] * sin[n];
            double evenRe = -im[size - n] * cos[n] - im[n] * sin[n];
            double evenIm = re[size - n] * cos[n] + re[n] * sin[n];
            toRe[n] = evenRe - oddRe;
            toIm[n] = evenIm - oddIm;
            toRe[size - n] = evenRe + oddRe;
            toIm[size - n] = evenIm + oddIm;
        }
        fft.transform(folded, spare);
        if (boundary.isCarried() && boundary.ratio().abs() <= 1) {
            integrate(size, boundary.ratio(), Complex.ONE.dividedBy(boundary.a()), field, true);
        } else {
            Complex inverse = Complex.ONE.dividedBy(boundary.b());
            integrate(size, boundary.a().times(inverse).times(-1), inverse.times(-1), field, false);
        }
    }

    /** Solves for u from the ground up, or from the top down, where the folded samples come in the opposite order. */
    private void integrate(int size, Complex ratio, Complex gain, Row field, boolean upwards) {
        folded.scale(gain, 0, size);
        double[] re = folded.re;
        double[] im = folded.im;
        double[] toRe = field.re;
        double[] toIm = field.im;
        double ratioRe = ratio.re();
        double ratioIm = ratio.im();
        double squareRe = ratioRe * ratioRe - ratioIm * ratioIm;
        double squareIm = 2 * ratioRe * ratioIm;
        int way = upwards ? 1 : -1;
        int at = upwards ? 0 : size;
        int first = upwards ? 0 : size / 2;
        double uRe = 0;
        double uIm = 0;
        toRe[at] = 0;
        toIm[at] = 0;
        // Two samples a turn, of which the second does not wait for the first.
        for (int i = first; i < first + size / 2; i++) {
            double wRe = re[i];
            double wIm = im[i];
            double addedRe = ratioRe * wRe - ratioIm * wIm - re[size - 1 - i];
            double addedIm = ratioRe * wIm + ratioIm * wRe - im[size - 1 - i];
            toRe[at + way] = wRe - ratioIm * uIm + ratioRe * uRe;
            toIm[at + way] = wIm + ratioIm * uRe + ratioRe * uIm;
            double nextRe = addedRe - squareIm * uIm + squareRe * uRe;
            uIm = addedIm + squareIm * uRe + squareRe * uIm;
            uRe = nextRe;
            at += 2 * way;
            toRe[at] = uRe;
            toIm[at] = uIm;
        }
    }
}
