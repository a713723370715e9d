package org.cylscatter.importers.internal.gis.aixm;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.importers.GisCodes;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.gis.GisDraft;
import org.cylscatter.importers.internal.gis.GisFeature;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.place.ProjectedSystem;

/** Turns the latest state of each vertical structure into a feature for each of its parts. */
final class AixmObstacles {
    /** A system as the import names it, and the order of its axes in GML. */
    private record Axes(String crs, boolean northFirst) {}

    private static final Pattern EPSG = Pattern.compile("(?i).*EPSG\\b.*[:/#](\\d{4,5})");
    private static final Pattern UTM = Pattern.compile("EPSG:(32[67][0-5]\\d|32[67]60|258(2[89]|3[0-7]))");
    private static final Set<String> TURBINES = Set.of("WINDMILL", "WINDMILL_FARMS");
    private static final Set<String> MASTS = Set.of("ANTENNA", "POLE", "STACK", "TOWER", "TRANSMISSION_LINE");
    private static final GisDraft.Doubt GROUP = new GisDraft.Doubt(
            GisCodes.INCOMPLETE,
            "points stand for a group of obstacles each and became one structure each",
            "Add the others from another source.");
    private static final GisDraft.Doubt TEMPORARY = new GisDraft.Doubt(
            GisCodes.INCOMPLETE,
            "structures have temporary changes (TEMPDELTA), which were not applied",
            "Give a snapshot for the day that matters.");
    private static final GisDraft.Doubt NO_SYSTEM = new GisDraft.Doubt(
            GisCodes.CRS_ASSUMED,
            "points have no srsName, and were read as latitude and longitude on WGS 84",
            "If they are not, add one.");

    private final Path file;
    private final GisDraft scene;
    private final Instant now;
    private final Map<String, Axes> systems = new HashMap<>();

    AixmObstacles(Path file, GisDraft scene, Instant now) {
        this.file = file;
        this.scene = scene;
        this.now = now;
    }

    void add(Collection<List<TimeSlice>> features) {
        List<TimeSlice> states = features.stream().map(AixmObstacles::state).toList();
        // Where all slices end together, it is the data set that has expired, and not its obstacles.
        Instant last = states.stream()
                .map(state -> state.end)
                .max(Comparator.naturalOrder())
                .orElse(now);
        for (TimeSlice state : states) {
            boolean ended = state.death.isBefore(now) || state.end.isBefore(now) && state.end.isBefore(last);
            if (state.cancelled || ended) {
                state.values.put(GisFeature.STATUS, state.cancelled ? "cancelled" : "withdrawn");
            } else if (state.birth.isAfter(now)) {
                state.values.put(GisFeature.STATUS, "planned");
            }
            if (state.parts.isEmpty()) {
                state.parts.add(new TimeSlice.Part(state.line, ""));
            }
            for (int i = 0; i < state.parts.size(); i++) {
                int index = i;
                scene.attempt(() -> add(state, index));
            }
        }
    }

    /** The last whole slice with the permanent changes that follow it. A temporary obstacle may have neither. */
    private static TimeSlice state(List<TimeSlice> all) {
        List<TimeSlice> inForce = TimeSlice.inForce(all);
        List<TimeSlice> lasting =
                inForce.stream().filter(slice -> !slice.isTemporary()).toList();
        TimeSlice state = new TimeSlice(all.get(0).line, all.get(0).featureId);
        state.cancelled = inForce.isEmpty();
        if (state.cancelled) {
            state.apply(all.get(0));
        }
        (lasting.isEmpty() ? inForce : lasting).forEach(state::apply);
        if (!lasting.isEmpty() && inForce.stream().anyMatch(slice -> slice.isTemporary() && !slice.parts.isEmpty())) {
            state.interpretation = "TEMPDELTA";
        }
        return state;
    }

    private void add(TimeSlice state, int index) {
        TimeSlice.Part part = state.parts.get(index);
        Map<String, String> properties = new LinkedHashMap<>(state.values);
        properties.putAll(part.values);
        String type = Stream.of(part.values.get("type"), part.values.get("notedType"), state.values.get("type"))
                .filter(each -> each != null && !"OTHER".equals(each))
                .findFirst()
                .orElse(properties.getOrDefault("type", ""));
        properties.put("type", type);
        properties.put("obstacle", state.featureId);
        if (TURBINES.contains(type) || MASTS.contains(type)) {
            properties.put("kind", TURBINES.contains(type) ? "turbine" : type);
        } else if (type.startsWith("OTHER")) {
            // Only the words after the code, or those of the name, can tell.
            properties.put("kind", "OTHER".equals(type) ? "other " + properties.getOrDefault("name", "") : type);
        } else if (!type.isEmpty()) {
            properties.put("kind", "other");
        }
        String name = state.values.getOrDefault("name", part.values.getOrDefault("designator", state.featureId));
        String id = state.parts.size() == 1 || name.equals(part.values.get("designator"))
                ? name
                : name + "_" + part.values.getOrDefault("designator", String.valueOf(index + 1));
        if (part.position.isEmpty()) {
            scene.leaveOut(new GisFeature(part.line, id, 0, 0, Double.NaN, properties), part.extended);
            return;
        }
        List<String> numbers = List.of(part.position.split("[\\s,]+", -1));
        if (numbers.size() < 2 || numbers.size() > 3) {
            throw GisInput.error(
                    file,
                    part.line,
                    Codes.INVALID_VALUE,
                    "a position is " + GisInput.quote(part.position) + "; give two numbers with decimal points.");
        }
        Axes axes = systems.computeIfAbsent(part.system, system -> axes(system, part.line));
        double x = GisInput.coordinate(file, part.line, numbers.get(axes.northFirst() ? 1 : 0));
        double y = GisInput.coordinate(file, part.line, numbers.get(axes.northFirst() ? 0 : 1));
        double top = numbers.size() > 2 ? GisInput.coordinate(file, part.line, numbers.get(2)) : Double.NaN;
        GisFeature feature = new GisFeature(part.line, id, x, y, top, properties);
        if (state.parts.size() == 1 && ("YES".equals(properties.get("group")) || "WINDMILL_FARMS".equals(type))) {
            scene.doubt(feature, GROUP);
        }
        if (state.isTemporary()) {
            scene.doubt(feature, TEMPORARY);
        }
        if (part.system.isEmpty()) {
            scene.doubt(feature, NO_SYSTEM);
        }
        scene.add(feature, axes.crs());
    }

    /** EPSG's geographic systems have the latitude first. Grids differ, so only UTM is read. */
    private Axes axes(String srsName, long line) {
        Matcher code = EPSG.matcher(srsName.length() > 200 ? "" : srsName.strip());
        String crs = code.matches() && !srsName.contains(",") ? "EPSG:" + code.group(1) : "";
        if (srsName.isEmpty() || srsName.matches(".*CRS:?84h?") || SceneDraft.LONGITUDE_LATITUDE.equals(crs)) {
            return new Axes(SceneDraft.LONGITUDE_LATITUDE, !srsName.matches(".*CRS:?84h?"));
        }
        if (UTM.matcher(crs).matches()) {
            return new Axes(crs, false);
        }
        if (!crs.isEmpty() && ProjectedSystem.named(crs).isGeographic()) {
            return new Axes(crs, true);
        }
        throw GisInput.error(
                file,
                line,
                ImportCodes.UNKNOWN_CRS,
                "the order of the axes of srsName " + GisInput.quote(srsName)
                        + " is not known; give the points in urn:ogc:def:crs:EPSG::4326.");
    }
}
