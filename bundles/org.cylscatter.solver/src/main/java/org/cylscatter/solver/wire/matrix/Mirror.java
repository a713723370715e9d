package org.cylscatter.solver.wire.matrix;

import java.util.Optional;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Problem;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;

/**
 * The ground under a frame, as the wires see each other in it. An image has the electrostatic weight (ε - 1) / (ε + 1)
 * close by, and Fresnel's weights from about a sixth of a wavelength on. Both are exact for a conductor.
 *
 * @param level its z in the frame
 * @param reflection its weights for rays
 * @param permittivity its complex one, unless it is a conductor
 * @param weight the electrostatic one
 */
public record Mirror(double level, Reflection reflection, Complex permittivity, Complex weight) {
    /** Under this weight the ground is too much like air for a wire to be earthed in it. */
    private static final double EARTHING = 0.3;

    /** That of a problem, if it has a ground that reflects. */
    public static Optional<Mirror> of(Problem problem, double level) {
        Complex epsilon = problem.ground().permittivityAt(problem.frequency());
        return new Surface(problem)
                .reflections().stream()
                        .findFirst()
                        .map(reflection -> new Mirror(
                                level,
                                reflection,
                                epsilon,
                                reflection.isPerfect()
                                        ? Complex.ONE
                                        : epsilon.minus(Complex.ONE).dividedBy(epsilon.plus(Complex.ONE))));
    }

    /** Whether current flows into it from a wire that ends on it. */
    public boolean earths() {
        return weight.abs() > EARTHING;
    }
}
