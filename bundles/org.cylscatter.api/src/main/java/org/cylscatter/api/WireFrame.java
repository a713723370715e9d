package org.cylscatter.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The wires of one structure, which are joined where their ends meet. A {@link Cylinder} carries them, and their places
 * count from its foot. Equal frames share their factorisation.
 *
 * @since 1.2
 */
public final class WireFrame {
    private final List<Wire> wires;
    private final boolean lattice;
    private final int hash;

    private WireFrame(List<Wire> wires, boolean lattice) {
        Require.that(!wires.isEmpty(), "The number of a frame's wires", 0, "one or more");
        this.wires = List.copyOf(wires);
        this.lattice = lattice;
        hash = this.wires.hashCode();
    }

    /** Wires of any shape. Their cylinder only bounds them, as that of {@link Cylinder#ofWires} does. */
    public static WireFrame of(List<Wire> wires) {
        return new WireFrame(wires, false);
    }

    /**
     * The legs, bracing and guys of a lattice mast. Its cylinder is a tube as wide as a face, which a model that has no
     * wires may solve in their place, with a warning.
     */
    public static WireFrame ofLattice(List<Wire> wires) {
        return new WireFrame(wires, true);
    }

    /** Its wires. */
    public List<Wire> wires() {
        return wires;
    }

    /** Whether it was made by {@link #ofLattice}. */
    public boolean isLattice() {
        return lattice;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WireFrame that
                && hash == that.hash
                && lattice == that.lattice
                && wires.equals(that.wires);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return (lattice ? "a lattice of " : "") + wires.size() + " wires";
    }
}
