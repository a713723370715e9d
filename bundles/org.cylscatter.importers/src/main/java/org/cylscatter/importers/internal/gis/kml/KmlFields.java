package org.cylscatter.importers.internal.gis.kml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What KML says of its data beside their values: the display names and units of schemas, and tables in balloons. */
final class KmlFields {
    private static final Pattern MARKUP = Pattern.compile("<[^<>]*+>");
    private static final Pattern ROW_END = Pattern.compile("(?i)<(/tr|br|/p|/li|/div)\\b[^<>]*+>");
    private static final Pattern NEXT_CELL = Pattern.compile("(?i)</t[dh]>\\s*+<t[dh]\\b[^<>]*+>");
    private static final Pattern PAIR = Pattern.compile("([^:=]{1,80}+)[:=]++\\s*+(.{1,80})");

    /** By the schema's id, the properties that each of its fields brings along. */
    private final Map<String, Map<String, Map<String, String>>> schemas = new HashMap<>();

    /** A display name without its HTML. */
    static String plain(String html) {
        return MARKUP.matcher(html).replaceAll(" ").replace("&nbsp;", " ").strip();
    }

    /** The rows of a balloon's table and its lines such as "Height: 80", under keys that mean nothing of themselves. */
    static Map<String, String> described(String html) {
        Map<String, String> pairs = new LinkedHashMap<>();
        String rows = ROW_END.matcher(NEXT_CELL.matcher(html).replaceAll(":")).replaceAll("\n");
        plain(rows)
                .lines()
                .map(line -> PAIR.matcher(line.strip()))
                .filter(Matcher::matches)
                .forEach(pair -> pairs.putIfAbsent(
                        "description/" + pair.group(1).strip(), pair.group(2).replaceFirst("^[: ]+", "")));
        return pairs;
    }

    void declare(String schema, String field, String key, String value) {
        schemas.computeIfAbsent(schema, absent -> new HashMap<>())
                .computeIfAbsent(field, absent -> new HashMap<>())
                .put(key, value);
    }

    /** The display name and the unit of a field, as properties. A lone schema needs no reference. */
    Map<String, String> of(String schemaUrl, String field) {
        Map<String, Map<String, String>> schema = schemaUrl.isEmpty() && schemas.size() == 1
                ? schemas.values().iterator().next()
                : schemas.getOrDefault(schemaUrl.substring(schemaUrl.indexOf('#') + 1), Map.of());
        return schema.getOrDefault(field, Map.of());
    }
}
