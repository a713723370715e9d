package org.cylscatter.api;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a real structure differs from the cylinders that stand for it. The models compute the cylinders alone; the
 * studies weigh these differences before they call a limit kept. The scene mapping states them, and a host may too.
 */
public final class Caveats {
    /** The cylinders are all there is. */
    public static final Caveats NONE = new Caveats(Set.of(), null, null);

    /** What is a default, and not a known value. More may be added. */
    public enum Assumption {
        /** A radius or the taper. */
        RADIUS,
        /** The height. */
        HEIGHT,
        /** The z of the foot. */
        LEVEL,
        /** The rotor's diameter. */
        ROTOR_SIZE,
        /** The rotor's yaw or its angle. */
        ROTOR_POSE,
        /**
         * A lattice's legs, bracing or guys, or a structure's wires.
         *
         * @since 1.2
         */
        BRACING,
        /**
         * A material, a wall or a core of a body that is taken not to be metal.
         *
         * @since 1.2
         */
        MAKEUP
    }

    private final Set<Assumption> assumed;
    private final @Nullable Rotor rotor;
    private final @Nullable Cylinder lattice;

    private Caveats(Set<Assumption> assumed, @Nullable Rotor rotor, @Nullable Cylinder lattice) {
        this.assumed = assumed;
        this.rotor = rotor;
        this.lattice = lattice;
    }

    /** These caveats with a further assumption. */
    public Caveats withAssumed(Assumption assumption) {
        Set<Assumption> more = EnumSet.of(assumption);
        more.addAll(assumed);
        return new Caveats(more, rotor, lattice);
    }

    /** These caveats for a structure that carries a rotor, whether or not its blades are among the cylinders. */
    public Caveats withRotor(Rotor carried) {
        return new Caveats(assumed, Objects.requireNonNull(carried, "carried"), lattice);
    }

    /** These caveats for a lattice whose bracing a host has left out, and fills this outline. */
    public Caveats withLattice(Cylinder outline) {
        return new Caveats(assumed, rotor, Objects.requireNonNull(outline, "outline"));
    }

    /** Whether a value is a default. */
    public boolean isAssumed(Assumption assumption) {
        return assumed.contains(assumption);
    }

    /** The rotor, if the structure has one. */
    public Optional<Rotor> rotor() {
        return Optional.ofNullable(rotor);
    }

    /** The outline of the bracing that is left out, if there is any. */
    public Optional<Cylinder> lattice() {
        return Optional.ofNullable(lattice);
    }
}
