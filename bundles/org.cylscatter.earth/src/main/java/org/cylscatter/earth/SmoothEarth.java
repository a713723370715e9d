package org.cylscatter.earth;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Propagation;
import org.cylscatter.earth.internal.Complexes;
import org.cylscatter.earth.internal.PlaneRays;
import org.cylscatter.earth.internal.smooth.Sphere;
import org.jspecify.annotations.Nullable;

/**
 * An earth with no hills, flat or round, of the problem's ground and with its surface at that ground's level. A leg
 * takes microseconds. It is thread-safe, and its tables take a bounded memory.
 *
 * <p>The round one holds the field to about 1%, in phase too, from 30 MHz to 80 GHz, for heights up to 15 km and ranges
 * up to 500 km. It warns with {@link Codes#DEEP_SHADOW} of a column beyond the horizon that lies under -100 dB.
 *
 * @since 1.2
 */
public final class SmoothEarth implements Propagation {
    /** The earth's mean radius (m). */
    private static final double RADIUS = 6_371_000;

    /** A ground whose permittivity is this close to that of air is no impedance: waves pass through it. */
    private static final double AIRY = 0.1;

    private static final SmoothEarth FLAT = new SmoothEarth(Double.POSITIVE_INFINITY, null);

    private final double kFactor;
    private final @Nullable Sphere sphere;

    private SmoothEarth(double kFactor, @Nullable Sphere sphere) {
        this.kFactor = kFactor;
        this.sphere = sphere;
    }

    /** A plane: the two rays of {@link Propagation#flat()}, and Norton's surface wave. */
    public static SmoothEarth flat() {
        return FLAT;
    }

    /**
     * A sphere, from which z counts.
     *
     * @param kFactor its radius over 6371 km, which stands for refraction: 4/3 in the standard atmosphere
     * @throws InvalidInputException unless that is positive and finite
     */
    public static SmoothEarth round(double kFactor) {
        if (!(kFactor > 0 && Double.isFinite(kFactor))) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "The k-factor must be positive and finite, but is " + kFactor
                            + ". The standard atmosphere has 1.333."));
        }
        return new SmoothEarth(kFactor, new Sphere(kFactor * RADIUS));
    }

    @Override
    public String description() {
        BigDecimal rounded = sphere == null ? null : new BigDecimal(kFactor, new MathContext(3));
        return rounded == null
                ? "flat earth"
                : "round earth, k = " + rounded.stripTrailingZeros().toPlainString();
    }

    @Override
    public double earthRadius() {
        return kFactor * RADIUS;
    }

    /**
     * {@inheritDoc}
     *
     * @throws InvalidInputException if the problem has no ground, or the path is out of all proportion to the sphere
     */
    @Override
    public Leg leg(LegRequest request, Runnable poll) {
        Ground ground = request.ground();
        if (ground.kind() == Ground.Kind.NONE) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "The ground is 'none', but the earth needs a material. Give that of soil or water, or a perfect"
                            + " conductor."));
        }
        if (Complexes.square(ground.permittivityAt(request.frequency()).minus(Complex.ONE)) < AIRY * AIRY) {
            throw new InvalidInputException(Finding.error(
                    Codes.INVALID_VALUE,
                    "The " + ground + " is too much like air to carry a ground wave. Give a relative permittivity of"
                            + " 1.1 or more; dry soil has about 4."));
        }
        return sphere == null ? Leg.ofRays(request, new PlaneRays(request, ground.level(), 0)) : sphere.leg(request);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SmoothEarth that && Double.compare(kFactor, that.kFactor) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(kFactor);
    }

    @Override
    public String toString() {
        return description();
    }
}
