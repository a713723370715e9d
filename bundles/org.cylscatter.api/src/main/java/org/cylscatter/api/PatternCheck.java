package org.cylscatter.api;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/** Finds the signs that a pattern's table is no gain in dBi. */
final class PatternCheck {
    /** The true bound is 0 dBi; envelopes, coarse tables and the product of two cuts all overstate the mean. */
    private static final double MOST_MEAN_DBI = 10;

    /** To keep this gain over half of one angle, a beam must be under 2 degrees wide in the other, all the way. */
    private static final double BROAD_DBI = 20;

    /** Below the mean of a normalised dipole (-2.15 dB) and figure of eight (-3 dB), which may well have 0 dBi. */
    private static final double DIRECTIVE_MEAN_DBI = -3.5;

    private static final String FROM_LOSSES = "write the peak gain in dBi minus each loss";

    private final List<PatternCut> cuts;
    private final List<DoubleSummaryStatistics> tables;
    private final double meanGain;
    private final double covered;

    /** The mean gain counts nothing outside the share of the sphere that the cuts cover. */
    private PatternCheck(List<PatternCut> cuts, List<DoubleSummaryStatistics> tables, double meanGain) {
        this.cuts = cuts;
        this.tables = tables;
        this.meanGain = meanGain;
        covered = cuts.stream().mapToDouble(cut -> cut.axis().mean(angle -> 1)).reduce(1, (a, b) -> a * b);
    }

    static PatternCheck ofCut(AngleAxis axis, double[] dbi, double[] amplitudes) {
        return new PatternCheck(
                List.of(new PatternCut(axis, i -> dbi[i])),
                List.of(Arrays.stream(dbi).summaryStatistics()),
                axis.mean(angle -> Math.pow(axis.interpolate(angle, i -> amplitudes[i]), 2)));
    }

    static PatternCheck ofGrid(AngleAxis across, AngleAxis up, double[][] dbi, DoubleBinaryOperator amplitude) {
        int ahead = across.nearestBoresight();
        int level = up.nearestBoresight();
        return new PatternCheck(
                List.of(new PatternCut(across, i -> dbi[i][level]), new PatternCut(up, j -> dbi[ahead][j])),
                List.of(Arrays.stream(dbi).flatMapToDouble(Arrays::stream).summaryStatistics()),
                across.mean(azimuth -> up.mean(elevation -> Math.pow(amplitude.applyAsDouble(azimuth, elevation), 2))));
    }

    /** The check of the product of this cut, another and a factor on the gain. */
    PatternCheck times(PatternCheck other, double factor) {
        return new PatternCheck(
                Stream.concat(cuts.stream(), other.cuts.stream()).toList(),
                Stream.concat(tables.stream(), other.tables.stream()).toList(),
                meanGain * other.meanGain * factor);
    }

    /** The one warning that best explains the table, if any. */
    List<Finding> warnings(double peakDbi) {
        return linear()
                .or(this::losses)
                .or(this::tooStrong)
                .map(message -> Finding.warning(AntennaPattern.NOT_GAIN, message))
                .or(() -> relative(peakDbi).map(message -> Finding.warning(AntennaPattern.RELATIVE, message)))
                .stream()
                .toList();
    }

    private Optional<String> linear() {
        for (DoubleSummaryStatistics table : tables) {
            double top = table.getMax();
            boolean percent = top >= 90;
            boolean share = top >= 0.9 && top <= 1.005;
            // A table that reaches its half-power angles comes down to 0.71 or less.
            if ((percent || share) && table.getMin() >= 0 && table.getMin() <= 0.75 * top) {
                return message(
                        "The pattern's numbers run from %.2f to %.2f, like %s, but are read as dBi, so its shape is"
                                + " wrong. Write the peak gain in dBi plus 20 log10 of each amplitude, or 10 log10 of"
                                + " each power, as a share of the peak.",
                        table.getMin(), top, percent ? "percentages" : "linear amplitudes or powers");
            }
        }
        return Optional.empty();
    }

    private Optional<String> losses() {
        return cuts.stream()
                .filter(PatternCut::isUpsideDown)
                .findFirst()
                .flatMap(cut -> message(
                        "The pattern is weakest about its boresight, with %.1f dBi at the %s %.1f, and rises to %.1f"
                                + " dBi away from it, like a table of losses below the peak; read as gains, they turn"
                                + " the beam inside out. If so, %s; if not, count the angles from the main beam.",
                        cut.bottom(), cut.axis().name(), cut.bottomAngle(), cut.top(), FROM_LOSSES));
    }

    /** One cut says nothing of the beam's width in the other angle, so its mean may be far above 0 dBi. */
    private Optional<String> tooStrong() {
        if (cuts.size() == 1) {
            AngleAxis axis = cuts.get(0).axis();
            double degrees = cuts.get(0).degreesAbove(BROAD_DBI);
            return degrees <= axis.fullSpan() / 2
                    ? Optional.empty()
                    : message(
                            "The pattern is above %.0f dBi over %.0f degrees of %s, for a mean gain that no antenna"
                                    + " has. Give gains in dBi: for losses below the boresight, %s.",
                            BROAD_DBI, degrees, axis.name(), FROM_LOSSES);
        }
        double mean = 10 * Math.log10(meanGain);
        return mean > MOST_MEAN_DBI
                ? message(
                        "The pattern's mean gain over the sphere is %.1f dBi, and no antenna's is above 0. Give gains"
                                + " in dBi, at enough angles to outline the beam; for losses below the boresight, %s.",
                        mean, FROM_LOSSES)
                : Optional.empty();
    }

    private Optional<String> relative(double peakDbi) {
        double bottom = tables.stream()
                .mapToDouble(DoubleSummaryStatistics::getMin)
                .min()
                .orElseThrow();
        double mean = 10 * Math.log10(meanGain + Math.max(0, 1 - covered) * Math.pow(10, bottom / 10));
        return Math.abs(peakDbi) <= PatternCut.NORMALISED && mean - peakDbi < DIRECTIVE_MEAN_DBI
                ? message(
                        "The pattern is directive, yet its peak is %.1f dBi and its mean gain %.1f dBi, as if it were"
                                + " normalised to 0 dB. Ratios hold, but levels are too low by the antenna's gain; add"
                                + " the peak gain in dBi to every number.",
                        peakDbi, mean)
                : Optional.empty();
    }

    private static Optional<String> message(String format, Object... values) {
        return Optional.of(String.format(Locale.ROOT, format, values));
    }
}
