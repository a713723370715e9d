package org.cylscatter.studies;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cylscatter.api.Polarization;
import org.cylscatter.studies.internal.Units;
import org.jspecify.annotations.Nullable;

/**
 * Where a distant radar stands, seen from the scene, and what it sends. Every bearing is taken at every elevation and
 * frequency. A value out of range throws {@link org.cylscatter.api.InvalidInputException}.
 */
public final class RcsSetup {
    /** The most rows in one table. A later release may raise it. */
    public static final int MOST_ROWS = Units.limit(2_000_000);

    private final Polarization polarization;
    private final double[] bearings;
    private double[] elevations = {0};
    private OptionalDouble transmitterBearing = OptionalDouble.empty();
    private OptionalDouble transmitterElevation = OptionalDouble.empty();
    private OptionalDouble limit = OptionalDouble.empty();
    private @Nullable Band band;
    private boolean byStructure;
    private boolean elevationStated;

    private RcsSetup(Polarization polarization, double[] bearings) {
        this.polarization = Objects.requireNonNull(polarization, "polarization");
        this.bearings = bearings;
    }

    /**
     * A monostatic radar on the level, at the problem's frequency.
     *
     * @param polarization sent, and received as co-polar
     * @param bearingsDegrees one or more, clockwise from north
     */
    public static RcsSetup of(Polarization polarization, double... bearingsDegrees) {
        Units.require(bearingsDegrees.length > 0, "The number of bearings", 0, "1 or more");
        for (double bearing : bearingsDegrees) {
            Units.require(Double.isFinite(bearing), "A bearing", bearing, "a finite number");
        }
        return new RcsSetup(polarization, bearingsDegrees.clone());
    }

    private RcsSetup changed(Consumer<RcsSetup> change) {
        RcsSetup copy = new RcsSetup(polarization, bearings);
        copy.elevations = elevations;
        copy.transmitterBearing = transmitterBearing;
        copy.transmitterElevation = transmitterElevation;
        copy.limit = limit;
        copy.band = band;
        copy.byStructure = byStructure;
        copy.elevationStated = elevationStated;
        change.accept(copy);
        return copy;
    }

    /** This setup at one or more elevations above the level, from -90 to 90; over a ground, none below 0. */
    public RcsSetup withElevationsDegrees(double... degrees) {
        Units.require(degrees.length > 0, "The number of elevations", 0, "1 or more");
        for (double elevation : degrees) {
            Units.require(Math.abs(elevation) <= 90, "An elevation", elevation, "from -90 to 90 degrees");
        }
        return changed(copy -> {
            copy.elevations = degrees.clone();
            copy.elevationStated = true;
        });
    }

    /** This setup made bistatic: the transmitter stands here, and the bearings and elevations are the receiver's. */
    public RcsSetup withTransmitterDegrees(double bearing, double elevation) {
        Units.require(Double.isFinite(bearing), "The transmitter's bearing", bearing, "a finite number");
        Units.require(Math.abs(elevation) < 90, "The transmitter's elevation", elevation, "between -90 and 90 degrees");
        return changed(copy -> {
            copy.transmitterBearing = OptionalDouble.of(bearing);
            copy.transmitterElevation = OptionalDouble.of(elevation);
        });
    }

    /** This setup at these frequencies instead of the problem's. */
    public RcsSetup withBand(Band frequencies) {
        return changed(copy -> copy.band = frequencies);
    }

    /** This setup with a limit that the scene's co-polar cross section must not exceed in any row. */
    public RcsSetup withLimitDbsm(double dbsm) {
        Units.require(Double.isFinite(dbsm), "The limit", dbsm, "a finite number");
        return changed(copy -> copy.limit = OptionalDouble.of(dbsm));
    }

    /** This setup with or without a main table that has a row for each structure in each direction. */
    public RcsSetup withByStructure(boolean on) {
        return changed(copy -> copy.byStructure = on);
    }

    /** The polarisation sent. */
    public Polarization polarization() {
        return polarization;
    }

    /** A copy of the compass bearings. */
    public double[] bearingsDegrees() {
        return bearings.clone();
    }

    /** A copy of the elevations. */
    public double[] elevationsDegrees() {
        return elevations.clone();
    }

    /** Whether the elevations were chosen. If not, the radar is taken to stand anywhere near the level. */
    public boolean isElevationStated() {
        return elevationStated;
    }

    /** The transmitter's compass bearing; empty if monostatic. */
    public OptionalDouble transmitterBearingDegrees() {
        return transmitterBearing;
    }

    /** The transmitter's elevation; empty if monostatic. */
    public OptionalDouble transmitterElevationDegrees() {
        return transmitterElevation;
    }

    /** The frequencies; empty for the problem's own. */
    public Optional<Band> band() {
        return Optional.ofNullable(band);
    }

    /** The limit, if there is one. */
    public OptionalDouble limitDbsm() {
        return limit;
    }

    /** Whether each structure gets rows of its own. */
    public boolean isByStructure() {
        return byStructure;
    }
}
