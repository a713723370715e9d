package org.cylscatter.solver.sliced.current;

import java.util.List;
import org.cylscatter.solver.result.Convergence;

/**
 * The upright bodies of a scene with all their currents.
 *
 * @param bodies in the scene's order
 * @param convergence how the waves between them were solved
 */
public record LitBodies(List<LitBody> bodies, Convergence convergence) {}
