package org.cylscatter.mapping;

import java.util.Optional;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EObject;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Describes objects of a host's own metamodel as structures. Hand one to {@link SceneMapping#map(EObject,
 * StructureMapper)}, or register it as an OSGi service, or for {@link java.util.ServiceLoader} on a plain class path.
 * It must be thread-safe.
 */
@ConsumerType
@FunctionalInterface
public interface StructureMapper {
    /**
     * The turbine, mast, cylinder or wire structure that an object is, or nothing if this mapper does not know it. The
     * structure and its turbine type are copied, and need be in no scene; their ids may be left unset.
     *
     * @throws org.cylscatter.api.InvalidInputException if it knows the object's class but cannot describe the object
     */
    Optional<Structure> structureOf(EObject object);
}
