package org.cylscatter.importers.internal.pattern;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.importers.internal.gis.GisInput;

/** Makes a pattern of a maker's two cuts, and says what their file leaves open. */
final class MakersCuts {
    /** In decibels: more than measured patterns are lopsided by chance. */
    private static final double LOPSIDED = 3;

    /** By this ratio of frequencies a beam has another width. */
    private static final double OFF_FREQUENCY = 1.15;

    private MakersCuts() {}

    /**
     * The product of the cuts, whose peak is the higher of theirs: the level cut of a tilted beam may pass through the
     * beam or along the horizon.
     *
     * @param measured the frequency (Hz) of the cuts, and {@code used} that of the study; either may be NaN
     */
    static AntennaPattern pattern(Path file, Cut azimuths, Cut elevations, double measured, double used) {
        List<String> doubts = new ArrayList<>();
        if (Math.max(measured / used, used / measured) > OFF_FREQUENCY) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "it holds for %.1f MHz and is used at %.1f MHz. Give the pattern of that band.",
                    measured / 1e6,
                    used / 1e6));
        }
        if (azimuths.isEmpty() || elevations.isEmpty()) {
            String missing = azimuths.isEmpty() ? "azimuth" : "elevation";
            doubts.add("it has one cut, so the gain is the same at every " + missing + ". Add the cut in " + missing
                    + ".");
        }
        if (!azimuths.isEmpty() && azimuths.asymmetry() > LOPSIDED) {
            doubts.add("left and right differ, and azimuths were counted clockwise from above, which not all makers"
                    + " do. Check the data sheet, and give a table of azimuth, elevation and gain.");
        }
        Cut front = elevations.isEmpty() ? elevations : elevations.filled().front();
        if (!elevations.isEmpty() && (front.isEmpty() || front.peak() < elevations.peak() - LOPSIDED)) {
            throw GisInput.malformed(
                    file, "the vertical cut has its beam at the back; count its angles from the horizon in front.");
        }
        AntennaPattern pattern;
        try {
            pattern = product(azimuths.isEmpty() ? azimuths : azimuths.filled(), front);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Finding.error(
                    e.findings().get(0).code(),
                    file + ": " + e.findings().get(0).message()));
        }
        for (String doubt : doubts) {
            pattern = pattern.withWarning(Finding.warning(AntennaPattern.ASSUMED, file + ": " + doubt));
        }
        return pattern;
    }

    private static AntennaPattern product(Cut across, Cut up) {
        if (up.isEmpty()) {
            return AntennaPattern.ofAzimuthCutDegrees(across.angles(), across.gains(0));
        }
        if (across.isEmpty()) {
            return AntennaPattern.ofElevationCutDegrees(up.angles(), up.gains(0));
        }
        double peak = Math.max(across.peak(), up.peak());
        double ahead = across.at(0) - across.peak();
        return AntennaPattern.ofCutsDegrees(
                across.angles(), across.gains(peak - across.peak()), up.angles(), up.gains(peak - up.peak() + ahead));
    }
}
