package org.cylscatter.earth.internal.smooth;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is found when first needed. Thread-safe, provided that two threads that race find the same. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        T known = value;
        if (known == null) {
            known = supplier.get();
            value = known;
        }
        return known;
    }
}
