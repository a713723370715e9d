package org.cylscatter.importers;

import java.nio.file.Path;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.SampledField;
import org.cylscatter.importers.internal.pattern.PatternFiles;
import org.cylscatter.importers.internal.text.FileKinds;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tables that describe a source, however they were saved, with their rows in any order. A wrong file gives an
 * {@link org.cylscatter.api.InvalidInputException} that names it and, where one is at fault, the line. Thread-safe.
 */
public final class SourceFiles {
    private SourceFiles() {}

    /**
     * Reads a pattern from the columns {@code azimuth}, {@code elevation} (degrees) and {@code gain} (dBi). The rows
     * are a full grid; or one cut, with no column for the other angle; or two cuts, in each of which the other angle is
     * empty or 0. The file may also be a maker's, in the MSI (Planet) or the NSMA format.
     */
    public static AntennaPattern readPattern(Path file) {
        return pattern(file, Double.NaN, null);
    }

    /** The same for a frequency (Hz) and a polarisation, by which the cuts of a maker's file are chosen and checked. */
    public static AntennaPattern readPattern(Path file, double frequency, Polarization polarization) {
        return pattern(file, frequency, polarization);
    }

    private static AntennaPattern pattern(Path file, double frequency, @Nullable Polarization polarization) {
        FileKinds.requireTable(file, "a table of azimuth, elevation and gain, or an MSI or NSMA file");
        return PatternFiles.read(file, frequency, polarization).orElseGet(() -> PatternTable.read(file));
    }

    /**
     * Adds columns to a field from {@code x,y,z} (m) and {@code ex_re,ex_im,ey_re,ey_im,ez_re,ez_im} (V/m). Rows with
     * the same x and y form one column.
     */
    public static SampledField readColumns(Path file, SampledField field) {
        FileKinds.requireTable(file, "a text or xlsx table of the field");
        return ColumnTable.read(file, field);
    }
}
