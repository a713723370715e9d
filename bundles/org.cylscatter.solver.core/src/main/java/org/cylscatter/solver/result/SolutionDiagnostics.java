package org.cylscatter.solver.result;

import java.util.List;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Finding;

/**
 * The diagnostics of a solution.
 *
 * @param model the model's name
 * @param convergence how the coupled system was solved
 * @param bodies how each body was resolved
 * @param warnings those on the scene and on the illumination
 */
public record SolutionDiagnostics(
        String model, Convergence convergence, List<Resolution> bodies, List<Finding> warnings) implements Diagnostics {
    /** Copies the lists. */
    public SolutionDiagnostics {
        bodies = List.copyOf(bodies);
        warnings = List.copyOf(warnings);
    }

    @Override
    public String method() {
        return convergence.method();
    }

    @Override
    public int iterations() {
        return convergence.iterations();
    }

    @Override
    public double residual() {
        return convergence.residual();
    }

    /**
     * One body's resolution.
     *
     * @param id its lowest cylinder's id
     * @param order its highest harmonic
     * @param slices the heights at which its currents are known
     */
    public record BodyResolution(String id, int order, int slices) implements Resolution {}
}
