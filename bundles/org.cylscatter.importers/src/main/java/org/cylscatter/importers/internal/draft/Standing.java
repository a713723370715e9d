package org.cylscatter.importers.internal.draft;

import org.cylscatter.scene.model.Status;

/** Whether a structure stands, as a file says it. */
public enum Standing {
    UNKNOWN,
    EXISTING,
    /** Applied for, approved or under construction. */
    PROPOSED,
    /** Taken down, refused or withdrawn. */
    GONE;

    /** Its status in a scene, which has none for what is gone and was asked for all the same. */
    public Status status() {
        return switch (this) {
            case EXISTING -> Status.EXISTING;
            case PROPOSED -> Status.PROPOSED;
            case UNKNOWN, GONE -> Status.UNKNOWN;
        };
    }
}
