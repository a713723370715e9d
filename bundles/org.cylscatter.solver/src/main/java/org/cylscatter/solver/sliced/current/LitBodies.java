package org.cylscatter.solver.sliced.current;

import org.cylscatter.solver.result.Convergence;
import java.util.List;
/**
 * The upright bodies of a scene with all their currents.
 *
 * @param bodies in the scene's order
 * @param convergence how the waves between them were solved
 */
public record LitBodies(List<LitBody> bodies, Convergence convergence) {}
