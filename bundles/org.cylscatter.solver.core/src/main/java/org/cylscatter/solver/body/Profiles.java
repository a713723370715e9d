package org.cylscatter.solver.body;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.solver.ground.Surface;

/** Tidies the bodies' outlines. */
public final class Profiles {
    /** A foot this far (m) from the ground's surface stands on it. */
    public static final double FOOTING = 1e-3;

    private Profiles() {}

    /** The layout without what lies under the ground; adds warnings on bodies that were cut or that hang above it. */
    public static BodyLayout above(BodyLayout layout, Surface surface, List<Finding> warnings) {
        warnings.addAll(
                surface.isLevel()
                        ? FootingWarnings.warnings(layout, surface.levelAt(0, 0))
                        : FootingWarnings.onTerrain(layout, surface));
        return above(layout, surface);
    }

    /** The same with no warnings. */
    public static BodyLayout above(BodyLayout layout, Surface surface) {
        List<Body> kept = new ArrayList<>();
        for (Body body : layout.bodies()) {
            double level = surface.levelAt(body.x(), body.y());
            List<Segment> segments = body.segments().stream()
                    .filter(segment -> segment.top() > level)
                    .map(segment -> segment.bottom() < level ? segment.between(level, segment.top()) : segment)
                    .toList();
            if (!segments.isEmpty()) {
                kept.add(body.withSegments(segments));
            }
        }
        return layout.withBodies(kept);
    }

    /**
     * The body with as few segments as keep its outline within the tolerance, in radians and as a share of the radius.
     * A sliver, such as lies between stations a millimetre apart, becomes a step.
     */
    public static Body simplified(Body body, double tolerance) {
        double sliver = Math.min(0.3, 0.1 * tolerance * body.length());
        List<Segment> result = new ArrayList<>();
        List<Segment> run = new ArrayList<>();
        for (Segment next : body.segments()) {
            Segment last = result.isEmpty() ? null : result.get(result.size() - 1);
            Segment joined = null;
            if (last != null && next.continues(last)) {
                joined = join(last, next, next.topRadius());
                run.add(next);
                if (!follows(joined, run, tolerance)) {
                    run.remove(run.size() - 1);
                    joined = join(last, next, last.topRadius());
                    joined = next.length() < sliver && follows(joined, run, tolerance) ? joined : null;
                }
            }
            if (joined == null) {
                result.add(next);
                run.clear();
                run.add(next);
            } else {
                result.set(result.size() - 1, joined);
            }
        }
        return body.withSegments(result);
    }

    private static Segment join(Segment lower, Segment upper, double topRadius) {
        return lower.reshaped(lower.bottom(), upper.top(), lower.bottomRadius(), topRadius);
    }

    private static boolean follows(Segment line, List<Segment> run, double tolerance) {
        double slack = tolerance * Math.min(0.5, Math.min(line.bottomRadius(), line.topRadius()));
        return line.top() - run.get(run.size() - 1).top() < 0.3
                && run.stream()
                        .allMatch(segment -> Math.abs(line.radiusAt(segment.bottom()) - segment.bottomRadius()) <= slack
                                && Math.abs(line.radiusAt(segment.top()) - segment.topRadius()) <= slack);
    }
}
