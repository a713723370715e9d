package org.cylscatter.numerics;

/**
 * The field of the currents on a circle of radius R about the z axis, as a {@link SourceRing} sums it, but as a series
 * in single precision that holds to the first order in R / r. It leaves out the factor exp(-jr - jR² cos²θ / 2r) / r.
 * Immutable.
 *
 * <p>With ν = 1 / r and ψ a source's azimuth less the point's, the Green function's harmonics are those of exp(jx cos
 * ψ) (1 + νx cos ψ / 2), each times exp(-jn²ν / 2), where x = R sin θ (1 - R²ν² cos²θ / 2). The turn of the ray across
 * the ring brings further factors cos ψ and sin ψ. So each current needs five sums over n, with J_n and its neighbours,
 * which {@link RingSums} makes a field of.
 */
public final class RingSeries {
    /** The values for each order of a set: the complex factors of exp(jnφ) and of exp(-jnφ). */
    static final int STRIDE = 4;

    /** Miller's recurrence starts from this, and may grow by exp({@link #RANGE}). */
    static final float SEED = 1e-30f;

    private static final double RANGE = 120;

    /** The error that rounding leaves for each radian of R. */
    private static final double ROUNDING = 4e-7;

    /** Nearer than this the steps of the chirp are no longer small. */
    private static final double NEAREST = 50;

    final float radius;

    /** The even order at which the recurrence starts. */
    final int start;

    /** The highest harmonic of any set. */
    final int order;

    /** The meridional current, and then that round the axis if there is any; both over {@link #size}. */
    final float[][] sets;

    final double size;
    final double along;
    final double outward;

    /**
     * Prepares the sums; all harmonics run from -N to N, with any N.
     *
     * @param order one at which J_n(R) is as small as the error wanted
     * @param meridional the harmonics of a current that has shares along z and outwards
     * @param along the first of those shares
     * @param outward the second
     * @param around the harmonics of M_φ
     */
    public RingSeries(
            double radius, int order, ComplexArray meridional, double along, double outward, ComplexArray around) {
        this.radius = (float) radius;
        this.along = along;
        this.outward = outward;
        this.order = Math.min(order + 1, meridional.length() / 2);
        start = start(order);
        double turning = around.largest();
        size = Math.max(Double.MIN_NORMAL, Math.max(meridional.largest(), turning));
        sets = turning == 0 ? new float[][] {fold(meridional)} : new float[][] {fold(meridional), fold(around)};
    }

    private static int start(int order) {
        return order + 4 - order % 2;
    }

    /** The least distance from the ring at which the series keeps within an error; infinite if it never does. */
    public static double leastDistance(double radius, double error) {
        if (error < Precision.FINEST_SINGLE || ROUNDING * radius > error) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(NEAREST, Math.max((2 + radius) / Math.sqrt(error), radius * Math.cbrt(radius / (4 * error))));
    }

    /** The least R sin θ at which the recurrence of an order stays in range. */
    public static double leastArgument(int order) {
        // At x = n / cosh a it grows by n (a - tanh a), and either of these a keeps that within the range.
        double share = RANGE / start(order);
        return start(order) / Math.cosh(Math.max(share + Math.tanh(share), Math.cbrt(3 * share)));
    }

    private float[] fold(ComplexArray f) {
        float[] folded = new float[STRIDE * (order + 1)];
        int middle = f.length() / 2;
        double re = 1 / size;
        double im = 0;
        for (int n = 0; n <= order; n++) {
            double half = n == 0 ? 0.5 : 1;
            folded[STRIDE * n] = (float) (half * (re * f.re[middle + n] - im * f.im[middle + n]));
            folded[STRIDE * n + 1] = (float) (half * (re * f.im[middle + n] + im * f.re[middle + n]));
            folded[STRIDE * n + 2] = (float) (half * (re * f.re[middle - n] - im * f.im[middle - n]));
            folded[STRIDE * n + 3] = (float) (half * (re * f.im[middle - n] + im * f.re[middle - n]));
            double previous = re;
            re = -im;
            im = previous;
        }
        return folded;
    }

    /** The distance past which all terms in 1 / r but the phase change the field by less than an error. */
    public static double nearDistance(double radius, double error) {
        return (2 + radius) / error;
    }

    boolean needsFive(int set, boolean near) {
        return near && (set > 0 || outward != 0);
    }

    /** About the floating-point operations for a point. */
    long operations() {
        return 4L * start + (25L + 35L * sets.length) * (order + 1);
    }
}
