package org.cylscatter.importers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The beam of every file is that of 3GPP's sector antenna: 12 dB down at one beamwidth, and 4 degrees low. */
class MakersPatternTest {
    @TempDir
    Path folder;

    private static double loss(double degrees, double width) {
        return Math.min(25, 12 * Math.pow(Math.IEEEremainder(degrees, 360) / width, 2));
    }

    private static String rows(String format, int first, DoubleUnaryOperator value) {
        return IntStream.range(first, first + 360)
                .mapToObj(angle -> String.format(Locale.ROOT, format, angle, value.applyAsDouble(angle)))
                .collect(Collectors.joining());
    }

    private static String msi(String gain, DoubleUnaryOperator horizontal) {
        return "NAME Sector\nFREQUENCY 900\nGAIN " + gain + "\nHORIZONTAL 360\n" + rows("%d %.6f%n", 0, horizontal)
                + "VERTICAL 360\n" + rows("%d\t%.6f%n", 0, angle -> loss(angle - 4, 10));
    }

    private static String cuts(String polarization, DoubleUnaryOperator ofLoss) {
        return "PATCUT:,AZ\nPOLARI:," + polarization + "\nNUPOIN:,360\n"
                + rows("%d,%.8f,%n", -180, angle -> ofLoss.applyAsDouble(loss(angle, 60))) + "PATCUT:,EL\nPOLARI:,"
                + polarization + "\nNUPOIN:,360\n"
                + rows("%d,%.8f,%n", 0, angle -> ofLoss.applyAsDouble(loss(angle + 4, 10)));
    }

    private static String nsma(String units, String gain, String cuts) {
        return "REVNUM:,NSMA WG16.99.050\nGUNITS:," + units + "\nMDGAIN:," + gain + "\nPATFRE:,900\n" + cuts
                + "ENDFIL:,EOF\n";
    }

    static List<String> files() {
        String relative = cuts("V/V", loss -> -loss);
        return List.of(
                msi("16 dBi", angle -> loss(angle, 60)),
                msi("13.85", angle -> loss(angle, 60)),
                msi("13,85dBd", angle -> -loss(angle, 60)),
                // A level cut along the horizon, which misses the beam by 1.92 dB.
                msi("16 dBi", angle -> 1.92 + loss(angle, 60)),
                nsma("DBI/DBR", "16", relative),
                nsma("DBD/DBR", "13.85", relative),
                nsma("DBI/DBI", "0", cuts("V/V", loss -> 16 - loss)),
                nsma("DBI/LIN", "16", cuts("V/V", loss -> Math.pow(10, -loss / 20))),
                nsma(
                        "DBI/DBR",
                        "16",
                        cuts("H/H", loss -> -2 * loss) + cuts("V/H", loss -> -30) + relative + "PATFRE:,1800\n"
                                + cuts("V/V", loss -> -3 * loss)));
    }

    private AntennaPattern read(String text, double frequency) throws IOException {
        return SourceFiles.readPattern(Files.writeString(folder.resolve("pattern"), text), frequency, Polarization.V);
    }

    private void assertRefused(String text, String part) {
        String message =
                assertThrows(InvalidInputException.class, () -> read(text, 9e8)).getMessage();
        assertTrue(message.contains(part), message);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("files")
    void givesTheGainInDbi(String text) throws IOException {
        AntennaPattern pattern = read(text, 9.2e8);
        assertEquals(16, pattern.dbiAtDegrees(0, -4), 1e-4);
        assertEquals(4, pattern.dbiAtDegrees(0, 6), 1e-4);
        assertEquals(16 - 3 - 3, pattern.dbiAtDegrees(-30, -9), 1e-4);
        assertEquals(List.of(), pattern.warnings());
    }

    @Test
    void warnsOfWhatTheFileLeavesOpen() throws IOException {
        AntennaPattern skewed = read(msi("16 dBi", angle -> loss(angle - 20, 60)), 9e8);
        assertEquals(16, skewed.dbiAtDegrees(20, -4), 1e-4);
        assertTrue(skewed.warnings().toString().contains("clockwise"));
        assertTrue(read(files().get(0), 1.8e9).warnings().toString().contains("holds for 900.0 MHz"));
    }

    @Test
    void anEnvelopeIsStraightInDecibels() throws IOException {
        AntennaPattern dish = read(nsma("DBI/DBR", "40", "PATCUT:,AZ\n-180,-60\n-20,-40\n0,0\n20,-40\n180,-60\n"), 9e8);
        assertEquals(20, dish.dbiAtDegrees(10, 0), 1e-9);
        assertTrue(dish.warnings().toString().contains("one cut"));
    }

    @Test
    void refusesWhatIsIncomplete() {
        String msi = files().get(0);
        String nsma = files().get(4);
        assertRefused(msi.replace("GAIN", "COMMENT"), "no GAIN");
        assertRefused(msi.substring(0, msi.lastIndexOf("350\t")), "has 350 rows");
        assertRefused(msi.replace("HORIZONTAL 360", "HORIZONTAL 300"), "more rows");
        assertRefused(nsma.replace("ENDFIL", "COMNT1"), "cut short");
        assertRefused(nsma.replace("DBI/DBR", "DB"), "GUNITS");
        assertRefused(nsma.replace("NUPOIN:,360", "NUPOIN:,361"), "NUPOIN");
        assertRefused(nsma("DBI/DBR", "16", cuts("V/V", loss -> loss)), "rise above 0");
        assertRefused(msi + " ".repeat(17 << 20), "16 MiB");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void survivesMangling(int index) throws IOException {
        Path file = Files.writeString(folder.resolve("pattern"), files().get(index));
        Mangling.survive(file, 200, () -> SourceFiles.readPattern(file));
    }
}
