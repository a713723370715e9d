package org.cylscatter.importers.internal.track;

import java.nio.file.Path;
import java.util.Optional;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;
import org.cylscatter.importers.TrackCodes;
import org.cylscatter.scene.model.Scene;
import org.jspecify.annotations.Nullable;

/** What must be said of the heights of a path, whatever its format. */
public final class TrackHeights {
    private TrackHeights() {}

    /** The cure for heights above a ground that is not known. */
    public static final String NAME_A_GROUND =
            "name the ground with --ground, and --ground-level or --terrain, or give absolute heights.";

    /** A problem if it has a ground or a terrain from which heights can count, or else null. */
    public static @Nullable Problem ifGrounded(Problem problem) {
        return problem.ground().kind() != Ground.Kind.NONE
                        || problem.propagation().terrain().isPresent()
                ? problem
                : null;
    }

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
