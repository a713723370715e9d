package org.cylscatter.importers.internal.gis.kml;

import java.io.BufferedReader;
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
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.text.Phrases;
import org.cylscatter.io.IoCodes;

/** One pass over a KML document, which opens nothing that the document refers to. */
final class KmlPlacemarks {
    private static final int MAX_TEXT = 4096;

    /** The text of a Point's coordinates, or of a Model's location, and whether its altitude is above the sea. */
    private static final class Spot {
        String longitude = "";
        String latitude = "";
        String altitude = "";
        boolean absolute;
    }

    private final Path file;
    private final GisDraft scene;
    private final Deque<String> path = new ArrayDeque<>();
    private final Deque<String> folders = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    private final List<Spot> points = new ArrayList<>();
    private final List<Spot> models = new ArrayList<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private Spot spot = new Spot();
    private String key = "";
    private String id = "";
    private String name = "";
    private long line;

    KmlPlacemarks(Path file, GisDraft scene) {
        this.file = file;
        this.scene = scene;
    }

    void read(Reader document) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Real files use prefixes such as gx: without declaring them.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        BufferedReader in = new BufferedReader(document);
        int skippedLines = skipToMarkup(in);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                int event = xml.next();
                handle(event, xml, (long) skippedLines + xml.getLocation().getLineNumber());
            }
        } catch (XMLStreamException e) {
            throw GisInput.error(
                    file,
                    (long) skippedLines
                            + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber()),
                    IoCodes.MALFORMED_FILE,
                    "the XML is broken (" + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")
                            + "); mend it, or save it again.");
        }
        if (!links.isEmpty()) {
            scene.warn(
                    GisCodes.INCOMPLETE,
                    links.size() + " NetworkLink elements were not followed (" + Phrases.some(links)
                            + "); save what they refer to, and import it too.");
        }
    }

    /** Passes over a byte-order mark and blanks, which XML forbids before its declaration, and counts their lines. */
    private static int skipToMarkup(BufferedReader in) throws IOException {
        int lines = 0;
        in.mark(1);
        for (int letter = in.read(); letter == '\uFEFF' || Character.isWhitespace(letter); letter = in.read()) {
            lines += letter == '\n' ? 1 : 0;
            in.mark(1);
        }
        in.reset();
        return lines;
    }

    private void handle(int event, XMLStreamReader xml, long at) {
        if (event == XMLStreamConstants.DTD) {
            throw GisInput.error(file, at, IoCodes.MALFORMED_FILE, "a DOCTYPE could open other files; delete it.");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            start(xml, at);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            String element = path.pop();
            end(element, path.isEmpty() ? "" : path.element(), text.toString().strip());
        } else if (xml.isCharacters() && text.length() < MAX_TEXT) {
            text.append(text.isEmpty() ? xml.getText().stripLeading() : xml.getText());
        }
    }

    private void start(XMLStreamReader xml, long at) {
        String element = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
        path.push(element);
        GisInput.requireDepth(file, at, path.size());
        text.setLength(0);
        switch (element) {
            case "Folder" -> folders.push("");
            case "Placemark" -> {
                line = at;
                id = Objects.requireNonNullElse(xml.getAttributeValue(null, "id"), "");
                name = "";
                properties.clear();
                points.clear();
                models.clear();
            }
            case "Point", "Model" -> spot = new Spot();
            case "Data", "SimpleData" -> key = Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "");
            default -> {}
        }
    }

    private void end(String element, String parent, String value) {
        if ("Data".equals(parent) && "value".equals(element) || "SimpleData".equals(element)) {
            property(key, value);
        } else if ("ExtendedData".equals(parent) && !element.endsWith("Data")) {
            property(element, value);
        } else if ("Point".equals(parent) || "Model".equals(parent) || "Location".equals(parent)) {
            locate(element, value);
        } else if ("href".equals(element) && path.contains("NetworkLink")) {
            links.add(GisInput.quote(value));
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
            scene.skip("not points", name, line);
        }
    }
}
