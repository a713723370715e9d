package org.cylscatter.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureSummaryTest {
    private final List<StructureSummary> rows = StructureSummary.of(SceneFiles.load(SceneFilesTest.FORMAT_1));

    @ParameterizedTest
    @CsvSource({
        "0, T 1, turbine, 175, 3, 2, top_radius",
        "1, T2, turbine, 80, 2.16, 1.2, z hub_height base_radius top_radius",
        "2, M1, mast, 60, 0.5, 0.25, ''",
        // A hexagon's radius equals its side.
        "3, L1, mast, 70, 3, 1, bracing bay_height diagonal_radius rung_radius guys",
        "4, C1, mast, 30, 1.5, 1.5, ''"
    })
    void givesEachKindItsColumns(
            int index, String id, String kind, double height, double base, double top, String assumed) {
        StructureSummary row = rows.get(index);
        assertEquals(List.of(id, kind, assumed), List.of(row.id(), row.kind(), String.join(" ", row.assumed())));
        assertEquals(height, row.height());
        assertEquals(base, row.baseRadius(), 1e-12);
        assertEquals(top, row.topRadius(), 1e-12);
    }

    @Test
    void leavesOutWhatIsNotKnown() {
        assertEquals(Optional.of(new GeoPosition(8, 55)), rows.get(0).place());
        assertEquals(OptionalDouble.of(150), rows.get(0).rotorDiameter());
        assertEquals(OptionalDouble.empty(), rows.get(1).rotorDiameter());
        assertEquals(OptionalDouble.empty(), rows.get(2).hubHeight());
    }
}
