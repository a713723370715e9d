package org.cylscatter.studies.internal.vor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.Points;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.site.Site;

/** The structures that stay, solved once, with their echoes along the path. Immutable. */
final class SitingFarm {
    static final FieldQuery ECHO = FieldQuery.SCATTERED.withMagnetic();

    /** Places times structures in one call of the model. */
    private static final int BATCH_FIELDS = 100_000;

    /** For an echo at a node, while it is made. */
    private static final double BYTES_PER_ECHO = 64;

    private final SitingPath path;
    private final List<SitingEcho> echoes = new ArrayList<>();

    /** At each node: the error (rad) to first order, and the root of the echoes' summed powers. */
    private final double[] errors;

    private final double[] strengths;

    /** At each node that is a point: what the higher orders add to that error. */
    private final double[] rests;

    /** From each node to the next: that error at even steps, and its largest size. */
    private final double[][] ripples;

    private final double[] crests;

    SitingFarm(
            ScattererModel model,
            Site site,
            VorSetup setup,
            VorBeacon beacon,
            VorReceiver receiver,
            Execution execution) {
        VorPath flight = new VorPath(setup);
        List<VorStructure> structures = VorStructure.of(site, setup.beacon());
        VorNodes chooser = new VorNodes(flight, structures, site, receiver, beacon);
        double[] nodes = chooser.choose(execution)
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        Codes.TOO_LARGE,
                        "The path is too many wavelengths long for a quick map. Check the frequency, or shorten the"
                                + " path.")));
        Heap.require(
                BYTES_PER_ECHO * nodes.length * structures.size(),
                "Keeping the echoes of " + structures.size() + " structures at " + nodes.length + " places",
                "Take fewer points on the path");
        Solution solution = LatticeTubes.prepare(
                        model, VorLegs.along(site, flight, nodes).posed(), execution)
                .solve(beacon.source(), execution);
        Complex[] direct = new Complex[nodes.length];
        Complex[][] fields = new Complex[structures.size()][nodes.length];
        int batch = Math.max(1, BATCH_FIELDS / Math.max(1, structures.size()));
        for (int from = 0; from < nodes.length; from += batch) {
            Points places = flight.at(Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + batch)));
            Complex[] own = heard(solution.fields(places, FieldQuery.INCIDENT.withMagnetic(), execution));
            for (int i = 0; i < own.length; i++) {
                direct[from + i] = VorPath.isOverhead(places.get(i).minus(setup.beacon())) ? Complex.ZERO : own[i];
            }
            Map<String, Fields> scattered = solution.fieldsByStructure(places, ECHO, execution);
            for (int s = 0; s < fields.length; s++) {
                System.arraycopy(heard(scattered, structures.get(s)), 0, fields[s], from, own.length);
            }
        }
        path = new SitingPath(flight, chooser, nodes, site.problem(), direct);
        for (int s = 0; s < fields.length; s++) {
            Complex[] own = fields[s];
            echoes.add(new SitingEcho(path, path.stops(), structures.get(s), receiver, i -> own[i]));
        }
        errors = new double[nodes.length];
        strengths = new double[nodes.length];
        for (SitingEcho echo : echoes) {
            Arrays.setAll(errors, i -> errors[i] + echo.error(i));
            Arrays.setAll(strengths, i -> strengths[i] + echo.size(i) * echo.size(i));
        }
        Arrays.setAll(strengths, i -> Math.sqrt(strengths[i]));
        VorStill still = new VorStill(receiver.type());
        rests = new double[nodes.length];
        for (SitingStop stop : path.stops()) {
            execution.checkCancelled();
            int i = (int) stop.node();
            rests[i] = stop.point() ? addTo(still.on(stop.bearing()), stop).error() - errors[i] : 0;
        }
        ripples = new double[nodes.length - 1][];
        crests = new double[ripples.length];
        for (int i = 0; i < ripples.length; i++) {
            execution.checkCancelled();
            ripples[i] = SitingEcho.ripple(path, path.stops(), echoes, i, 1);
            crests[i] = Arrays.stream(ripples[i]).map(Math::abs).max().orElseThrow();
        }
    }

    /** What the receiver hears of a field at each place; zero where it has no value. */
    static Complex[] heard(Fields fields) {
        Complex[] heard = new Complex[fields.size()];
        Arrays.setAll(heard, i -> fields.hasValue(i) ? fields.magnetic(i).z() : Complex.ZERO);
        return heard;
    }

    /** The same of one structure's share. */
    static Complex[] heard(Map<String, Fields> fields, VorStructure structure) {
        return heard(Objects.requireNonNull(fields.get(structure.name())));
    }

    SitingPath path() {
        return path;
    }

    /** At the nodes, in the structures' order. */
    List<SitingEcho> echoes() {
        return echoes;
    }

    /** The error (rad) to first order at a node's number, which may have a fraction. */
    double error(double node) {
        int i = (int) node;
        if (i == node) {
            return errors[i];
        }
        double[] ripple = ripples[i];
        double position = (node - i) * (ripple.length - 1);
        int n = Math.min((int) position, ripple.length - 2);
        return ripple[n] + (position - n) * (ripple[n + 1] - ripple[n]);
    }

    /** What the higher orders add to it at a node that is one of the path's points. */
    double rest(int node) {
        return rests[node];
    }

    /** Lets a receiver at a stop hear the echoes. */
    VorStill addTo(VorStill still, SitingStop stop) {
        int node = (int) stop.node();
        for (SitingEcho echo : echoes) {
            path.addTo(still, stop, echo.structure(), echo.ratio(node, stop.node() - node, stop.place()));
        }
        return still;
    }

    /** The largest size of the first order from a node to the next. */
    double crest(int node) {
        return crests[node];
    }

    /** The steps that resolve it there. */
    int steps(int node) {
        return ripples[node].length - 1;
    }

    /** The root of the echoes' summed powers at a node, over the direct signal. */
    double strength(int node) {
        return strengths[node];
    }
}
