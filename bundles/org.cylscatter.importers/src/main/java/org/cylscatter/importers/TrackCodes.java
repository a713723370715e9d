package org.cylscatter.importers;

/** The codes of the warnings on tracks. */
public final class TrackCodes {

    /** A track's heights may count from another level than the scene's. */
    public static final String LEVEL_ASSUMED = "level-assumed";

    /** Separate tracks or lines were made one path. */
    public static final String TRACKS_JOINED = "tracks-joined";

    private TrackCodes() {}
}
