package org.cylscatter.studies.internal.rcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.Limit;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.internal.Units;

/** The cross sections (m²) of a sweep, gathered row by row, and their tables and figures. */
final class RcsLevels {
    final double[] co;
    final double[] cross;
    final double[] incoherent;

    private final RcsGrid grid;
    private final Map<String, Share> shares = new LinkedHashMap<>();
    private final IntStream.Builder partRows = IntStream.builder();
    private final DoubleStream.Builder partCo = DoubleStream.builder();
    private final DoubleStream.Builder partCross = DoubleStream.builder();
    private final List<String> partNames = new ArrayList<>();
    private double inPhase;
    private int inPhaseRow;
    private int peakRow;

    /** What one structure has given so far. */
    private static final class Share {
        private final String name;
        private double sum;
        private double peak;
        private int row;

        Share(String name) {
            this.name = name;
        }

        void add(int at, double area) {
            sum += area;
            if (area > peak) {
                peak = area;
                row = at;
            }
        }
    }

    RcsLevels(RcsGrid grid) {
        this.grid = grid;
        co = new double[grid.rows()];
        cross = new double[grid.rows()];
        incoherent = new double[grid.rows()];
    }

    /** Takes the next row from one point of each structure's far field. */
    void add(int row, Map<String, Fields> far, int point) {
        Polarization sent = grid.setup.polarization();
        Vector3 looking = grid.receiver(row).times(-1);
        Vector3 along = sent.unitVector(looking);
        Vector3 across = looking.cross(along);
        ComplexVector3 total = ComplexVector3.ZERO;
        double roots = 0;
        for (Map.Entry<String, Fields> structure : far.entrySet()) {
            ComplexVector3 amplitude = structure.getValue().electric(point);
            double area = area(amplitude.dot(along));
            total = total.plus(amplitude);
            roots += Math.sqrt(area);
            incoherent[row] += area;
            shares.computeIfAbsent(structure.getKey(), Share::new).add(row, area);
            if (grid.setup.isByStructure()) {
                partRows.add(row);
                partCo.add(area);
                partCross.add(area(amplitude.dot(across)));
                partNames.add(structure.getKey());
            }
        }
        co[row] = area(total.dot(along));
        cross[row] = area(total.dot(across));
        inPhaseRow = roots * roots > inPhase ? row : inPhaseRow;
        inPhase = Math.max(inPhase, roots * roots);
        peakRow = co[row] > co[peakRow] ? row : peakRow;
    }

    private static double area(Complex amplitude) {
        return 4 * Math.PI * (amplitude.re() * amplitude.re() + amplitude.im() * amplitude.im());
    }

    double peakDbsm() {
        return Decibels.ofPower(co[peakRow]);
    }

    /** The highest level that the structures of any row would give if all were in phase. */
    double inPhaseDbsm() {
        return Decibels.ofPower(inPhase);
    }

    int peakRow() {
        return peakRow;
    }

    /** The row in which the structures would give most if all were in phase. */
    int inPhaseRow() {
        return inPhaseRow;
    }

    /** Where that row looks, in words. */
    String inPhasePlace() {
        return "at an elevation of " + Units.rounded(grid.elevation.at(inPhaseRow)) + " degrees on the bearing "
                + Units.number(grid.bearing.at(inPhaseRow));
    }

    private Map<String, Double> amplitudes() {
        Map<String, Double> amplitudes = new LinkedHashMap<>();
        shares.forEach((name, share) -> amplitudes.put(name, Math.sqrt(share.peak)));
        return amplitudes;
    }

    int structures() {
        return shares.size();
    }

    String title() {
        return (grid.isBistatic() ? "Bistatic" : "Monostatic") + " radar cross section";
    }

    /** The tables and figures; to be called once, after the last row. */
    StudyResult result() {
        Table whole = table(IntStream.range(0, co.length).toArray(), co, cross)
                .withNumbers("incoherent_rcs_dbsm", decibels(incoherent));
        StudyResult tables = grid.setup.isByStructure()
                ? StudyResult.of(title(), "by-structure", parts()).withTable("rcs", whole)
                : StudyResult.of(title(), "rcs", whole);
        double[] sorted = Arrays.stream(co).sorted().toArray();
        double median = (sorted[(co.length - 1) / 2] + sorted[co.length / 2]) / 2;
        StudyResult result = tables.withTable("structures", ranking())
                .withFigure("peak_rcs_dbsm", peakDbsm())
                .withFigure("peak_bearing_deg", grid.bearing.at(peakRow))
                .withFigure("peak_elevation_deg", grid.elevation.at(peakRow))
                .withFigure("peak_frequency_hz", grid.frequency.at(peakRow))
                .withFigure("mean_rcs_dbsm", Decibels.ofPower(Arrays.stream(co).sum() / co.length))
                .withFigure("median_rcs_dbsm", Decibels.ofPower(median))
                .withFigure("in_phase_rcs_dbsm", inPhaseDbsm());
        if (grid.setup.limitDbsm().isEmpty()) {
            return result;
        }
        double limit = grid.setup.limitDbsm().getAsDouble();
        long over =
                Arrays.stream(co).filter(area -> Decibels.ofPower(area) > limit).count();
        return result.withFigure("limit_dbsm", limit)
                .withFigure("over_limit_percent", 100.0 * over / co.length)
                .withLimit(Limit.atMostDecibels("the peak cross section", peakDbsm(), limit, " dBsm")
                        .withShares(amplitudes()));
    }

    private Table parts() {
        return table(
                        partRows.build().toArray(),
                        partCo.build().toArray(),
                        partCross.build().toArray())
                .withTexts("structure", partNames);
    }

    private Table table(int[] rows, double[] coPolar, double[] crossPolar) {
        return Table.EMPTY
                .withNumbers("bearing_deg", column(grid.bearing, rows))
                .withNumbers("elevation_deg", column(grid.elevation, rows))
                .withNumbers("rcs_dbsm", decibels(coPolar))
                .withNumbers("cross_rcs_dbsm", decibels(crossPolar))
                .withNumbers("frequency_hz", column(grid.frequency, rows));
    }

    private Table ranking() {
        List<Share> ranked = shares.values().stream()
                .sorted(Comparator.comparingDouble(share -> -share.peak))
                .toList();
        double all = Arrays.stream(incoherent).sum();
        int[] rows = ranked.stream().mapToInt(share -> share.row).toArray();
        return Table.EMPTY
                .withTexts("structure", ranked.stream().map(share -> share.name).toList())
                .withNumbers("peak_rcs_dbsm", decibels(column(ranked, share -> share.peak)))
                .withNumbers("mean_rcs_dbsm", decibels(column(ranked, share -> share.sum / co.length)))
                .withNumbers("share_percent", column(ranked, share -> all > 0 ? 100 * share.sum / all : 0))
                .withNumbers("peak_bearing_deg", column(grid.bearing, rows))
                .withNumbers("peak_elevation_deg", column(grid.elevation, rows))
                .withNumbers("peak_frequency_hz", column(grid.frequency, rows));
    }

    private static double[] column(List<Share> ranked, ToDoubleFunction<Share> value) {
        return ranked.stream().mapToDouble(value).toArray();
    }

    private static double[] column(RcsGrid.Axis axis, int[] rows) {
        return Arrays.stream(rows).mapToDouble(axis::at).toArray();
    }

    private static double[] decibels(double[] areas) {
        return Arrays.stream(areas).map(Decibels::ofPower).toArray();
    }
}
