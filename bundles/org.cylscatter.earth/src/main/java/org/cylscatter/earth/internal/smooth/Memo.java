package org.cylscatter.earth.internal.smooth;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A pure function that remembers its values, and forgets them all when they are too many. Thread-safe. */
final class Memo<K, V> {
    private final Map<K, V> known = new ConcurrentHashMap<>();
    private final int most;
    private final Function<K, V> function;

    Memo(int most, Function<K, V> function) {
        this.most = most;
        this.function = function;
    }

    V get(K key) {
        V value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() >= most) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
