package org.cylscatter.importers.internal.track;

import java.nio.file.Path;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.importers.TrackCodes;
import org.cylscatter.scene.model.Scene;

/** What must be said of the heights of a path, whatever its format. */
public final class TrackHeights {
    private TrackHeights() {}

    /** Whether a height above the ground is also one on the scene's z. */
    public static boolean hasGroundAtZero(Scene scene) {
        return scene.getStructures().stream().allMatch(structure -> structure.getZ() == 0);
    }

    /** The warning on heights above the sea in a scene whose feet were put at 0 for want of an elevation. */
    public static Optional<Finding> aboveSea(Path file, Scene scene) {
        boolean unknown = hasGroundAtZero(scene)
                && scene.getStructures().stream()
                        .anyMatch(structure -> structure.getAssumed().contains("z"));
        return unknown
                ? Optional.of(Finding.warning(
                        TrackCodes.LEVEL_ASSUMED,
                        file
                                + ": its heights count from sea level, but the scene gives no elevations,"
                                + " so the structures stand at sea level. Give each its z."))
                : Optional.empty();
    }
}
