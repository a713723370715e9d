package org.cylscatter.importers.internal.draft;

/** How many structures one file may give. */
public final class StructureLimit {
    private static final int STATED = 500_000;

    /** What a structure takes of the heap while it is read, placed and validated (bytes). */
    private static final int BYTES_EACH = 1000;

    /** The stated limit, or fewer in a heap that would run out first. */
    public static final int STRUCTURES =
            (int) Math.min(STATED, Runtime.getRuntime().maxMemory() / BYTES_EACH);

    private StructureLimit() {}

    /** The end of a sentence that has named a cure. */
    public static String otherCure() {
        return STRUCTURES < STATED ? ", or raise Java's -Xmx, which sets this limit." : ".";
    }
}
