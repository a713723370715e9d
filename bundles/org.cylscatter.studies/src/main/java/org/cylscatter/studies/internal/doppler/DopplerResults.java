package org.cylscatter.studies.internal.doppler;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Rotor;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.internal.Units;

/**
 * Puts a rotor's echo into tables and charts.
 *
 * @param rotor the rotor, at the angle where the echo starts
 * @param echo its far-field amplitudes (V) under 1 V/m, at even steps over one revolution
 * @param standing that of the tower and the nacelle
 * @param period the revolution's length (s)
 * @param tipShift the Doppler shift of the tips (Hz)
 * @param conditions for the charts' subtitles
 */
record DopplerResults(
        Rotor rotor,
        @SuppressWarnings("ArrayRecordComponent") Complex[] echo,
        Complex standing,
        double period,
        double tipShift,
        String conditions) {
    private static final double RANGE_DB = 70;
    private static final String RCS = "Radar cross section (dBsm)";
    private static final String SHIFT = "Doppler shift (Hz)";

    StudyResult result() {
        int count = echo.length;
        double turn = Math.copySign(360, rotor.speedRpm().orElseThrow());
        double[] time = each(count, i -> period * i / count);
        double[] rcs = each(count, i -> Units.dbsm(echo[i]));
        double[] total = each(count, i -> Units.dbsm(echo[i].plus(standing)));
        Table table = Table.EMPTY
                .withNumbers("time_s", time)
                .withNumbers("rotor_angle_deg", each(count, i -> Math.toDegrees(rotor.angle()) + turn * i / count))
                .withNumbers("echo_re", each(count, i -> echo[i].re()))
                .withNumbers("echo_im", each(count, i -> echo[i].im()))
                .withNumbers("rcs_dbsm", rcs)
                .withNumbers("total_rcs_dbsm", total);
        double meanSquare = Arrays.stream(echo)
                        .mapToDouble(value -> value.abs() * value.abs())
                        .sum()
                / count;
        StudyResult result = StudyResult.of("Rotor echo of " + rotor.structure(), "echo", table)
                .withFigure("peak_rcs_dbsm", Arrays.stream(rcs).max().orElseThrow())
                .withFigure("mean_rcs_dbsm", Decibels.ofPower(4 * Math.PI * meanSquare))
                .withFigure("standing_rcs_dbsm", Units.dbsm(standing))
                .withFigure("tip_doppler_hz", tipShift)
                .withFigure("period_s", period);
        return withSpectra(result)
                .withChart(
                        "echo",
                        chart("Rotor echo", "Time (s)", RCS)
                                .withSeries(Series.line("Rotor", time, rcs))
                                .withSeries(Series.line("With tower and nacelle", time, total)));
    }

    private StudyResult withSpectra(StudyResult result) {
        Spectrogram spectrogram = new Spectrogram(echo, period);
        double[] times = spectrogram.times();
        double[] shifts = spectrogram.shifts();
        int cells = times.length * shifts.length;
        double[] levels = each(cells, i -> dbsm(spectrogram.power(i % times.length, i / times.length)));
        double[] mean = each(shifts.length, bin -> dbsm(spectrogram.meanPower(bin)));
        double peak = Math.ceil(Arrays.stream(levels).max().orElseThrow());
        return result.withTable(
                        "spectrum",
                        Table.EMPTY.withNumbers("doppler_hz", shifts).withNumbers("rcs_dbsm", mean))
                .withTable(
                        "spectrogram",
                        Table.EMPTY
                                .withNumbers("time_s", each(cells, i -> times[i % times.length]))
                                .withNumbers("doppler_hz", each(cells, i -> shifts[i / times.length]))
                                .withNumbers("rcs_dbsm", levels))
                .withChart(
                        "spectrogram",
                        chart("Rotor spectrogram", "Time (s)", SHIFT)
                                .withRaster(Raster.sequential(
                                        "Per bin (dBsm)", times, shifts, levels, peak - RANGE_DB, peak))
                                .withLevel("Tips", tipShift)
                                .withLevel("Tips", -tipShift))
                .withChart(
                        "spectrum",
                        chart("Mean rotor spectrum", SHIFT, "Radar cross section per bin (dBsm)")
                                .withSeries(Series.line("Rotor", shifts, mean)));
    }

    private Chart chart(String what, String xLabel, String yLabel) {
        return Chart.of(Chart.Layout.CARTESIAN, what + " of " + rotor.structure(), xLabel, yLabel)
                .withSubtitle(conditions);
    }

    private static double dbsm(double power) {
        return Decibels.ofPower(4 * Math.PI * power);
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }
}
