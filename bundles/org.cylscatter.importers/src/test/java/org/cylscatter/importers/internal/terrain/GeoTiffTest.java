package org.cylscatter.importers.internal.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoTiffTest extends TerrainFixture {
    private final TiffFixture tiff = new TiffFixture();

    private Path write(DoubleBinaryOperator cell) throws IOException {
        return tiff.write(folder.resolve("t.tif"), 20, 20, cell);
    }

    @ParameterizedTest
    @CsvSource({
        "false,false,1,1,1,1,0", "true,false,1,2,32773,1,16", "true,true,2,2,5,2,0", "false,true,2,1,8,2,128",
        "true,false,4,2,8,2,48", "false,false,4,1,5,1,256", "true,true,8,2,1,1,32", "false,false,8,1,8,2,0",
        "true,false,4,3,8,3,0", "false,true,4,3,5,3,128", "false,false,8,3,8,3,64", "true,false,4,3,5,2,0"
    })
    void everyCellComesBack(
            boolean bigEndian, boolean big, int size, int format, int compression, int predictor, int tile)
            throws IOException {
        tiff.order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        tiff.big = big;
        tiff.size = size;
        tiff.format = format;
        tiff.compression = compression;
        tiff.predictor = predictor;
        tiff.tile = tile;
        DoubleBinaryOperator cell = (column, row) -> (column * column * 7 + row * 13 + column * row) % 251
                - (format == 1 ? 0 : 125)
                + (format == 3 ? 0.375 : 0);
        Terrain terrain = open(tiff.write(folder.resolve("t.tif"), 300, 270, cell));
        for (int row = 0; row < 270; row++) {
            for (int column = 0; column < 300; column++) {
                assertEquals(cell.applyAsDouble(column, row), terrain.heightAt(5 + 10 * column, -5 - 10 * row));
            }
        }
    }

    @Test
    void halfPrecisionIsRead() {
        double[] numbers = new double[3];
        new Samples(2, 3, 1, ByteOrder.BIG_ENDIAN).decode(new byte[] {0x3C, 0, (byte) 0xC5, 0, 0, 1}, 0, 3, numbers, 0);
        assertArrayEquals(new double[] {1, -5, 0x1p-24}, numbers);
    }

    @Test
    void aTiePointIsACornerOrACentre() throws IOException {
        tiff.with(33_922, new double[] {2, 1, 0, 120, 90, 0});
        assertEquals(2.5 + 350, open(write((column, row) -> column + 100 * row)).heightAt(130, 60), 1e-9);
        tiff.keys(1025, 2);
        assertEquals(3 + 400, open(write((column, row) -> column + 100 * row)).heightAt(130, 60), 1e-9);
    }

    @Test
    void aTransformationMayTurnTheGrid() throws IOException {
        tiff.tags.clear();
        tiff.with(34_264, new double[] {8, 6, 0, 100, 6, -8, 0, 200, 0, 0, 0, 0, 0, 0, 0, 1});
        // The raster's point (3, 5) lies between the centres of columns 2 and 3, and of rows 4 and 5.
        assertEquals(2.5 + 450, open(write((column, row) -> column + 100 * row)).heightAt(154, 178), 1e-9);
    }

    @Test
    void scaleOffsetAndFeetApply() throws IOException {
        tiff.with(42_112, "<Item role=\"scale\">0.5</Item><Item role=\"offset\">100</Item>")
                .keys(4099, 9002);
        assertEquals(300 * 0.3048, open(write((column, row) -> 400)).heightAt(50, -50), 1e-9);
        tiff.with(42_112, "<Item name=\"UNITTYPE\" role=\"unittype\">m</Item>");
        assertRefused("ambiguous", "another unit", () -> open(write((column, row) -> 400)));
        tiff.keys(4096, 6360).tags.remove(42_112);
        assertEquals(1200, open(write((column, row) -> 3937)).heightAt(50, -50), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-3.4e38,-3.4e+38",
        "77.7,77.7",
        "NaN,nan",
        "-32768,''",
        "-9999,''",
        "-9999,0",
        "1e20,''",
        "9e-41,''"
    })
    void aVoidIsNoHeight(double stored, String declared) throws IOException {
        tiff.size = 4;
        tiff.format = 3;
        Terrain terrain = open(tiff.with(42_113, declared)
                .write(folder.resolve("t.tif"), 9, 9, (column, row) -> column == 4 ? stored : 50));
        assertEquals(50, terrain.heightAt(35, -20));
        assertRefused("no-terrain", "t.tif has a void", () -> terrain.heightAt(36, -20));
    }

    /** The places and their coordinates are the worked examples of EPSG's Guidance Note 7-2, on their own datums. */
    @Test
    void userDefinedSystemsMeetWorkedExamples() throws IOException {
        tiff.keys(
                1024,
                1,
                2057,
                6_377_563.396,
                2059,
                299.324_96,
                3075,
                1,
                3080,
                -2.0,
                3081,
                49.0,
                3082,
                4e5,
                3083,
                -1e5,
                3092,
                0.999_601_271_7);
        assertLiesAt(0.5, 50.5, 577_274.99, 69_740.50);
        tiff.keys(
                1024,
                1,
                2057,
                6_378_206.4,
                2059,
                294.9787,
                3075,
                8,
                3076,
                9003,
                3078,
                28 + 23 / 60.0,
                3079,
                30 + 17 / 60.0,
                3084,
                -99.0,
                3085,
                27 + 50 / 60.0,
                3086,
                2e6,
                3087,
                0.0);
        assertLiesAt(-96, 28.5, 2_963_503.91, 254_759.80);
        assertTrue(warnings.stream().anyMatch(warning -> "unit-assumed".equals(warning.code())));
        tiff.keys(1024, 1, 2048, 4258, 3075, 10, 3088, 10.0, 3089, 52.0, 3082, 4_321_000.0, 3083, 3_210_000.0);
        assertLiesAt(5, 50, 3_962_799.45, 2_999_718.85);
        tiff.keys(1024, 1, 3072, 3035);
        assertLiesAt(5, 50, 3_962_799.45, 2_999_718.85);
    }

    /** Heights that rise by 1 and by 2 in each unit of x and y tell the coordinates to 0.05 of it. */
    private void assertLiesAt(double longitude, double latitude, double x, double y) throws IOException {
        tiff.with(33_922, new double[] {10.5, 10.5, 0, x, y, 0});
        assertEquals(
                300,
                openAt(longitude, latitude, write((column, row) -> 10 * column + 20 * row))
                        .heightAt(0, 0),
                0.05);
    }

    @ParameterizedTest
    @CsvSource({"259,50000,ZSTD", "259,34887,LERC", "262,2,RGB", "277,2,2 bands", "258,12,12 bits", "274,4,reverse"})
    void whatIsNotReadIsNamedWithItsCure(int tag, int value, String name) throws IOException {
        Path file = tiff.with(tag, new int[] {value}).write(folder.resolve("t.tif"), 3, 3, (column, row) -> 1);
        assertRefused("unsupported", name, () -> open(file));
        assertRefused("unsupported", "gdal_translate", () -> open(file));
    }

    @Test
    void aGreyPictureIsWarnedOf() throws IOException {
        tiff.size = 1;
        open(write((column, row) -> 90));
        assertTrue(warnings.get(0).message().contains("shaded"), warnings.toString());
    }

    @Test
    void aBlockThatWouldUnpackToGigabytesIsRefused() throws IOException {
        tiff.compression = 8;
        List.of(256, 257, 278).forEach(tag -> tiff.with(tag, new long[] {100_000}));
        assertRefused("too-large", "256 MiB", () -> open(write((column, row) -> 1)));
    }

    @Test
    void theCacheKeepsToItsBudget() throws IOException {
        BlockCache cache = new BlockCache(600_000);
        Path file = tiff.write(folder.resolve("t.tif"), 800, 800, (column, row) -> column + row);
        Terrain terrain = new Tiling(null, null, warnings::add, cache).of(List.of(file));
        terrain.heightAt(5, -5);
        assertEquals(4 * 256 * 256, cache.bytes());
        IntStream.range(0, 80)
                .parallel()
                .forEach(i -> assertEquals(
                        10 * i + 799,
                        terrain.profile(new Vector3(5, -5, 0), new Vector3(5 + 100 * i, -7995, 0))
                                .heightAt(1e6),
                        1e-9));
        assertTrue(cache.bytes() <= 600_000);
    }
}
