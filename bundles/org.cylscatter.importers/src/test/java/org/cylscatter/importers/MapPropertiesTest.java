package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cylscatter.importers.internal.gis.geojson.GeoJsonImporter;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.Statuses;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts, a backquote stands for a double quote. */
class MapPropertiesTest extends GisFixture {
    private static final String WIND = "`power`:`generator`,`generator:source`:`wind`";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "`TerrainElevation`:400,`Elevation`:580,`VerticalExtent`:180|400|180",
                "`Elevation`:580,`VerticalExtent`:180|400|180",
                "`Elevation`:580,`ground_elevation`:400|400|180",
                "`Elevation`:580,`height`:180,`obstacle_type`:`Wind turbine`|400|180",
                "`Elevation`:400,`tip_height`:180|400|180",
                "`Height (m AMSL)`:580,`Height (m AGL)`:180|400|180",
                "`Elevation`:1500,`Elevation_uom`:`FT`,`VerticalExtent`:150,`VerticalExtent_uom`:`M`|307.2|150",
                "`Elevation`:1500,`VerticalExtent`:500,`uom`:`ft`|304.8|152.4",
                "`OAS_Number`:`1`,`Type_Code`:`TOWER`,`AGL`:500,`AMSL`:1500|304.8|152.4",
                "`TipHeightFt`:500,`unit`:`MW`|0|152.4",
                "`Gesamth\u00F6he der WKA [m]`:203.5|0|203.5",
                "`man_made`:`mast`,`height`:`~30`|0|30",
                "`man_made`:`mast`,`height`:`30-35 m`|0|35",
                "`man_made`:`flagpole`|0|10",
                "`power`:`pole`|0|10"
            })
    void findsTheFootAndTheHeight(String properties, double z, double height) {
        StructureSummary structure = read(points(properties)).get(0);
        assertEquals(z, structure.foot().z(), 1e-5);
        assertEquals(height, structure.height(), 1e-5);
    }

    @Test
    void keepsTheTopWhereTheHeightIsAssumed() {
        StructureSummary mast =
                read(points("`obstacle_type`:`ANTENNA`,`elevation`:300")).get(0);
        assertEquals(300, mast.foot().z() + mast.height());
        assertTrue(mast.assumed().containsAll(List.of("z", "height")));
    }

    @Test
    void warnsOfWhatItCannotRead() {
        read(points(
                "`man_made`:`mast`,`height`:`tall`",
                "`terrain_elevation`:400,`elevation`:700,`verticalExtent`:180",
                "`kind`:`turbine`,`magassag`:150"));
        assertWarned("ignored-columns", "'height' that is no length");
        assertWarned("height-ambiguous", "top elevation");
        assertWarned("ignored-columns", "=magassag\"");
        assertRefused(points("`hub_height`:80,`hub_height_unit`:`yd`"), "invalid-value", "hub_height_unit is 'yd'");
        assertRefused(points("`hub_height_m`:80,`hub_height_m_uom`:`ft`"), "ambiguous", "two units");
    }

    @ParameterizedTest
    @CsvSource({"300,0.15", "1.2,0.6", "30 m,15", "80,0.04"})
    void aMappedDiameterIsMillimetresUnlessThatIsTooThin(String diameter, double radius) {
        assertEquals(
                radius,
                read(points("`man_made`:`mast`,`diameter`:`" + diameter + "`"))
                        .get(0)
                        .baseRadius(),
                1e-12);
    }

    @Test
    void aTurbineOfLittlePowerIsSmall() {
        List<StructureSummary> rows = read(points(
                WIND + ",`generator:output:electricity`:`400 W`",
                WIND + ",`generator:output:electricity`:`small_installation`",
                "`kind`:`turbine`,`power_kw`:5",
                WIND + ",`generator:output:electricity`:`3 MW`"));
        assertEquals(
                List.of(true, true, true, false),
                rows.stream().map(row -> row.height() < 20).toList());
    }

    @Test
    void heedsAndKeepsTheStatus() throws IOException {
        String site = points(
                "`name`:`A`,`demolished:power`:`generator`,`generator:source`:`wind`",
                "`name`:`B`,`proposed:power`:`generator`,`proposed:generator:source`:`wind`,`proposed:height:hub`:160",
                "`name`:`C`,`was:man_made`:`mast`," + WIND,
                "`name`:`D`,`disused:man_made`:`chimney`",
                "`name`:`E`,`kind`:`turbine`,`status`:`Refused`",
                "`name`:`F`,`power`:`construction`,`construction`:`generator`,`generator:source`:`wind`");
        List<StructureSummary> rows = read(site);
        assertEquals(List.of("B turbine", "C turbine", "D mast", "F turbine"), names(rows));
        assertEquals(160, rows.get(0).hubHeight().orElseThrow());
        assertWarned("mixed-status", "1 'proposed', 1 'construction'. Left out as gone: 1 'demolished', 1 'Refused'");
        Path file = Files.writeString(folder.resolve("site.json"), site);
        assertEquals(
                List.of(Status.PROPOSED, Status.EXISTING, Status.EXISTING, Status.PROPOSED),
                SceneImport.onClassPath().read(List.of(file), options).scene().getStructures().stream()
                        .map(Statuses::of)
                        .toList());
        options = options.withCondition("status", "demolished").withCondition("status", "refused");
        assertEquals(List.of("A turbine", "E turbine"), names(draft(new GeoJsonImporter(), site)));
    }

    @Test
    void aTurbineWithNoPointLeavesTheImportIncomplete() {
        read(points(WIND, WIND + ",`name`:`Lost`").replace("{\"type\":\"Point\",\"coordinates\":[8.1,55]}", "null"));
        assertWarned("incomplete", "'Lost' on line 3");
    }

    @Test
    void theUserChoosesPropertiesAndFeatures() {
        String site = points("`N H`:250,`hub_height`:1,`Zone`:1.0", "`N H`:`tall`,`Zone`:2");
        ImportOptions chosen = options.withColumn("hub_height_ft", "n_h");
        options = chosen.withCondition("zone", "1");
        List<StructureSummary> rows = draft(new GeoJsonImporter(), site);
        assertEquals(1, rows.size());
        assertEquals(76.2, rows.get(0).hubHeight().orElseThrow(), 1e-9);
        options = chosen.withCondition("zone", "3");
        assertRefused(site, "no-rows", "such as '1.0', '2'");
        options = chosen.withCondition("Zon", "1");
        assertRefused(site, "missing-column", "'Zon', which no feature has; the nearest names are 'Zone'");
        options = ImportOptions.defaults().withColumn("z", "ground");
        assertRefused(site, "missing-column", "--column names 'ground'");
    }

    @Test
    void aFeatureOfAGridOutsideTheCutIsNotRead() {
        // The false origin of UTM zone 32 lies on the equator at 9 degrees east.
        options = options.withCrs("EPSG:32632").withNear(new GeoPosition(9, 0), 1e3);
        String site = points(WIND, "`hub_height`:`tall`")
                .replace("8.0,55", "500000,0")
                .replace("8.1,55", "502000,0");
        assertEquals(List.of("T1 turbine"), names(read(site)));
    }

    private static String points(String... properties) {
        List<String> features = new ArrayList<>();
        for (String each : properties) {
            features.add("{`type`:`Feature`,`properties`:{" + each + "},`geometry`:{`type`:`Point`,`coordinates`:[8."
                    + features.size() + ",55]}}");
        }
        return ("{`type`:`FeatureCollection`,`features`:[\n" + String.join(",\n", features) + "\n]}").replace('`', '"');
    }
}
