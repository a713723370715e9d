package org.cylscatter.studies.internal.site;

import org.cylscatter.api.Vector3;

/** The earth that a flat problem leaves out, with the standard refraction of k = 4/3. */
public final class RoundEarth {
    /** In metres. */
    private static final double RADIUS = 8_495e3;

    /** The cure for every doubt about it. */
    public static final String CURE = "Use --earth round.";

    private RoundEarth() {}

    /** How far (m) the surface lies below its tangent plane, at a distance (m) from where they touch. */
    public static double drop(double distance) {
        return distance * distance / (2 * RADIUS);
    }

    /** A point given over the round earth, in the frame of the plane that touches it under another point. */
    public static Vector3 lowered(Vector3 point, Vector3 touching) {
        return point.minus(Vector3.UP.times(drop(StructureOutline.levelDistance(point, touching))));
    }

    /**
     * The greatest distance (m) at which two points on a site see each other over a smooth earth at the lower of their
     * grounds.
     */
    public static double horizon(Site site, Vector3 one, Vector3 other) {
        double step = site.surfaceAt(one) - site.surfaceAt(other);
        return Math.sqrt(2 * RADIUS * (site.heightOf(one) + Math.max(0, step)))
                + Math.sqrt(2 * RADIUS * (site.heightOf(other) + Math.max(0, -step)));
    }

    /** Whether the smooth earth stands between two points, and the site's problem does not know. */
    public static boolean hides(Site site, Vector3 one, Vector3 other) {
        return site.lacksCurvature() && StructureOutline.levelDistance(one, other) > horizon(site, one, other);
    }
}
