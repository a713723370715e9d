package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cylscatter.importers.internal.gis.dof.ObstacleFileImporter;
import org.cylscatter.scene.StructureSummary;
import org.junit.jupiter.api.Test;

class ObstacleFileTest extends GisFixture {
    private static final String HEADER = "  CURRENCY DATE = 01/01/25\r\n" + "-".repeat(127) + "\r\n";
    private static final String TURBINE = record(1, "00.00", "WINDMILL", "1 00500 01500", 'A');

    @Test
    void readsFeetAndMarksTheRotorAsAssumed() {
        List<StructureSummary> rows = read(HEADER
                + TURBINE
                + record(2, "18.00", "TOWER", "3 00200 00100", 'C')
                + record(3, "27.00", "BLDG", "1 00050 01050", 'A')
                + record(4, "36.00", "WINDMILL", "1 00500 01500", 'D'));
        assertEquals(List.of("20-000001 turbine", "20-000002 mast"), names(rows));
        assertAt(-100.25, 38.5, rows.get(0));
        assertEquals(152.4, rows.get(0).height(), 1e-5);
        assertEquals(304.8, rows.get(0).foot().z(), 1e-9);
        assertTrue(rows.get(0).assumed().containsAll(List.of("hub_height", "rotor_diameter")));
        assertAt(-100.25, 38.505, rows.get(1));
        assertEquals(60.96, rows.get(1).height(), 1e-9);
        assertEquals(-30.48, rows.get(1).foot().z(), 1e-9);
        assertWarned("skipped-rows", "'20-000003 BLDG' on line 5");
        assertWarned("skipped-rows", "dismantled ('20-000004' on line 6)");
        assertWarned("incomplete", "20-000002");
    }

    @Test
    void needsNoHeaderAndReadsEveryHemisphere() {
        assertAt(
                100.25,
                -38.5,
                read(TURBINE.replace("0N ", "0S ").replace("0W ", "0E ")).get(0));
    }

    @Test
    void itsFieldsCanBeChosenBy() {
        options = options.withCondition("type", "tower")
                .withCondition("state", "KS")
                .withCondition("city", "Plains");
        assertEquals(
                List.of("20-000002 mast"),
                names(draft(new ObstacleFileImporter(), TURBINE + record(2, "18.00", "TOWER", "1 00200 00300", 'C'))));
    }

    @Test
    void refusesARecordThatIsCutShort() {
        assertRefused(HEADER + TURBINE + TURBINE.substring(0, 86), "malformed-file", "line 4");
    }

    private static String record(int number, String seconds, String type, String heights, char action) {
        return "20-00000" + number + " O US KS PLAINS           38 30 " + seconds + "N 100 15 00.00W " + type
                + " ".repeat(19 - type.length()) + heights + " R 4 D W 2020WTE00001OE " + action + " 2021001 \r\n";
    }
}
