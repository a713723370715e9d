package org.cylscatter.importers.internal.track;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.cylscatter.io.IoCodes;

/** The tracks of a KML file or, if it has none, its lines. Placemarks that are points are no part of a path. */
final class KmlTrack implements XmlEvents.Handler {
    private record Line(List<Track.Fix> fixes, Track.Level level) {}

    private final Track track;
    private final List<Line> lines = new ArrayList<>();
    private final List<Track.Fix> fixes = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private final List<String> links = new ArrayList<>();
    private Track.Level shared = Track.Level.UNSTATED;
    private Track.Level level = Track.Level.UNSTATED;
    private boolean anyTrack;
    private long at;

    KmlTrack(Track track) {
        this.track = track;
    }

    /** Adds the lines of a document to the track, and returns the addresses that it links to. */
    List<String> read(Path file, Reader document) throws IOException {
        XmlEvents.read(file, document, this);
        return links;
    }

    /** A line's coordinates are one text, which only the file's size limits. */
    @Override
    public int mostText() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void start(String name, XMLStreamReader xml, long start) {
        at = start;
        if (isLine(name)) {
            level = shared;
            fixes.clear();
            times.clear();
        }
    }

    @Override
    public void end(String name, String parent, String text) {
        if (isLine(parent)) {
            part(name, text);
        } else if ("MultiTrack".equals(parent) && "altitudeMode".equals(name)) {
            shared = level(text);
        } else if ("href".equals(name) && "Link".equals(parent) && text.matches("(?is).*\\.km[lz].*")) {
            links.add(text);
        } else if ("MultiTrack".equals(name)) {
            shared = Track.Level.UNSTATED;
        } else if ("LineString".equals(name)) {
            lines.add(new Line(List.copyOf(fixes), level));
        } else if ("Track".equals(name)) {
            endTrack();
        } else if (parent.isEmpty() && !anyTrack) {
            lines.forEach(line -> track.add(line.fixes(), line.level()));
        }
    }

    private void part(String name, String text) {
        switch (name) {
            case "altitudeMode" -> level = level(text);
            case "when" -> times.add(text);
            case "coord" -> {
                if (text.isEmpty()) {
                    // The format marks a time with no position so.
                    fixes.add(new Track.Fix(at, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
                } else {
                    fixes.add(track.fix(at, List.of(text.split("[\\s,]+")), ""));
                }
            }
            case "coordinates" ->
                Pattern.compile("\\S+")
                        .matcher(text.replaceAll("(?<!\\s)\\s*+,\\s*+", ","))
                        .results()
                        .forEach(tuple ->
                                fixes.add(track.fix(at, List.of(tuple.group().split(",")), "")));
            default -> {
                // Angles, models and styles say nothing of the path.
            }
        }
    }

    private void endTrack() {
        if (!times.isEmpty() && times.size() != fixes.size()) {
            throw track.error(
                    at,
                    IoCodes.MALFORMED_FILE,
                    "a track has " + times.size() + " times and " + fixes.size()
                            + " positions; give one of each for a point.");
        }
        for (int i = 0; i < times.size(); i++) {
            fixes.set(i, fixes.get(i).at(Instants.seconds(times.get(i))));
        }
        fixes.removeIf(fix -> Double.isNaN(fix.longitude()));
        anyTrack |= !fixes.isEmpty();
        track.add(fixes, level);
    }

    private static boolean isLine(String name) {
        return "Track".equals(name) || "LineString".equals(name);
    }

    private static Track.Level level(String mode) {
        if (mode.startsWith("relative")) {
            return Track.Level.GROUND;
        }
        return "absolute".equals(mode) ? Track.Level.SEA : Track.Level.UNSTATED;
    }
}
