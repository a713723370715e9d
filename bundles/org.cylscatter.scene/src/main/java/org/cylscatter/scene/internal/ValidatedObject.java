package org.cylscatter.scene.internal;

import org.cylscatter.scene.SceneValidator;
import org.cylscatter.scene.model.ScenePackage;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * The root of the generated classes, as {@code scene.genmodel} names it. The JVM initialises it before the first scene
 * object exists, so the validator is registered with no activator, no extension registry and no call by the host.
 */
public abstract class ValidatedObject extends MinimalEObjectImpl.Container {
    static {
        // A validator that the host has registered for our package stays.
        EValidator.Registry.INSTANCE.putIfAbsent(
                ScenePackage.eINSTANCE,
                // A descriptor, so that a command does not load EMF's validation.
                new EValidator.Descriptor() {
                    @Override
                    public EValidator getEValidator() {
                        return SceneValidator.eValidator();
                    }
                });
    }

    /** For the generated classes. */
    protected ValidatedObject() {}
}
