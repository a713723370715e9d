package org.cylscatter.importers.internal.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.TerrainProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.Mangling;
import org.cylscatter.importers.TerrainFiles;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.LocalPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MosaicTest extends TerrainFixture {
    private static final String HEAD = "ncols 2/nrows 2/cellsize 100/yllcorner 0/";

    private Path hgt(String name, IntBinaryOperator cell) throws IOException {
        ByteBuffer cells = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int i = 0; i < 1201 * 1201; i++) {
            cells.putShort((short) cell.applyAsInt(i % 1201, i / 1201));
        }
        if (!name.endsWith(".zip")) {
            return Files.write(folder.resolve(name), cells.array());
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry(name.replace(".zip", "")));
            zip.write(cells.array());
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ncols 2/nrows 2/xllcorner 0/yllcorner 0/cellsize 100/NODATA_value -9999/10 20/30 60",
                "\uFEFFNCOLS\t2\r/NROWS 2\r/XLLCENTER 50\r/YLLCENTER 50,0\r/CELLSIZE 1e2\r/ 10,0 20\r/ 30 60\r//",
                "ncols 2/nrows 2/xllcorner 0/yllcenter 50/dx 100/dy 100/nodata_value nan/10 20 30 60"
            })
    void anAsciiGridIsBilinearBetweenCentres(String lines) throws IOException {
        Terrain terrain = open(text("a.asc", lines));
        assertEquals(30, terrain.heightAt(100, 100), 1e-12);
        assertEquals(12.5, terrain.heightAt(75, 150), 1e-12);
        assertEquals(60, terrain.heightAt(200, 0), 1e-12);
        assertRefused(
                "no-terrain",
                "x = 201, y = 0 m: " + folder.resolve("a.asc") + " covers x 0 to 200",
                () -> terrain.heightAt(201, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xllcorner 0/10 20/30|3 heights", "xllcorner 0/1 2/3 4 5|5 heights", "xllcorner 0/1 2 3/4|row 1",
                "xllcorner 0/1 2/3 4f|row 2, column 2", "10 20/30 40|lacks xllcorner",
                        "xllcorner 0/zunits ft/1 2/3 4|'zunits'"
            })
    void aBrokenGridIsRefused(String rest, String words) {
        assertRefused(
                "malformed-file", words, () -> open(text("a.asc", HEAD + rest)).heightAt(100, 100));
    }

    @Test
    void aWideGridIsReadInWindows() throws IOException {
        String cells = IntStream.range(0, 600 * 70)
                .mapToObj(i -> i % 600 + 10 * (i / 600) + (i % 11 == 0 ? "/" : " "))
                .collect(Collectors.joining());
        Terrain terrain = open(text("a.asc", "ncols 600/nrows 70/xllcenter 0/yllcenter -138/dx 1/dy 2/" + cells));
        TerrainProfile profile = terrain.profile(Vector3.ZERO, new Vector3(599, -138, 0));
        for (int i = 0; i < profile.size(); i++) {
            assertEquals((599 + 690) * profile.range(i) / profile.length(), profile.height(i), 1e-6);
        }
    }

    @Test
    void degreesNeedASystem() throws IOException {
        Path file = text("a.asc", "ncols 2/nrows 2/xllcorner 7.99/yllcorner 54.99/cellsize 0.01/10 20/30 60");
        assertRefused("ambiguous", "--terrain-crs EPSG:4326", () -> openAt(8, 55, file));
        assertEquals(
                30,
                TerrainFiles.of(List.of(file))
                        .withCrs("EPSG:4326")
                        .open(sceneAt(8, 55), warnings::add)
                        .heightAt(0, 0),
                1e-6);
        Path prj = text(
                "a.prj",
                "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
                        + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]");
        assertEquals(30, openAt(8, 55, file).heightAt(0, 0), 1e-6);
        assertEquals(List.of(file, prj), TerrainFiles.of(List.of(folder)).files());
        assertRefused("no-origin", "--origin", () -> open(file));
        assertEquals(List.of(), warnings);
    }

    @Test
    void adjoiningTilesHaveNoSeamAndAGapIsRefused() throws IOException {
        Path west = text("a.asc", HEAD + "xllcorner 0/10 20/30 40");
        Terrain terrain = open(west, text("b.asc", HEAD + "xllcorner 200/60 0/100 0"));
        assertEquals(30, terrain.heightAt(175, 150), 1e-12);
        assertEquals(50, terrain.heightAt(225, 199), 1e-12);
        assertEquals(55, terrain.heightAt(200, 100), 1e-12);
        Terrain apart = open(west, text("c.asc", HEAD + "xllcorner 201/60 0/100 0"));
        assertRefused(
                "no-terrain",
                "x = 200.5, y = 70 m, on the path",
                () -> apart.profile(new Vector3(10, 70, 0), new Vector3(390, 70, 0)));
    }

    @Test
    void theFirstFileWithAHeightGivesIt() throws IOException {
        Terrain terrain =
                open(text("a.asc", HEAD + "xllcorner 0/1 -9999/1 1"), text("b.asc", HEAD + "xllcorner 0/7 7/7 7"));
        assertEquals(1, terrain.heightAt(50, 100));
        assertEquals(7, terrain.heightAt(150, 150));
    }

    @Test
    void stationsLieOnEveryLineOfCentresAndHalfWay() throws IOException {
        TerrainProfile profile = open(text("a.asc", HEAD + "xllcorner 0/10 20/30 60"))
                .profile(new Vector3(20, 50, 0), new Vector3(190, 50, 0));
        assertArrayEquals(
                new double[] {0, 15, 30, 80, 130, 150, 170},
                IntStream.range(0, profile.size()).mapToDouble(profile::range).toArray(),
                1e-9);
        assertArrayEquals(
                new double[] {30, 30, 30, 45, 60, 60, 60},
                IntStream.range(0, profile.size()).mapToDouble(profile::height).toArray(),
                1e-9);
    }

    /** The ground rises by 1 m in each cell eastwards and southwards, so 2 mm of height are 9 cm of place. */
    @Test
    void aProfileAcrossTheDateLineKeepsToTheExactPlaces() throws IOException {
        Terrain terrain = openAt(
                179.9,
                -60.5,
                hgt("S61E179.hgt", (column, row) -> column + row),
                hgt("s61w180.hgt.zip", (column, row) -> 1200 + column + row));
        LocalPlane plane = LocalPlane.about(new GeoPosition(179.9, -60.5));
        TerrainProfile profile = terrain.profile(new Vector3(-10_000, -9000, 0), new Vector3(30_000, 21_000, 0));
        assertTrue(profile.size() > 2000);
        for (int i = 0; i < profile.size(); i++) {
            GeoPosition at = plane.toGeographic(-10_000 + 0.8 * profile.range(i), -9000 + 0.6 * profile.range(i));
            assertEquals(
                    1200 * ((at.longitudeDeg() + 360) % 360 - 179 - 60 - at.latitudeDeg()), profile.height(i), 2e-3);
        }
    }

    @Test
    void anSrtmVoidIsRefusedWithItsPlace() throws IOException {
        Terrain terrain =
                openAt(7.5, 43.5, hgt("N43E007.hgt", (column, row) -> column == 600 && row == 600 ? -32_768 : 9));
        assertRefused("no-terrain", "(longitude 7.5, latitude 43.5)", () -> terrain.heightAt(0, 0));
        assertRefused(
                "no-terrain", "has a void", () -> terrain.profile(new Vector3(-900, 0, 0), new Vector3(900, 30, 0)));
        assertRefused("missing-value", "N43E007.hgt", () -> openAt(7.5, 43.5, hgt("nice.hgt", (column, row) -> 1)));
    }

    @Test
    void anArchiveThatUnpacksToMoreThanATileIsRefused() throws IOException {
        Path file = folder.resolve("N43E007.hgt.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("N43E007.hgt"));
            zip.write(new byte[4_000_000]);
        }
        assertRefused("malformed-file", "4000000 bytes", () -> openAt(7.5, 43.5, file));
    }

    @Test
    void mangledFilesGiveHeightsOrACleanRefusal() throws IOException {
        survive(
                text("a.asc", "ncols 3/nrows 2/xllcorner -150/yllcorner -100/cellsize 100/nodata_value -1/1 2 3/4 5 6"),
                1000);
        survive(hgt("N55E008.hgt.zip", (column, row) -> 5), 60);
        for (int compression : new int[] {1, 5, 8, 32_773}) {
            TiffFixture tiff = new TiffFixture().with(42_113, "-1").with(33_922, new double[] {8, 8, 0, 0, 0, 0});
            tiff.keys(1024, 1, 2048, 4326, 3075, 1, 3080, 8.5, 3081, 55.5, 3092, 1.0);
            tiff.compression = compression;
            tiff.big = compression == 8;
            tiff.tile = compression == 5 ? 16 : 0;
            survive(tiff.write(folder.resolve("t.tif"), 16, 16, (column, row) -> column * row), 600);
        }
    }

    private void survive(Path file, int times) throws IOException {
        Runnable reading = () -> openAt(8.5, 55.5, file).profile(new Vector3(-70, -70, 0), new Vector3(70, 70, 0));
        reading.run();
        Mangling.survive(file, times, reading);
    }
}
