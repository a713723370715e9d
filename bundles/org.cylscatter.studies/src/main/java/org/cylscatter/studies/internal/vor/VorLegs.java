package org.cylscatter.studies.internal.vor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cylscatter.api.Column;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Rotor;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.StructureOutline;
import org.cylscatter.studies.internal.site.Ways;

/**
 * The legs back to the receiver, on an earth that is not flat. It hears one polarisation, which halves their work.
 * Where they are costly, each of the path's points has its own, and so do enough nodes between them; the other nodes
 * borrow.
 */
final class VorLegs {
    /** The most (rad) between two places with legs of their own, as the nearest structure sees them. */
    private static final double SPACING = Math.toRadians(0.6);

    /** The same within a crest, whose places count as computed in full: 4 m at 20 km. */
    private static final double WITHIN_CREST = 2e-4;

    private final Site site;
    private final Propagation propagation;

    /** Changed only while no field is being computed. */
    private final Map<Vector3, Vector3> lenders = new HashMap<>();

    private VorLegs(Site site) {
        this.site = site;
        propagation = site.problem().propagation();
    }

    /** Those of a path with these nodes. */
    static VorLegs along(Site site, VorPath path, double[] nodes) {
        VorLegs legs = new VorLegs(site);
        if (legs.propagation.isCostly()) {
            legs.chooseLenders(path, nodes);
        }
        return legs;
    }

    /** The problem to solve. */
    Problem posed() {
        return site.problem().isFlat() ? site.problem() : Ways.rerouted(site.problem(), this::leg);
    }

    /** Lets a place that is very close to a crest's middle (m) borrow its legs, if they are costly. */
    void lend(Vector3 middle, Vector3 place) {
        if (propagation.isCostly()
                && site.heightOf(middle) > 0
                && place.minus(middle).norm() <= WITHIN_CREST * nearest(middle)) {
            lenders.put(place, middle);
        }
    }

    /** The distance (m) of the structure that is nearest to a place. */
    private double nearest(Vector3 place) {
        return site.structures().stream()
                .mapToDouble(structure -> structure.distanceTo(place))
                .min()
                .orElse(0);
    }

    /**
     * The problem to solve for each pose of a rotor, which is heard at these places in turn. Where legs are costly, all
     * poses share those to one column, and most places borrow them.
     */
    static Problem ofRotor(Site site, Rotor rotor, List<Vector3> places) {
        Problem problem = site.problem();
        if (problem.isFlat() || !problem.propagation().isCostly()) {
            return new VorLegs(site).posed();
        }
        Vector3 hub = rotor.hub();
        double radius = StructureOutline.ends(rotor.blades().get(0))
                .mapToDouble(end -> end.minus(hub).norm())
                .max()
                .orElseThrow();
        Column column = Column.of(Ways.exposed(problem, hub.minus(Vector3.UP.times(radius + 1))), hub.z() + radius + 1);
        List<Vector3> aloft =
                places.stream().filter(place -> site.heightOf(place) > 0).toList();
        Map<Vector3, Vector3> lenders = new HashMap<>();
        for (int first = 0, last = 1; first < aloft.size(); first = last++) {
            Vector3 from = aloft.get(first);
            while (last < aloft.size()
                    && aloft.get(last).minus(from).norm()
                            <= SPACING * from.minus(hub).norm()) {
                last++;
            }
            Vector3 middle = aloft.get((first + last) / 2);
            aloft.subList(first, last).forEach(place -> lenders.putIfAbsent(place, middle));
        }
        Map<LegRequest, Leg> known = new ConcurrentHashMap<>();
        return Ways.rerouted(problem, (request, poll) -> {
            Vector3 lender = request.hasPatterns() ? null : lenders.get(request.end());
            LegRequest shared = lender == null
                    ? request.withColumn(column)
                    : request.withOnly(Polarization.H).withEnd(lender).withColumn(column);
            Leg leg = known.get(shared);
            if (leg == null) {
                leg = problem.propagation().leg(shared, poll);
                known.put(shared, leg);
            }
            return lender == null ? leg : leg.movedTo(request.end());
        });
    }

    private void chooseLenders(VorPath path, double[] nodes) {
        double[] aloft = Arrays.stream(nodes)
                .filter(node -> site.heightOf(path.at(node)) > 0)
                .toArray();
        for (int first = 0, last = 1; last < aloft.length; first = last++) {
            Vector3 from = path.at(aloft[first]);
            double reach = SPACING * nearest(from);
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
