package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.Ways;

/**
 * The legs back to the receiver, on an earth that is not flat. It hears one polarisation, which halves their work.
 * Where they are costly, each of the path's points has its own, and so do enough nodes between them; the other nodes
 * borrow.
 */
final class VorLegs {
    /** The most (rad) between two places with legs of their own, as the nearest structure sees them. */
    private static final double SPACING = Math.toRadians(0.6);

    private final Propagation propagation;
    private final Map<Vector3, Vector3> lenders = new HashMap<>();

    private VorLegs(Propagation propagation) {
        this.propagation = propagation;
    }

    /** The problem to solve for a path with these nodes. */
    static Problem posed(Site site, VorPath path, double[] nodes) {
        Problem problem = site.problem();
        if (problem.isFlat()) {
            return problem;
        }
        VorLegs legs = new VorLegs(problem.propagation());
        if (problem.propagation().isCostly()) {
            legs.chooseLenders(site, path, nodes);
        }
        return Ways.rerouted(problem, legs::leg);
    }

    private void chooseLenders(Site site, VorPath path, double[] nodes) {
        double[] aloft = Arrays.stream(nodes)
                .filter(node -> site.heightOf(path.at(node)) > 0)
                .toArray();
        for (int first = 0, last = 1; last < aloft.length; first = last++) {
            Vector3 from = path.at(aloft[first]);
            double reach = SPACING
                    * site.structures().stream()
                            .mapToDouble(structure -> structure.distanceTo(from))
                            .min()
                            .orElse(0);
            while (aloft[last] % 1 != 0
                    && last + 1 < aloft.length
                    && path.at(aloft[last + 1]).minus(from).norm() <= reach) {
                last++;
            }
            Vector3 to = path.at(aloft[last]);
            for (int i = first + 1; i < last; i++) {
                Vector3 place = path.at(aloft[i]);
                lenders.put(place, place.minus(from).norm() < place.minus(to).norm() ? from : to);
            }
        }
    }

    private Leg leg(LegRequest request, Runnable poll) {
        if (request.hasPatterns()) {
            return propagation.leg(request, poll);
        }
        LegRequest heard = request.withOnly(Polarization.H);
        Vector3 lender = lenders.get(request.end());
        return lender == null
                ? propagation.leg(heard, poll)
                : propagation.leg(heard.withEnd(lender), poll).movedTo(request.end());
    }
}
