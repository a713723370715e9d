package org.cylscatter.importers.internal.gis;

import java.util.Locale;
import java.util.Map;

/**
 * One point of a map, in the file's own coordinates.
 *
 * @param id the one that the format itself gives it, or empty
 * @param altitude its third coordinate (m), or NaN
 * @param properties its attributes as text
 */
public record GisFeature(long line, String id, double x, double y, double altitude, Map<String, String> properties) {
    /** A property in lower case, or empty. */
    String tag(String key) {
        return properties.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }
}
