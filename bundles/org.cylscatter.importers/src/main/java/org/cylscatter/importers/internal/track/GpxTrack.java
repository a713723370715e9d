package org.cylscatter.importers.internal.track;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.cylscatter.importers.internal.gis.XmlEvents;

/** The tracks of a GPX file or, if it has none, its routes. Waypoints are no part of a path. */
final class GpxTrack implements XmlEvents.Handler {
    private final Track track;
    private final List<List<Track.Fix>> routes = new ArrayList<>();
    private final List<Track.Fix> line = new ArrayList<>();
    private String longitude = "";
    private String latitude = "";
    private String height = "";
    private String time = "";
    private boolean anyTrack;
    private long at;

    GpxTrack(Track track) {
        this.track = track;
    }

    @Override
    public void start(String name, XMLStreamReader xml, long start) {
        if (isPoint(name)) {
            at = start;
            longitude = XmlEvents.attribute(xml, "lon");
            latitude = XmlEvents.attribute(xml, "lat");
            height = "";
            time = "";
        }
    }

    @Override
    public void end(String name, String parent, String text) {
        if (isPoint(parent)) {
            height = "ele".equals(name) ? text : height;
            time = "time".equals(name) ? text : time;
        } else if (isPoint(name)) {
            line.add(track.fix(at, longitude, latitude, height, time));
        } else if ("trk".equals(name)) {
            anyTrack |= !line.isEmpty();
            track.add(line, Track.Level.SEA);
            line.clear();
        } else if ("rte".equals(name)) {
            routes.add(List.copyOf(line));
            line.clear();
        } else if ("gpx".equals(name) && !anyTrack) {
            routes.forEach(route -> track.add(route, Track.Level.SEA));
        }
    }

    private static boolean isPoint(String name) {
        return "trkpt".equals(name) || "rtept".equals(name);
    }
}
