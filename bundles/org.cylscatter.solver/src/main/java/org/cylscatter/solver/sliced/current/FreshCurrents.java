package org.cylscatter.solver.sliced.current;

import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.radiation.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The currents of a body that has too many to keep as they are. Radiation goes through its panels from the foot up, so
 * each is made when it is reached, and is left to the collector afterwards. Thread-safe.
 */
final class FreshCurrents extends AbstractList<Moments> {
    private final int size;
    private final Supplier<List<Moments>> maker;
    private volatile WeakReference<List<Moments>> made = new WeakReference<>(null);

    private final @Nullable Samples packed;

    /** Those that are kept in a packed form. */
    FreshCurrents(int size, Samples packed) {
        this.size = size;
        this.packed = packed;
        maker = packed::unpacked;
    }

    /** One panel's slices; the maker gives the same values each time. */
    FreshCurrents(int size, Supplier<List<Moments>> maker) {
        this.size = size;
        this.maker = maker;
        packed = null;
    }

    @Nullable
    Samples packed() {
        return packed;
    }

    @Override
    public Moments get(int slice) {
        List<Moments> slices = made.get();
        if (slices == null) {
            slices = maker.get();
            made = new WeakReference<>(slices);
        }
        return slices.get(slice);
    }

    @Override
    public int size() {
        return size;
    }
}
