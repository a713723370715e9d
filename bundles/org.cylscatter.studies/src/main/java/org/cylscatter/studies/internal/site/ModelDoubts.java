package org.cylscatter.studies.internal.site;

import java.util.List;
import java.util.Optional;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;

/** The allowances that every limit on a site needs, whatever its study. docs/verdicts.md gives their reasons. */
public final class ModelDoubts {
    /** Without ends, the fast models warn where they may be off by more than this. */
    private static final double UNWARNED = 1.1;

    /** The model sliced flags points from 3%, and 98 in 100 of the others up to 30 degrees are within this. */
    private static final double SLICED = 1.05;

    /** The largest radius, in wavelengths, at which that was measured. */
    private static final double MEASURED_RADIUS = 5;

    private static final double UNCOUPLED = 1.25;
    private static final double TERRAIN = 1.25;
    private static final double RADIUS = 1.3;
    private static final double HEIGHT = 2;

    /** A lattice's cells resonate, so that another bay or pattern moves its level by 10 dB. */
    private static final double BRACING = 3;

    /** Metal, which reinforced concrete may be like, echoes 8 dB more than plain concrete. */
    private static final double MAKEUP = 2.5;

    private ModelDoubts() {}

    /** Adds those of a model on a site. */
    public static void add(Site site, ScattererModel model, Review review) {
        Problem problem = site.problem();
        double error = unwarned(model, problem) + problem.tolerance();
        review.doubt(Doubt.of(
                        StudyCodes.MODEL_ERROR,
                        "The model " + model.name() + " may be off by " + Units.rounded(100 * (error - 1))
                                + "% even where it does not warn.",
                        problem.tolerance() > 0.01
                                ? "Ask for a finer --accuracy."
                                : "No setting removes this; the site needs more margin.")
                .times(error));
        if (site.hasTerrain()) {
            review.doubt(Doubt.of(
                            StudyCodes.TERRAIN_ERROR,
                            "Each path over terrain is computed from its own profile alone, and may be off by a tenth.",
                            "No setting removes this; the site needs more margin.")
                    .times(TERRAIN));
        }
        if (!problem.coupled() && site.structures().size() > 1) {
            review.doubt(Doubt.of(
                            StudyCodes.UNCOUPLED,
                            "The waves between the structures are left out.",
                            "Drop --no-coupling.")
                    .times(UNCOUPLED));
        }
        assumed(site, Caveats.Assumption.RADIUS, StudyCodes.ASSUMED_RADIUS, "radii", "base_radius and top_radius")
                .ifPresent(doubt -> review.doubt(doubt.times(RADIUS)));
        assumed(site, Caveats.Assumption.HEIGHT, StudyCodes.ASSUMED_HEIGHT, "heights", "hub_height or height")
                .ifPresent(doubt -> review.doubt(doubt.times(HEIGHT)));
        assumed(
                        site,
                        Caveats.Assumption.BRACING,
                        StudyCodes.ASSUMED_BRACING,
                        "members",
                        "pattern, bay, members' radii and guys")
                .ifPresent(doubt -> review.doubt(doubt.times(BRACING)));
        assumed(site, Caveats.Assumption.MAKEUP, StudyCodes.ASSUMED_MAKEUP, "materials or walls", "material and wall")
                .ifPresent(doubt -> review.doubt(doubt.times(MAKEUP)));
    }

    /**
     * Tilted parts, wires and other materials than metal were not in that measurement, and keep the wider allowance.
     */
    private static double unwarned(ScattererModel model, Problem problem) {
        double largest = MEASURED_RADIUS * FreeSpace.wavelength(problem.frequency());
        boolean measured = problem.cylinders().stream()
                .allMatch(cylinder -> cylinder.isCoupled()
                        && cylinder.equals(cylinder.asMetal())
                        && cylinder.profile().maxRadius() <= largest);
        return "fullwave".equals(model.name()) ? 1 : "sliced".equals(model.name()) && measured ? SLICED : UNWARNED;
    }

    private static Optional<Doubt> assumed(
            Site site, Caveats.Assumption what, String code, String sizes, String columns) {
        List<String> names = site.names(structure -> structure.caveats().isAssumed(what));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Doubt.of(
                                code,
                                "The " + sizes + " of " + Units.names(names) + " are assumed.",
                                "Give their " + columns + " in the scene.")
                        .about(names));
    }
}
