package org.cylscatter.numerics;

/**
 * Says when one kernel goes over from its plain loop to its twin on the Vector API. That is a hundred times slower
 * until it is compiled, and is compiled only once it has run. So it gets a small share of the time, is timed, and takes
 * over when it proves quick. The twins agree to the last bit, so none of this shows in a result.
 *
 * <p>The counts are updated without a lock: a lost update only delays the change.
 */
final class Changeover {
    private static final long PLAIN = 0;
    private static final long SETTLED = 1;

    /** The operations of the plain loop before the first trial, since loading the Vector API takes a while. */
    private static final long QUIET = 100_000_000;

    /** Those after which the twin takes over, however it has done. */
    private static final long ENOUGH = 6_000_000_000L;

    /** The nanoseconds of trials that an operation of the plain loop earns, about a fifth of its own time. */
    private static final double EARNED = 0.06;

    /** The nanoseconds for an operation below which a twin is compiled, and the most that one is charged. */
    private static final double QUICK = 0.5;

    private static final double DEAREST = 40;

    /** The operations over which trials are judged. */
    private static final long WINDOW = 300_000;

    private static volatile long quiet = QUIET;

    private long work;
    private double credit;
    private long tried;
    private double spent;
    private boolean settled;

    /** Puts off the trials of all kernels that have had none. */
    static void postpone() {
        quiet = ENOUGH * 2 / 3;
    }

    /** Whether the call with this ticket is the plain loop's. */
    static boolean isPlain(long ticket) {
        return ticket == PLAIN;
    }

    /** The ticket for a call of so many floating-point operations. */
    long begin(long operations) {
        return settled ? SETTLED : unsettled(operations);
    }

    private long unsettled(long operations) {
        work += operations;
        if (work < quiet && credit == 0) {
            return PLAIN;
        }
        if (work > ENOUGH || !Kernels.isVectorised()) {
            settled = true;
            return SETTLED;
        }
        credit += EARNED * operations;
        return credit < 0 ? PLAIN : System.nanoTime() | 2;
    }

    /** Ends that call. */
    void end(long ticket, long operations) {
        if (ticket != PLAIN && ticket != SETTLED) {
            judge(System.nanoTime() - ticket, operations);
        }
    }

    private void judge(long nanoseconds, long operations) {
        credit -= Math.min(nanoseconds, DEAREST * operations);
        spent += nanoseconds;
        tried += operations;
        if (tried >= WINDOW) {
            settled |= spent < QUICK * tried;
            spent = 0;
            tried = 0;
        }
    }
}
