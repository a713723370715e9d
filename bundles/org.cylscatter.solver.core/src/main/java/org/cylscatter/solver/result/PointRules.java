package org.cylscatter.solver.result;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.radiation.Radiation;

/** The rules that follow from geometry alone. */
public final class PointRules {
    /** A point this near the surface, as a share of the radius, is on it and not inside. */
    private static final double SKIN = 1e-7;

    private PointRules() {}

    /** Points inside these bodies have no value. */
    public static PointRule inside(List<Body> bodies) {
        return new PointRule(Codes.INSIDE_BODY, "A point inside a body has no value.", true, within(bodies, -SKIN, 0));
    }

    /** Points under a ground's surface, and directions into it, have no value. */
    public static PointRule belowGround(Surface surface) {
        return new PointRule(
                Codes.BELOW_GROUND,
                "A point under the ground's surface has no value.",
                true,
                (x, y, z, far) -> (far ? z < 0 : surface.covers(x, y, z)) ? PointRule.ANY : PointRule.CLEAR);
    }

    /** Points that hug these bodies are integrated less exactly. */
    public static PointRule nearSurface(List<Body> bodies) {
        return new PointRule(
                Codes.NEAR_SURFACE,
                "A point within 2% of a body's radius from its surface may miss the tolerance.",
                false,
                within(bodies, Radiation.NEAREST, Radiation.NEAREST));
    }

    /** Tests against the bodies grown sideways and endways by shares of their radii. */
    private static PointRule.Test within(List<Body> bodies, double sideways, double endways) {
        Body[] all = bodies.toArray(Body[]::new);
        return (x, y, z, far) -> {
            for (int p = 0; !far && p < all.length; p++) {
                double dx = x - all[p].x();
                double dy = y - all[p].y();
                double reach = all[p].maxRadius() * (1 + sideways);
                if (dx * dx + dy * dy < reach * reach) {
                    int cause = within(all[p], Math.sqrt(dx * dx + dy * dy) / (1 + sideways), z, endways);
                    if (cause != PointRule.CLEAR) {
                        return cause;
                    }
                }
            }
            return PointRule.CLEAR;
        };
    }

    private static int within(Body body, double rho, double z, double endways) {
        for (Segment segment : body.segments()) {
            double nearest = Math.max(segment.bottom(), Math.min(segment.top(), z));
            if (Math.abs(z - nearest) <= endways * segment.maxRadius() && rho < segment.radiusAt(nearest)) {
                return segment.structure();
            }
        }
        return PointRule.CLEAR;
    }
}
