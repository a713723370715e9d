package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected positions are those of PROJ 9.5.1, through pyproj's Proj (aeqd), Geod and Transformer. */
class PlacementTest extends ImportFixture {
    private static final String LOCAL = "x,y,z,height,radius/";
    private static final String GEOGRAPHIC = "lon,lat,z,height,radius/";
    private static final String SIZES = ",0,50,1/";

    @ParameterizedTest
    @CsvSource({
        "8, 55, 8.15, 55.08, 9580.006717, 8916.217011",
        "-100, 35, -100.2, 34.9, -18279.815181, -11075.681568",
        "179.99, -17, -179.98, -17.02, 3194.235944, -2213.631898"
    })
    void laysPlacesOnThePlaneAndBack(double lon0, double lat0, double lon, double lat, double x, double y) {
        options = options.withOrigin(new GeoPosition(lon0, lat0));
        StructureSummary row = rows(GEOGRAPHIC + lon + "," + lat + SIZES).get(0);
        assertEquals(x, row.foot().x(), 1e-5);
        assertEquals(y, row.foot().y(), 1e-5);
        assertEquals(new GeoPosition(lon, lat), row.place().orElseThrow());
    }

    @Test
    void theCentreOfASiteOnThe180thMeridianIsWithinIt() {
        List<StructureSummary> rows = rows(GEOGRAPHIC + "179.99,-17" + SIZES + "-179.98,-17.02" + SIZES);
        assertEquals(3886.2977 / 2, rows.get(0).foot().norm(), 0.1);
        assertEquals(3886.2977, rows.get(1).foot().minus(rows.get(0).foot()).norm(), 1e-3);
    }

    @Test
    void aMapGridGetsTrueNorthAndTrueDistances() {
        options = options.withCrs("EPSG:25832");
        List<StructureSummary> rows = rows(LOCAL + "430000,6160000" + SIZES + "430000,6165000" + SIZES);
        Vector3 step = rows.get(1).foot().minus(rows.get(0).foot());
        assertEquals(5001.70006, step.norm(), 1e-3);
        // The mean of the bearings at the two ends, since the origin lies half way.
        assertEquals(-0.91682, Math.toDegrees(Math.atan2(step.x(), step.y())), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:25832, 430000, 6160000, 7.8895862307, 55.5809352462, 1e-8",
        "epsg:2277, 3100000, 10100000, -97.7860074658, 30.3493704147, 1e-8", // US survey feet
        "2154, 700000, 6900000, 3, 49.1997230984, 1e-8",
        // Published shifts of one old datum differ by some metres.
        "EPSG:27700, 350000, 650000, -2.7979260992, 55.7407905069, 1e-4",
        "EPSG:4230, 2, 41, 1.9988435419, 40.9988609992, 1e-4"
    })
    void convertsEpsgSystems(String crs, double x, double y, double lon, double lat, double degrees) {
        options = options.withCrs(crs);
        GeoPosition place = rows(LOCAL + x + "," + y + SIZES).get(0).place().orElseThrow();
        assertEquals(lon, place.longitudeDeg(), degrees);
        assertEquals(lat, place.latitudeDeg(), degrees);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:999999", "UTM32", "EPSG:4978", "EPSG:5880", "EPSG:4807"})
    void refusesASystemThatItCannotConvert(String crs) {
        options = options.withCrs(crs);
        assertEquals(List.of("unknown-crs"), codes(errors(LOCAL + "1,2" + SIZES)));
    }

    @Test
    void refusesAnEastingOutsideItsSystem() {
        options = options.withCrs("EPSG:25832");
        String message = errors(LOCAL + "92430000,6160000" + SIZES).get(0).message();
        assertTrue(message.contains("line 2") && message.contains("outside EPSG:25832"), message);
    }

    @Test
    void warnsOfAnUnknownDatumShiftAndOfAnUnusedSystem() {
        options = options.withCrs("EPSG:26714");
        assertEquals(
                List.of("datum-shift"),
                codes(read(LOCAL + "500000,3500000" + SIZES).warnings()));
        assertEquals(
                List.of("crs-unused"), codes(read(GEOGRAPHIC + "8,55" + SIZES).warnings()));
    }

    @Test
    void aHostsImporterIsAskedFirstAndMayStateASystem() {
        StructureSummary pole = rows("POLE/" + LOCAL + "1,2" + SIZES).get(0);
        assertEquals("pole", pole.id());
        assertEquals(7.8895862307, pole.place().orElseThrow().longitudeDeg(), 1e-8);
    }

    @Test
    void scenesMergeOnThePlaneOfTheFirst() {
        List<Path> files =
                List.of(saved("a", "lon,lat/8,55"), saved("b", "lon,lat/8.15,55.08"), file(LOCAL + "1,2" + SIZES));
        ImportedScene merged = service.read(files, options);
        List<StructureSummary> rows = StructureSummary.of(merged.scene());
        assertEquals(
                List.of("T1", "T1_2", "C1"),
                rows.stream().map(StructureSummary::id).toList());
        assertEquals(
                0,
                rows.get(1)
                        .foot()
                        .minus(new Vector3(9580.006717, 8916.217011, 0))
                        .norm(),
                1e-5);
        assertEquals(new Vector3(1, 2, 0), rows.get(2).foot());
        assertEquals(List.of("renamed", "shared-origin", "assumed-values"), codes(merged.warnings()));
    }

    @Test
    void localAndGeographicFilesDoNotMergeWithoutAnOrigin() {
        assertEquals(List.of("ambiguous"), codes(errors(LOCAL + "1,2" + SIZES, "lon,lat/8,55")));
    }

    private Path saved(String name, String table) {
        Path file = folder.resolve(name);
        SceneFiles.save(read(table).scene(), file);
        return file;
    }
}
