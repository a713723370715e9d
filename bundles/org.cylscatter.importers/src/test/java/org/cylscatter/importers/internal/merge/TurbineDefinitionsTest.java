package org.cylscatter.importers.internal.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.ImportOptions;
import org.cylscatter.importers.SceneDraft;
import org.cylscatter.importers.internal.table.TableImporter;
import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.TurbineType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurbineDefinitionsTest {
    private final List<Finding> findings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,|100|120|''|0",
                "100,120,|100|120|''|0",
                "110,120,|110|120|tower_height|1",
                ",,170|110|120|hub_height tower_height|1",
                ",80,|100|80|hub_height base_radius top_radius|1"
            })
    void aLayoutKeepsWhatItStatesAndTakesTheRest(String sizes, double hub, double rotor, String assumed, int warnings)
            throws IOException {
        List<StructureSummary> rows = merge(definition("big", 120, 3), draft("x,y,hub,rotor,tip height/5,6," + sizes));
        assertEquals(1, rows.size());
        StructureSummary row = rows.get(0);
        assertEquals(List.of(5.0, 3.0, 1.0), List.of(row.foot().x(), row.baseRadius(), row.topRadius()));
        assertEquals(hub, row.hubHeight().orElseThrow(), 1e-5);
        assertEquals(rotor, row.rotorDiameter().orElseThrow(), 1e-5);
        assertEquals(assumed, String.join(" ", row.assumed()));
        assertEquals(warnings, findings.size());
    }

    @Test
    void severalDefinitionsAreToldApartByNameOrRotor() throws IOException {
        SceneDraft layout = draft("x,y,model,rotor/0,0,Small,/500,0,,121");
        List<StructureSummary> rows = merge(layout, definition("big", 120, 3), definition("small", 80, 2));
        assertEquals(
                List.of(2.0, 3.0),
                rows.stream().map(StructureSummary::baseRadius).toList());
    }

    @Test
    void sizesKnownOnlyFromAMakesNameStay() throws IOException {
        SceneDraft layout = draft("x,y,hub,rotor,assumed/0,0,90,126,hub_height rotor_diameter");
        StructureSummary row = merge(layout, definition("big", 160, 3)).get(0);
        assertEquals(90, row.hubHeight().orElseThrow());
        assertEquals(126, row.rotorDiameter().orElseThrow());
        assertEquals("definition-fit", findings.get(0).code());
    }

    @Test
    void refusesToGuessAmongDefinitions() throws IOException {
        merge(draft("x,y,hub/0,0,100"), definition("big", 120, 3), definition("small", 80, 2));
        assertEquals("ambiguous", findings.get(0).code());
    }

    @Test
    void aStatedTowerStays() throws IOException {
        List<StructureSummary> rows = merge(draft("x,y,hub,radius/0,0,100,2.5"), definition("big", 120, 3));
        assertEquals(2.5, rows.get(0).baseRadius());
        assertEquals("definition-fit", findings.get(0).code());
    }

    private List<StructureSummary> merge(SceneDraft... drafts) {
        SceneMerger merger = new SceneMerger(List.of(drafts), findings);
        merger.place(ImportOptions.defaults());
        Scene scene = merger.merge();
        SceneValidator.requireValid(scene);
        return StructureSummary.of(scene);
    }

    private SceneDraft definition(String name, double rotor, double radius) throws IOException {
        SceneDraft draft = draft("x,y,hub,rotor,radius,top_radius/0,0,100," + rotor + "," + radius + ",1");
        TurbineType type = draft.scene().getTurbineTypes().get(0);
        type.setId(name);
        type.getTower().forEach(station -> station.getAssumed().clear());
        draft.markAsDefinition();
        return draft;
    }

    private SceneDraft draft(String text) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "table", ".csv"), text.replace('/', '\n'));
        return new TableImporter().read(file, ImportOptions.defaults());
    }
}
