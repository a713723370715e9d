package org.cylscatter.numerics;

/**
 * The inner loops. Each exists twice, in plain Java and on the Vector API, with the same operations in the same order
 * and no fused multiply-add, so that the two agree to the last bit and the choice between them is one of speed alone.
 *
 * <p>Vector code is very slow until it is compiled, so it takes over only once a process has done enough work to repay
 * that, and only if the JVM was started with {@code --add-modules jdk.incubator.vector}.
 */
public final class Kernels {
    /** Arrays that hold a value per point must be padded to a multiple of this. */
    public static final int LANES = 8;

    /** Floating-point operations, about a tenth of a second of the plain loops. */
    private static final long WARM_UP = 500_000_000;

    private static final long SHORT_JOB = 8 * WARM_UP;

    private static final Loops PLAIN = new PlainLoops();

    /** Updated without a lock: a lost update only delays the switch. */
    private static long work;

    private static volatile long warmUp = WARM_UP;

    private Kernels() {}

    /**
     * Says that a job begins which may well be all that the process does, and which the plain loops finish within a
     * second: sooner than the vector code is compiled. That then takes over later, if it has not yet.
     */
    public static void expectShortJob() {
        if (work < warmUp) {
            warmUp = SHORT_JOB;
        }
    }

    /** The least multiple of {@link #LANES} that holds a count. */
    public static int padded(int count) {
        return (count + LANES - 1) / LANES * LANES;
    }

    /** Whether long work runs on the Vector API in this JVM. */
    public static boolean isVectorised() {
        return Fastest.LOOPS != PLAIN;
    }

    /** C += A B, for A of m by k and B of k by n. The rows of B and C must be contiguous. */
    public static void multiplyAdd(int m, int n, int k, MatrixView a, MatrixView b, MatrixView c) {
        if (b.columnStep() != 1 || c.columnStep() != 1) {
            throw new IllegalArgumentException("The rows of B and C must be contiguous");
        }
        loops(8L * m * n * k).multiplyAdd(m, n, k, a, b, c);
    }

    /** sum[i] += a[from + i] b[i], for {@code count} values of i from {@code start}. */
    public static void addProducts(ComplexArray a, int from, ComplexArray b, ComplexArray sum, int start, int count) {
        loops(8L * count).addProducts(a, from, b, sum, start, start + count);
    }

    /** The real and the imaginary part of the sum of conj(a[i]) b[i]. */
    public static double[] dot(ComplexArray a, ComplexArray b) {
        ComplexArray partial = new ComplexArray(LANES);
        int whole = a.length() / LANES * LANES;
        loops(8L * whole).dot(a, b, whole, partial);
        PlainLoops.dot(a, b, whole, a.length(), partial);
        double[] sum = new double[2];
        for (int lane = 0; lane < LANES; lane++) {
            sum[0] += partial.re[lane];
            sum[1] += partial.im[lane];
        }
        return sum;
    }

    /** result[i] = exp(j phase[i]), to 1e-9 plus the rounding of the phase itself; the arrays are padded. */
    public static void phasors(double[] phase, ComplexArray result, int count) {
        loops(40L * count).phasors(phase, result, count);
    }

    static Loops loops(long operations) {
        if (work >= warmUp) {
            return Fastest.LOOPS;
        }
        work += operations;
        return PLAIN;
    }

    /** Loaded on first need, for looking up the Vector API takes a while. */
    private static final class Fastest {
        static final Loops LOOPS = find();

        private static Loops find() {
            try {
                return VectorLoops.isNative() ? new VectorLoops() : PLAIN;
            } catch (LinkageError absent) {
                return PLAIN;
            }
        }
    }
}
