package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.scene.GeoPosition;
import org.cylscatter.scene.Wires;
import org.cylscatter.scene.model.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NecImportTest extends ImportFixture {
    private static final String MAST = "GW 1 4 0 0 0 0 0 10 .05";

    /** A deck in which a bar stands for a line break. */
    private Path deck(String text) {
        try {
            return Files.writeString(folder.resolve("mast.txt"), text.replace('|', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ImportedScene load(String text) {
        return service.read(List.of(deck(text)), options);
    }

    private List<Wire> wires(String text) {
        Structure structure = load(text).scene().getStructures().get(0);
        Vector3 foot = new Vector3(structure.getX(), structure.getY(), structure.getZ());
        return Wires.of(structure).stream().map(wire -> wire.movedBy(foot)).toList();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = NecImportTest.class.getResourceAsStream("nec/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static boolean holds(Wire wire, Vector3 point) {
        double detour = point.minus(wire.from()).norm() + point.minus(wire.to()).norm() - wire.length();
        return detour < 5e-4
                && point.minus(wire.from()).cross(wire.to().minus(wire.from())).norm() < 3e-4 * wire.length();
    }

    /** nec2c prints four decimals. */
    @Test
    void everySegmentOfNec2cLiesOnOneWireAndTheirLengthsAgree() throws IOException {
        List<Wire> wires = wires(resource("all-cards.nec"));
        double[] covered = new double[wires.size()];
        List<String> lines = resource("all-cards.txt").lines().skip(1).toList();
        for (String line : lines) {
            double[] v = Arrays.stream(line.strip().split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double up = Math.toRadians(v[5]);
            double round = Math.toRadians(v[6]);
            Vector3 centre = new Vector3(v[1], v[2], v[3]);
            Vector3 half = new Vector3(Math.cos(up) * Math.cos(round), Math.cos(up) * Math.sin(round), Math.sin(up))
                    .times(v[4] / 2);
            int[] found = IntStream.range(0, wires.size())
                    .filter(i -> holds(wires.get(i), centre.plus(half)) && holds(wires.get(i), centre.minus(half)))
                    .toArray();
            assertEquals(1, found.length, line);
            assertEquals(v[7], wires.get(found[0]).radius(), 5.1e-5, line);
            covered[found[0]] += v[4];
        }
        assertArrayEquals(wires.stream().mapToDouble(Wire::length).toArray(), covered, 2e-4);
        // nec2c gives a free end the connection 0.
        long free = lines.stream()
                .map(line -> line.strip().split(" "))
                .flatMap(cells -> Stream.of(cells[8], cells[10]))
                .filter("0"::equals)
                .count();
        Map<Vector3, Long> uses = wires.stream()
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        assertEquals(free, uses.values().stream().filter(count -> count == 1).count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "GW 2 2 0 0 5 3 0 5 .01;3;",
                "GW 2 2 -3 0 5 3 0 5 .01;4;",
                "GW 2 2 0.002 0 5 3 0 5 .01;3;",
                "GW 2 3 -3 0 5 3 0 5 .01;2;",
                "GW 2 2 0 0 4 3 0 4 .01;2;",
                "GW 2 2 0 0 5 0 0 10 .01;3;skipped-rows",
            })
    void wiresAreSplitOnlyWhereSegmentsEndTogether(String card, int count, String warning) {
        assertEquals(count, wires(MAST + "|" + card + "|GE").size());
        assertEquals(
                Stream.ofNullable(warning).toList(),
                codes(load(MAST + "|" + card + "|GE").warnings()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CM a mast|CE|GW 1 4 -1.5 0 0 -1.5 -2 10 0.0127|GE 0|EN|anything",
                "gw1,4,-1.5,0.,0,-1.5,-2,1e1,.0127|ge0",
                "GW, 1, 4, -1.5, , , -1.5, -2, 1.D+1, .0127, ! remark|GE",
                "GW  1    4-1.5000000                    -1.5000000-2.000000010.00000000.01270000|GE  0",
                "GW  1    4     -150.        0.        0.     -150.     -200.     1000.      1.27|GS              "
                        + " .01|GE",
                "GW 1 4 -1,5 0 0 -1,5 -2 10 0,0127|GE",
                "A title|with 2 lines|CE|' remark||GW 1 4 -1.5 0 0 -1.5 -2 10 0.0127 the mast|GE 0 0 1",
                "SY h=2*(3+2), X=-3*sin(30) 'x|SY c=nothing|GW 1 h/2.5 x 0 0 x -2^2/sqr(4) H .5in|GE",
                "SY n=4|GW\t1\tn\t-150 cm\t0\t0\t1 - 2.5\t-2\t( 4 + 6 )\t12.7 mm\t' tabs|GE\t0",
                "GW 1 4 -1.5/ft 0 0 -1.5/ft -2/ft 10/ft 1/24|GS 0 0 ft|GE",
                "GW 1 4 -1.5/in 0 0 -1.5/in -2/in 10/in .5|GS 2|GE",
            })
    void readsADeckHoweverItIsWritten(String text) {
        Wire wire = wires(text).get(0);
        assertEquals(new Vector3(-1.5, 0, 0), wire.from());
        assertEquals(new Vector3(-1.5, -2, 10), wire.to());
        assertEquals(0.0127, wire.radius(), 1e-12);
    }

    /** The diameters are those of the gauge's table, in inches. */
    @ParameterizedTest
    @CsvSource({"#12,0.0808", "#0,0.3249", "#0000,0.46", "#36,0.005"})
    void aGaugeIsItsRadius(String gauge, double inches) {
        assertEquals(
                inches, 2 * wires("GW 1 1 0 0 0 0 0 1 " + gauge + "|GE").get(0).radius() / 0.0254, 5e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "SP 0 0 1 1 1 0 0 1;unsupported;the SP card gives a surface patch",
                "SM 2 2 0 0 0 1 0 0;unsupported;the SM card",
                "GF 0;unsupported;the GF card",
                "NX;unsupported;the NX card",
                "CW 1 2;malformed-file;is no card of NEC-2",
                "GW 2 1 1 1 1 1 1 1 .01;zero-length-wire;the GW card",
                "GW 2 1 1 1 1 2 2 2;missing-value;nothing as its radius",
                "GW 2 1 1 1 1 2 2 2 -1;invalid-value;'-1' as its radius",
                "GW 2 1.5 1 1 1 2 2 2 .1;invalid-value;'1.5' as its segments",
                "GW 2 1 1 1 1 2 2 h .1;invalid-value;no SY card above defines 'h'",
                "GW 2 1 1 1 1 2 2 1/0 .1;invalid-value;not finite",
                "GW 2 1 1 1 1 2 2 2 1 mm;malformed-file;'mm' after its 9 fields",
                "GW 2 999999 1 1 1 2 2 2 .1;too-large;200000 segments",
                "GM 0 999999 0 0 0 1 0 0 0;too-large;200000 segments",
                "GM 0 0 0 0 0 0,5;ambiguous;decimal marks or separators",
                "GM 0 1 0 0 0 1 0 0 7;invalid-value;'7' as its first tag",
                "GM 0 1 0 0 0 1 0 0 1.002;unsupported;range of tags",
                "GS 2 3 0.5;ambiguous;range of tags",
                "GS 0.3048;invalid-value;nothing as its factor",
                "GS 0 0 1e308;invalid-value;too large",
                "GX 1 100;invalid-value;the wire of line 1",
                "GC 0 0 1 .1 .2;malformed-file;follows no GW card",
                "GH 2 9 4 1 .2 .2 .001 .001 1;invalid-value;NEC-4",
                "GA 2 9 1 0 400 .01;invalid-value;360",
            })
    void namesTheLineAndTheCardThatItRefuses(String card, String code, String words) {
        List<Finding> errors = assertThrows(InvalidInputException.class, () -> load(MAST + "|" + card + "|GE"))
                .findings();
        assertEquals(List.of(code), codes(errors));
        String message = errors.get(0).message();
        assertTrue(message.contains("line 2: ") && message.contains(words), message);
    }

    @Test
    void oneWarningNamesTheCardsThatWouldMatter() {
        List<Finding> warnings = load(MAST + "|GE 1|GN 1|LD 5 1 0 0 1e7|LD 0 1 1 1 50|EX 0 1 1|FR 0 1 0 0 113|RP 0|EN")
                .warnings();
        assertEquals(List.of(ImportCodes.IGNORED_CARDS), codes(warnings));
        assertTrue(warnings.get(0).message().contains("GN (the ground, line 3), LD (loads, line 4), EX"));
        assertEquals(List.of(GisCodes.INCOMPLETE), codes(load(MAST).warnings()));
    }

    @Test
    void aGroundTakesTheEndsThatNearlyTouchIt() {
        assertEquals(0, wires("GW 1 1 0 0 .001 0 0 9 .01|GE 1").get(0).from().z());
        assertEquals(
                0.001, wires("GW 1 1 0 0 .001 0 0 9 .01|GE 0").get(0).from().z());
    }

    @Test
    void aDeckStaysInItsOwnMetresBesideAMap() {
        List<Path> files = List.of(file("id,x,y,hub_height/T,500000,6000000,90"), deck("GW 1 1 7 8 0 7 8 9 .01|GE"));
        options = options.withCrs("EPSG:25832");
        assertTrue(assertThrows(InvalidInputException.class, () -> service.read(files, options))
                .getMessage()
                .contains("--origin"));
        Structure mast = service.read(files, options.withOrigin(new GeoPosition(9, 54.15)))
                .scene()
                .getStructures()
                .get(1);
        assertEquals(List.of("mast", 7.0, 8.0, false), List.of(mast.getId(), mast.getX(), mast.getY(), mast.isSetZ()));
    }

    @Test
    void aTableWhoseIdsLookLikeCardsIsATable() {
        assertEquals(
                50,
                rows("id,x,y,height,radius/GW 1,0,0,50,2/GA1,9,9,50,2").get(0).height());
    }
}
