package org.cylscatter.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that does not depend on the illumination: cylinders, a frequency, a ground and the accuracy wanted. */
public final class Problem {
    /** The tolerance unless another is set. */
    public static final double DEFAULT_TOLERANCE = 1e-3;

    private final List<Cylinder> cylinders;
    private final double frequency;
    private final @Nullable Ground ground;
    private final double tolerance;
    private final boolean coupled;
    private final Propagation propagation;

    private Problem(
            List<Cylinder> cylinders,
            double frequency,
            @Nullable Ground ground,
            double tolerance,
            boolean coupled,
            Propagation propagation) {
        this.propagation = propagation;
        this.cylinders = List.copyOf(cylinders);
        this.frequency = Require.positive("The frequency", frequency);
        this.ground = ground;
        this.tolerance = tolerance;
        this.coupled = coupled;
    }

    /** Coupled cylinders in free space at a frequency (Hz), with the default tolerance. */
    public static Problem of(List<Cylinder> cylinders, double frequency) {
        return new Problem(cylinders, frequency, null, DEFAULT_TOLERANCE, true, Propagation.flat());
    }

    /** This problem with other cylinders. */
    public Problem withCylinders(List<Cylinder> others) {
        return new Problem(others, frequency, ground, tolerance, coupled, propagation);
    }

    /** This problem at another frequency (Hz). */
    public Problem withFrequency(double hertz) {
        return new Problem(cylinders, hertz, ground, tolerance, coupled, propagation);
    }

    /** This problem over a ground, or with {@link Ground#NONE} in free space by choice. */
    public Problem withGround(Ground other) {
        return new Problem(
                cylinders, frequency, Objects.requireNonNull(other, "ground"), tolerance, coupled, propagation);
    }

    /**
     * This problem with another tolerance, the one setting from which orders, slices and residuals follow. It is the
     * numerical error aimed at, relative to the peak of the scattered field, and says nothing of the error of the
     * model's own assumptions.
     *
     * @param relativeError from 1e-8 to 0.1
     */
    public Problem withTolerance(double relativeError) {
        Require.that(relativeError >= 1e-8 && relativeError <= 0.1, "The tolerance", relativeError, "from 1e-8 to 0.1");
        return new Problem(cylinders, frequency, ground, relativeError, coupled, propagation);
    }

    /** This problem with or without the waves that go from body to body; without, each scatters as if alone. */
    public Problem withCoupling(boolean on) {
        return new Problem(cylinders, frequency, ground, tolerance, on, propagation);
    }

    /**
     * This problem with another way from the antennas to the bodies and on to the receivers. The ground gives its
     * material.
     *
     * @since 1.2
     */
    public Problem withPropagation(Propagation other) {
        return new Problem(
                cylinders, frequency, ground, tolerance, coupled, Objects.requireNonNull(other, "propagation"));
    }

    /**
     * How its waves travel; {@link Propagation#flat()} unless another is set.
     *
     * @since 1.2
     */
    public Propagation propagation() {
        return propagation;
    }

    /**
     * Whether its propagation is {@link Propagation#flat()}.
     *
     * @since 1.2
     */
    public boolean isFlat() {
        return propagation instanceof FlatGround;
    }

    /**
     * The z (m) of the ground's surface at a place (m): the terrain's, the level's, or minus infinity with neither.
     *
     * @throws InvalidInputException if the terrain is not known there
     * @since 1.2
     */
    public double surfaceAt(double x, double y) {
        Optional<Terrain> terrain = propagation.terrain();
        if (terrain.isPresent()) {
            return terrain.get().heightAt(x, y);
        }
        return ground().kind() == Ground.Kind.NONE ? Double.NEGATIVE_INFINITY : ground().level();
    }

    /** The cylinders, in the order given. */
    public List<Cylinder> cylinders() {
        return cylinders;
    }

    /** The frequency (Hz). */
    public double frequency() {
        return frequency;
    }

    /** The ground. */
    public Ground ground() {
        return ground == null ? Ground.NONE : ground;
    }

    /**
     * Whether a ground, or none, or a propagation was chosen. If not, the problem is in free space and the studies warn
     * of that.
     */
    public boolean isGroundStated() {
        return ground != null || !isFlat();
    }

    /** The relative numerical error aimed at. */
    public double tolerance() {
        return tolerance;
    }

    /** Whether waves go from body to body. */
    public boolean coupled() {
        return coupled;
    }

    /**
     * What a model must support to solve it, in the order of {@link Need}.
     *
     * @since 1.1
     */
    public Set<Need> needs() {
        Set<Need> needs = EnumSet.noneOf(Need.class);
        needs.addAll(ground().needs());
        if (!isFlat()) {
            needs.add(Need.PROPAGATION);
        }
        cylinders.forEach(cylinder -> needs.addAll(cylinder.needs()));
        return Collections.unmodifiableSet(needs);
    }
}
