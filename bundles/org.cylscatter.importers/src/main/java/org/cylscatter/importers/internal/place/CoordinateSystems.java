package org.cylscatter.importers.internal.place;

import org.cylscatter.importers.SceneDraft;

/** What a reader needs to know of a coordinate system before its structures are placed. */
public final class CoordinateSystems {
    private CoordinateSystems() {}

    /**
     * The metres in one unit of a third coordinate, which is 1 if the system has no vertical part.
     *
     * @throws org.cylscatter.api.InvalidInputException if the system cannot be used
     */
    public static double metresPerVerticalUnit(String crs) {
        if (!isWgs84Degrees(crs)) {
            ProjectedSystem.named(crs);
        }
        return 1;
    }

    /** Whether x and y are the longitude and latitude on WGS 84 in degrees; false if the system cannot be used. */
    public static boolean isWgs84Degrees(String crs) {
        return SceneDraft.LONGITUDE_LATITUDE.equalsIgnoreCase(crs.strip());
    }
}
