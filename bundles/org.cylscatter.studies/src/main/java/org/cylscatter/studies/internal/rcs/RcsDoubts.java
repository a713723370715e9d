package org.cylscatter.studies.internal.rcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.Omission;
import org.cylscatter.studies.internal.site.OmittedEcho;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;
import org.cylscatter.studies.internal.site.Terminal;

/** Weighs what a sweep that keeps its limit leaves out. Amplitudes are roots of cross sections (m). */
final class RcsDoubts {
    /** The four paths over a ground, in phase. */
    private static final double GROUND = 4;

    /** A sweep this wide (degrees) that resolves the lobes has met the echoes in most of their phases. */
    private static final double WIDE = 90;

    /** By how much the peak of such a sweep changes when the structures move. */
    private static final double RESHUFFLED = 1.25;

    /** The probes are a third of a lobe apart, so a crest between two may be this much higher than they are. */
    private static final double CREST = Math.PI / 6 / Math.sin(Math.PI / 6);

    /** A distance (m) that stands for the radar's. */
    private static final double FAR = 1e9;

    private static final int MOST_ESTIMATES = 360;

    /** The bearings from which the flashes of wires are tried, each with a solve of its own. */
    private static final int WIRES_BEARINGS = 12;

    /** By how much the echo of wires may grow as they turn. */
    private static final double TURNED = 2;

    private final RcsGrid grid;
    private final Site site;
    private final RcsLevels levels;
    private final Review review;

    RcsDoubts(RcsGrid grid, Site site, RcsLevels levels, Review review) {
        this.grid = grid;
        this.site = site;
        this.levels = levels;
        this.review = review;
    }

    private static double amplitude(double dbsm) {
        return Math.pow(10, dbsm / 20);
    }

    /** Solves the structures alone where they flash. */
    void ofFlashes(RcsFlashes flashes, ScattererModel model, Execution execution) {
        double[] elevations = flashes.probes();
        if (elevations.length == 0) {
            return;
        }
        RcsSetup probe = RcsSetup.of(grid.setup.polarization(), bearings()).withElevationsDegrees(elevations);
        if (grid.isBistatic()) {
            probe = probe.withTransmitterDegrees(
                    grid.setup.transmitterBearingDegrees().orElseThrow(),
                    grid.setup.transmitterElevationDegrees().orElseThrow());
        }

        RcsSetup setup = probe;
        Problem ofPeak = grid.problems.get(grid.frequency.index(levels.inPhaseRow()));
        Stream.of(ofPeak, grid.highest())
                .distinct()
                .map(problem -> new RcsSweep(new RcsGrid(problem.withCoupling(false), setup), execution).run(model))
                .max(Comparator.comparingDouble(RcsLevels::inPhaseDbsm))
                .ifPresent(found -> review.doubt(Doubt.of(
                                StudyCodes.MISSED_FLASH,
                                "Near the directions of the sweep, " + found.inPhasePlace()
                                        + ", the structures can give " + Units.rounded(found.inPhaseDbsm()) + " dBsm.",
                                flashes.cure() + (grid.isBistatic() ? " Include that bearing." : ""))
                        .adding(CREST * amplitude(found.inPhaseDbsm()) - amplitude(levels.inPhaseDbsm()))));
    }

    /** Round bodies look alike to a monostatic radar from every side. A bistatic sweep may step over the shadow. */
    private double[] bearings() {
        double best = grid.bearing.at(levels.inPhaseRow());
        if (!grid.isBistatic()) {
            return site.names(StructureOutline::hasWires).isEmpty()
                    ? new double[] {best}
                    : DoubleStream.concat(
                                    DoubleStream.of(best),
                                    spread(grid.bearing.size(), WIRES_BEARINGS).mapToDouble(grid.bearing::at))
                            .distinct()
                            .toArray();
        }
        double forward = grid.setup.transmitterBearingDegrees().orElseThrow() + 180;
        double within = forward - 360 * Math.floor((forward - grid.bearing.least()) / 360);
        return DoubleStream.concat(
                        DoubleStream.of(best, within).filter(bearing -> bearing <= grid.bearing.most()),
                        spread(grid.bearing.size()).mapToDouble(grid.bearing::at))
                .distinct()
                .toArray();
    }

    private static IntStream spread(int count) {
        return spread(count, MOST_ESTIMATES);
    }

    private static IntStream spread(int count, int most) {
        int taken = Math.min(count, most);
        return IntStream.range(0, taken).map(i -> (int) ((long) i * (count - 1) / Math.max(1, taken - 1)));
    }

    /** Adds the doubts on the ground, the echoes' phases and the parts that are left out. */
    void ofEchoes(RcsSampling sampling) {
        GroundChecks.unnamed(site).ifPresent(doubt -> review.doubt(doubt.times(GROUND)));
        double peak = amplitude(levels.peakDbsm());
        double inPhase = amplitude(levels.inPhaseDbsm());
        boolean resolved = grid.bearing.most() - grid.bearing.least() >= WIDE
                && grid.bearing.widestStep() <= sampling.bearingStep();
        double step = new BigDecimal(Math.min(1, sampling.bearingStep()), new MathContext(1, RoundingMode.DOWN))
                .doubleValue();
        review.doubt(Doubt.of(
                        StudyCodes.CHANCE_PHASE,
                        "The structures' echoes partly cancel, by chance. If they stood a part of a wavelength"
                                + " elsewhere, they could add up in phase to "
                                + Units.rounded(levels.inPhaseDbsm()) + " dBsm.",
                        resolved
                                ? "No setting removes this; the site needs more margin."
                                : "Sweep --bearing over 90 degrees or more, in steps of " + Units.number(step) + ".")
                .adding((resolved ? Math.min(inPhase, RESHUFFLED * peak) : inPhase) - peak));
        List<String> wired = site.names(StructureOutline::hasWires);
        if (!resolved && !wired.isEmpty()) {
            review.doubt(Doubt.of(
                            StudyCodes.WIRE_ASPECT,
                            "The echo of " + Units.names(wired)
                                    + " depends on how the members are turned to the radar.",
                            "Sweep --bearing over 90 degrees or more, in steps of " + Units.number(step) + ".")
                    .times(TURNED)
                    .about(wired));
        }
        Omission.warnOfPose(site, review);
        for (Omission omission : Omission.of(site)) {
            int row = spread(grid.directions())
                    .boxed()
                    .max(Comparator.comparingDouble(at -> omission.total(part -> estimate(part, at))))
                    .orElseThrow();
            review.doubt(omission.sized(omission.total(part -> estimate(part, row)), part -> estimate(part, row)));
        }
    }

    private double estimate(OmittedEcho part, int row) {
        Vector3 surface = Vector3.UP.times(site.surface());
        Terminal from = Terminal.at(surface.plus(grid.transmitter(row).times(FAR)));
        Terminal to = Terminal.at(surface.plus(grid.receiver(row).times(FAR)));
        return Math.sqrt(4 * Math.PI)
                * FAR
                * FAR
                * part.amplitude(site.problem(), grid.setup.polarization(), from, to, () -> {});
    }
}
