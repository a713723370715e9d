package org.cylscatter.importers.internal.track;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cylscatter.api.Problem;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.internal.gis.XmlEvents;
import org.cylscatter.importers.internal.gis.geojson.GeoJsonLines;
import org.cylscatter.importers.internal.gis.kml.KmlImporter;
import org.cylscatter.importers.internal.table.TablePointsReader;
import org.cylscatter.importers.internal.text.CodePages;
import org.cylscatter.importers.internal.text.FileKinds;
import org.cylscatter.io.FileErrors;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/** Opens a file of points with the reader that its content calls for. */
public final class PointFiles {
    private static final String WANTED =
            "a table with x, y and z or with longitude, latitude and z; or a track as GPX, KML or GeoJSON";

    private PointFiles() {}

    /**
     * Without a scene, only x, y and z can be read. A pipe is taken for a table, since it can be read only once.
     * Heights above the ground count from that of the problem, if one is given.
     */
    public static PointsReader open(Path file, @Nullable Scene scene, @Nullable Problem ground) {
        String start = Files.isRegularFile(file) ? CodePages.start(file) : "";
        String text = start.stripLeading();
        Track track = new Track(file);
        if (text.startsWith("<")
                && Pattern.compile("<(\\w++:)?gpx[\\s>]").matcher(text).find()) {
            try (Reader document = XmlEvents.open(file)) {
                XmlEvents.read(file, document, new GpxTrack(track));
            } catch (IOException e) {
                throw FileErrors.unreadable(file, e);
            }
        } else if (new KmlImporter().recognizes(file, start)) {
            KmlImporter.readDocuments(file, document -> new KmlTrack(track).read(file, document), track::lacks);
        } else if (text.startsWith("{")) {
            GeoJsonLines.read(file, track);
        } else if (text.startsWith("<") || FileKinds.cannotBeTable(file, start)) {
            throw FileKinds.unread(file, start, WANTED);
        } else {

            return scene == null ? TablePointsReader.open(file) : TablePointsReader.open(file, scene, ground);
        }
        return track.on(scene, ground);
    }
}
