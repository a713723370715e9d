package org.cylscatter.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A transmitter with a gain pattern. Its peak field is sqrt(&eta; P G / 2&pi;) exp(-jkr) / r V/m at every distance, so
 * it holds in the antenna's far field only: beyond a few wavelengths, and beyond 2D&sup2;/&lambda; for an aperture D. A
 * gain has no phase, so all lobes are in phase. Immutable and thread-safe.
 */
public final class Antenna implements Illumination {
    private final Vector3 position;
    private final double power;
    private final Polarization polarization;
    private final AntennaPattern pattern;
    private final double heading;
    private final double tilt;
    private final Vector3 ahead;
    private final Vector3 left;
    private final Vector3 up;

    private Antenna(
            Vector3 position,
            double power,
            Polarization polarization,
            AntennaPattern pattern,
            double heading,
            double tilt) {
        this.position = Objects.requireNonNull(position, "position");
        this.power = Require.positive("The antenna's power in watts", power);
        this.polarization = Objects.requireNonNull(polarization, "polarization");
        this.pattern = Objects.requireNonNull(pattern, "pattern");
        this.heading = Require.finite("The antenna's heading", heading);
        Require.that(Math.abs(tilt) <= 90, "The antenna's tilt", tilt, "from -90 (down) to 90 (up) degrees");
        this.tilt = tilt;
        double turn = Math.toRadians(heading % 360);
        double rise = Math.toRadians(tilt);
        ahead = new Vector3(Math.sin(turn) * Math.cos(rise), Math.cos(turn) * Math.cos(rise), Math.sin(rise));
        left = new Vector3(-Math.cos(turn), Math.sin(turn), 0);
        up = ahead.cross(left);
    }

    /**
     * A level antenna that points north.
     *
     * @param position its phase centre (m)
     * @param power the mean power that it radiates (W), above zero
     * @param polarization in its own frame, which turns and tilts with it
     */
    public static Antenna of(Vector3 position, double power, Polarization polarization, AntennaPattern pattern) {
        return new Antenna(position, power, polarization, pattern, 0, 0);
    }

    /** This antenna with its boresight on a compass bearing: 0 is north and 90 east. */
    public Antenna withHeadingDegrees(double bearing) {
        return new Antenna(position, power, polarization, pattern, bearing, tilt);
    }

    /** This antenna tipped as a whole, so that its boresight rises by an angle from -90 to 90 and its back sinks. */
    public Antenna withTiltDegrees(double upwards) {
        return new Antenna(position, power, polarization, pattern, heading, upwards);
    }

    /** This antenna moved to another position (m), pointing the same way. */
    public Antenna withPosition(Vector3 other) {
        return new Antenna(other, power, polarization, pattern, heading, tilt);
    }

    /** Its gain by direction. */
    public AntennaPattern pattern() {
        return pattern;
    }

    /** Its polarisation, in its own frame. */
    public Polarization polarization() {
        return polarization;
    }

    /**
     * The distance (m) from which its pattern holds at a frequency (Hz): three wavelengths, or 2D&sup2;/&lambda; for
     * the round aperture D that gives its peak gain at an efficiency of 60%.
     */
    public double farFieldDistance(double frequency) {
        double gain = Math.pow(10, pattern.peakDbi() / 10);
        return FreeSpace.wavelength(frequency) * Math.max(3, 2 * gain / (0.6 * Math.PI * Math.PI));
    }

    /** Where it stands (m). */
    public Vector3 position() {
        return position;
    }

    /** The mean power that it radiates (W). */
    public double power() {
        return power;
    }

    /**
     * The root of its gain times its unit polarisation vector, towards a direction of any length. Receiving a wave E
     * that comes from there, it delivers the mean power |E &middot; this|&sup2; &lambda;&sup2; / (8&pi;&eta;).
     *
     * @throws InvalidInputException if the pattern does not cover the direction
     */
    public Vector3 amplitudeTowards(Vector3 direction) {
        Vector3 own = new Vector3(direction.dot(ahead), direction.dot(left), direction.dot(up));
        double azimuth = Math.toDegrees(Math.atan2(-own.y(), own.x()));
        double elevation = Math.toDegrees(Math.atan2(own.z(), Math.hypot(own.x(), own.y())));
        Vector3 e = polarization.unitVector(own).times(pattern.amplitude(azimuth, elevation));
        return ahead.times(e.x()).plus(left.times(e.y())).plus(up.times(e.z()));
    }

    /**
     * This antenna with its boresight on a point (m).
     *
     * @throws InvalidInputException if that is its own position
     */
    public Antenna aimedAt(Vector3 target) {
        Vector3 way = target.minus(position);
        if (way.norm() == 0) {
            throw Require.invalid("The antenna at " + position + " is aimed at its own position; move one of them.");
        }
        return withHeadingDegrees(Math.toDegrees(Math.atan2(way.x(), way.y())))
                .withTiltDegrees(Math.toDegrees(Math.atan2(way.z(), Math.hypot(way.x(), way.y()))));
    }

    @Override
    public Optional<Vector3> origin() {
        return Optional.of(position);
    }

    @Override
    public List<Wave> wavesAt(Vector3 point, double frequency) {
        Vector3 offset = point.minus(position);
        double r = Require.awayFromSource(point, offset.norm());
        double peak = Math.sqrt(FreeSpace.IMPEDANCE * power / (2 * Math.PI));
        Complex amplitude = Complex.polar(peak / r, -FreeSpace.wavenumber(frequency) * r);
        return List.of(Wave.of(offset, ComplexVector3.of(amplitudeTowards(offset), amplitude))
                .withSourceDistance(r));
    }
}
