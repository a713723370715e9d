package org.cylscatter.scene;

import java.util.List;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage;
import org.cylscatter.scene.model.Status;

/**
 * The versions of the file format. Each only adds to the one before, so the newest model reads them all, and a scene is
 * written in the oldest that holds it, which older releases can still open. Format 2 adds a structure's status.
 *
 * <p>{@link ScenePackage#eNS_URI} stays that of format 1, since programs have it compiled in. To load every format
 * with plain EMF, register the package under each of {@link #namespaces()}.
 */
public final class SceneFormats {
    /** The namespace of the newest format. */
    static final String NEWEST = SceneFiles.NAMESPACE_PREFIX + 2;

    private SceneFormats() {}

    /** The namespaces of the formats that this release reads, the oldest first. */
    public static List<String> namespaces() {
        return List.of(ScenePackage.eNS_URI, NEWEST);
    }

    /** The namespace of the oldest format that holds all of a scene. */
    public static String namespaceOf(Scene scene) {
        return scene.getStructures().stream().allMatch(structure -> Statuses.of(structure) == Status.UNKNOWN)
                ? ScenePackage.eNS_URI
                : NEWEST;
    }
}
