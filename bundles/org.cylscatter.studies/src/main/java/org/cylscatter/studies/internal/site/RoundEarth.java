package org.cylscatter.studies.internal.site;

import org.cylscatter.api.Vector3;

/** The earth that the flat models leave out, with the standard refraction of k = 4/3. */
public final class RoundEarth {
    /** In metres. */
    private static final double RADIUS = 8_495e3;

    private RoundEarth() {}

    /** How far (m) the surface lies below its tangent plane, at a distance (m) from where they touch. */
    public static double drop(double distance) {
        return distance * distance / (2 * RADIUS);
    }

    /** A point given over the round earth, in the frame of the plane that touches it under another point. */
    public static Vector3 lowered(Vector3 point, Vector3 touching) {
        return point.minus(Vector3.UP.times(drop(StructureOutline.levelDistance(point, touching))));
    }

    /** The greatest distance (m) at which two points on a site see each other over a smooth earth. */
    public static double horizon(Site site, Vector3 one, Vector3 other) {
        return Math.sqrt(2 * RADIUS * site.heightOf(one)) + Math.sqrt(2 * RADIUS * site.heightOf(other));
    }

    /** Whether the smooth earth stands between two points. */
    public static boolean hides(Site site, Vector3 one, Vector3 other) {
        return StructureOutline.levelDistance(one, other) > horizon(site, one, other);
    }
}
