package org.cylscatter.importers.internal.text;

import java.util.HashMap;
import java.util.Map;

/** Hands out names, each once. */
public final class UniqueNames {
    /** For each name that is taken, the last suffix that was tried for it. */
    private final Map<String, Integer> suffixes = new HashMap<>();

    public void reserve(String name) {
        suffixes.putIfAbsent(name, 1);
    }

    /** The name, or if it is taken the name with the first free suffix from _2 on. */
    public String claim(String name) {
        String free = name;
        while (suffixes.putIfAbsent(free, 1) != null) {
            free = name + "_" + suffixes.merge(name, 1, Integer::sum);
        }
        return free;
    }
}
