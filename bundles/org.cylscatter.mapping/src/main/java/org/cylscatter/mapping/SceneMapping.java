package org.cylscatter.mapping;

import java.util.ServiceLoader;
import org.cylscatter.scene.model.Scene;
import org.eclipse.emf.ecore.EObject;
import org.osgi.annotation.versioning.ProviderType;

/** The service that turns EMF objects into cylinders. It keeps no state and is thread-safe. */
@ProviderType
public interface SceneMapping {
    /** The code of the warning that a lattice mast was reduced to its legs. This mapping keeps the bracing. */
    String BRACING_LEFT_OUT = "bracing-left-out";

    /** The code of the warning that blades and nacelles were taken as round cylinders. */
    String ROTOR_ESTIMATE = "rotor-estimate";

    /** The service on a plain class path. In OSGi, use the service registry. */
    static SceneMapping onClassPath() {
        return ServiceLoader.load(SceneMapping.class, SceneMapping.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Validates a scene and maps its towers and masts. Nacelles and rotors are left out unless asked for, as is
     * the part of a monopile under the surface. No other thread may use the objects during the call.
     *
     * @param root a {@link Scene}; or an object of a host's own model, in which the contributed {@link
     *     StructureMapper}s and the classes' {@linkplain MappingRules#ANNOTATION annotations} find the structures
     * @throws org.cylscatter.api.InvalidInputException with all that is wrong with the scene, or if a host's model
     *     holds no known structure
     */
    MappedScene map(EObject root);

    /** {@link #map(EObject)} for a host's model, with a mapper that is asked before the others. */
    MappedScene map(EObject root, StructureMapper mapper);

    /**
     * This mapping with each turbine's nacelle and blades as well, placed by its yaw and rotor angle. They are round
     * cylinders, each solved alone, which is an estimate; a warning says so, and names the defaults taken.
     */
    SceneMapping withRotors();

    /**
     * This mapping with one material for all blades, among the cylinders and in the caveats alike. Without it they are
     * what their type says, and metal if it says nothing. It does not add the rotors.
     *
     * @since 1.2
     */
    SceneMapping withBlades(BladeMaterial material);
}
