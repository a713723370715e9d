package org.cylscatter.cli;

import org.cylscatter.scene.model.ScenePackage;

/** Initialises EMF. The manifest names it, for the launcher to run while it starts the bundles. */
public final class SceneModelLoader implements Runnable {
    @Override
    public void run() {
        ScenePackage.eINSTANCE.getSceneFactory();
    }
}
