package org.cylscatter.importers.internal.gis.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.io.FileErrors;
import org.cylscatter.io.IoCodes;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON feature by feature, each as maps, lists and texts. A null is left out of a map. */
final class GeoJsonText {
    /** Takes one feature. */
    interface Handler {
        void feature(Map<?, ?> feature, long line);
    }

    private static final int MAX_VALUES = 2_000_000;

    private final Path file;
    private final JsonParser json;
    private int values;

    private GeoJsonText(Path file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    /** Hands over the features, and returns the other members of their collection. */
    static Map<?, ?> read(Path file, Handler handler) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (Reader text = GisInput.open(file);
                JsonParser json = factory.createParser(text)) {
            return new GeoJsonText(file, json).roots(handler);
        } catch (JsonProcessingException e) {
            throw GisInput.error(
                    file,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    IoCodes.MALFORMED_FILE,
                    "the JSON is broken (" + e.getOriginalMessage().replaceAll("(?s) \\((start|for) .*|: enable .*", "")
                            + "); mend it, or save it again.");
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    static Map<?, ?> map(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map : Map.of();
    }

    static List<?> list(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    static String text(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    /** One collection, or any number of features one after the other. */
    private Map<?, ?> roots(Handler handler) throws IOException {
        Map<?, ?> collection = null;
        while (json.nextToken() != null) {
            long line = line();
            if (collection != null || !json.isExpectedStartObjectToken()) {
                throw GisInput.error(file, line, IoCodes.MALFORMED_FILE, "text follows the collection; delete it.");
            }
            Map<String, Object> root = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && ("features".equals(name) || "elements".equals(name))) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        long start = line();
                        values = 0;
                        handler.feature(map(value(3)), start);
                    }
                } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                    root.put(name, value(2));
                }
            }
            if ("Feature".equals(root.get("type"))) {
                values = 0;
                handler.feature(root, line);
            } else {
                collection = root;
            }
        }
        return map(collection);
    }

    private Object value(int depth) throws IOException {
        GisInput.requireDepth(file, line(), depth);
        if (++values > MAX_VALUES) {
            throw GisInput.error(
                    file, line(), IoCodes.TOO_LARGE, "a feature has over " + MAX_VALUES + " values; delete it.");
        }
        if (json.isExpectedStartObjectToken()) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    map.put(name, value(depth + 1));
                }
            }
            return map;
        }
        if (json.isExpectedStartArrayToken()) {
            List<Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(depth + 1));
            }
            return list;
        }
        return json.getText();
    }

    private long line() {
        return json.currentTokenLocation().getLineNr();
    }
}
