package org.cylscatter.numerics;

import java.util.Arrays;

/** Evaluates {@link RingSeries} at groups of points. It holds the work arrays of one thread. */
public final class RingSums {
    /**
     * The sums of a set, each real and imaginary. With T and U the sum and the difference of its terms n and -n, they
     * are those of T J_n, T (J_n-1 - J_n+1), U (J_n-1 + J_n+1), T (J_n-2 + J_n+2) and U (J_n-2 - J_n+2).
     */
    static final int SUMS = 10;

    /** The orders below zero that {@link #bessel} holds. */
    static final int BELOW = 2;

    private static final Changeover SERIES = new Changeover();

    final int capacity;

    /** A direction's x and y, which the loops make the cosine and the sine of its azimuth. */
    final float[] cos;

    final float[] sin;

    /** The sine and the cosine of its angle to the axis. */
    final float[] sine;

    final float[] cosine;
    final float[] nearness;

    /** By set and sum, a value for each point. */
    final float[] sums;

    /**
     * For the points in hand, J_n by order, not normalised, and the factors of the terms n and -n, which make up for
     * it.
     */
    float[] bessel = {};

    float[] basis = {};

    /** For groups of up to so many points. */
    public RingSums(int points) {
        capacity = Kernels.padded(points);
        cos = new float[capacity];
        sin = new float[capacity];
        sine = new float[capacity];
        cosine = new float[capacity];
        nearness = new float[capacity];
        sums = new float[2 * SUMS * capacity];
    }

    /**
     * Sets the field at the first {@code count} points, which must keep {@link RingSeries#leastDistance} and {@link
     * RingSeries#leastArgument}.
     *
     * @param near whether they may be within {@link RingSeries#nearDistance}
     * @param field arrays for E along x, y and z, followed by three for H if that is wanted
     */
    public void evaluate(RingSeries series, boolean near, Bearings bearings, int count, ComplexArray[] field) {
        load(series, bearings, count);
        long operations = count * series.operations();
        long ticket = SERIES.begin(operations);
        Kernels.singles(ticket).sumRing(series, near, this, count);
        SERIES.end(ticket, operations);
        if (!near) {
            addUpFar(series, count, field);
        } else {
            for (int set = 0; set < 2; set++) {
                int made = set >= series.sets.length ? 0 : series.needsFive(set, near) ? SUMS : SUMS - 4;
                for (int sum = set * SUMS + made; sum < (set + 1) * SUMS; sum++) {
                    Arrays.fill(sums, sum * capacity, sum * capacity + count, 0);
                }
            }
            addUp(series, count, field);
        }
    }

    /** The lanes past the last point repeat it, so that they too stay in range. */
    void load(RingSeries series, Bearings bearings, int count) {
        if (bessel.length < Kernels.LANES * (series.start + 2 * BELOW)) {
            bessel = new float[Kernels.LANES * (series.start + 2 * BELOW)];
            basis = new float[RingSeries.STRIDE * bessel.length];
        }
        double[] x = bearings.x();
        double[] y = bearings.y();
        double[] z = bearings.z();
        double[] near = bearings.nearness();
        for (int i = 0, end = Kernels.padded(count); i < end; i++) {
            int point = Math.min(i, count - 1);
            cos[i] = (float) x[point];
            sin[i] = (float) y[point];
            cosine[i] = (float) z[point];
            nearness[i] = (float) near[point];
        }
    }

    /** What {@link #addUp} comes to with no ν. */
    private void addUpFar(RingSeries series, int count, ComplexArray[] field) {
        float[] m = sums;
        int step = capacity;
        double along = series.size * series.along;
        double out = series.size * series.outward / 2;
        double round = series.sets.length > 1 ? series.size / 2 : 0;
        for (int i = 0, k = (series.sets.length - 1) * SUMS * step; i < count; i++, k++) {
            double s = sine[i];
            double c = cosine[i];
            double polarRe = c * (out * m[i + 3 * step] - round * m[k + 4 * step]) - s * along * m[i];
            double polarIm = -c * (out * m[i + 2 * step] + round * m[k + 5 * step]) - s * along * m[i + step];
            double acrossRe = out * m[i + 4 * step] + round * m[k + 3 * step];
            double acrossIm = out * m[i + 5 * step] - round * m[k + 2 * step];
            double x = cos[i];
            double y = sin[i];
            field[0].set(i, x * c * polarRe - y * acrossRe, x * c * polarIm - y * acrossIm);
            field[1].set(i, y * c * polarRe + x * acrossRe, y * c * polarIm + x * acrossIm);
            field[2].set(i, -s * polarRe, -s * polarIm);
            if (field.length > 3) {
                field[3].set(i, -x * c * acrossRe - y * polarRe, -x * c * acrossIm - y * polarIm);
                field[4].set(i, x * polarRe - y * c * acrossRe, x * polarIm - y * c * acrossIm);
                field[5].set(i, s * acrossRe, s * acrossIm);
            }
        }
    }

    /**
     * With z, a and f the means over ψ of M along z, away from the axis and across, C and S for a further factor cos ψ
     * or sin ψ, s and c the sine and the cosine of θ, and q = νR:
     *
     * <pre>
     * E_θ =  H_φ = c a (1 - jν/2) - s z (1 - jν) + q (c s (fS + 3 aC / 2) + (c² - s² / 2) zC)
     * E_φ = -H_θ = f (1 - jν/2) + q (s fC / 2 + c zS)
     * E_r = q (c (c aC - s zC) + fS) + 2jν (s a + c z)          H_r = q (c (aS - fC) - s zS)
     * </pre>
     */
    private void addUp(RingSeries series, int count, ComplexArray[] field) {
        float[] m = sums;
        int step = capacity;
        double along = series.size * series.along;
        double out = series.size * series.outward;
        double round = series.size;
        for (int i = 0, k = SUMS * step; i < count; i++, k++) {
            double s = sine[i];
            double c = cosine[i];
            double v = nearness[i];
            double q = v * series.radius;
            // Twice the means of the meridional current with cos ψ and with sin ψ.
            double mcRe = m[i + 3 * step];
            double mcIm = -m[i + 2 * step];
            double msRe = m[i + 4 * step];
            double msIm = m[i + 5 * step];
            double zRe = along * m[i];
            double zIm = along * m[i + step];
            double aRe = (out * mcRe - round * m[k + 4 * step]) / 2;
            double aIm = (out * mcIm - round * m[k + 5 * step]) / 2;
            double fRe = (out * msRe + round * m[k + 3 * step]) / 2;
            double fIm = (out * msIm - round * m[k + 2 * step]) / 2;
            // aC and fS are a mean and a difference, and so are fC and -aS.
            double oddRe = q * (out * m[i + 6 * step] + round * m[k + 9 * step]) / 4;
            double oddIm = q * (out * m[i + 7 * step] - round * m[k + 8 * step]) / 4;
            double acRe = q * out * m[i] / 2 - oddRe;
            double acIm = q * out * m[i + step] / 2 - oddIm;
            double fsRe = acRe + 2 * oddRe;
            double fsIm = acIm + 2 * oddIm;
            double evenRe = q * (out * m[i + 9 * step] - round * m[k + 6 * step]) / 4;
            double evenIm = -q * (out * m[i + 8 * step] + round * m[k + 7 * step]) / 4;
            double loopRe = q * round * m[k];
            double loopIm = q * round * m[k + step];
            double z = q * along / 2;
            double bend = z * (c * c - s * s / 2);
            double polarRe = c * (aRe + v / 2 * aIm + s * (fsRe + 1.5 * acRe)) - s * (zRe + v * zIm) + bend * mcRe;
            double polarIm = c * (aIm - v / 2 * aRe + s * (fsIm + 1.5 * acIm)) - s * (zIm - v * zRe) + bend * mcIm;
            double acrossRe = fRe + v / 2 * fIm + s / 2 * (loopRe / 2 + evenRe) + c * z * msRe;
            double acrossIm = fIm - v / 2 * fRe + s / 2 * (loopIm / 2 + evenIm) + c * z * msIm;
            double radialRe = c * (c * acRe - s * z * mcRe) + fsRe - 2 * v * (s * aIm + c * zIm);
            double radialIm = c * (c * acIm - s * z * mcIm) + fsIm + 2 * v * (s * aRe + c * zRe);
            store(field, 0, i, polarRe, polarIm, acrossRe, acrossIm, radialRe, radialIm);
            if (field.length > 3) {
                store(
                        field,
                        3,
                        i,
                        -acrossRe,
                        -acrossIm,
                        polarRe,
                        polarIm,
                        -c * loopRe - s * z * msRe,
                        -c * loopIm - s * z * msIm);
            }
        }
    }

    /** A vector from its complex parts along θ, φ and r. */
    private void store(
            ComplexArray[] field,
            int first,
            int i,
            double tRe,
            double tIm,
            double pRe,
            double pIm,
            double rRe,
            double rIm) {
        double s = sine[i];
        double c = cosine[i];
        double awayRe = c * tRe + s * rRe;
        double awayIm = c * tIm + s * rIm;
        field[first].set(i, cos[i] * awayRe - sin[i] * pRe, cos[i] * awayIm - sin[i] * pIm);
        field[first + 1].set(i, sin[i] * awayRe + cos[i] * pRe, sin[i] * awayIm + cos[i] * pIm);
        field[first + 2].set(i, c * rRe - s * tRe, c * rIm - s * tIm);
    }
}
