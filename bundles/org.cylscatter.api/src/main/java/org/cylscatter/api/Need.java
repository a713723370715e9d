package org.cylscatter.api;

/**
 * Something that a {@link Problem} may ask of a model, beyond straight, upright, perfectly conducting cylinders in free
 * space. Later releases add to these, one for each new property that changes a field.
 *
 * @see ScattererModel#supports
 * @since 1.1
 */
public enum Need {
    /** A flat ground that is a perfect conductor. */
    CONDUCTING_GROUND("conducting ground"),
    /** A flat ground of soil or water. */
    SOIL("soil or water"),
    /** A cylinder whose radius varies along its axis. */
    TAPER("varies in radius"),
    /** A cylinder that is solved alone in its own frame, because it is tilted or its coupling is turned off. */
    LONE_CYLINDER("is tilted or uncoupled"),

    /**
     * A {@link Propagation} other than the flat one.
     *
     * @since 1.2
     */
    PROPAGATION("round earth, terrain or host's propagation"),

    /**
     * A cylinder with a {@link Makeup}.
     *
     * @since 1.2
     */
    MATERIAL("is not metal"),

    /**
     * A cylinder that bounds {@linkplain WireFrame#of wires of any shape}.
     *
     * @since 1.2
     */
    WIRES("is made of wires"),

    /**
     * A cylinder that is the outline of {@linkplain WireFrame#ofLattice a lattice}.
     *
     * @since 1.2
     */
    LATTICE("is a lattice");

    private final String words;

    Need(String words) {
        this.words = words;
    }

    /** For messages: what a cylinder with this need is or does, or else the thing needed. */
    String words() {
        return words;
    }
}
