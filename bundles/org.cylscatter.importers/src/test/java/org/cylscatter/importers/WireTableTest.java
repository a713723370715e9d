package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.Wires;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTableTest extends ImportFixture {
    private static final String ENDS = "x1,y1,z1,x2,y2,z2,radius";

    @ParameterizedTest
    @ValueSource(
            strings = {
                ENDS + "/10,20,5,10,20,15.24,0.01/10,20,15.24,13,20,15.24,0.005",
                "Start X;Start Y;Start Z;End X;End Y;End Z;Diameter"
                        + " (mm)/10;20;5;10;20;15,24;20/10;20;15,24;13;20;50 ft;10",
                ENDS + "/m,m,m,m,m,m,cm/10,20,5,10,20,15.24,1/10,20,15.24,13,20,15.24,0.5",
                ENDS + ",unit/1000,2000,500,1000,2000,1524,1,cm/10,20,15.24,13,20,15.24,0.005,m",
            })
    void aTableOfWiresIsOneStructureAtItsFoot(String text) {
        ImportedScene site = read(text);
        Structure frame = site.scene().getStructures().get(0);
        assertEquals(
                List.of("file1", 10.0, 20.0, 5.0), List.of(frame.getId(), frame.getX(), frame.getY(), frame.getZ()));
        Vector3 top = new Vector3(0, 0, 10.24);
        assertEquals(
                List.of(new Wire(Vector3.ZERO, top, 0.01), new Wire(top, new Vector3(3, 0, 10.24), 0.005)),
                Wires.of(frame));
        assertEquals(List.of(), site.warnings());
    }

    @Test
    void likeStructuresHaveEqualWiresAndMergeWithOtherFiles() {
        options = options.withExcluded("C");
        List<Structure> all = read(
                        "structure,id," + ENDS
                                + "/A,1,0,0,0,0.1,0,9,.01/B,2,700.3,50,2.2,700.4,50,11.2,.01/C,3,5,5,0,5,5,1,.01",
                        "id,x,y,height,radius/T,300,0,80,2")
                .scene()
                .getStructures();
        assertEquals(List.of("A", "B", "T"), all.stream().map(Structure::getId).toList());
        assertEquals(Wires.of(all.get(0)), Wires.of(all.get(1)));
    }

    @Test
    void onlyHeightsAboveTheGroundFollowATerrain() {
        Scene scene = read(ENDS + "/0,0,2,0,0,9,.01", "x1,y1,z1_agl,x2,y2,z2 (m AGL),radius/5,0,2,5,0,9,.01")
                .scene();
        List<Finding> warnings = Footing.stand(scene, new Terrain() {
            @Override
            public OptionalDouble findHeight(double x, double y) {
                return OptionalDouble.of(300);
            }

            @Override
            public double spacing() {
                return 30;
            }
        });
        assertEquals(
                List.of(2.0, 300.0),
                scene.getStructures().stream().map(Structure::getZ).toList());
        assertEquals(2, Wires.of(scene.getStructures().get(1)).get(0).from().z());
        assertEquals(List.of("file1"), warnings.get(0).subjects());
        assertTrue(warnings.get(0).message().contains("z1_agl"));
    }

    @Test
    void aNameIsOneHoweverItsAccentIsSaved() {
        assertEquals(
                1,
                rows("structure," + ENDS + "/\u00E9,0,0,0,0,0,9,.01/e\u0301,0,0,9,1,0,9,.01")
                        .size());
    }

    @Test
    void anIdThatNeverRepeatsIsTheWiresOwn() {
        ImportedScene site = read("id," + ENDS + "/1,0,0,0,0,0,9,.01/2,1,0,0,1,0,9,.01");
        assertEquals(2, Wires.of(site.scene().getStructures().get(0)).size());
        assertEquals(List.of(ImportCodes.IGNORED_COLUMNS), codes(site.warnings()));
    }

    /** At 3 degrees east of the meridian and 54 north, grid north is 3 sin 54 = 2.43 degrees east of true north. */
    @Test
    void wiresOnAMapTurnToTrueNorthAndAreCutOutWhole() {
        options = options.withCrs("EPSG:25832").withNear(new GeoPosition(12, 54), 2000);
        List<Structure> near = read("structure," + ENDS
                        + "/A,696621,5987687,30,696621,5987787,40,.01/B,500000,5987687,0,500000,5987687,9,.01")
                .scene()
                .getStructures();
        Wire wire = Wires.of(near.get(0)).get(0);
        assertEquals(1, near.size());
        assertEquals(30, near.get(0).getZ());
        assertEquals(2.43, Math.toDegrees(Math.atan2(wire.to().x(), wire.to().y())), 0.01);
        assertEquals(Math.hypot(100, 10), wire.length(), 0.02);
    }

    @Test
    void optionsNameColumnsAndChooseRows() {
        options = options.withColumn("wire_diameter_mm", "size")
                .withColumn("z2", "top")
                .withCondition("status", "planned");
        Structure frame = read("id,x1,y1,z1,x2,y2,top,size,status/A,0,0,0,0,0,9,8,built/B,5,0,0,5,0,7,8,planned")
                .scene()
                .getStructures()
                .get(0);
        assertEquals(List.of(new Wire(Vector3.ZERO, new Vector3(0, 0, 7), 0.004)), Wires.of(frame));
        assertEquals(Status.PROPOSED, Statuses.of(frame));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A,1,2,3,1,2,3,.01|zero-length-wire|x2, y2, z2 are both 1.0, 2.0, 3.0",
                "A,1,2,3,1,2,3.0000001,.01|zero-length-wire|move one end",
                "A,1,2,3,1,2,4,0|invalid-value|radius is '0'",
                "A,1,2,3,1,2,4,|missing-value|radius is ''",
                "A,1,2,,1,2,4,.01|missing-value|z1 is empty",
                "Total,1,2,3,1,2,4,.01|ambiguous|a row of sums",
                "B,0,0,9,1,2,4,.01|ambiguous|meets one of 'A'",
            })
    void namesTheLineOfAWrongWire(String row, String code, String words) {
        List<Finding> errors = errors("structure," + ENDS + "/A,0,0,0,0,0,9,.01/" + row);
        assertEquals(List.of(code), codes(errors));
        String message = errors.get(0).message();
        assertTrue(message.contains("line 3: ") && message.contains(words), message);
    }

    @Test
    void warnsOfARepeat() {
        assertEquals(
                List.of(ImportCodes.SKIPPED_ROWS),
                codes(read(ENDS + "/0,0,0,0,0,9,.01/0,0,4,3,0,4,.01/0,0,9,0,0,0,.02")
                        .warnings()));
    }
}
