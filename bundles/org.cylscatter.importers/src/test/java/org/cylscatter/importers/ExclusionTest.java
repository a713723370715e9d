package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.SceneFiles;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExclusionTest extends ImportFixture {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final String MASTS = "id,x,y,height,radius/Own mast,0,0,9,1/WEA 1,50,0,9,1/WEA 2,90,0,9,1";

    @ParameterizedTest
    @ValueSource(strings = {"farm.csv", "formats/overpass.geojson", "formats/layout.csv"})
    void theOthersStayWhereTheyWere(String name) {
        assertEachCanGo(EXAMPLES.resolve(name));
    }

    @Test
    void soTheyDoInASceneAndInAHostsModel() {
        Path saved = folder.resolve("a.scene");
        SceneFiles.save(
                service.read(EXAMPLES.resolve("formats/overpass.geojson")).scene(), saved);
        assertEachCanGo(saved);
        options = options.withMapping(EXAMPLES.resolve("host/network.mapping"));
        assertEachCanGo(EXAMPLES.resolve("host/valley.xmi"));
    }

    @Test
    void aTypeGoesWithItsLastTurbineAndSoDoesItsWarning() {
        String floris = "farm:/  layout_x: [0, 500]/  layout_y: [0, 0]/  turbine_type: [nrel_5MW, odd]";
        assertTrue(codes(read(floris).warnings()).contains("unknown-turbine"));
        options = options.withExcluded("T2");
        assertFalse(codes(read(floris).warnings()).contains("unknown-turbine"));
        assertEquals(1, read(floris).scene().getTurbineTypes().size());
    }

    @Test
    void warningsThatOnlyItCausedAreGone() {
        String table = "name,lon,lat,z,height,radius,status/A,0,0,0,9,1,built/B,0.01,0,0,9,1,built/A,1,0,,9,1,planned";
        assertEquals(
                List.of("renamed", "mixed-status", "far-from-origin", "assumed-values"),
                codes(read(table).warnings()));
        options = options.withExcluded("A_2");
        assertEquals(List.of(), read(table).warnings());
    }

    @Test
    void anIdIsThatOfTheMergedScene() {
        options = options.withExcluded("WEA 1_2");
        String second = "id,x,y,height,radius/WEA 1,500,0,9,1";
        assertEquals(
                List.of(0.0, 50.0, 90.0),
                rows(MASTS, second).stream().map(each -> each.foot().x()).toList());
        assertEquals(List.of(), read(MASTS, second).warnings());
    }

    @Test
    void anUnknownIdIsRefusedWithTheNearest() {
        options = options.withExcluded("own").withExcluded("wea2").withExcluded("WEA 1");
        List<Finding> errors = errors(MASTS);
        assertEquals(List.of("unknown-id", "unknown-id"), codes(errors));
        assertTrue(errors.get(0).message().contains("'own'. The nearest ids are 'Own mast',"), errors.toString());
        assertTrue(errors.get(1).message().contains("are 'WEA 2', 'WEA 1',"), errors.toString());
    }

    @Test
    void leavingNoneIsRefusedAlikeInAFileAndInMemory() {
        Scene scene = read(MASTS).scene();
        options = options.withExcluded("Own mast").withExcluded("WEA 1").withExcluded("WEA 2");
        assertEquals(List.of("no-rows"), codes(errors(MASTS)));
        assertEquals(
                errors(MASTS),
                assertThrows(InvalidInputException.class, () -> options.removeExcludedFrom(scene))
                        .findings());
        assertEquals(3, scene.getStructures().size());
    }

    private void assertEachCanGo(Path file) {
        List<StructureSummary> all =
                StructureSummary.of(service.read(List.of(file), options).scene());
        assertTrue(all.size() > 1);
        for (StructureSummary gone : all) {
            ImportedScene rest = service.read(List.of(file), options.withExcluded(gone.id()));
            assertEquals(
                    places(all.stream()
                            .filter(each -> !each.id().equals(gone.id()))
                            .toList()),
                    places(StructureSummary.of(rest.scene())));
            for (Finding warning : rest.warnings()) {
                assertFalse(warning.subjects().contains(gone.id()), warning.message());
            }
        }
    }

    private static List<List<Object>> places(List<StructureSummary> structures) {
        return structures.stream()
                .map(each ->
                        List.<Object>of(each.id(), each.foot().x(), each.foot().y(), each.place()))
                .toList();
    }
}
