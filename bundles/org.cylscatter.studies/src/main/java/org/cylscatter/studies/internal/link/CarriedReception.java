package org.cylscatter.studies.internal.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.LinkSetup;
import org.cylscatter.studies.internal.site.StructureOutline;
import org.cylscatter.studies.internal.site.Terminal;
import org.cylscatter.studies.internal.site.Ways;

/**
 * Over any other earth the waves cannot be told apart afterwards. By reciprocity the receiver is made the source of its
 * own legs, which then hold its pattern, so that the field across each path is the signal.
 */
record CarriedReception(LinkSetup setup) implements LinkReception {
    @Override
    public Problem posed(Problem problem) {
        Antenna receiver = setup.receiver();
        return Ways.rerouted(problem, (request, poll) -> problem.propagation()
                .leg(request.end().equals(receiver.position()) ? request.withSource(receiver) : request, poll));
    }

    /** What the receiver, as a source, has of its field from its power. */
    private double strength() {
        return Math.sqrt(FreeSpace.IMPEDANCE * setup.receiver().power() / (2 * Math.PI));
    }

    /** H changes sign, since its unit vector does when a direction is reversed. */
    @Override
    public Complex carrier(Problem problem, ComplexVector3 incident, List<Finding> warnings, Execution execution) {
        Vector3 place = setup.receiver().position();
        LegRequest request = LegRequest.of(problem, setup.transmitter().position(), Column.of(place))
                .withSource(setup.transmitter())
                .withReceiver(setup.receiver());
        Leg leg = problem.propagation().leg(request, execution::checkCancelled);
        leg.warnings()
                .forEach(warning ->
                        warnings.add(Finding.warning(warning.code(), "On the direct path: " + warning.message())));
        double distance = request.distance(place.z());
        return leg.factor(Polarization.V, place.z())
                .minus(leg.factor(Polarization.H, place.z()))
                .times(Complex.polar(
                        1 / (distance * strength()), -FreeSpace.wavenumber(problem.frequency()) * distance));
    }

    @Override
    public Map<String, Share> shares(Problem problem, Solution solution, Execution execution) {
        Vector3 place = setup.receiver().position();
        Map<String, Fields> fields =
                solution.fieldsByStructure(Points.of(place), FieldQuery.SCATTERED.withMagnetic(), execution);
        Map<String, Share> shares = new LinkedHashMap<>();
        for (StructureOutline structure : StructureOutline.of(problem)) {
            Fields field = Objects.requireNonNull(fields.get(structure.name()));
            Vector3 side = Polarization.H.unitVector(place.minus(structure.foot()));
            Complex signal = field.magnetic(0)
                    .times(FreeSpace.IMPEDANCE)
                    .plus(field.electric(0))
                    .dot(side)
                    .times(-1 / strength());
            shares.put(structure.name(), new Share(signal, signal.abs() * change(structure, side)));
        }
        return shares;
    }

    /** A leg holds the pattern on the bearing of its column; this is the share by which it differs at the flanks. */
    private double change(StructureOutline structure, Vector3 side) {
        Terminal receiver = Terminal.of(setup.receiver());
        Vector3 middle = structure.foot().plus(Vector3.UP.times(structure.height() / 2));
        Vector3 flank = side.times(structure.width());
        double own = Math.max(1e-6, receiver.gainTowards(middle));
        return Math.max(
                        Math.abs(receiver.gainTowards(middle.plus(flank)) - own),
                        Math.abs(receiver.gainTowards(middle.minus(flank)) - own))
                / own;
    }
}
