package org.cylscatter.importers.internal.gis.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.draft.StructureLimit;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.scene.model.Structure;

/** One pass over a GeoJSON file: its points, their properties and their coordinate system. */
final class GeoJsonFeatures {
    /** A point, with the {@code crs} member and the exported shape of its feature, either of which may be empty. */
    record Point(GisFeature feature, String crs, Map<?, ?> shape) {}

    private static final Pattern EPSG = Pattern.compile("(?i)EPSG(?:[:/][\\d.]*[:/]|[: ]|\\b.*code=)(\\d{4,6})\\b");
    private static final Pattern VERTICAL =
            Pattern.compile("(?i)(?:\\+(?:EPSG:)?|,crs:EPSG:[\\d.]*:|&2=\\S*/EPSG/[\\d.]+/)(\\d{4,6})\\b");
    private static final Pattern WKT =
            Pattern.compile("(?s)\\b(PROJCR?S|GEOGCR?S|GEODCRS|COMPD_CS|COMPOUNDCRS|BOUNDCRS)\\[.*]");

    private final Path file;
    private final ImportOptions options;
    private final List<Point> points = new ArrayList<>();
    private final Map<String, String> systems = new HashMap<>();
    private GisDraft scene;
    private boolean degrees;

    /** Whether there were too many points to keep, so that those near the site need a second pass. */
    private boolean overflowed;

    GeoJsonFeatures(Path file, ImportOptions options) {
        this.file = file;
        this.options = options;
        scene = new GisDraft(file, options);
    }

    SceneDraft read() {
        // The members of the collection may follow its features, so the points wait for them.
        Map<?, ?> collection =
                GeoJsonText.read(file, (feature, line) -> scene.attempt(() -> gather(feature, line, this::keep)));
        String shared = GeoJsonText.text(collection.get("crs"));
        if (overflowed) {
            if (collection.containsKey("cylscatter")) {
                throw GisInput.tooLarge(file, "it is an export of too many structures; raise Java's -Xmx.");
            }
            scene = new GisDraft(file, options);
            GeoJsonText.read(
                    file,
                    (feature, line) -> scene.attempt(
                            () -> gather(feature, line, point -> scene.add(point.feature(), system(point, shared)))));
        }
        if (collection.containsKey("osm3s") && collection.containsKey("remark")) {
            scene.warn(GisCodes.INCOMPLETE, "Overpass says " + quoted(collection, "remark") + "; run the query again.");
        }
        if ("true".equals(collection.get("exceededTransferLimit"))
                || "true".equals(GeoJsonText.map(collection.get("properties")).get("exceededTransferLimit"))) {
            scene.warn(GisCodes.INCOMPLETE, "its server sent only a part of the features; ask for a smaller area.");
        }
        Map<Point, Structure> exact =
                new ExportedShapes(file, scene).restore(GeoJsonText.map(collection.get("cylscatter")), points);
        for (Point point : points) {
            String crs = system(point, shared);
            Structure shape = exact.get(point);
            if (shape == null) {
                scene.attempt(() -> scene.add(point.feature(), crs));
            } else {
                scene.attempt(() -> scene.add(point.feature(), crs, shape));
            }
        }
        return scene.finish();
    }

    private void keep(Point point) {
        degrees |=
                Math.abs(point.feature().x()) <= 180 && Math.abs(point.feature().y()) <= 180;
        if (overflowed
                || points.size() == StructureLimit.STRUCTURES && options.near().isPresent()) {
            overflowed = true;
            points.clear();
        } else {
            points.add(point);
            GisInput.requireCount(file, points.size());
        }
    }

    private String system(Point point, String shared) {
        return systems.computeIfAbsent(
                point.crs().isEmpty() ? shared : point.crs(), member -> system(member, point.feature()));
    }

    private static String quoted(Map<?, ?> object, String key) {
        return GisInput.quote(GeoJsonText.text(object.get(key)));
    }

    /** The system that a {@code crs} member names, however it is laid out; empty where the options must tell. */
    private String system(String member, GisFeature first) {
        Matcher wkt = WKT.matcher(member.length() > 20_000 ? "" : member);
        if (wkt.find()) {
            return wkt.group();
        }
        Matcher epsg = EPSG.matcher(member.length() > 500 ? "" : member);
        String named = epsg.find() ? "EPSG:" + epsg.group(1) : "";
        Matcher vertical = VERTICAL.matcher(member);
        if (!named.isEmpty() && vertical.region(epsg.end(), member.length()).lookingAt()) {
            named += "+" + vertical.group(1);
        } else if (!named.isEmpty() && member.matches("(?s).*CRS:?84,.*")) {
            named = SceneDraft.LONGITUDE_LATITUDE + "+" + epsg.group(1);
        }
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

    private void gather(Map<?, ?> feature, long line, Consumer<Point> target) {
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
            boolean shaped = geometry.containsKey("type")
                            && !GeoJsonText.text(geometry.get("type")).endsWith("Point")
                    || Set.of("way", "relation").contains(GeoJsonText.text(feature.get("type")));
            scene.leaveOut(new GisFeature(line, id, 0, 0, Double.NaN, properties), shaped);
        }
        String crs = GeoJsonText.text(geometry.containsKey("crs") ? geometry.get("crs") : feature.get("crs"));
        for (List<?> position : positions) {
            double x = coordinate(position, 0, line);
            double y = coordinate(position, 1, line);
            double z = position.size() > 2 ? coordinate(position, 2, line) : Double.NaN;
            Map<?, ?> shape = GeoJsonText.map(feature.get("cylscatter"));
            target.accept(new Point(new GisFeature(line, id, x, y, z, properties), crs, shape));
        }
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
