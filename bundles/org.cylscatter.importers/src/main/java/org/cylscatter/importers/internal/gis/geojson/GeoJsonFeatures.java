package org.cylscatter.importers.internal.gis.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.scene.model.Structure;

/** One pass over a GeoJSON file: its points, their properties and their coordinate system. */
final class GeoJsonFeatures {
    /** A point, with the {@code crs} member and the exported shape of its feature, either of which may be empty. */
    record Point(GisFeature feature, String crs, Map<?, ?> shape) {}

    private static final Pattern EPSG = Pattern.compile("(?i)EPSG(?:[:/][\\d.]*[:/]|[: ]|\\b.*code=)(\\d{4,6})\\b");

    private final Path file;
    private final ImportOptions options;
    private final GisDraft scene;
    private final List<Point> points = new ArrayList<>();

    GeoJsonFeatures(Path file, ImportOptions options) {
        this.file = file;
        this.options = options;
        scene = new GisDraft(file, options);
    }

    SceneDraft read() {
        // The members of the collection may follow its features, so the points wait for them.
        Map<?, ?> collection = GeoJsonText.read(file, (feature, line) -> scene.attempt(() -> gather(feature, line)));
        if (collection.containsKey("osm3s") && collection.containsKey("remark")) {
            scene.warn(GisCodes.INCOMPLETE, "Overpass says " + quoted(collection, "remark") + "; run the query again.");
        }
        if ("true".equals(collection.get("exceededTransferLimit"))
                || "true".equals(GeoJsonText.map(collection.get("properties")).get("exceededTransferLimit"))) {
            scene.warn(GisCodes.INCOMPLETE, "its server sent only a part of the features; ask for a smaller area.");
        }
        Map<Point, Structure> exact =
                new ExportedShapes(file, scene).restore(GeoJsonText.map(collection.get("cylscatter")), points);
        Map<String, String> systems = new HashMap<>();
        String shared = GeoJsonText.text(collection.get("crs"));
        boolean degrees = points.stream()
                .map(Point::feature)
                .anyMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 180);
        for (Point point : points) {
            String crs = systems.computeIfAbsent(
                    point.crs().isEmpty() ? shared : point.crs(), member -> system(member, degrees, point.feature()));
            Structure shape = exact.get(point);
            if (shape == null) {
                scene.attempt(() -> scene.add(point.feature(), crs));
            } else {
                scene.attempt(() -> scene.add(point.feature(), crs, shape));
            }
        }
        return scene.finish();
    }

    private static String quoted(Map<?, ?> object, String key) {
        return GisInput.quote(GeoJsonText.text(object.get(key)));
    }

    /** The system that a {@code crs} member names, however it is laid out; empty where the options must tell. */
    private String system(String member, boolean degrees, GisFeature first) {
        Matcher epsg = EPSG.matcher(member.length() > 500 ? "" : member);
        String named = epsg.find() ? "EPSG:" + epsg.group(1) : "";
        named = member.contains("CRS83") ? "EPSG:4269" : named;
        named = member.contains("CRS27") ? "EPSG:4267" : named;
        if (!named.isEmpty() && !SceneDraft.LONGITUDE_LATITUDE.equals(named)) {
            return named;
        }
        if (!degrees && options.crs().isEmpty()) {
            throw GisInput.error(
                    file,
                    first.line(),
                    ImportCodes.UNKNOWN_CRS,
                    first.x() + ", " + first.y() + " is no longitude and latitude; name its system with --crs.");
        }
        if (named.isEmpty() && !member.isEmpty() && !member.matches("(?is).*(CRS:?|WGS.?)84.*")) {
            if (options.crs().isPresent()) {
                return "";
            }
            scene.warn(
                    GisCodes.CRS_ASSUMED,
                    "its crs " + GisInput.quote(member) + " is not understood, and the coordinates were read as"
                            + " longitude and latitude on WGS 84. If they are not, state --crs.");
        }
        return degrees ? SceneDraft.LONGITUDE_LATITUDE : "";
    }

    private void gather(Map<?, ?> feature, long line) {
        Map<String, String> properties = new LinkedHashMap<>();
        Map<?, ?> own = GeoJsonText.map(feature.get("properties"));
        for (Map<?, ?> source : List.of(own, GeoJsonText.map(own.get("tags")), GeoJsonText.map(feature.get("tags")))) {
            source.forEach((key, value) -> {
                if (!(value instanceof Map)) {
                    properties.put(GeoJsonText.text(key), GeoJsonText.text(value));
                }
            });
        }
        String id = GeoJsonText.text(feature.get("id"));
        for (Map<?, ?> source : List.of(own, feature)) {
            if (Set.of("node", "way", "relation").contains(GeoJsonText.text(source.get("type")))
                    && source.containsKey("id")) {
                id = source.get("type") + "/" + source.get("id");
                properties.remove("id");
            }
        }
        id = properties.getOrDefault("@id", id);
        Map<?, ?> geometry = GeoJsonText.map(feature.get("geometry"));
        List<List<?>> positions = new ArrayList<>();
        addPositions(feature.containsKey("center") ? GeoJsonText.map(feature.get("center")) : feature, positions);
        addPositions(geometry, positions);
        if (positions.isEmpty()) {
            scene.skip("not points", properties.getOrDefault("name", id), line);
        }
        String crs = GeoJsonText.text(geometry.containsKey("crs") ? geometry.get("crs") : feature.get("crs"));
        for (List<?> position : positions) {
            double x = coordinate(position, 0, line);
            double y = coordinate(position, 1, line);
            double z = position.size() > 2 ? coordinate(position, 2, line) : Double.NaN;
            Map<?, ?> shape = GeoJsonText.map(feature.get("cylscatter"));
            points.add(new Point(new GisFeature(line, id, x, y, z, properties), crs, shape));
        }
        GisInput.requireCount(file, points.size());
    }

    private static void addPositions(Map<?, ?> geometry, List<List<?>> positions) {
        String type = GeoJsonText.text(geometry.get("type"));
        Object coordinates = geometry.get("coordinates");
        if (geometry.containsKey("lon") && geometry.containsKey("lat")) {
            positions.add(List.of(GeoJsonText.text(geometry.get("lon")), GeoJsonText.text(geometry.get("lat"))));
        } else if ("Point".equalsIgnoreCase(type)
                && coordinates != null
                && !List.of().equals(coordinates)) {
            positions.add(GeoJsonText.list(coordinates));
        } else if ("MultiPoint".equalsIgnoreCase(type)) {
            GeoJsonText.list(coordinates).forEach(position -> positions.add(GeoJsonText.list(position)));
        } else {
            GeoJsonText.list(geometry.get("geometries"))
                    .forEach(part -> addPositions(GeoJsonText.map(part), positions));
        }
    }

    private double coordinate(List<?> position, int index, long line) {
        if (position.size() < 2 || position.size() > 4) {
            throw GisInput.error(
                    file,
                    line,
                    Codes.INVALID_VALUE,
                    "a position is " + GisInput.quote(position.toString()) + "; write [longitude, latitude].");
        }
        return GisInput.coordinate(file, line, GeoJsonText.text(position.get(index)));
    }
}
