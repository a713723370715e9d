package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableImportTest extends ImportFixture {
    @Test
    void readsACylinderTable() {
        ImportedScene result = read("id,x,y,z,height,radius,top_radius/A,-9999,2,3,90,2.5,1.5");
        StructureSummary row = StructureSummary.of(result.scene()).get(0);
        assertEquals(List.of("A", "mast"), List.of(row.id(), row.kind()));
        assertEquals(new Vector3(-9999, 2, 3), row.foot());
        assertEquals(List.of(90.0, 2.5, 1.5), List.of(row.height(), row.baseRadius(), row.topRadius()));
        assertNull(result.scene().getOrigin());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aColumnLeftOutIsAStatementAndABlankCellAnAssumption() {
        StructureSummary plain = rows("Radius (ft),Height_ft,Y,X/10,100,2,1").get(0);
        assertEquals("C1", plain.id());
        assertEquals(30.48, plain.height(), 1e-12);
        assertEquals(3.048, plain.topRadius(), 1e-12);
        assertEquals(List.of(), plain.assumed());
        assertEquals(
                List.of("z", "top_radius"),
                rows("x,y,z,height,radius,top_radius/1,2,,30,1,").get(0).assumed());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "80,100,130|80|100|''",
                "80,,130|80|100|''",
                "-9999,100,130|80|100|''",
                "80,-9999.0,-9999|80|100|'rotor_diameter '",
                ",100,|80|100|'hub_height '",
                ",,130|80|100|'hub_height rotor_diameter '",
                "-9999,-9999,-9999|90|112.5|'hub_height rotor_diameter '"
            })
    void derivesWhatItCanAndMarksTheRest(String sizes, double hub, double rotor, String assumed) {
        StructureSummary row = rows("case_id,t_hh,t_rd,t_ttlh,xlong,ylat/7," + sizes + ",-100,35")
                .get(0);
        assertEquals(List.of("7", "turbine"), List.of(row.id(), row.kind()));
        assertEquals(hub, row.hubHeight().orElseThrow());
        assertEquals(rotor, row.rotorDiameter().orElseThrow());
        assertEquals("z " + assumed + "base_radius top_radius", String.join(" ", row.assumed()));
    }

    @Test
    void aGivenTowerDiameterCounts() {
        StructureSummary row = rows("x,y,hub height,rotor diameter,base diameter/0,0,100,120,3.6")
                .get(0);
        assertEquals(List.of(1.8, 1.0), List.of(row.baseRadius(), row.topRadius()));
        assertEquals(List.of("top_radius", "tower_height"), row.assumed());
    }

    @Test
    void aListedSceneKeepsItsKindsAndMarks() {
        List<StructureSummary> rows = rows("id,kind,x,y,z,longitude,latitude,height,hub_height,rotor_diameter,"
                + "base_radius,top_radius,assumed/T,turbine,1,2,0,,,130,80,100,2,1,z hub_height"
                + "/M,mast,90,2,0,,,50,,,1,1,");
        assertEquals(List.of("z", "hub_height", "tower_height"), rows.get(0).assumed());
        assertEquals("mast", rows.get(1).kind());
    }

    @Test
    void equalTurbinesShareAType() {
        ImportedScene result = read("x,y,hub_height,rotor_diameter/0,0,80,90/500,0,80,100/900,0,80,90");
        assertEquals(2, result.scene().getTurbineTypes().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,height,radius,top_raduis/0,0,9,2,1|ignored-columns|top_raduis",
                "id,x,y,height,radius/A,0,0,9,2/#B,9,9,9,2|remark-read|line 3",
                "x,y,height,radius/430000,6160000,9,2|grid-north|--crs",
                "lon,lat,z,height,radius/8,55,0,9,2/10,55,0,9,2|far-from-origin|C1, C2"
            })
    void warns(String text, String code, String part) {
        List<Finding> warnings = read(text).warnings();
        assertEquals(List.of(code), codes(warnings));
        assertTrue(warnings.get(0).message().contains(part), warnings.get(0).message());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,z/0,0,0|missing-column|height and radius",
                "x,y,height,raduis/0,0,9,1|missing-column|raduis",
                "x,y,height,radius/0,0,9,|missing-value|line 2: the cylinder has no radius",
                "x,y,height,radius/0,,9,1|missing-value|line 2: y is empty",
                "x,y,height,radius/0,0,9,-1|invalid-value|line 2: radius is '-1'",
                "x,y,height,radius/-,-,yd,yd/0,0,9,1|invalid-value|line 2: height is 'yd'",
                "x,y,height,radius|no-rows|no row",
                "x,easting,y,height,radius/0,0,0,9,1|ambiguous|'x' and 'easting'",
                "id,x,y,height,radius/A,0,0,9,1/Total,0,0,9,1|ambiguous|line 3",
                "x,y,hub_height,height/0,0,80,60|ambiguous|too low for the tip",
                "id,x,y,height,radius/A,0,0,9,1/A,9,0,9,1|duplicate-id|line 3",
                "lon,lat/35,-100|invalid-value|line 2: Longitude 35.0, latitude -100.0",
                "a,b/1,2|unknown-format|a pole file; or a .scene file",
                "''|no-rows|empty"
            })
    void refuses(String text, String code, String part) {
        List<Finding> errors = errors(text);
        assertEquals(List.of(code), codes(errors));
        assertTrue(errors.get(0).message().contains(part), errors.get(0).message());
    }

    @Test
    void theErrorsOfAllRowsAndFilesComeAtOnce() {
        assertEquals(
                List.of("invalid-value", "malformed-file", "unknown-format", "duplicate-id"),
                codes(errors("id,x,y,height,radius/A,0,0,9,1/B,x,0,9,1/C,0/A,5,5,9,1", "nothing")));
    }

    @Test
    void givesUpAfterAHundredWrongRows() {
        assertEquals(101, errors("x,y,height,radius" + "/0,0,9,-1".repeat(500)).size());
    }
}
