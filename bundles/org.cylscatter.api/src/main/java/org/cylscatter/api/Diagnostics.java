package org.cylscatter.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How a solution was reached, and how far to trust it.
 *
 * <p>A host's own {@link ScattererModel} implements it and {@link Resolution}; later releases add only default methods.
 */
@ConsumerType
public interface Diagnostics {
    /** The name of the model. */
    String model();

    /** How the coupled system was solved: {@code none}, {@code gmres} or {@code direct}. More may be added. */
    String method();

    /** The iterations spent, over all polarisations. */
    int iterations();

    /** The residual of the coupled system relative to its right-hand side, the largest over the polarisations. */
    double residual();

    /** How each body was resolved. */
    List<Resolution> bodies();

    /** Every warning on the scene and the illumination, those of {@link PreparedScene#warnings()} included. */
    List<Finding> warnings();

    /** How finely one body's currents are described. */
    @ConsumerType
    interface Resolution {
        /** The id of the body's cylinder, or of its lowest if it has several. */
        String id();

        /** The highest harmonic round the axis. */
        int order();

        /** The number of heights at which the currents are known; 1 if they are alike at all heights. */
        int slices();
    }
}
