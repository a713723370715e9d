package org.cylscatter.solver.sliced.current;

import java.lang.ref.WeakReference;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.cylscatter.solver.harmonic.Moments;

/**
 * The currents of a body that has too many to keep. Radiation goes through its panels from the foot up, so each is made
 * when it is reached, and is left to the collector afterwards. Thread-safe.
 */
final class FreshCurrents extends AbstractList<Moments> {
    private final int size;
    private final Supplier<List<Moments>> maker;
    private volatile WeakReference<List<Moments>> made = new WeakReference<>(null);

    /** One panel's slices; the maker gives the same values each time. */
    FreshCurrents(int size, Supplier<List<Moments>> maker) {
        this.size = size;
        this.maker = maker;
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
