package org.cylscatter.scene;

import java.util.List;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.scene.model.ScenePackage;
import org.cylscatter.scene.model.Status;
/**
 * The versions of the file format. Each only adds to the one before, so the newest model reads them all, and a scene is
 * written in the oldest that holds it, which older releases can still open. Format 2 adds a structure's status.
 */
public final class SceneFormats {
    private static final String FIRST = SceneFiles.NAMESPACE_PREFIX + 1;

    private SceneFormats() {}

    /** The namespaces of the formats that this release reads, the oldest first. */
    public static List<String> namespaces() {
        return List.of(FIRST, ScenePackage.eNS_URI);
    }

    /** The namespace of the oldest format that holds all of a scene. */
    public static String namespaceOf(Scene scene) {
        return scene.getStructures().stream().allMatch(structure -> Statuses.of(structure) == Status.UNKNOWN) ? FIRST : ScenePackage.eNS_URI;
    }
}
