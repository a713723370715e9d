package org.cylscatter.numerics;

/**
 * The inner loops. Each exists twice, in plain Java and on the Vector API, with the same operations in the same order
 * and no fused multiply-add, so that the two agree to the last bit and the choice between them is one of speed alone.
 *
 * <p>The vector twin takes over as a {@link Changeover} says, and only if the JVM was started with {@code --add-modules
 * jdk.incubator.vector}.
 */
public final class Kernels {
    /** Arrays that hold a value per point must be padded to a multiple of this. */
    public static final int LANES = 8;

    private static final Loops PLAIN = new PlainLoops();
    private static final SingleLoops PLAIN_SINGLES = new PlainSingles();

    private static final Changeover MATRICES = new Changeover();
    private static final Changeover PRODUCTS = new Changeover();
    private static final Changeover DOTS = new Changeover();
    private static final Changeover PHASORS = new Changeover();

    private Kernels() {}

    /**
     * Says that a job begins which may well be all that the process does, and which the plain loops finish within a
     * second: sooner than the vector code is compiled. That then takes over later, if it has not yet.
     */
    public static void expectShortJob() {
        Changeover.postpone();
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
        long ticket = MATRICES.begin(8L * m * n * k);
        loops(ticket).multiplyAdd(m, n, k, a, b, c);
        MATRICES.end(ticket, 8L * m * n * k);
    }

    /** sum[i] += a[from + i] b[i], for {@code count} values of i from {@code start}. */
    public static void addProducts(ComplexArray a, int from, ComplexArray b, ComplexArray sum, int start, int count) {
        addProducts(a, from, b, 0, sum, start, count);
    }

    /** sum[i] += a[from + i] b[shift + i], for those i. */
    static void addProducts(
            ComplexArray a, int from, ComplexArray b, int shift, ComplexArray sum, int start, int count) {
        long ticket = PRODUCTS.begin(8L * count);
        loops(ticket).addProducts(a, from, b, shift, sum, start, start + count);
        PRODUCTS.end(ticket, 8L * count);
    }

    /** The real and the imaginary part of the sum of conj(a[i]) b[i]. */
    public static double[] dot(ComplexArray a, ComplexArray b) {
        ComplexArray partial = new ComplexArray(LANES);
        int whole = a.length() / LANES * LANES;
        long ticket = DOTS.begin(8L * whole);
        loops(ticket).dot(a, b, whole, partial);
        DOTS.end(ticket, 8L * whole);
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
        long ticket = PHASORS.begin(40L * count);
        loops(ticket).phasors(phase, result, count);
        PHASORS.end(ticket, 40L * count);
    }

    static Loops loops(long ticket) {
        return Changeover.isPlain(ticket) ? PLAIN : Fastest.LOOPS;
    }

    static SingleLoops singles(long ticket) {
        return Changeover.isPlain(ticket) ? PLAIN_SINGLES : Fastest.SINGLES;
    }

    /** Loaded on first need, for looking up the Vector API takes a while. */
    private static final class Fastest {
        static final Loops LOOPS = find();
        static final SingleLoops SINGLES = LOOPS == PLAIN ? PLAIN_SINGLES : new VectorSingles();

        private static Loops find() {
            try {
                return VectorLoops.isNative() ? new VectorLoops() : PLAIN;
            } catch (LinkageError absent) {
                return PLAIN;
            }
        }
    }
}
