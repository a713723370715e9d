package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Grid positions are the defining points of their systems, whose longitude and latitude are known exactly. */
class RegisterTest extends ImportFixture {
    /** Enough columns of other things to make a table a register. */
    private static final String OTHERS = ",a,b,c,d,e,f,g,h,i";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "case_id,t_model,t_hh,t_rd,xlong,ylat/A,V90,80.0,90.0,-98.5,32.25|-98.5|32.25",
                "MaStR-Nr. der Einheit;Energieträger;Koordinate: Breitengrad (WGS84);Koordinate: Längengrad (WGS84);"
                        + "Nabenhöhe der Windenergieanlage;Rotordurchmesser der Windenergieanlage"
                        + "/A;Wind;50,125;6,213;80;90|6.213|50.125",
                "Turbine identifier (GSRN),Rotor diameter (m),Hub height (m),\"X (east) coordinate/UTM 32 Euref89\","
                        + "\"Y (north) coordinate/UTM 32 Euref89\"/A,90,80,500000,0|9|0",
                "id_aerogenerateur;hauteur_mat_nacelle;diametre_rotor;x_aerogenerateur;y_aerogenerateur;epsg"
                        + "/A;80;90;700000;6600000;2154|3|46.5",
                "Site plan, draft 3//WTG No.,Hub Ht (m AGL),Rotor dia,Lat,Long/A,80,0.09 km,33° 30.6 S,70 15 36 W"
                        + "|-70.26|-33.51",
                "id,hub,rotor,x (ft),y (ft),crs/A,80,90,984250,0,EPSG:2263|-74|40.166666667",
                "id,hub,rotor,x,y,crs/A,80,90,984250,0,EPSG:2263|-74|40.166666667",
                "id,hub,rotor,x,y,crs/A,80,90,300 km,0 m,EPSG:2263|-74|40.166666667"
            })
    void readsEachFormFromOneTableOfSynonyms(String text, double longitude, double latitude) {
        StructureSummary row = rows(text).get(0);
        assertEquals(List.of("A", "turbine"), List.of(row.id(), row.kind()));
        assertEquals(80, row.hubHeight().orElseThrow(), 1e-9);
        assertEquals(90, row.rotorDiameter().orElseThrow(), 1e-9);
        assertAt(longitude, latitude, row);
    }

    @Test
    void anEastingMayCarryItsZone() {
        options = options.withCrs("EPSG:4647");
        StructureSummary row = rows("TYP;NABENHOEHE;ROTORDURCHMESSER;OSTWERT;NORDWERT/N 149;121,87;149;32500000;0")
                .get(0);
        assertEquals(121.87, row.hubHeight().orElseThrow());
        assertAt(9, 0, row);
    }

    @Test
    void eachRowMayHaveItsOwnSystem() {
        List<StructureSummary> rows = rows("hub,x,y,epsg/80,700000,6600000,2154/80,3.01,46.5,4326");
        assertAt(3, 46.5, rows.get(0));
        assertAt(3.01, 46.5, rows.get(1));
    }

    /** The second is the worked example for Mercator, variant B, in IOGP Guidance Note 7-2. */
    @ParameterizedTest
    @CsvSource({
        "+proj=utm +zone=33 +south +datum=WGS84,500000,10000000,15,0",
        "+proj=merc +lat_ts=42 +lon_0=51 +ellps=krass,165704.29,5171848.07,53,53"
    })
    void readsProjStrings(String crs, double x, double y, double longitude, double latitude) {
        options = options.withCrs(crs);
        assertAt(longitude, latitude, rows("hub,x,y/80," + x + "," + y).get(0));
    }

    @ParameterizedTest
    @CsvSource({"+init=epsg:25832", "+proj=utm +datum=WGS84", "+proj=utm +zone=32", "+proj=merc +ellps=GRS80 +axis=wsu"
    })
    void refusesProjStringsThatLeaveDoubt(String crs) {
        options = options.withCrs(crs);
        assertEquals(List.of("unknown-crs"), codes(errors("hub,x,y/80,500000,0")));
    }

    @Test
    void chosenColumnsOverrideHeadings() {
        options = options.withColumn("hub_height_ft", "Height")
                .withColumn("x", "U")
                .withColumn("y", "V")
                .withColumn("z", "");
        StructureSummary row = rows("U,V,z,lon,lat,Height,hub/3,4,7,8,55,250,1").get(0);
        assertEquals(76.2, row.hubHeight().orElseThrow(), 1e-9);
        assertEquals(
                List.of(3.0, 4.0, 0.0),
                List.of(row.foot().x(), row.foot().y(), row.foot().z()));
    }

    @Test
    void aChosenColumnMustExist() {
        options = options.withColumn("hub_height", "NH");
        assertError("missing-column", "'NH'", "x,y,hub/0,0,80");
    }

    @Test
    void conditionsOnOneColumnAreAlternativesAndOnTwoBothHold() {
        options = options.withCondition("Farm", "north")
                .withCondition("farm", "East")
                .withCondition("year", "2020");
        assertEquals(
                List.of("A", "D"),
                ids("id,x,y,hub,farm,year/A,0,0,80,North,2020.0/B,500,0,oops,South,2020/C,0,500,80,East,2019"
                        + "/D,500,500,80,East,2020"));
        assertError("no-rows", "'West'", "x,y,hub,farm,year/0,0,80,West,2020");
    }

    /** A degree of the equator is 111319.49 m, so 0.134 and 0.135 degrees lie on either side of 15 km. */
    @Test
    void cutsASiteOutAcrossThe180thMeridian() {
        options = options.withNear(new GeoPosition(180, 0), 15e3).withOrigin(new GeoPosition(180, 0));
        String text = "id,lon,lat,hub/A,179.866,0,80/B,179.865,0,80/C,-179.866,0,80/D,0,1,oops";
        assertEquals(List.of("A", "C"), ids(text));
        assertEquals(14916.81, rows(text).get(1).foot().x(), 0.01);
        assertError("no-rows", "--within", "lon,lat,hub/8,55,80");
    }

    @Test
    void cutsLocalCoordinatesOnlyAboutAnOrigin() {
        String text = "id,x,y,hub/A,0,900,80/B,0,1100,80";
        options = options.withNear(new GeoPosition(8, 55), 1000);
        assertError("ambiguous", "--origin", text);
        options = options.withOrigin(new GeoPosition(8, 55));
        assertEquals(List.of("A"), ids(text));
    }

    @Test
    void mapCoordinatesAreNotMetresFromAnOrigin() {
        options = options.withOrigin(new GeoPosition(8, 55));
        assertError("ambiguous", "--crs", "x,y,hub/430000,6160000,80");
    }

    @Test
    void countsAndNamesWhatARegisterHasBesideTurbines() {
        String text = String.join(
                        OTHERS + "/",
                        "id,energy source,status,lon,lat,hub",
                        "A,Wind,running,8,55,0",
                        "B,Solar,running,8,55.01,",
                        "C,Wind,running,0,0,80",
                        "D,Wind,running,8,,80",
                        "A,Wind,planned,8,55.02,80")
                + OTHERS;
        ImportedScene result = read(text);
        assertEquals(List.of("A", "A_2"), ids(text));
        assertTrue(rows(text).get(0).assumed().contains("hub_height"));
        assertEquals(
                List.of("skipped-rows", "incomplete", "renamed", "mixed-status", "assumed-values"),
                codes(result.warnings()));
        String skipped = result.warnings().get(0).message();
        assertTrue(skipped.contains("1 of 5 rows, which are no turbine or mast (line 3)"), skipped);
        assertTrue(skipped.contains("2 of 5 rows, which have no position (line 4, 5)"), skipped);
    }

    @Test
    void aMastAmongTurbinesKeepsItsHeight() {
        StructureSummary mast = rows("type,x,y,hub height/WTG,0,0,80/Met mast,300,0,60/Substation,0,300,")
                .get(1);
        assertEquals(List.of("mast", 60.0), List.of(mast.kind(), mast.height()));
        assertEquals(List.of("base_radius", "top_radius"), mast.assumed());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hub,x,y,epsg/80,500000,-9999,25832|missing-value|line 2: y is '-9999'",
                "hub,x,y,epsg/80,500000,0,|missing-value|line 2: epsg is empty",
                "hub,x,y,epsg/80,500000,0,999999|unknown-crs|line 2",
                "hub,x (m),y,epsg/80,8,55,4326|ambiguous|counts in degrees",
                "hub,x,y/80,8.1,55.1/80,8.2,55.1|ambiguous|EPSG:4326",
                "hub,lon,lat/80,55 N,8|invalid-value|line 2: lon is '55 N'",
                "hub,lon,lat/80,8 61 E,55|invalid-value|line 2: lon is '8 61 E'",
                "hub,lon,lat/80,-8 30 E,55|invalid-value|line 2: lon is '-8 30 E'",
                "Hub height (m AMSL),x,y/80,0,0|ambiguous|amsl"
            })
    void refuses(String text, String code, String part) {
        assertError(code, part, text);
    }

    private List<String> ids(String text) {
        return rows(text).stream().map(StructureSummary::id).toList();
    }

    private void assertError(String code, String part, String text) {
        List<Finding> errors = errors(text);
        assertEquals(List.of(code), codes(errors));
        assertTrue(errors.get(0).message().contains(part), errors.get(0).message());
    }

    private static void assertAt(double longitude, double latitude, StructureSummary row) {
        assertEquals(longitude, row.place().orElseThrow().longitudeDeg(), 2e-7);
        assertEquals(latitude, row.place().orElseThrow().latitudeDeg(), 2e-7);
    }
}
