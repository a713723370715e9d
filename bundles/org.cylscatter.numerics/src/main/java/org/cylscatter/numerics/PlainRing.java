package org.cylscatter.numerics;

import static org.cylscatter.numerics.RingSeries.STRIDE;
import static org.cylscatter.numerics.RingSums.BELOW;

/** The sums of a {@link RingSeries} in plain Java. {@link VectorRing} mirrors every operation here. */
final class PlainRing {
    private PlainRing() {}

    static void sum(RingSeries series, boolean near, RingSums work, int count) {
        for (int i = 0; i < count; i++) {
            turn(series.order, work, i, 1 / recur(series, work, i));
            for (int set = 0; set < series.sets.length; set++) {
                int at = set * RingSums.SUMS * work.capacity + i;
                three(series.sets[set], work, at);
                if (series.needsFive(set, near)) {
                    two(series.sets[set], work, at);
                }
            }
        }
    }

    /** Returns J_0 + 2 sum J_2k in the scale of the values that it leaves. */
    private static float recur(RingSeries series, RingSums work, int i) {
        float[] j = work.bessel;
        float sine = (float) Math.sqrt(work.cos[i] * work.cos[i] + work.sin[i] * work.sin[i]);
        float tilt = work.cosine[i] * work.nearness[i] * series.radius;
        float step = 2 / ((tilt * tilt * -0.5f + 1) * sine * series.radius);
        work.sine[i] = sine;
        work.cos[i] /= sine;
        work.sin[i] /= sine;
        float odd = 0;
        float even = RingSeries.SEED;
        float sum = 0;
        j[BELOW + series.start] = even;
        for (int n = series.start; n > 0; n -= 2) {
            sum += even;
            odd = even * (step * n) - odd;
            even = odd * (step * (n - 1)) - even;
            j[BELOW + n - 1] = odd;
            j[BELOW + n - 2] = even;
        }
        j[BELOW - 1] = -odd;
        j[BELOW - 2] = j[BELOW + 2];
        return sum + sum + even;
    }

    /** The factors exp(-jn²ν / 2 ± jnφ), times a scale. */
    private static void turn(int order, RingSums work, int i, float scale) {
        float[] basis = work.basis;
        float x = work.cos[i];
        float y = work.sin[i];
        float nearness = work.nearness[i];
        float cos = 1;
        float sin = 0;
        float re = scale;
        float im = 0;
        for (int n = 0; n <= order; n++) {
            basis[STRIDE * n] = re * cos - im * sin;
            basis[STRIDE * n + 1] = im * cos + re * sin;
            basis[STRIDE * n + 2] = re * cos + im * sin;
            basis[STRIDE * n + 3] = im * cos - re * sin;
            float next = cos * x - sin * y;
            sin = cos * y + sin * x;
            cos = next;
            float lag = nearness * (n + 0.5f);
            float stays = lag * lag * -0.5f + 1;
            next = re * stays + im * lag;
            im = im * stays - re * lag;
            re = next;
        }
    }

    /** The first three sums. */
    private static void three(float[] f, RingSums work, int at) {
        float[] b = work.basis;
        float[] j = work.bessel;
        float re0 = 0;
        float im0 = 0;
        float re1 = 0;
        float im1 = 0;
        float re2 = 0;
        float im2 = 0;
        for (int n = 0, k = 0; k < f.length; n++, k += STRIDE) {
            float upRe = b[k] * f[k] - b[k + 1] * f[k + 1];
            float upIm = b[k] * f[k + 1] + b[k + 1] * f[k];
            float downRe = b[k + 2] * f[k + 2] - b[k + 3] * f[k + 3];
            float downIm = b[k + 2] * f[k + 3] + b[k + 3] * f[k + 2];
            float evenRe = upRe + downRe;
            float evenIm = upIm + downIm;
            float oddRe = upRe - downRe;
            float oddIm = upIm - downIm;
            re0 += evenRe * j[n + 2];
            im0 += evenIm * j[n + 2];
            re1 += evenRe * (j[n + 1] - j[n + 3]);
            im1 += evenIm * (j[n + 1] - j[n + 3]);
            re2 += oddRe * (j[n + 1] + j[n + 3]);
            im2 += oddIm * (j[n + 1] + j[n + 3]);
        }
        float[] sums = work.sums;
        int step = work.capacity;
        sums[at] = re0;
        sums[at + step] = im0;
        sums[at + 2 * step] = re1;
        sums[at + 3 * step] = im1;
        sums[at + 4 * step] = re2;
        sums[at + 5 * step] = im2;
    }

    /** The other two. */
    private static void two(float[] f, RingSums work, int at) {
        float[] b = work.basis;
        float[] j = work.bessel;
        float re3 = 0;
        float im3 = 0;
        float re4 = 0;
        float im4 = 0;
        for (int n = 0, k = 0; k < f.length; n++, k += STRIDE) {
            float upRe = b[k] * f[k] - b[k + 1] * f[k + 1];
            float upIm = b[k] * f[k + 1] + b[k + 1] * f[k];
            float downRe = b[k + 2] * f[k + 2] - b[k + 3] * f[k + 3];
            float downIm = b[k + 2] * f[k + 3] + b[k + 3] * f[k + 2];
            float evenRe = upRe + downRe;
            float evenIm = upIm + downIm;
            float oddRe = upRe - downRe;
            float oddIm = upIm - downIm;
            re3 += evenRe * (j[n] + j[n + 4]);
            im3 += evenIm * (j[n] + j[n + 4]);
            re4 += oddRe * (j[n] - j[n + 4]);
            im4 += oddIm * (j[n] - j[n + 4]);
        }
        float[] sums = work.sums;
        int step = work.capacity;
        sums[at + 6 * step] = re3;
        sums[at + 7 * step] = im3;
        sums[at + 8 * step] = re4;
        sums[at + 9 * step] = im4;
    }
}
