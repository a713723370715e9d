package org.cylscatter.studies.internal.rcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.WireFrame;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;

/**
 * The elevations at which the upright bodies flash. A stretch of a body whose radius grows by s for each metre of
 * height mirrors the wave where sin &epsilon; + sin &epsilon;' = -s |h + h'|, for the elevations &epsilon; of the two
 * ends and the level parts h of the unit vectors towards them.
 */
final class RcsFlashes {
    /** How far (degrees) from stated elevations a flash counts: a tower 100 m tall spans this much from 6 km. */
    private static final double NEAR = 1;

    /** The same where the taper is a guess, and where no elevation was stated. */
    private static final double NEAR_IF_ASSUMED = 2;

    private static final double NEAR_IF_UNSTATED = 5;

    /** A steeper stretch is a shoulder, whose flash goes to the sky. */
    private static final double STEEPEST = 0.2;

    /** Flashes weaker than this share of the strongest one's amplitude are not followed. */
    private static final double MATTERS = 0.05;

    private static final int MOST_PROBED = 16;
    private static final int BISTATIC_BEARINGS = 5;

    /**
     * @param elevation the receiver's (degrees)
     * @param lobe from the flash to its first null (degrees)
     * @param strength its amplitude, to any scale
     * @param near whether it lies close enough to the sweep to count
     */
    private record Flash(String structure, double elevation, double lobe, double strength, boolean near) {}

    private final RcsGrid grid;
    private final Site site;
    private final List<Flash> flashes = new ArrayList<>();

    RcsFlashes(RcsGrid grid, Site site) {
        this.grid = grid;
        this.site = site;
        for (StructureOutline structure : site.structures()) {
            // A lattice's legs flash as its outline does, but other wires only lie within theirs.
            structure.parts().stream()
                    .filter(part -> part.isCoupled()
                            && part.wires().map(WireFrame::isLattice).orElse(true))
                    .forEach(part -> add(structure, part.profile()));
        }
        flashes.sort(Comparator.comparingDouble(Flash::strength).reversed());
        double strongest = flashes.isEmpty() ? 0 : flashes.get(0).strength();
        flashes.removeIf(flash -> flash.strength() < MATTERS * strongest);
    }

    private void add(StructureOutline structure, RadiusProfile profile) {
        double wavelength = FreeSpace.wavelength(site.problem().frequency());
        double reach = !grid.setup.isElevationStated()
                ? NEAR_IF_UNSTATED
                : structure.caveats().isAssumed(Caveats.Assumption.RADIUS) ? NEAR_IF_ASSUMED : NEAR;
        double least = grid.elevation.least() - reach;
        double most = grid.elevation.most() + reach;
        for (int i = 1; i < profile.stationCount(); i++) {
            double length = profile.position(i) - profile.position(i - 1);
            double slope = (profile.radius(i) - profile.radius(i - 1)) / length;
            if (Math.abs(slope) < STEEPEST) {
                double lobe = Math.toDegrees(wavelength / length / (grid.isBistatic() ? 1 : 2));
                double strength = length * Math.sqrt(profile.radius(i) + profile.radius(i - 1));
                // Over a ground a flash that points down comes back up.
                elevations(slope)
                        .map(at -> site.hasGround() ? Math.abs(at) : at)
                        .forEach(at -> flashes.add(
                                new Flash(structure.name(), at, lobe, strength, at >= least && at <= most)));
            }
        }
    }

    private DoubleStream elevations(double slope) {
        if (!grid.isBistatic()) {
            return DoubleStream.of(Math.toDegrees(Math.atan(0 - slope)));
        }
        Vector3 in = grid.transmitter(0);
        int last = grid.bearing.size() - 1;
        return IntStream.range(0, BISTATIC_BEARINGS)
                .map(i -> i * last / (BISTATIC_BEARINGS - 1))
                .distinct()
                .mapToObj(row -> Units.towards(grid.bearing.at(row), Math.toDegrees(Math.asin(in.z())))
                        .plus(in))
                .flatMapToDouble(both -> (site.hasGround() ? DoubleStream.of(in.z(), -in.z()) : DoubleStream.of(in.z()))
                        .map(sine -> Math.toDegrees(Math.asin(
                                Math.max(-1, Math.min(1, 0 - sine - slope * Math.hypot(both.x(), both.y())))))));
    }

    /** Where (degrees) the strongest flash lies for a monostatic radar. */
    OptionalDouble strongestElevation() {
        return grid.isBistatic()
                ? OptionalDouble.empty()
                : flashes.stream().mapToDouble(Flash::elevation).findFirst();
    }

    /** A warning if one of the strong flashes lies near the sweep, and every row is over half a lobe from it. */
    Optional<Finding> missed() {
        List<Flash> missed = flashes.stream()
                .filter(flash ->
                        flash.near() && flash.strength() > flashes.get(0).strength() / 2)
                .filter(flash ->
                        Math.abs(grid.elevation.nearest(flash.elevation()) - flash.elevation()) > flash.lobe() / 2)
                // Over a ground the level is a null, and a straight tower's flash comes at any elevation above it.
                .filter(flash -> !site.hasGround() || flash.elevation() > flash.lobe())
                .toList();
        if (missed.isEmpty()) {
            return Optional.empty();
        }
        Flash first = missed.get(0);
        List<String> names = missed.stream().map(Flash::structure).distinct().toList();
        return Optional.of(Finding.warning(
                        StudyCodes.MISSED_FLASH,
                        "'" + first.structure() + "' flashes at an elevation of " + Units.rounded(first.elevation())
                                + " degrees, in a lobe " + Units.rounded(first.lobe())
                                + " degrees wide that no row meets"
                                + (names.size() > 1 ? ", and " + (names.size() - 1) + " more flash near the sweep" : "")
                                + ". The cross section there may be tens of decibels higher. " + cure())
                .about(names));
    }

    /** The sweep of elevations that meets every flash nearby, and the crests of the side lobes. */
    String cure() {
        List<Flash> near = flashes.stream().filter(Flash::near).toList();
        double lobe = flashes.stream().mapToDouble(Flash::lobe).min().orElse(1);
        BigDecimal step = new BigDecimal(Math.min(1, lobe / 4), new MathContext(1, RoundingMode.DOWN));
        DoubleSummaryStatistics span = (near.isEmpty()
                        ? DoubleStream.of(grid.elevation.least(), grid.elevation.most())
                        : near.stream().mapToDouble(Flash::elevation))
                .summaryStatistics();
        double unit = step.doubleValue();
        double margin = Math.min(lobe, NEAR);
        long from = Math.max(site.hasGround() ? 1 : Long.MIN_VALUE, (long) Math.floor((span.getMin() - margin) / unit));
        long to = (long) Math.ceil((span.getMax() + margin) / unit);
        return "Sweep it with --elevation="
                + LongStream.of(from, to, 1)
                        .mapToObj(count ->
                                step.multiply(BigDecimal.valueOf(count)).toPlainString())
                        .collect(Collectors.joining(":"))
                + ".";
    }

    /**
     * The elevations (degrees) at which the sweep may have missed its peak: at each flash nearby, or else at the row
     * nearest to it, and a third of a lobe to either side, since that row may lie in a null.
     */
    double[] probes() {
        List<Double> centres = new ArrayList<>();
        DoubleStream.Builder probes = DoubleStream.builder();
        for (Flash flash : flashes) {
            double centre = flash.near() ? flash.elevation() : grid.elevation.nearest(flash.elevation());
            double third = Math.min(NEAR, flash.lobe() / 3);
            if (centres.size() < MOST_PROBED && centres.stream().noneMatch(known -> Math.abs(known - centre) < third)) {
                centres.add(centre);
                // The ground's lobes move a flash's crest by up to a lobe.
                int thirds = flash.near() && site.hasGround() ? (int) Math.min(3, NEAR / third) : 1;
                IntStream.rangeClosed(-thirds, thirds).forEach(i -> probes.add(centre + i * third));
            }
        }
        return probes.build()
                .filter(at -> Math.abs(at) < 90 && (!site.hasGround() || at >= 0))
                .toArray();
    }
}
