package org.cylscatter.solver.body;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.solver.ground.Surface;

/** Tells a wrong level of the ground, and a site that is not flat, from the small steps between any real feet. */
final class FootingWarnings {
    /** The share of its height by which every body must hang for the level to be taken as wrong. */
    private static final double ALL_HANG = 0.02;

    /** The share by which a body may hang while another stands. */
    private static final double ONE_HANGS = 0.25;

    /** The share that may be cut off. */
    private static final double CUT = 0.05;

    /** A gap below this (rad) is too small for the waves to see. */
    private static final double UNSEEN = 0.5;

    private static final String NOT_FLAT =
            " The site is not flat, and the ground is: give its terrain, or study the structures"
                    + " in groups of like elevation, each with its own level.";

    private FootingWarnings() {}

    /** The warnings on bodies that a ground at this level cuts, or leaves hanging. */
    static List<Finding> warnings(BodyLayout layout, double level) {
        List<Finding> warnings = new ArrayList<>();
        String surface = "the ground's surface at z = " + layout.metres(level);
        double slack = Profiles.FOOTING * layout.wavenumber();
        boolean tooHigh = layout.bodies().stream().allMatch(body -> body.bottom() < level - slack);
        layout.warn(
                warnings,
                Codes.CUT_BY_GROUND,
                body -> level - body.bottom() > CUT * body.length(),
                body -> "what lies under " + surface + " is left out ("
                        + layout.metres(Math.min(level, body.top()) - body.bottom()) + " of the first's "
                        + layout.metres(body.length()) + ")."
                        + (tooHigh
                                ? " The ground lies above every foot; if that is not meant, lower its level."
                                : " Other feet are not under it: lower its level to the lowest foot."));
        double least = Math.max(slack, UNSEEN);
        boolean tooLow = layout.bodies().stream().allMatch(body -> hangs(body, level, ALL_HANG, least));
        double lowest = layout.bodies().stream().mapToDouble(Body::bottom).min().orElse(level);
        layout.warn(
                warnings,
                Codes.ABOVE_GROUND,
                body -> tooLow || hangs(body, level, ONE_HANGS, least),
                body -> tooLow
                        ? surface + " lies below every foot, by " + layout.metres(lowest - level)
                                + " or more, with air between. If the site lies higher, set the ground's level."
                        : "the foot hangs above " + surface + " by over a quarter of the height (the first's by "
                                + layout.metres(body.bottom() - level) + "), while other feet reach it." + NOT_FLAT);
        return warnings;
    }

    /** The same where each body has its own level. A terrain's heights are seldom right to a few metres. */
    static List<Finding> onTerrain(BodyLayout layout, Surface surface) {
        List<Finding> warnings = new ArrayList<>();
        ToDoubleFunction<Body> gap = body -> body.bottom() - surface.levelAt(body.x(), body.y());
        String cure = " Check its z against the terrain's, or leave z out so that it is taken from there.";
        layout.warn(
                warnings,
                Codes.CUT_BY_GROUND,
                body -> -gap.applyAsDouble(body) > CUT * body.length(),
                body -> "what lies under the terrain is left out ("
                        + layout.metres(Math.min(-gap.applyAsDouble(body), body.length())) + " of the first's "
                        + layout.metres(body.length()) + ")." + cure);
        layout.warn(
                warnings,
                Codes.ABOVE_GROUND,
                body -> gap.applyAsDouble(body) > Math.max(UNSEEN, ONE_HANGS * body.length()),
                body -> "the foot hangs above the terrain (the first's by " + layout.metres(gap.applyAsDouble(body))
                        + ")." + cure);
        return warnings;
    }

    private static boolean hangs(Body body, double level, double share, double least) {
        return body.bottom() - level > Math.max(least, share * body.length());
    }
}
