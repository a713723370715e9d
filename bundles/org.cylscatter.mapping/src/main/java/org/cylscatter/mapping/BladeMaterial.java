package org.cylscatter.mapping;

/**
 * What every blade of a scene is taken to be made of. More may be added.
 *
 * @since 1.2
 */
public enum BladeMaterial {
    /** A perfect conductor, whatever the scene says. */
    METAL,

    /**
     * A shell of glass fibre with a down conductor 8 mm thick on its axis. The wall is a 3000th of the rotor's radius,
     * but from 1 to 4 cm. A type whose blades have a makeup other than metal keeps that.
     */
    GLASS_FIBRE
}
