package org.cylscatter.importers.internal.built;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cylscatter.importers.internal.text.Spellings;

/** What short texts mean. A register repeats a few in every row, and reading their words is slow. Thread-safe. */
final class Remembered<T> {
    private static final int MAX_KEPT = 1000;
    private static final int MAX_LENGTH = 200;

    private final Function<String, T> reading;
    private final Map<String, T> known = new ConcurrentHashMap<>();

    /** With the reading of a text's {@linkplain Spellings#words words}. */
    Remembered(Function<String, T> ofWords) {
        reading = text -> ofWords.apply(Spellings.words(text));
    }

    T of(String text) {
        if (known.size() > MAX_KEPT) {
            known.clear();
        }
        return text.length() > MAX_LENGTH ? reading.apply(text) : known.computeIfAbsent(text, reading);
    }
}
