package org.cylscatter.scene;

import org.cylscatter.scene.model.Status;
import org.cylscatter.scene.model.Structure;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The status of any kind of structure. Each kind has the attribute for itself, since one on {@link Structure} would
 * move the numbers of their other features, which programs have compiled in.
 */
public final class Statuses {
    private static final String FEATURE = "status";

    private Statuses() {}

    /** Whether a structure stands; unknown for a host's own kind that has no such attribute. */
    public static Status of(Structure structure) {
        EStructuralFeature feature = structure.eClass().getEStructuralFeature(FEATURE);
        return feature != null && structure.eGet(feature) instanceof Status status ? status : Status.UNKNOWN;
    }

    /** Sets the status of any of our kinds of structure. */
    public static void set(Structure structure, Status status) {
        structure.eSet(structure.eClass().getEStructuralFeature(FEATURE), status);
    }
}
