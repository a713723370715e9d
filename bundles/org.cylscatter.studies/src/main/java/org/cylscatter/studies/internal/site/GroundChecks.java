package org.cylscatter.studies.internal.site;

import java.util.List;
import java.util.Optional;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;

/** Whether a site's ground is named, and lies where its structures stand. */
public final class GroundChecks {
    /** The share of its height that a structure may lose to the ground. */
    private static final double CUT = 0.1;

    /** The gap (m) under the lowest foot that may be a mound or a foundation. */
    private static final double GAP = 3;

    private GroundChecks() {}

    /**
     * Checks the ground's level.
     *
     * @param antennas the positions of those that stand on the ground
     * @throws InvalidInputException if it buries every structure
     */
    public static void level(Site site, List<Vector3> antennas, Review review) {
        if (!site.hasGround() || site.structures().isEmpty()) {
            return;
        }
        if (site.hasTerrain()) {
            onTerrain(site, review);
            return;
        }
        double level = site.surface();
        String ground = "The ground at z = " + Units.number(level) + " m ";
        String feet = " The lowest foot is at z = " + Units.number(site.lowestFoot()) + " m.";
        String cure = "Give the structures their elevations, or set --ground-level to "
                + Units.number(site.lowestFoot()) + " and count every other z from the feet.";
        if (site.names(structure -> structure.top().z() > level).isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    StudyCodes.BURIED,
                    ground + "buries every structure, so nothing is left to scatter." + feet + " " + cure));
        }
        List<String> cut = site.names(structure -> level - structure.foot().z() > CUT * structure.height());
        if (!cut.isEmpty()) {
            review.doubt(Doubt.of(Codes.CUT_BY_GROUND, ground + "buries much of " + Units.names(cut) + "." + feet, cure)
                    .about(cut));
        }
        // An antenna below the feet may stand on the ground of a valley, which is then the one that reflects.
        boolean carriesNothing = antennas.stream().allMatch(antenna -> antenna.z() > site.lowestFoot());
        double gap = site.lowestFoot() - level;
        if (carriesNothing && gap > GAP) {
            review.raise(Doubt.of(
                    StudyCodes.GROUND_TOO_LOW,
                    ground + "lies " + Units.rounded(gap)
                            + " m below every structure, so its reflections come from the wrong place.",
                    "Set --ground-level to the z of the land, such as " + Units.number(site.lowestFoot()) + "."));
        }
    }

    private static void onTerrain(Site site, Review review) {
        String cure = "Check their z against the terrain's, or leave z out so that it is taken from there.";
        if (site.names(structure -> structure.top().z() > site.surfaceAt(structure.foot()))
                .isEmpty()) {
            throw new InvalidInputException(Finding.error(
                    StudyCodes.BURIED, "The terrain buries every structure, so nothing is left to scatter. " + cure));
        }
        List<String> cut = site.names(
                structure -> site.surfaceAt(structure.foot()) - structure.foot().z() > CUT * structure.height());
        if (!cut.isEmpty()) {
            review.doubt(Doubt.of(Codes.CUT_BY_GROUND, "The terrain buries much of " + Units.names(cut) + ".", cure)
                    .about(cut));
        }
    }

    /** The doubt on a problem for which nobody chose a ground, if it is such a one. */
    public static Optional<Doubt> unnamed(Site site) {
        return site.problem().isGroundStated()
                ? Optional.empty()
                : Optional.of(Doubt.of(
                        StudyCodes.NO_GROUND,
                        "No ground was named, so this is computed in free space. A real ground's reflections change"
                                + " every level.",
                        "Name one, such as --ground medium-dry-ground, or write --ground none."));
    }
}
