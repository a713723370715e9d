package org.cylscatter.importers.internal.gis.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cylscatter.importers.ImportCodes;
import org.cylscatter.importers.internal.gis.GisInput;
import org.cylscatter.importers.internal.track.Track;

/** The lines of a GeoJSON file as a track, with the times that converters of GPX and KML put beside them. */
public final class GeoJsonLines {
    private GeoJsonLines() {}

    /** Adds every line to a track. */
    public static void read(Path file, Track track) {
        Map<?, ?> root = GeoJsonText.read(file, (feature, line) -> {
            requireDegrees(file, feature, line);
            Map<?, ?> properties = GeoJsonText.map(feature.get("properties"));
            List<?> times = Stream.of(
                            properties.get("coordTimes"),
                            GeoJsonText.map(properties.get("coordinateProperties"))
                                    .get("times"),
                            properties.get("times"))
                    .map(GeoJsonText::list)
                    .filter(list -> !list.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            add(track, GeoJsonText.map(feature.get("geometry")), times, line);
        });
        requireDegrees(file, root, 1);
        add(track, root, List.of(), 1);
    }

    private static void requireDegrees(Path file, Map<?, ?> object, long line) {
        String crs = GeoJsonText.text(object.get("crs"));
        if (!crs.isEmpty()
                && !Pattern.compile("CRS:?84|\\b(4326|4979)\\b").matcher(crs).find()) {
            throw GisInput.error(
                    file,
                    line,
                    ImportCodes.UNKNOWN_CRS,
                    "its crs is " + GisInput.quote(crs)
                            + "; save the track in WGS 84 (EPSG:4326), with heights in metres.");
        }
    }

    private static void add(Track track, Map<?, ?> geometry, List<?> times, long line) {
        List<?> coordinates = GeoJsonText.list(geometry.get("coordinates"));
        switch (GeoJsonText.text(geometry.get("type"))) {
            case "LineString" -> addLine(track, coordinates, times, line);
            case "MultiLineString" -> {
                for (int i = 0; i < coordinates.size(); i++) {
                    addLine(
                            track,
                            GeoJsonText.list(coordinates.get(i)),
                            i < times.size() ? GeoJsonText.list(times.get(i)) : List.of(),
                            line);
                }
            }
            default ->
                GeoJsonText.list(geometry.get("geometries"))
                        .forEach(part -> add(track, GeoJsonText.map(part), List.of(), line));
        }
    }

    private static void addLine(Track track, List<?> positions, List<?> times, long line) {
        List<Track.Fix> fixes = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            List<String> numbers = GeoJsonText.list(positions.get(i)).stream()
                    .map(GeoJsonText::text)
                    .toList();
            fixes.add(track.fix(line, numbers, times.size() == positions.size() ? GeoJsonText.text(times.get(i)) : ""));
        }
        track.add(fixes, Track.Level.SEA);
    }
}
