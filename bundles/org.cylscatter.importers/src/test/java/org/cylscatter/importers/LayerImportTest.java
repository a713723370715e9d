package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.scene.StructureSummary;
import org.cylscatter.scene.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files hold invented points, which GDAL 3.6.2 converted from degrees and wrote. */
class LayerImportTest extends GisFixture {
    private static final Path LAYERS = Path.of("../../examples/formats");

    private List<StructureSummary> read(Path file) {
        ImportedScene imported = SceneImport.onClassPath().read(List.of(file), options);
        warnings = imported.warnings();
        return StructureSummary.of(imported.scene());
    }

    private void assertRefused(Path file, String code, String part) {
        Finding error = assertThrows(InvalidInputException.class, () -> read(file))
                .findings()
                .get(0);
        assertEquals(code, error.code(), error.message());
        assertTrue(error.message().contains(part), error.message());
    }

    private Path unpacked(String name) throws IOException {
        try (ZipFile zip = new ZipFile(LAYERS.resolve("site.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Files.write(
                        folder.resolve(entry.getName()),
                        zip.getInputStream(entry).readAllBytes());
            }
        }
        return folder.resolve(name);
    }

    private Path changed(String... statements) throws IOException, SQLException {
        Path file = Files.copy(LAYERS.resolve("site.gpkg"), folder.resolve("a site?#%20.gpkg"));
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                Statement change = database.createStatement()) {
            for (String statement : statements) {
                change.execute(statement);
            }
        }
        options = options.withSheet("turbines");
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"site.zip", "site.gpkg"})
    void readsTheChosenLayersEachInItsSystem(String name) {
        assertRefused(LAYERS.resolve(name), "ambiguous", "--sheet");
        options = options.withSheet("turbines,Masts");
        List<StructureSummary> site = read(LAYERS.resolve(name));
        assertEquals(List.of("M\u00FChle turbine", "B turbine", "M mast", "M_2 mast"), names(site));
        assertAt(9.1884, 54.0322, site.get(0));
        assertAt(9.191, 54.031, site.get(3));
        assertEquals(
                List.of(12.5, 14.0, 3.0, 4.0),
                site.stream().map(each -> each.foot().z()).toList());
        assertEquals(116.5, site.get(0).hubHeight().orElseThrow());
        assertEquals(131, site.get(0).rotorDiameter().orElseThrow());
        assertEquals(60, site.get(2).height());
        assertEquals(Status.PROPOSED, site.get(1).status());
        assertWarned("skipped-rows", "'roads'");
        // GDAL writes a shapefile's text in Latin-1, and does not name that code page.
        assertEquals(name.endsWith(".zip"), warnings.toString().contains("encoding-assumed"));
        options = options.withSheet("roads");
        assertRefused(LAYERS.resolve(name), "missing-column", "'turbines'");
    }

    @Test
    void choosesRecordsAndFields() throws IOException {
        options = options.withCondition("name", "B").withColumn("hub_height", "rotor_diam");
        List<StructureSummary> site = read(unpacked("turbines.shp"));
        assertEquals(List.of("B turbine"), names(site));
        assertEquals(82, site.get(0).hubHeight().orElseThrow());
    }

    @Test
    void aDeletedRecordIsGoneWithOrWithoutTheIndex() throws IOException {
        Path table = unpacked("turbines.dbf");
        byte[] bytes = Files.readAllBytes(table);
        bytes[ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar(8)] = '*';
        Files.write(table, bytes);
        Files.delete(folder.resolve("turbines.shx"));
        List<StructureSummary> site = read(folder.resolve("turbines.shp"));
        assertEquals(List.of("B turbine"), names(site));
        assertAt(9.2, 54.04, site.get(0));
    }

    @Test
    void heedsTheCodePage() throws IOException {
        Path file = unpacked("turbines.shp");
        Files.writeString(folder.resolve("turbines.cpg"), "ANSI 1251");
        assertEquals("M\u044Chle", read(file).get(0).id());
    }

    @Test
    void neverTakesCoordinatesWithNoSystemForMetres() throws IOException {
        Path file = unpacked("turbines.shp");
        Files.delete(folder.resolve("turbines.prj"));
        Files.delete(folder.resolve("masts.prj"));
        assertAt(9.19, 54.03, read(folder.resolve("masts.shp")).get(0));
        assertWarned("crs-assumed", "--crs");
        assertRefused(file, "unknown-crs", "--crs");
        options = options.withCrs("EPSG:25832");
        assertAt(9.1884, 54.0322, read(file).get(0));
    }

    @Test
    void namesThePartThatIsWrong() throws IOException {
        Path file = unpacked("turbines.shp");
        assertRefused(folder.resolve("roads.shp"), "no-rows", "lines or areas");
        assertRefused(folder.resolve("turbines.dbf"), "unknown-format", "name the .shp");
        assertRefused(folder.resolve("turbines.prj"), "unknown-format", "name the .shp");
        Files.move(folder.resolve("masts.dbf"), folder.resolve("turbines.dbf"), StandardCopyOption.REPLACE_EXISTING);
        assertRefused(file, "malformed-file", "2 shapes and 1 records");
        assertRefused(folder.resolve("masts.shp"), "malformed-file", ".dbf part is missing");
    }

    @Test
    void refusesAnArchiveByItsStatedSize() throws IOException {
        byte[] zip = Files.readAllBytes(LAYERS.resolve("site.zip"));
        int name = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("turbines.dbf");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 1 << 30);
        options = options.withSheet("turbines");
        assertRefused(zip, "too-large", "256");
    }

    @Test
    void stopsAViewThatNeverEnds() throws IOException, SQLException {
        assertRefused(
                changed(
                        "DROP TABLE roads",
                        "UPDATE gpkg_geometry_columns SET geometry_type_name = 'POINT'",
                        "CREATE VIEW roads AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)"
                                + " SELECT NULL AS geom FROM n WHERE i < 0"),
                "too-large",
                "steps");
    }

    @Test
    void tellsOfARecordWithNoPlaceAndOfUnsavedChanges() throws IOException, SQLException {
        Path file = changed("UPDATE turbines SET geom = NULL WHERE name = 'B'");
        assertEquals(1, read(file).size());
        assertWarned("incomplete", "record 2");
        Files.writeString(folder.resolve(file.getFileName() + "-wal"), "changes");
        assertRefused(file, "unreadable-file", "close it");
    }

    @Test
    void aCodeThatIsTooNewIsReadByItsDefinition() throws IOException, SQLException {
        assertAt(
                9.2,
                54.04,
                read(changed("UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 99990 WHERE srs_id = 25832"))
                        .get(1));
    }

    @Test
    void namesAnotherDatabase() throws IOException, SQLException {
        assertRefused(changed("DROP TABLE gpkg_geometry_columns"), "malformed-file", "no GeoPackage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"turbines.shp", "turbines.shx", "turbines.dbf", "turbines.prj", "masts.shp"})
    void survivesMangledParts(String part) throws IOException {
        Mangling.survive(unpacked(part), 50, () -> read(folder.resolve(part.replaceFirst("...$", "shp"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"site.zip", "site.gpkg"})
    void survivesMangledFiles(String name) throws IOException {
        Path file = Files.copy(LAYERS.resolve(name), folder.resolve(name));
        options = options.withSheet("turbines,masts");
        Mangling.survive(file, 50, () -> read(file));
    }

    @ParameterizedTest
    @CsvSource({
        "255044462D312E34, a PDF document",
        "1F8B0800, a gzip archive",
        "D0CF11E0A1B11AE1, .xls",
        "89504E470D0A1A0A, a picture",
        "0102030405, a binary file"
    })
    void namesBinaryFilesAndQuotesNothing(String start, String name) throws IOException {
        byte[] bytes = new byte[4096];
        new Random(1).nextBytes(bytes);
        ByteBuffer.wrap(bytes).put(HexFormat.of().parseHex(start));
        options = options.withColumn("x", "east");
        assertRefused(bytes, "unknown-format", name);
        Path file = folder.resolve("site");
        for (Executable reading :
                List.<Executable>of(() -> SourceFiles.readPattern(file), () -> SceneImport.onClassPath()
                        .openPoints(file))) {
            assertTrue(assertThrows(InvalidInputException.class, reading)
                    .getMessage()
                    .contains(name));
        }
    }
}
