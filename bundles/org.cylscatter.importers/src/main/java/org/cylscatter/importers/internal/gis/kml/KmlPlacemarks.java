package org.cylscatter.importers.internal.gis.kml;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.cylscatter.io.IoCodes;

/** One pass over a KML document, which opens nothing that the document refers to. */
final class KmlPlacemarks implements XmlEvents.Handler {
    private static final int MAX_PROPERTIES = 10_000;
    private static final Set<String> SHAPES = Set.of("LineString", "LinearRing", "Polygon", "Track");

    /** The text of a Point's coordinates, or of a Model's location, and whether its altitude is above the sea. */
    private static final class Spot {
        String longitude = "";
        String latitude = "";
        String altitude = "";
        boolean absolute;
    }

    private final Path file;
    private final GisDraft scene;
    private final KmlFields fields;
    private final Deque<String> folders = new ArrayDeque<>();
    private final List<String> links = new ArrayList<>();
    private final List<Spot> points = new ArrayList<>();
    private final List<Spot> models = new ArrayList<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private Spot spot = new Spot();
    private String key = "";
    private String id = "";
    private String name = "";
    private String schema = "";
    private boolean shaped;
    private boolean inLink;
    private int declared;
    private long line;

    KmlPlacemarks(Path file, GisDraft scene, KmlFields fields) {
        this.file = file;
        this.scene = scene;
        this.fields = fields;
    }

    /** Adds the placemarks, and returns the targets of the document's network links. */
    List<String> read(Reader document) throws IOException {
        XmlEvents.read(file, document, this);
        return links;
    }

    @Override
    public void start(String element, XMLStreamReader xml, long at) {
        shaped |= SHAPES.contains(element);
        switch (element) {
            case "Folder" -> folders.push("");
            case "Placemark" -> {
                line = at;
                id = XmlEvents.attribute(xml, "id");
                shaped = false;
                name = "";
                properties.clear();
                points.clear();
                models.clear();
            }
            case "Point", "Model" -> spot = new Spot();
            case "NetworkLink" -> inLink = true;
            case "Schema" ->
                schema = XmlEvents.attribute(xml, XmlEvents.attribute(xml, "id").isEmpty() ? "name" : "id");
            case "SchemaData" -> schema = XmlEvents.attribute(xml, "schemaUrl");
            case "Data", "SimpleData", "SimpleField" -> {
                key = XmlEvents.attribute(xml, "name");
                String unit = XmlEvents.attribute(xml, "uom");
                if (!unit.isEmpty()) {
                    describe(element, key + "_uom", unit.replaceFirst(".*[:/#]", ""));
                }
            }
            default -> {}
        }
    }

    private void describe(String owner, String property, String value) {
        if ("SimpleField".equals(owner)) {
            GisInput.requireCount(file, ++declared);
            fields.declare(schema, key, property, value);
        } else {
            property(property, value);
        }
    }

    @Override
    public void end(String element, String parent, String value) {
        if ("Data".equals(parent) && "value".equals(element)) {
            property(key, value);
        } else if ("SimpleData".equals(element)) {
            property(key, value);
            fields.of(schema, key).forEach(properties::putIfAbsent);
        } else if ("displayName".equals(element) && ("Data".equals(parent) || "SimpleField".equals(parent))) {
            describe(parent, GisFeature.LABEL + key, KmlFields.plain(value));
        } else if ("description".equals(element) && "Placemark".equals(parent)) {
            KmlFields.described(value).forEach(this::property);
        } else if ("NetworkLink".equals(element)) {
            inLink = false;
        } else if ("ExtendedData".equals(parent) && !element.endsWith("Data")) {
            property(element, value);
        } else if ("Point".equals(parent) || "Model".equals(parent) || "Location".equals(parent)) {
            locate(element, value);
        } else if ("href".equals(element) && inLink && !"Icon".equals(parent)) {
            links.add(value);
            GisInput.requireCount(file, links.size());
        } else if ("name".equals(element) && "Folder".equals(parent)) {
            folders.pop();
            folders.push(value);
        } else if ("name".equals(element) && "Placemark".equals(parent)) {
            name = value;
        } else if ("Point".equals(element) || "Model".equals(element)) {
            ("Point".equals(element) ? points : models).add(spot);
            GisInput.requireCount(file, points.size() + models.size());
        }
        if ("Folder".equals(element)) {
            folders.pop();
        } else if ("Placemark".equals(element)) {
            scene.attempt(this::addPlacemark);
        }
    }

    private void property(String property, String value) {
        if (properties.size() > MAX_PROPERTIES) {
            throw GisInput.error(
                    file, line, IoCodes.TOO_LARGE, "a placemark has over " + MAX_PROPERTIES + " values; delete it.");
        }
        String earlier = properties.put(property, value);
        if (earlier != null && !earlier.equals(value)) {
            properties.put(property, GisInput.quote(earlier) + " and " + value);
        }
    }

    private void locate(String element, String value) {
        switch (element) {
            case "coordinates" -> {
                String[] parts = value.split(",", 3);
                spot.longitude = parts[0];
                spot.latitude = parts.length > 1 ? parts[1] : "";
                spot.altitude = parts.length > 2 ? parts[2] : "";
            }
            case "longitude" -> spot.longitude = value;
            case "latitude" -> spot.latitude = value;
            case "altitude" -> spot.altitude = value;
            case "altitudeMode" -> spot.absolute = "absolute".equals(value);
            default -> {}
        }
    }

    private void addPlacemark() {
        // A point beside a model is its label, and the models at one spot are the parts of one structure.
        Set<List<Double>> seen = new HashSet<>();
        Map<String, String> all = new LinkedHashMap<>();
        all.put("name", name);
        properties.forEach(all::putIfAbsent);
        all.put("@folder", folders.isEmpty() ? "" : folders.element());
        for (Spot place : models.isEmpty() ? points : models) {
            if (!place.longitude.isEmpty() || !place.latitude.isEmpty()) {
                double x = GisInput.coordinate(file, line, place.longitude);
                double y = GisInput.coordinate(file, line, place.latitude);
                double z = place.altitude.isBlank() ? Double.NaN : GisInput.coordinate(file, line, place.altitude);
                if (seen.add(List.of(x, y))) {
                    scene.add(
                            new GisFeature(
                                    line, name.isEmpty() ? id : name, x, y, place.absolute ? z : Double.NaN, all),
                            SceneDraft.LONGITUDE_LATITUDE);
                }
            }
        }
        if (seen.isEmpty()) {
            scene.leaveOut(new GisFeature(line, id, 0, 0, Double.NaN, all), shaped);
        }
    }
}
