package org.cylscatter.solver.validity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;

/** Finds the bodies between which the ground rises. Their coupling takes it for the plane through both feet. */
public final class BlockedPairs {
    /** A neighbour's wave of less than this share of the incident one matters to nobody, blocked or not. */
    private static final double FAINT = 0.02;

    private static final int MOST_PROBES = 64;

    private BlockedPairs() {}

    /** Warns of the pairs whose middles do not see each other. */
    public static List<Finding> warnings(BodyLayout layout, Problem problem) {
        Optional<Terrain> terrain = problem.propagation().terrain();
        List<Body> bodies = layout.bodies();
        Set<Body> concerned = new LinkedHashSet<>();
        for (int p = 0; terrain.isPresent() && p < bodies.size(); p++) {
            Body one = bodies.get(p);
            for (Body other : bodies.subList(0, p)) {
                boolean known = concerned.contains(one) && concerned.contains(other);
                if (!known && matters(one, other) && isBlocked(one, other, terrain.get(), layout.wavenumber())) {
                    concerned.add(other);
                    concerned.add(one);
                }
            }
        }
        return concerned.isEmpty()
                ? List.of()
                : List.of(layout.warning(
                        Codes.BLOCKED_COUPLING,
                        List.copyOf(concerned),
                        "the ground rises between them above their middles, but they shadow and light each other as if"
                                + " it did not. Compare with the coupling switched off; the truth lies near the two."));
    }

    /** By the strongest wave that either can send the other, which is its shadow. */
    private static boolean matters(Body one, Body other) {
        Body wider = one.maxRadius() > other.maxRadius() ? one : other;
        Body thinner = wider.equals(one) ? other : one;
        Vector3 along = new Vector3(thinner.x() - wider.x(), thinner.y() - wider.y(), 0);
        return along.norm() > 0
                && Neighbours.strength(wider, wider.maxRadius(), thinner, along.unit())
                                * Neighbours.spreading(wider, thinner)
                        > FAINT;
    }

    private static boolean isBlocked(Body one, Body other, Terrain terrain, double k) {
        Vector3 from = middle(one).times(1 / k);
        Vector3 way = middle(other).times(1 / k).minus(from);
        int steps = (int) Math.min(MOST_PROBES, Math.ceil(way.norm() / terrain.spacing()) + 1);
        return IntStream.range(1, steps)
                .mapToObj(i -> from.plus(way.times((double) i / steps)))
                .anyMatch(point -> terrain.findHeight(point.x(), point.y()).orElse(point.z()) > point.z());
    }

    private static Vector3 middle(Body body) {
        return new Vector3(body.x(), body.y(), (body.bottom() + body.top()) / 2);
    }
}
