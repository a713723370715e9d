package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.importers.internal.place.CoordinateSystems;
import org.cylscatter.scene.GeoPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected places are those of cs2cs in PROJ 9.1.1. */
class CoordinateSystemsTest extends YamlFixture {
    private static final String DEGREES = "GEOGCS[\"GCS\",DATUM[\"%s\",SPHEROID[\"S\",%s]%s],PRIMEM[\"Greenwich\",0],"
            + "UNIT[\"Degree\",0.0174532925199433]]";
    private static final String WGS84 = DEGREES.formatted("D_WGS_1984", "6378137,298.257223563", "");
    private static final String AIRY = "6377563.396,299.3249646";

    private static String plant(String x, String y, String z) {
        return "layouts:\n  - coordinates: {x: [" + x + "], y: [" + y + "], z: [" + z + "]}\n"
                + "turbines: {hub_height: 100, rotor_diameter: 120}\n";
    }

    private static String table(String x, String y) {
        return "x,y,z,height,radius\n" + x + "," + y + ",1000,50,1\n";
    }

    @ParameterizedTest
    @CsvSource({
        "+proj=merc +a=6378137 +units=m, 910000, 7480000, 8.1746691, 55.6040823, 1e-7",
        "+proj=aea +lat_1=45 +lat_0=40 +lon_0=-96 +datum=WGS84, 410000, 880000, -90.6709366, 47.7975245, 1e-7",
        "+proj=tmerc +lon_0=9 +k=0.9996 +x_0=500000 +a=6378137 +rf=298.257223563, 447200, 6183400, 8.1578865,"
                + " 55.7933384, 1e-7",
        // Published shifts of one old datum differ by some metres.
        "EPSG:7405, 351200, 648300, -2.7785114, 55.72564, 1e-4",
        "EPSG:27700+5701, 351200, 648300, -2.7785114, 55.72564, 1e-4",
        "EPSG:5514, -701200, -1082300, 15.0681157, 49.7867137, 2e-4",
        "EPSG:5513, 1082300, 701200, 15.0681157, 49.7867137, 2e-4",
        "urn:ogc:def:crs:EPSG::4979, 8.131, 55.912, 8.131, 55.912, 0"
    })
    void convertsTheHorizontalPart(String crs, String x, String y, double lon, double lat, double degrees) {
        options = options.withCrs(crs);
        GeoPosition place = rows(table(x, y)).get(0).place().orElseThrow();
        assertEquals(lon, place.longitudeDeg(), degrees);
        assertEquals(lat, place.latitudeDeg(), degrees);
    }

    @ParameterizedTest
    @CsvSource({"701200, 1082300", "-1082300, -701200"})
    void refusesKrovakWithTheWrongSignsOrOrder(String x, String y) {
        options = options.withCrs("EPSG:5514");
        assertRefused(table(x, y), "invalid-value", "both are negative");
    }

    @ParameterizedTest
    @CsvSource({
        "+proj=tmerc +datum=WGS84 +units=usft, usft",
        "+proj=tmerc +datum=WGS84 +lat0=4, +lat0=4",
        "+proj=utm +zone=32 +datum=WGS84 +x_0=32500000, +x_0",
        "+proj=tmerc +datum=WGS84 +ellps=bessel, different ellipsoids",
        "+proj=tmerc +datum=WGS84 +k=1 +k_0=0.9, two values",
        "+proj=tmerc +ellps=airy +nadgrids=ostn.gsb, names a file",
        "+proj=tmerc +datum=WGS84 +axis=neu, +axis=neu",
        "+proj=robin +datum=WGS84, none of",
        "EPSG:25832+5715, depths",
        "EPSG:25832+4326, no known system of heights",
        "EPSG:5701, heights alone"
    })
    void refusesByName(String crs, String words) {
        options = options.withCrs(crs);
        assertRefused(table("1", "2"), "unknown-crs", words);
    }

    @Test
    void refusesWktPastItsLimits() {
        options = options.withCrs("A[".repeat(5000));
        assertRefused(table("1", "2"), "unknown-crs", "16 levels");
        options = options.withCrs(WGS84.replace("GCS", "G".repeat(70_000)));
        assertRefused(table("1", "2"), "unknown-crs", "65,536");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:2276+6360",
                "EPSG:8716",
                "urn:ogc:def:crs,crs:EPSG::2276,crs:EPSG::6360",
                "+proj=utm +zone=14 +datum=NAD83 +vunits=us-ft"
            })
    void heightsInFeetAreNeverTakenAsMetres(String crs) {
        options = options.withCrs(crs);
        assertEquals(
                304.8006, rows(plant("500000", "4000000", "1000")).get(0).foot().z(), 1e-4);
        assertRefused(table("500000", "4000000"), "unknown-crs", "feet", "z_ft");
    }

    @Test
    void wktStatesItsUnitOfHeight() {
        for (String crs : List.of(
                WGS84 + ",VERTCS[\"H\",VDATUM[\"V\"],PARAMETER[\"Direction\",1.0],UNIT[\"Foot\",0.3048]]",
                "COMPD_CS[\"C\"," + WGS84 + ",VERT_CS[\"H\",UNIT[\"foot\",0.3048],AXIS[\"Up\",UP]]]",
                "COMPOUNDCRS[\"C\"," + WGS84
                        + ",VERTCRS[\"H\",CS[vertical,1],AXIS[\"H\",up,LENGTHUNIT[\"foot\",0.3048]]]]")) {
            assertEquals(0.3048, CoordinateSystems.metresPerVerticalUnit(crs), crs);
        }
        assertEquals(1, CoordinateSystems.metresPerVerticalUnit("EPSG:2276"));
    }

    @Test
    void tellsDegreesOnWgs84() {
        for (String crs : List.of(
                WGS84,
                "EPSG:4979",
                "EPSG:4326+5773",
                "urn:ogc:def:crs:OGC:1.3:CRS84",
                "http://www.opengis.net/def/crs/EPSG/0/4326")) {
            assertTrue(CoordinateSystems.isWgs84Degrees(crs), crs);
        }
        for (String crs : List.of("EPSG:4230", "EPSG:4267", "EPSG:32632", "nothing")) {
            assertFalse(CoordinateSystems.isWgs84Degrees(crs), crs);
        }
    }

    @Test
    void aDatumIsFoundByItsNameOrWarnedOf() {
        options = options.withCrs(DEGREES.formatted("D_OSGB_1936", AIRY, ""));
        assertEquals(List.of(), read(table("-2", "53")).warnings());
        for (String ellipsoid : List.of(AIRY, "6378137,298.257222101")) {
            options = options.withCrs(DEGREES.formatted("D_Own", ellipsoid, ""));
            assertWarned(table("-2", "53"), "datum-shift", "datum of GCS to");
        }
    }

    @Test
    void aStatedShiftCountsInEitherWkt() {
        String bound =
                "BOUNDCRS[SOURCECRS[" + DEGREES.formatted("D_Own", AIRY, "") + "],TARGETCRS[GEOGCRS[\"WGS 84\"]],"
                        + "ABRIDGEDTRANSFORMATION[\"T\",METHOD[\"Coordinate Frame rotation\"],"
                        + "PARAMETER[\"X-axis translation\",400],PARAMETER[\"Y-axis rotation\",-5],"
                        + "PARAMETER[\"Scale difference\",1.00002]]]";
        for (String crs : List.of(bound, DEGREES.formatted("D_Own", AIRY, ",TOWGS84[400,0,0,0,5,0,20]"))) {
            options = options.withCrs(crs);
            GeoPosition place = rows(table("-2", "53")).get(0).place().orElseThrow();
            assertEquals(-1.9997281967, place.longitudeDeg(), 1e-8);
            assertEquals(52.9964180881, place.latitudeDeg(), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1_000", "1_000.0", "+1_0.0_0e2", "0x3E8", "0b11_1110_1000", "0o1750", "01000"})
    void readsTheNumbersOfYaml(String thousand) {
        assertEquals(1000, rows(plant(thousand, "0", "0")).get(0).foot().x());
    }

    @ParameterizedTest
    @ValueSource(strings = {"_1000", "16:40", ".inf", "0x", "1e1_0"})
    void refusesWhatIsNoFiniteNumber(String text) {
        assertRefused(plant(text, "0", "0"), "invalid-value", text);
    }

    @Test
    void yamlHasNoColumnsToChoose() {
        options = options.withColumn("hub_height", "NH");
        assertRefused(plant("0", "0", "0"), "missing-column", "--column");
    }
}
