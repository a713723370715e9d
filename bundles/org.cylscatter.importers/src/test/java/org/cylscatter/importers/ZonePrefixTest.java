package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.GeoPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonePrefixTest extends ImportFixture {
    private static final String HEADER = "height,radius,z,x,y/9,1,0,";

    /** The false origin of a zone lies on the equator, at 6 zone - 183 degrees east. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:25832,32500000,0,9",
        "EPSG:32633,33500000,0,15",
        "EPSG:32705,5500000,10000000,-153",
        "+zone=60 +proj=utm +datum=WGS84,60500000,0,177"
    })
    void theSystemsOwnZoneIsTakenOff(String crs, String x, String y, double longitude) {
        options = options.withCrs(crs);
        String table = HEADER + x + "," + y;
        GeoPosition place = rows(table).get(0).place().orElseThrow();
        assertEquals(longitude, place.longitudeDeg(), 1e-8);
        assertEquals(0, place.latitudeDeg(), 1e-8);
        List<Finding> warnings = read(table).warnings();
        assertEquals(List.of("zone-prefix"), codes(warnings));
        assertSays(warnings, "line 2", x, crs);
    }

    @Test
    void agreesWithTheSystemThatHasThePrefixAndSurvivesACut() {
        String table = HEADER + "32503150,5978480/9,1,0,32603150,5978480";
        options = options.withNear(new GeoPosition(9.05, 53.95), 5000).withOrigin(new GeoPosition(9, 54));
        options = options.withCrs("EPSG:4647");
        double x = rows(table).get(0).foot().x();
        double y = rows(table).get(0).foot().y();
        assertEquals(List.of(), read(table).warnings());
        options = options.withCrs("EPSG:25832");
        assertEquals(1, rows(table).size());
        assertEquals(x, rows(table).get(0).foot().x(), 1e-3);
        assertEquals(y, rows(table).get(0).foot().y(), 1e-3);
    }

    @Test
    void aTrueEastingPastAThousandKilometresIsNoPrefix() {
        options = options.withCrs("EPSG:25833");
        assertEquals(List.of(), read(HEADER + "1097000,7887000").warnings());
    }

    @Test
    void anotherZoneIsRefusedByName() {
        options = options.withCrs("EPSG:25832");
        assertSays(errors(HEADER + "33403150,5978480"), "line 2", "33403150", "UTM zone 32", "--crs EPSG:25833");
        assertSays(errors(HEADER + "3503150,5978480"), "--crs EPSG:31467");
    }

    @Test
    void withNoSystemTheWarningNamesOne() {
        List<Finding> warnings = read(HEADER + "32503150,5978480").warnings();
        assertEquals(List.of("grid-north"), codes(warnings));
        assertSays(warnings, "zone number 32 in front", "--crs EPSG:25832");
        assertTrue(read(HEADER + "2600000,1200000").warnings().get(0).message().endsWith("State --crs."));
    }

    private static void assertSays(List<Finding> findings, String... parts) {
        for (String part : parts) {
            assertTrue(findings.get(0).message().contains(part), findings.toString());
        }
    }
}
