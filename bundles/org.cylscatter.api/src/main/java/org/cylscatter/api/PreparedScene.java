package org.cylscatter.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A problem made ready for any number of illuminations, which share its work. It holds nothing to be closed.
 *
 * <p>A host's own {@link ScattererModel} implements it; later releases add only default methods.
 */
@ConsumerType
public interface PreparedScene {
    /** What was prepared. */
    Problem problem();

    /** The names of the structures, in the order of their first cylinders. */
    List<String> structures();

    /** The warnings that hold under any illumination. */
    List<Finding> warnings();

    /**
     * Finds the currents.
     *
     * @throws InvalidInputException if the model cannot represent the illumination, or the job cannot fit in memory
     * @throws ComputationException if the solve does not converge; an unconverged result is never returned
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    Solution solve(Illumination illumination, Execution execution);

    /** {@link #solve(Illumination, Execution)} with the default execution. */
    default Solution solve(Illumination illumination) {
        return solve(illumination, Execution.defaults());
    }
}
