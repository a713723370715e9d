package org.cylscatter.numerics;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static org.cylscatter.numerics.RingSeries.STRIDE;
import static org.cylscatter.numerics.RingSums.BELOW;
import static org.cylscatter.numerics.VectorSingles.S;
import static org.cylscatter.numerics.VectorSingles.W;

import jdk.incubator.vector.FloatVector;

/** {@link PlainRing} on the Vector API, with a point in each lane. */
final class VectorRing {
    private VectorRing() {}

    static void sum(RingSeries series, boolean near, RingSums work, int count) {
        for (int i = 0; i < count; i += W) {
            recur(series, work, i);
            turn(series.order, work, i);
            for (int set = 0; set < series.sets.length; set++) {
                int at = set * RingSums.SUMS * work.capacity + i;
                three(series.sets[set], work, at);
                if (series.needsFive(set, near)) {
                    two(series.sets[set], work, at);
                }
            }
        }
    }

    /** Leaves the inverse of the norm at the start of the basis. */
    private static void recur(RingSeries series, RingSums work, int i) {
        float[] j = work.bessel;
        FloatVector x = fromArray(S, work.cos, i);
        FloatVector y = fromArray(S, work.sin, i);
        FloatVector sine = x.mul(x).add(y.mul(y)).sqrt();
        FloatVector radius = broadcast(S, series.radius);
        FloatVector one = broadcast(S, 1f);
        FloatVector tilt =
                fromArray(S, work.cosine, i).mul(fromArray(S, work.nearness, i)).mul(radius);
        FloatVector step = broadcast(S, 2f)
                .div(tilt.mul(tilt).mul(-0.5f).add(one).mul(sine).mul(radius));
        sine.intoArray(work.sine, i);
        x.div(sine).intoArray(work.cos, i);
        y.div(sine).intoArray(work.sin, i);
        FloatVector odd = zero(S);
        FloatVector even = broadcast(S, RingSeries.SEED);
        FloatVector sum = odd;
        FloatVector order = broadcast(S, (float) series.start);
        even.intoArray(j, W * (BELOW + series.start));
        for (int at = W * (BELOW + series.start - 2); at >= W * BELOW; at -= 2 * W) {
            sum = sum.add(even);
            odd = even.mul(step.mul(order)).sub(odd);
            order = order.sub(one);
            even = odd.mul(step.mul(order)).sub(even);
            order = order.sub(one);
            odd.intoArray(j, at + W);
            even.intoArray(j, at);
        }
        odd.neg().intoArray(j, W * (BELOW - 1));
        fromArray(S, j, W * (BELOW + 2)).intoArray(j, W * (BELOW - 2));
        one.div(sum.add(sum).add(even)).intoArray(work.basis, 0);
    }

    private static void turn(int order, RingSums work, int i) {
        float[] basis = work.basis;
        FloatVector x = fromArray(S, work.cos, i);
        FloatVector y = fromArray(S, work.sin, i);
        FloatVector nearness = fromArray(S, work.nearness, i);
        FloatVector one = broadcast(S, 1f);
        FloatVector half = broadcast(S, -0.5f);
        FloatVector middle = broadcast(S, 0.5f);
        FloatVector cos = one;
        FloatVector sin = zero(S);
        FloatVector re = fromArray(S, basis, 0);
        FloatVector im = sin;
        for (int at = 0, end = STRIDE * W * (order + 1); at < end; at += STRIDE * W) {
            FloatVector reCos = re.mul(cos);
            FloatVector imSin = im.mul(sin);
            reCos.sub(imSin).intoArray(basis, at);
            reCos.add(imSin).intoArray(basis, at + 2 * W);
            FloatVector imCos = im.mul(cos);
            FloatVector reSin = re.mul(sin);
            imCos.add(reSin).intoArray(basis, at + W);
            imCos.sub(reSin).intoArray(basis, at + 3 * W);
            FloatVector next = cos.mul(x).sub(sin.mul(y));
            sin = cos.mul(y).add(sin.mul(x));
            cos = next;
            FloatVector lag = nearness.mul(middle);
            FloatVector stays = lag.mul(lag).mul(half).add(one);
            next = re.mul(stays).add(im.mul(lag));
            im = im.mul(stays).sub(re.mul(lag));
            re = next;
            middle = middle.add(one);
        }
    }

    /** The first three sums. */
    private static void three(float[] f, RingSums work, int at) {
        float[] b = work.basis;
        float[] j = work.bessel;
        FloatVector re0 = zero(S);
        FloatVector im0 = re0;
        FloatVector re1 = re0;
        FloatVector im1 = re0;
        FloatVector re2 = re0;
        FloatVector im2 = re0;
        for (int k = 0; k < f.length; k += STRIDE) {
            FloatVector re = fromArray(S, b, W * k);
            FloatVector im = fromArray(S, b, W * k + W);
            FloatVector x = broadcast(S, f[k]);
            FloatVector y = broadcast(S, f[k + 1]);
            FloatVector upRe = re.mul(x).sub(im.mul(y));
            FloatVector upIm = re.mul(y).add(im.mul(x));
            re = fromArray(S, b, W * k + 2 * W);
            im = fromArray(S, b, W * k + 3 * W);
            x = broadcast(S, f[k + 2]);
            y = broadcast(S, f[k + 3]);
            FloatVector downRe = re.mul(x).sub(im.mul(y));
            FloatVector downIm = re.mul(y).add(im.mul(x));
            FloatVector evenRe = upRe.add(downRe);
            FloatVector evenIm = upIm.add(downIm);
            FloatVector oddRe = upRe.sub(downRe);
            FloatVector oddIm = upIm.sub(downIm);
            int n = W / STRIDE * k;
            FloatVector weight = fromArray(S, j, n + 2 * W);
            re0 = evenRe.mul(weight).add(re0);
            im0 = evenIm.mul(weight).add(im0);
            x = fromArray(S, j, n + W);
            y = fromArray(S, j, n + 3 * W);
            weight = x.sub(y);
            re1 = evenRe.mul(weight).add(re1);
            im1 = evenIm.mul(weight).add(im1);
            weight = x.add(y);
            re2 = oddRe.mul(weight).add(re2);
            im2 = oddIm.mul(weight).add(im2);
        }
        float[] sums = work.sums;
        int step = work.capacity;
        re0.intoArray(sums, at);
        im0.intoArray(sums, at + step);
        re1.intoArray(sums, at + 2 * step);
        im1.intoArray(sums, at + 3 * step);
        re2.intoArray(sums, at + 4 * step);
        im2.intoArray(sums, at + 5 * step);
    }

    /** The other two. One loop for all five would be more than the compiler always inlines. */
    private static void two(float[] f, RingSums work, int at) {
        float[] b = work.basis;
        float[] j = work.bessel;
        FloatVector re3 = zero(S);
        FloatVector im3 = re3;
        FloatVector re4 = re3;
        FloatVector im4 = re3;
        for (int k = 0; k < f.length; k += STRIDE) {
            FloatVector re = fromArray(S, b, W * k);
            FloatVector im = fromArray(S, b, W * k + W);
            FloatVector x = broadcast(S, f[k]);
            FloatVector y = broadcast(S, f[k + 1]);
            FloatVector upRe = re.mul(x).sub(im.mul(y));
            FloatVector upIm = re.mul(y).add(im.mul(x));
            re = fromArray(S, b, W * k + 2 * W);
            im = fromArray(S, b, W * k + 3 * W);
            x = broadcast(S, f[k + 2]);
            y = broadcast(S, f[k + 3]);
            FloatVector downRe = re.mul(x).sub(im.mul(y));
            FloatVector downIm = re.mul(y).add(im.mul(x));
            FloatVector evenRe = upRe.add(downRe);
            FloatVector evenIm = upIm.add(downIm);
            FloatVector oddRe = upRe.sub(downRe);
            FloatVector oddIm = upIm.sub(downIm);
            int n = W / STRIDE * k;
            x = fromArray(S, j, n);
            y = fromArray(S, j, n + 4 * W);
            FloatVector weight = x.add(y);
            re3 = evenRe.mul(weight).add(re3);
            im3 = evenIm.mul(weight).add(im3);
            weight = x.sub(y);
            re4 = oddRe.mul(weight).add(re4);
            im4 = oddIm.mul(weight).add(im4);
        }
        float[] sums = work.sums;
        int step = work.capacity;
        re3.intoArray(sums, at + 6 * step);
        im3.intoArray(sums, at + 7 * step);
        re4.intoArray(sums, at + 8 * step);
        im4.intoArray(sums, at + 9 * step);
    }
}
