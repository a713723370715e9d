package org.cylscatter.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * An antenna's gain by direction, in its own frame: azimuth clockwise from the boresight as seen from above, and
 * elevation upwards from it, from -90 to 90. Angles are degrees and must rise; gains are dBi, up to 100, and negative
 * infinity is a null.
 *
 * <p>The field's amplitude is interpolated linearly, so that a deep null does not swallow its neighbours as it would in
 * decibels. Azimuths go all round if the gap from the last to the first is no wider than the widest step. Any other
 * angle outside the table is an {@link InvalidInputException}. Immutable and thread-safe.
 */
public final class AntennaPattern {
    /** 0 dBi in every direction. */
    public static final AntennaPattern ISOTROPIC = new AntennaPattern((azimuth, elevation) -> 1, 0, List.of());

    /** The warning that the numbers are not gains in decibels, so that the shape and every ratio are wrong. */
    public static final String NOT_GAIN = "pattern-not-gain";

    /** The warning that a directive pattern is normalised to 0 dB, so that levels are too low but ratios hold. */
    public static final String RELATIVE = "pattern-relative";

    /** The warning that a maker's file leaves something open, such as the sense of its azimuths. */
    public static final String ASSUMED = "pattern-assumed";

    private static final double MOST_DBI = 100;

    /** By how much of the peak amplitude two measurements of one direction may differ: about 1 dB. */
    private static final double MISMATCH = 0.12;

    private final DoubleBinaryOperator amplitude;
    private final double peakDbi;
    private final List<Finding> warnings;

    private AntennaPattern(DoubleBinaryOperator amplitude, double peakDbi, List<Finding> warnings) {
        this.amplitude = amplitude;
        this.peakDbi = peakDbi;
        this.warnings = warnings;
    }

    /** A full table, with {@code dbi[i][j]} at azimuth i and elevation j. */
    public static AntennaPattern ofGridDegrees(double[] azimuths, double[] elevations, double[][] dbi) {
        AngleAxis across = AngleAxis.azimuths(azimuths);
        AngleAxis up = AngleAxis.elevations(elevations);
        Require.that(dbi.length == across.size(), "The number of rows of gains", dbi.length, "that of the azimuths");
        double[][] table = Arrays.stream(dbi).map(row -> amplitudes(row, up)).toArray(double[][]::new);
        double peak =
                Arrays.stream(table).mapToDouble(AntennaPattern::peak).max().orElseThrow();
        for (int j = 0; j < up.size(); j++) {
            requireSeam(across, table[0][j], table[table.length - 1][j], peak);
        }
        DoubleBinaryOperator amplitude =
                (azimuth, elevation) -> across.interpolate(azimuth, i -> up.interpolate(elevation, j -> table[i][j]));
        double peakDbi =
                Arrays.stream(dbi).mapToDouble(AntennaPattern::peak).max().orElseThrow();
        return of(amplitude, peakDbi, PatternCheck.ofGrid(across, up, dbi, amplitude));
    }

    /** A gain that is the same at every elevation. */
    public static AntennaPattern ofAzimuthCutDegrees(double[] azimuths, double[] dbi) {
        AngleAxis across = AngleAxis.azimuths(azimuths);
        double[] cut = amplitudes(dbi, across);
        requireSeam(across, cut[0], cut[cut.length - 1], peak(cut));
        return of((azimuth, elevation) -> across.interpolate(azimuth, i -> cut[i]), peak(dbi), check(across, dbi));
    }

    /** A gain that is the same at every azimuth, as of a beacon. */
    public static AntennaPattern ofElevationCutDegrees(double[] elevations, double[] dbi) {
        AngleAxis up = AngleAxis.elevations(elevations);
        double[] cut = amplitudes(dbi, up);
        return of((azimuth, elevation) -> up.interpolate(elevation, j -> cut[j]), peak(dbi), check(up, dbi));
    }

    /**
     * The product of two cuts: G(az, el) = G<sub>el</sub>(el) + G<sub>az</sub>(az) - G<sub>az</sub>(0) in decibels. The
     * elevation cut lies at azimuth 0 and sets the level; the azimuth cut gives the shape, and may not stand more than
     * 1 dB above the other's peak where they cross.
     */
    public static AntennaPattern ofCutsDegrees(
            double[] azimuths, double[] azimuthDbi, double[] elevations, double[] elevationDbi) {
        AntennaPattern across = ofAzimuthCutDegrees(azimuths, azimuthDbi);
        AntennaPattern up = ofElevationCutDegrees(elevations, elevationDbi);
        double crossing = across.dbiAtDegrees(0, 0);
        double highest = peak(elevationDbi);
        Require.that(
                crossing <= highest + 1,
                "The azimuth cut's gain at azimuth 0",
                crossing,
                "no more than the elevation cut's peak of " + highest + ", so give both cuts in dBi");
        Require.that(
                crossing >= peak(azimuthDbi) - 20,
                "The azimuth cut's gain at azimuth 0",
                crossing,
                "within 20 dB of its peak, so count azimuths from the main beam, and give gains in dBi, not"
                        + " losses below the boresight");
        double scale = 1 / across.amplitude(0, 0);
        return of(
                (azimuth, elevation) -> scale * across.amplitude(azimuth, 0) * up.amplitude(0, elevation),
                highest + (across.peakDbi - crossing),
                check(AngleAxis.azimuths(azimuths), azimuthDbi)
                        .times(check(AngleAxis.elevations(elevations), elevationDbi), scale * scale));
    }

    /** The same gains with one more warning, such as one on the file that they come from. */
    public AntennaPattern withWarning(Finding warning) {
        return new AntennaPattern(
                amplitude,
                peakDbi,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** The greatest gain (dBi) in any direction. */
    public double peakDbi() {
        return peakDbi;
    }

    /** The signs that the table is no gain in dBi: {@link #NOT_GAIN} or {@link #RELATIVE}; and any that were added. */
    public List<Finding> warnings() {
        return warnings;
    }

    /** The gain (dBi) in a direction; negative infinity in a null. */
    public double dbiAtDegrees(double azimuth, double elevation) {
        Require.finite("An azimuth", azimuth);
        Require.that(Math.abs(elevation) <= 90, "An elevation", elevation, "from -90 to 90");
        return 20 * Math.log10(amplitude(azimuth, elevation));
    }

    /** The root of the gain. */
    double amplitude(double azimuthDegrees, double elevationDegrees) {
        return amplitude.applyAsDouble(azimuthDegrees, elevationDegrees);
    }

    private static AntennaPattern of(DoubleBinaryOperator amplitude, double peakDbi, PatternCheck check) {
        return new AntennaPattern(amplitude, peakDbi, check.warnings(peakDbi));
    }

    private static PatternCheck check(AngleAxis axis, double[] dbi) {
        return PatternCheck.ofCut(axis, dbi, amplitudes(dbi, axis));
    }

    private static double[] amplitudes(double[] dbi, AngleAxis axis) {
        Require.that(dbi.length == axis.size(), "The number of gains", dbi.length, "that of their angles");
        double[] amplitudes = new double[dbi.length];
        for (int i = 0; i < dbi.length; i++) {
            Require.that(dbi[i] <= MOST_DBI, "A gain", dbi[i], "in dBi, and 100 or less");
            amplitudes[i] = Math.pow(10, dbi[i] / 20);
        }
        return amplitudes;
    }

    private static void requireSeam(AngleAxis across, double first, double last, double peak) {
        if (across.repeatsFirst() && Math.abs(first - last) > MISMATCH * peak) {
            throw Require.invalid("The pattern's first and last azimuth are one direction, but have different gains;"
                    + " make them equal, or delete one.");
        }
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
