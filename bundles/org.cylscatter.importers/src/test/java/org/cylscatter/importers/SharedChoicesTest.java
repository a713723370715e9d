package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.model.Structure;
import org.junit.jupiter.api.Test;

class SharedChoicesTest extends ImportFixture {
    private static final String PLAN =
            """
        {"type": "Feature", "properties": {"id": "P", "hub_height": 100},
         "geometry": {"type": "Point", "coordinates": [8.02, 55]}}""";

    @Test
    void aRegisterIsCutAndAPlanIsReadWhole() {
        options = options.withCondition("county", "north");
        ImportedScene site = read("id,lon,lat,hub_height,county/A,8,55,90,north/B,8.01,55,90,south", PLAN);
        assertEquals(
                List.of("A", "P"),
                site.scene().getStructures().stream().map(Structure::getId).toList());
        assertTrue(site.warnings().toString().contains("has no property 'county'"));
    }

    @Test
    void aSceneIsCutByItsStatus() {
        Path saved = folder.resolve("saved.scene");
        SceneFiles.save(
                read("id,x,y,height,radius,status/A,0,0,9,1,operating/B,50,0,9,1,planned/C,99,0,9,1,")
                        .scene(),
                saved);
        ImportedScene site = service.read(List.of(saved), options.withCondition("status", "existing"));
        assertEquals(
                List.of("A", "C"),
                site.scene().getStructures().stream().map(Structure::getId).toList());
        assertTrue(codes(site.warnings()).contains("mixed-status"));
        assertThrows(InvalidInputException.class, () -> service.read(List.of(saved), options.withCondition("id", "A")));
    }

    @Test
    void aNameThatNoFileHasIsRefused() {
        options = options.withCondition("county", "north");
        assertEquals(List.of("missing-column", "missing-column"), codes(errors(PLAN, PLAN.replace("8.02", "8.03"))));
    }

    @Test
    void aSystemWithHeightsInFeetNeedsTheUnitOfZAlone() {
        options = options.withCrs("EPSG:2276+6360");
        assertEquals(1, rows("x,y,hub_height/2400000,7000000,90").size());
        assertEquals(
                304.8,
                rows("x,y,z (ft),hub_height/2400000,7000000,1000,90")
                        .get(0)
                        .foot()
                        .z(),
                1e-9);
        assertEquals(List.of("unknown-crs"), codes(errors("x,y,z,hub_height/2400000,7000000,1000,90")));
    }
}
