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
    /** Those of a makeup at a wavenumber (rad/m). */
    static Layers of(Makeup makeup, double k) {
        return new Layers(
                makeup.material().permittivityAt(k * FreeSpace.LIGHT_SPEED / (2 * Math.PI)),
                k * makeup.wall().orElse(Double.POSITIVE_INFINITY),
                k * makeup.coreRadius().orElse(0));
    }
}
