package org.cylscatter.importers.internal.gis.aixm;

import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.api.Codes;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.jspecify.annotations.Nullable;

/** Gathers the time slices of each vertical structure, which may be spread over several members of a message. */
final class AixmSlices implements XmlEvents.Handler {
    private static final String SLICE = "VerticalStructureTimeSlice";
    private static final String PART = "VerticalStructurePart";
    private static final Set<String> OF_STRUCTURE =
            Set.of("name", "type", "lighted", "group", "radius", "width", "length");
    private static final Set<String> OF_PART =
            Set.of("verticalExtent", "type", "constructionStatus", "designator", "mobile", "visibleMaterial");
    private static final Pattern NOTED_TYPE = Pattern.compile("(?i)[\\w ]{0,20}type\\s*+:\\s*+(\\w{1,40})");
    private static final int MAX_VALUE = 200;

    private final Path file;
    private final Map<String, List<TimeSlice>> features = new LinkedHashMap<>();
    private final Deque<String> path = new ArrayDeque<>();
    private final Deque<String> systems = new ArrayDeque<>(List.of(""));
    private final List<TimeSlice> slices = new ArrayList<>();
    private @Nullable TimeSlice slice;
    private TimeSlice.@Nullable Part part;
    private String featureId = "";
    private String identifier = "";
    private String unit = "";
    private long line;
    private int count;

    AixmSlices(Path file) {
        this.file = file;
    }

    Collection<List<TimeSlice>> features() {
        return features.values();
    }

    @Override
    public void start(String element, XMLStreamReader xml, long at) {
        line = at;
        unit = XmlEvents.attribute(xml, "uom");
        inheritSystem(element, XmlEvents.attribute(xml, "srsName"));
        if ("VerticalStructure".equals(element)) {
            featureId = XmlEvents.attribute(xml, "id");
            identifier = "";
            slices.clear();
        } else if (SLICE.equals(element)) {
            slice = new TimeSlice(at, featureId);
            slices.add(slice);
            GisInput.requireCount(file, ++count / 2);
        } else if (slice != null && PART.equals(element)) {
            part = new TimeSlice.Part(at, systems.element());
            slice.parts.add(part);
            GisInput.requireCount(file, ++count / 2);
        } else if (slice != null && "validTime".equals(element) && SLICE.equals(path.peek())) {
            slice.cancelled = "inapplicable".equals(XmlEvents.attribute(xml, "nilReason"));
        } else if (part != null && element.startsWith("horizontalProjection_") && element.endsWith("Extent")) {
            part.extended |= !"true".equals(XmlEvents.attribute(xml, "nil"));
        }
        path.push(element);
    }

    /** A geometry with no system has that of the envelope of its feature, or of the message. */
    private void inheritSystem(String element, String stated) {
        String system = stated.isEmpty() ? systems.element() : stated;
        if ("Envelope".equals(element) && "boundedBy".equals(path.peek())) {
            systems.pop();
            systems.pop();
            systems.push(system);
            systems.push(system);
        }
        systems.push(system);
    }

    @Override
    public void end(String element, String parent, String text) {
        path.pop();
        String system = systems.pop();
        String value = text.length() > MAX_VALUE ? text.substring(0, MAX_VALUE) : text;
        if (PART.equals(element)) {
            part = null;
        } else if (SLICE.equals(element)) {
            slice = null;
        } else if ("VerticalStructure".equals(element) && !slices.isEmpty()) {
            String key = identifier.isEmpty() ? "#" + features.size() : identifier;
            features.computeIfAbsent(key, absent -> new ArrayList<>()).addAll(slices);
            slices.clear();
        } else if ("identifier".equals(element) && "VerticalStructure".equals(parent)) {
            identifier = value;
        } else if (part != null && !value.isEmpty()) {
            readPart(part, element, parent, value, system);
        } else if (slice != null && !value.isEmpty()) {
            readSlice(slice, element, parent, value);
        }
    }

    private void readPart(TimeSlice.Part target, String element, String parent, String value, String system) {
        // The lights of a part have points too.
        boolean located = "ElevatedPoint".equals(parent) && ancestor(1).matches("horizontalProjection(_location)?");
        Matcher noted = NOTED_TYPE.matcher(value);
        if (located && ("pos".equals(element) || "coordinates".equals(element))) {
            target.position = value;
            target.system = system;
        } else if (located && "elevation".equals(element) || PART.equals(parent) && OF_PART.contains(element)) {
            put(target.values, element, value);
        } else if ("note".equals(element) && noted.matches()) {
            target.values.put("notedType", noted.group(1));
        }
    }

    private void readSlice(TimeSlice target, String element, String parent, String value) {
        if (SLICE.equals(parent)) {
            switch (element) {
                case "interpretation" -> target.interpretation = value;
                case "sequenceNumber" -> target.sequence = whole(element, value);
                case "correctionNumber" -> target.correction = whole(element, value);
                default -> {
                    if (OF_STRUCTURE.contains(element)) {
                        put(target.values, element, value);
                    }
                }
            }
        } else if (element.endsWith("Position") && SLICE.equals(ancestor(2))) {
            switch (ancestor(1) + " " + element) {
                case "validTime beginPosition", "validTime timePosition" -> target.begin = time(element, value);
                case "validTime endPosition" -> target.end = time(element, value);
                case "featureLifetime beginPosition" -> target.birth = time(element, value);
                case "featureLifetime endPosition" -> target.death = time(element, value);
                default -> {}
            }
        }
    }

    private void put(Map<String, String> values, String element, String value) {
        switch (element) {
            case "verticalExtent", "elevation" -> {
                values.put(element, value);
                values.put(element + "_uom", unit.isBlank() ? "not stated" : unit);
            }
            // These may span a rotor, guy wires or a whole group, so they are no sizes unless the user says so.
            case "radius", "width", "length" -> values.put("overall_" + element, value + " " + unit);
            default -> values.put(element, value);
        }
    }

    /** The element so many levels above the parent, or empty. */
    private String ancestor(int levels) {
        return path.stream().skip(levels).findFirst().orElse("");
    }

    private long whole(String element, String value) {
        if (!value.matches("\\d{1,18}")) {
            throw invalid(element, value, "a whole number");
        }
        return Long.parseLong(value);
    }

    /** A time with no zone is UTC, as all times of AIXM are. */
    private Instant time(String element, String value) {
        String text = value.length() == 10 ? value + "T00:00:00" : value.replaceFirst("^(.{10})Z$", "$1T00:00:00Z");
        try {
            return OffsetDateTime.parse(text.matches(".*(Z|[-+]\\d\\d:\\d\\d)") ? text : text + "Z")
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw invalid(element, value, "a time such as 2024-01-25T00:00:00Z");
        }
    }

    private InvalidInputException invalid(String element, String value, String wanted) {
        return GisInput.error(
                file, line, Codes.INVALID_VALUE, element + " is " + GisInput.quote(value) + "; give " + wanted + ".");
    }
}
