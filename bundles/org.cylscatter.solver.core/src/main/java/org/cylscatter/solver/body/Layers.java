package org.cylscatter.solver.body;

import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Makeup;

/**
 * What lies under the surface of a segment that is not metal.
 *
 * @param permittivity that of its material, relative and complex
 * @param wall the material's thickness; infinite if it reaches the core or the axis
 * @param core the radius of the conductor on the axis; zero if there is none
 */
public record Layers(Complex permittivity, double wall, double core) {
    /** The loss, in nepers, past which no wave comes back out. */
    private static final double OPAQUE = 7;

    /** The radii that a wave runs inside: across and back, and half as much again for those that go on. */
    private static final double CROSSINGS = 6;

    /** Those of a makeup at a wavenumber (rad/m). */
    static Layers of(Makeup makeup, double k) {
        return new Layers(
                makeup.material().permittivityAt(k * FreeSpace.LIGHT_SPEED / (2 * Math.PI)),
                k * makeup.wall().orElse(Double.POSITIVE_INFINITY),
                k * makeup.coreRadius().orElse(0));
    }

    /**
     * By how many radians the currents turn as a radius grows by one.
     */
    public double sensitivity(double radius) {
        Complex index = Complex.polar(Math.sqrt(permittivity.abs()), permittivity.phase() / 2);
        if (-2 * index.im() * Math.min(wall, radius - core) > OPAQUE) {
            return 1;
        }
        return CROSSINGS * (wall < radius - core ? 1 : index.re());
    }
}
