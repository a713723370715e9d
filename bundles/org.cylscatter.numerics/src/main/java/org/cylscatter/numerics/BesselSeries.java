package org.cylscatter.numerics;

/**
 * Sums of the form S = sum over n of j^n J_n(X sin theta) exp(-j n^2 / 2r) f_n exp(j n phi), for points at (r, theta,
 * phi) and one or more sets of coefficients f_n. It is the Fresnel-zone transform of a function on a circle of radius
 * X.
 *
 * <p>The loops recur downward on g_n = J_n(X s) / s^n, with s = sin theta: g_{n-1} = (2n / X) g_n - s^2 g_{n+1}. That
 * needs no division per point, holds on the axis, and stays in range for X up to 2000. The factor s^n comes back with
 * the powers of s exp(j phi), which is the direction's x + jy. On a larger circle g_n stays in range only while s^n
 * does, and the steeper points are summed from a {@link BesselTable}.
 */
public final class BesselSeries {
    /** Up to this X the loops hold in every direction. */
    private static final double ANY_DIRECTION = 2000;

    /** Past it they hold while s^n is above exp(-this). */
    private static final double RANGE = 500;

    private static final Changeover SERIES = new Changeover();

    /** The least s^2 that the loops take. */
    private final double leastSquare;

    /** 2 / X. */
    final double step;

    final int order;

    /** The even order at which the recurrence starts. */
    final int start;

    /** For each set and order in turn, the complex factors of cos(n phi) and of sin(n phi). */
    final double[][] coefficients;

    /**
     * Prepares the sums.
     *
     * @param radius X, from 1e-12 up
     * @param order the highest |n| to sum, where J_n(X) must be as small as the error wanted
     * @param sets the f_n of each sum, for n from -N to N with any N
     */
    public BesselSeries(double radius, int order, ComplexArray... sets) {
        this.step = 2 / radius;
        this.order = order;
        this.start = order + 2 - order % 2;
        leastSquare = radius > ANY_DIRECTION ? Math.exp(-2 * RANGE / start) : 0;
        coefficients = new double[sets.length][4 * (order + 1)];
        for (int set = 0; set < sets.length; set++) {
            fold(sets[set], coefficients[set]);
        }
    }

    private void fold(ComplexArray f, double[] folded) {
        int middle = f.length() / 2;
        folded[0] = f.re[middle];
        folded[1] = f.im[middle];
        double turnRe = 1;
        double turnIm = 0;
        for (int n = 1; n <= Math.min(order, middle); n++) {
            double previous = turnRe;
            turnRe = -turnIm;
            turnIm = previous;
            double evenRe = f.re[middle + n] + f.re[middle - n];
            double evenIm = f.im[middle + n] + f.im[middle - n];
            double oddRe = f.im[middle - n] - f.im[middle + n];
            double oddIm = f.re[middle + n] - f.re[middle - n];
            folded[4 * n] = turnRe * evenRe - turnIm * evenIm;
            folded[4 * n + 1] = turnRe * evenIm + turnIm * evenRe;
            folded[4 * n + 2] = turnRe * oddRe - turnIm * oddIm;
            folded[4 * n + 3] = turnRe * oddIm + turnIm * oddRe;
        }
    }

    /** The number of sums. */
    public int sets() {
        return coefficients.length;
    }

    /** Sets sums[set] at the first {@code count} points, for r above 5; the arrays are padded. */
    public void evaluate(Bearings bearings, int count, ComplexArray[] sums) {
        long operations = (long) count * order * (24 + 14 * sets());
        long ticket = SERIES.begin(operations);
        Kernels.loops(ticket).sumSeries(this, bearings, count, sums);
        SERIES.end(ticket, operations);
        for (int i = 0; leastSquare > 0 && i < count; i++) {
            double x = bearings.x()[i];
            double y = bearings.y()[i];
            if (x * x + y * y < leastSquare) {
                sumSteep(x, y, bearings.nearness()[i], sums, i);
            }
        }
    }

    private void sumSteep(double x, double y, double nearness, ComplexArray[] sums, int point) {
        BesselTable table = new BesselTable(Math.max(1e-30, 2 / step * Math.hypot(x, y)), order);
        double azimuth = Math.atan2(y, x);
        for (int set = 0; set < sets(); set++) {
            sums[set].set(point, 0, 0);
        }
        // Once an order has an exponent, its J_n is below 2^-100.
        for (int n = 0; n <= order && table.exponent(n) == 0; n++) {
            double chirp = -0.5 * n * n * nearness;
            double re = table.j(n) * Math.cos(chirp);
            double im = table.j(n) * Math.sin(chirp);
            double cos = Math.cos(n * azimuth);
            double sin = Math.sin(n * azimuth);
            for (int set = 0; set < sets(); set++) {
                double[] f = coefficients[set];
                sums[set].addProduct(
                        point, re, im, cos * f[4 * n] + sin * f[4 * n + 2], cos * f[4 * n + 1] + sin * f[4 * n + 3]);
            }
        }
    }
}
