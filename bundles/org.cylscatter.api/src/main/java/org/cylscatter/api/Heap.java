package org.cylscatter.api;

import java.util.Locale;

/** For those who do the work: refuses, before it starts, a job that the heap cannot hold. */
public final class Heap {
    private Heap() {}

    /** The bytes that one job may plan on; the rest is left to the collector and the host. */
    public static double available() {
        return 0.75 * Runtime.getRuntime().maxMemory();
    }

    /**
     * Checks that a job fits.
     *
     * @param job the subject of the error's sentence, such as "A map of 9 points"
     * @param cure advice beside that of a larger heap
     * @throws InvalidInputException if it needs more bytes than are {@linkplain #available available}
     */
    public static void require(double bytes, String job, String cure) {
        if (bytes > available()) {
            throw new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    String.format(
                            Locale.ROOT,
                            "%s needs about %,.0f MB, and %,.0f MB of the heap can be used. %s, or raise Java's -Xmx.",
                            job,
                            bytes / 1e6,
                            available() / 1e6,
                            cure)));
        }
    }
}
