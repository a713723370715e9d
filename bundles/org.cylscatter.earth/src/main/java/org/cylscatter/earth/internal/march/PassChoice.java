package org.cylscatter.earth.internal.march;

/**
 * Vector code is very slow until it is compiled, so it takes over only once a process has done enough work to repay
 * that, and only if the JVM was started with {@code --add-modules jdk.incubator.vector}.
 */
final class PassChoice {
    /** Samples transformed, about a tenth of a second of the plain passes. */
    private static final long WARM_UP = 15_000_000;

    /** For this many more, the vector passes take only a few transforms: enough to have them compiled meanwhile. */
    private static final long TRIAL = 50_000_000;

    private static final int ONE_IN = 32;

    private static final Passes PLAIN = new PlainPasses();

    /** Both are updated without a lock: a lost update only delays the switch. */
    private static long work;

    private static int calls;

    private PassChoice() {}

    /** For a transform of a size. */
    static Passes next(int size) {
        if (work >= WARM_UP + TRIAL) {
            return Fastest.PASSES;
        }
        work += size;
        return work >= WARM_UP && ++calls % ONE_IN == 0 ? Fastest.PASSES : PLAIN;
    }

    /** Loaded on first need, for looking up the Vector API takes a while. */
    private static final class Fastest {
        static final Passes PASSES = find();

        private static Passes find() {
            try {
                return VectorPasses.isNative() ? new VectorPasses() : PLAIN;
            } catch (LinkageError absent) {
                return PLAIN;
            }
        }
    }
}
