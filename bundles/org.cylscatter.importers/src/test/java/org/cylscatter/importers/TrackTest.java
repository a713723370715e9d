package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.model.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every track goes north from 0, 0 in steps of 0.01 degrees, which are 1105.743 m of the meridian on WGS 84. */
class TrackTest extends ImportFixture {
    private static final double STEP = 1105.743;
    private static final double TEN_O_CLOCK = 1_714_644_000;
    private static final String GPX =
            """
        <gpx><wpt lat="5" lon="5"/><rte><rtept lat="6" lon="6"/></rte><trk>
        <trkseg><trkpt lat="0.01" lon="0"><ele>304.8</ele><time>2024-05-02T10:00:00Z</time></trkpt></trkseg>
        <trkseg><trkpt lat="0.02" lon="0"><ele>609.6</ele><time>2024-05-02T12:00:20+02:00</time></trkpt></trkseg>
        </trk></gpx>""";
    private static final String KML =
            """
        <kml><Placemark><Point><coordinates>5,5,0</coordinates></Point></Placemark><Placemark><gx:Track>
        <altitudeMode>absolute</altitudeMode><when>2024-05-02T10:00:00Z</when><when>2024-05-02T10:00:20Z</when>
        <gx:coord>0 0.01 304.8</gx:coord><gx:coord>0 0.02 609.6</gx:coord></gx:Track></Placemark></kml>""";
    private static final String GEOJSON =
            """
        {"type": "Feature", "properties": {"coordTimes": [1714644000000, 1714644020000]},
         "geometry": {"type": "LineString", "coordinates": [[0, 0.01, 304.8], [0, 0.02, 609.6]]}}""";
    private static final String FLIGHTRADAR =
            """
        Timestamp,UTC,Callsign,Position,Altitude
        1714644000,2024-05-02T10:00:00Z,A,"0.01,0",1000
        1714644020,2024-05-02T10:00:20Z,A,"0.02,0",2000""";

    private String site = "lon,lat,z,height,radius/0,0,20,50,1";

    static List<String> tracks() {
        return List.of(
                GPX,
                KML,
                GEOJSON,
                FLIGHTRADAR,
                "time,lat,lon,alt_geom\n1714644000,0.01,0,1000\n1714644020,0.02,0,2000",
                "time,lat,lon,altitude\n2024-05-02 10:00:00,0.01,0,1000 ft\n2024-05-02 12:00:20+0200,0.02,0,609.6 m");
    }

    private static String lines(String mode, String... coordinates) {
        return Arrays.stream(coordinates)
                .map(each -> "<LineString><coordinates>" + each + "</coordinates><altitudeMode>" + mode
                        + "</altitudeMode></LineString>")
                .collect(Collectors.joining("", "<kml>", "</kml>"));
    }

    private PointsReader open(String text) throws IOException {
        return service.openPoints(
                Files.writeString(folder.resolve("track"), text), read(site).scene());
    }

    private List<String> warningsOn(String text) throws IOException {
        try (PointsReader reader = open(text)) {
            return codes(reader.warnings());
        }
    }

    private void assertRefused(String text, String part) {
        String message = assertThrows(
                        InvalidInputException.class, () -> open(text).close())
                .getMessage();
        assertTrue(message.contains(part), message);
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void givesPlacesHeightsAndTimes(String text) throws IOException {
        try (PointsReader reader = open(text)) {
            for (int i = 1; i <= 2; i++) {
                assertEquals(
                        0,
                        reader.next(1)
                                .get(0)
                                .minus(new Vector3(0, i * STEP, i * 304.8))
                                .norm(),
                        0.01);
                assertArrayEquals(new double[] {TEN_O_CLOCK + 20 * (i - 1)}, reader.times());
            }
            assertEquals(0, reader.next(1).size());
            assertEquals(FLIGHTRADAR.equals(text) ? List.of("level-assumed") : List.of(), codes(reader.warnings()));
        }
    }

    @Test
    void readsATrackInAnArchive() throws IOException {
        Path file = folder.resolve("track.kmz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("doc.kml"));
            zip.write(KML.getBytes(StandardCharsets.UTF_8));
        }
        try (PointsReader reader = service.openPoints(file, read(site).scene())) {
            assertEquals(609.6, reader.next(5).z(1));
        }
    }

    @Test
    void aLongLineIsReadWhole() throws IOException {
        try (PointsReader reader = open(lines("absolute", "0,0.01,5 0,0.02,6 ".repeat(5000)))) {
            assertEquals(10_000, reader.next(20_000).size());
        }
    }

    @Test
    void linesThatMeetAreOnePath() throws IOException {
        try (PointsReader reader = open(lines("absolute", "0,0.01,5 0,0.02,6", "0, 0.02, 6\n0,0.03,7"))) {
            assertEquals(3, reader.next(10).size());
            assertEquals(List.of(), reader.warnings());
        }
        assertEquals(List.of("tracks-joined"), warningsOn(lines("absolute", "0,0.01,5 0,0.02,6", "0,0.03,7")));
    }

    @Test
    void saysWhatItAssumesOfHeights() throws IOException {
        assertEquals(List.of("unit-assumed"), warningsOn("lat,lon,altitude\n0.01,0,1000"));
        assertEquals(List.of("unit-assumed", "level-assumed"), warningsOn("lat,lon,baroaltitude\n0.01,0,1000"));
        assertEquals(List.of(), warningsOn("lat,lon,altitude (m)\n0.01,0,1000"));
        assertEquals(List.of("level-assumed"), warningsOn(lines("clampToGround", "0,0.01,5")));
        site = "lon,lat,height,radius/0,0,50,1";
        assertEquals(List.of("level-assumed"), warningsOn(GPX));
        assertEquals(List.of(), warningsOn(lines("relativeToGround", "0,0.01,5")));
    }

    @Test
    void refusesWhatHasNoHeightOrNoPlace() {
        assertRefused(lines("relativeToGround", "0,0.01,5"), "count from the ground");
        assertRefused(lines("absolute", "0,0.01,0 0,0.02,0"), "every height is 0");
        assertRefused(GPX.replace("<ele>609.6</ele>", ""), "line 3: a point has no height");
        assertRefused(KML.replace("<gx:coord>0 0.01 304.8</gx:coord>", ""), "2 times and 1 positions");
        assertRefused("<gpx><wpt lat='1' lon='1'/></gpx>", "no track");
        assertRefused("<gpx>" + "<a>".repeat(70), "nests over 64");
        assertRefused(
                GEOJSON.replace("{\"type\": \"Feature\"", "{\"crs\": \"EPSG:25832\", \"type\": \"Feature\""), "WGS 84");
        site = "x,y,height,radius/0,0,50,1";
        assertRefused(GPX, "--origin");
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void survivesMangling(String text) throws IOException {
        Scene scene = read(site).scene();
        Path file = Files.writeString(folder.resolve("track"), text);
        Mangling.survive(file, 200, () -> {
            try (PointsReader reader = service.openPoints(file, scene)) {
                assertEquals(reader.next(10).size(), reader.times().length);
            }
        });
    }
}
