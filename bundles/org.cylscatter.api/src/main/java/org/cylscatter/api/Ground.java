package org.cylscatter.api;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What lies under the bodies: nothing, or a flat, level half space. */
public final class Ground {
    /** Free space all round. */
    public static final Ground NONE = new Ground(Kind.NONE, 1, 0, 0);

    /** A perfect conductor below z = 0. */
    public static final Ground PERFECT_CONDUCTOR = new Ground(Kind.PERFECT_CONDUCTOR, 1, Double.POSITIVE_INFINITY, 0);

    /** The kinds of ground. Later releases may add to them. */
    public enum Kind {
        /** No ground. */
        NONE,
        /** A plane that reflects everything. */
        PERFECT_CONDUCTOR,
        /** Soil or water, with a permittivity and a conductivity. */
        DIELECTRIC
    }

    private final Kind kind;
    private final double permittivity;
    private final double conductivity;
    private final double level;

    private Ground(Kind kind, double permittivity, double conductivity, double level) {
        this.kind = kind;
        this.permittivity = permittivity;
        this.conductivity = conductivity;
        this.level = level;
    }

    /**
     * Soil or water below z = 0.
     *
     * @param permittivity relative to free space, 1 or more
     * @param conductivity in S/m, 0 or more
     */
    public static Ground dielectric(double permittivity, double conductivity) {
        Require.finite("The ground's relative permittivity", permittivity);
        Require.that(permittivity >= 1, "The ground's relative permittivity", permittivity, "1 or more");
        Require.finite("The ground's conductivity", conductivity);
        Require.that(conductivity >= 0, "The ground's conductivity", conductivity, "0 S/m or more");
        return new Ground(Kind.DIELECTRIC, permittivity, conductivity, 0);
    }

    /** This ground with its surface at another z (m). */
    public Ground atLevel(double z) {
        return new Ground(kind, permittivity, conductivity, Require.finite("The ground's level", z));
    }

    /** Its kind. */
    public Kind kind() {
        return kind;
    }

    /** Its permittivity relative to free space. */
    public double permittivity() {
        return permittivity;
    }

    /** Its conductivity (S/m), infinite for the perfect conductor. */
    public double conductivity() {
        return conductivity;
    }

    /** The z of its surface (m). */
    public double level() {
        return level;
    }

    /**
     * Its permittivity over that of free space at a frequency (Hz), with the loss as a negative imaginary part. That
     * part is held to 1e60, which is a perfect conductor to rounding.
     *
     * @since 1.2
     */
    public Complex permittivityAt(double frequency) {
        return new Complex(
                permittivity, -Math.min(1e60, conductivity * FreeSpace.IMPEDANCE / FreeSpace.wavenumber(frequency)));
    }

    /**
     * Fresnel's coefficient, as the factor of a {@link Ray}; zero if there is no ground.
     *
     * @param sine that of the angle between the ray and the ground
     * @param frequency in Hz
     * @since 1.2
     */
    public Complex reflection(Polarization polarization, double sine, double frequency) {
        if (kind == Kind.PERFECT_CONDUCTOR) {
            return new Complex(polarization == Polarization.V ? 1 : -1, 0);
        }
        Complex epsilon = permittivityAt(frequency);
        double square = permittivity - 1 + sine * sine;
        double re = Math.sqrt((Math.sqrt(square * square + epsilon.im() * epsilon.im()) + square) / 2);
        if (re == 0 || kind == Kind.NONE) {
            return Complex.ZERO;
        }
        Complex root = new Complex(re, epsilon.im() / (2 * re));
        Complex own = polarization == Polarization.V ? epsilon.times(sine) : new Complex(sine, 0);
        Complex sum = own.plus(root);
        return own.minus(root).times(sum.conjugate()).times(1 / (sum.re() * sum.re() + sum.im() * sum.im()));
    }

    /** What it asks of a model. */
    Set<Need> needs() {
        return switch (kind) {
            case NONE -> Set.of();
            case PERFECT_CONDUCTOR -> Set.of(Need.CONDUCTING_GROUND);
            case DIELECTRIC -> Set.of(Need.SOIL);
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ground that
                && kind == that.kind
                && Double.compare(permittivity, that.permittivity) == 0
                && Double.compare(conductivity, that.conductivity) == 0
                && Double.compare(level, that.level) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, permittivity, conductivity, level);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case NONE -> "no ground";
            case PERFECT_CONDUCTOR -> "a perfect conductor below z = " + level + " m";
            case DIELECTRIC ->
                "ground of relative permittivity " + permittivity + " and conductivity " + conductivity
                        + " S/m below z = " + level + " m";
        };
    }
}
