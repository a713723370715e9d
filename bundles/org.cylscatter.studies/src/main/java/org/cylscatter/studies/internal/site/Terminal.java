package org.cylscatter.studies.internal.site;

import org.cylscatter.api.Antenna;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * One end of an echo's way, for an estimate.
 *
 * @param position where it is (m)
 * @param antenna its pattern; null for a gain of 1 all round
 * @param moving whether it is one of many along a path, for which no costly leg is worth finding
 */
public record Terminal(Vector3 position, @Nullable Antenna antenna, boolean moving) {
    private static final int RINGS = 4;
    private static final int SPOKES = 12;

    /** One with a gain of 1 all round. */
    public static Terminal at(Vector3 position) {
        return new Terminal(position, null, false);
    }

    /** The same on a path. */
    public static Terminal passing(Vector3 position) {
        return new Terminal(position, null, true);
    }

    /** An antenna. */
    public static Terminal of(Antenna antenna) {
        return new Terminal(antenna.position(), antenna, false);
    }

    /** The root of its greatest gain towards any part of a ball (m), when its beam points roughly at a target. */
    double gain(Vector3 centre, double radius, Vector3 target) {
        if (antenna == null) {
            return 1;
        }
        Vector3 nearest = StructureOutline.nearestOn(position, target.minus(position), centre)
                .minus(centre);
        double most =
                gainTowards(centre.plus(nearest.times(Math.min(1, radius / (nearest.norm() + Double.MIN_NORMAL)))));
        Vector3 way = centre.equals(position) ? Vector3.UP : centre.minus(position);
        Vector3 across = Polarization.H.unitVector(way);
        Vector3 up = Polarization.V.unitVector(way);
        for (int ring = 0; ring <= RINGS; ring++) {
            for (int spoke = 0; spoke < (ring == 0 ? 1 : SPOKES); spoke++) {
                double angle = 2 * Math.PI * spoke / SPOKES;
                Vector3 out = across.times(Math.cos(angle)).plus(up.times(Math.sin(angle)));
                most = Math.max(most, gainTowards(centre.plus(out.times(radius * ring / RINGS))));
            }
        }
        return most;
    }

    /** The root of its gain towards a point (m). */
    public double gainTowards(Vector3 point) {
        if (antenna == null) {
            return 1;
        }
        try {
            return antenna.amplitudeTowards(point.minus(antenna.position())).norm();
        } catch (InvalidInputException uncovered) {
            // A pattern need only cover what is solved. Elsewhere it could be as strong as anywhere.
            return Math.pow(10, antenna.pattern().peakDbi() / 20);
        }
    }
}
