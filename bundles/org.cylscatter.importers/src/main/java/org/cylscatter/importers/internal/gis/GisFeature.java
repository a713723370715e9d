package org.cylscatter.importers.internal.gis;

import java.util.Locale;
import java.util.Map;

/**
 * One point of a map, in the file's own coordinates.
 *
 * @param id the one that the format itself gives it, or empty
 * @param altitude its third coordinate in the vertical unit of its coordinate system, or NaN
 * @param properties its attributes as text. Keys that start with {@code @} are the reader's own
 */
public record GisFeature(long line, String id, double x, double y, double altitude, Map<String, String> properties) {
    /** Before a key, gives the key of the name under which the file displays that property. */
    public static final String LABEL = "@label:";

    /** The key of a status that follows from the format's rules, and outweighs any property. */
    public static final String STATUS = "@status";

    /** A property in lower case, or empty. */
    String tag(String key) {
        return properties.getOrDefault(key, "").strip().toLowerCase(Locale.ROOT);
    }
}
