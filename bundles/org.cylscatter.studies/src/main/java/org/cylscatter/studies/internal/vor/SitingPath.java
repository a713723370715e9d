package org.cylscatter.studies.internal.vor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Vector3;

/** The path at its nodes, with the direct signal there and between them. Immutable. */
final class SitingPath {
    /** The most that a moved structure's echo may turn (rad), without its detour, between two of its samples. */
    private static final double TURN = 0.6;

    /** A turn of the heading counts this many times, so that a corner is always sampled. */
    private static final double CORNER = 6;

    private final VorPath path;
    private final VorNodes chooser;
    private final double[] nodes;
    private final Propagation propagation;
    private final double wavenumber;
    private final List<SitingStop> stops = new ArrayList<>();

    /** From each node to the next. */
    private final Stretch[] legs;

    /** A step (m) with its length and direction, and by how much that differs from the direction before it. */
    private record Stretch(Vector3 step, double length, Vector3 heading, double corner) {}

    /**
     * Where one structure's echo is needed.
     *
     * @param stops the nodes, and more where the echo changes faster than they follow
     * @param sampled the indices of those at which it is computed, from the first to the last
     */
    record Sampling(List<SitingStop> stops, int[] sampled) {
        List<SitingStop> samples() {
            return Arrays.stream(sampled).mapToObj(stops::get).toList();
        }
    }

    SitingPath(VorPath path, VorNodes chooser, double[] nodes, Problem problem, Complex[] direct) {
        this.path = path;
        this.chooser = chooser;
        this.nodes = nodes;
        propagation = problem.propagation();
        wavenumber = FreeSpace.wavenumber(problem.frequency());
        legs = new Stretch[nodes.length - 1];
        Vector3 before = null;
        double flown = 0;
        for (int i = 0; i < nodes.length; i++) {
            Vector3 place = path.at(nodes[i]);
            if (i > 0) {
                Vector3 step = place.minus(stops.get(i - 1).place());
                double length = step.norm();
                Vector3 heading = length > 0 ? step.times(1 / length) : Vector3.ZERO;
                legs[i - 1] = new Stretch(
                        step,
                        length,
                        heading,
                        before == null ? 0 : heading.minus(before).norm());
                before = length > 0 ? heading : before;
                flown += length;
            }
            stops.add(stop(i, place, flown, direct[i], nodes[i] % 1 == 0 && nodes[i] < path.size()));
        }
    }

    private SitingStop stop(double node, Vector3 place, double flown, Complex direct, boolean point) {
        Vector3 offset = place.minus(path.beacon());
        double size = direct.abs();
        return new SitingStop(
                node,
                place,
                flown,
                VorPath.bearing(offset),
                phase(chooser.source(), place),
                size == 0 ? Complex.ZERO : Complex.ONE.dividedBy(direct),
                size * FreeSpace.IMPEDANCE * offset.norm() < VorWarnings.WEAK_DIRECT,
                point);
    }

    Vector3 beacon() {
        return path.beacon();
    }

    /** One for each node. */
    List<SitingStop> stops() {
        return stops;
    }

    /** The phase (rad) that a wave loses from one place to another. */
    double phase(Vector3 from, Vector3 to) {
        return wavenumber * propagation.distance(from, to);
    }

    /** The phase (rad) by which a structure's echo leads the direct signal at a place, but for a slow part. */
    double lead(VorStructure structure, Vector3 place) {
        return phase(chooser.source(), place) - phase(structure.centre(), place);
    }

    /** Lets a receiver at a stop hear a structure's echo, given over the direct signal. */
    void addTo(VorStill still, SitingStop stop, VorStructure structure, Complex ratio) {
        still.add(ratio, structure.bearing() - stop.bearing(), structure.delay(path.beacon(), stop.place()));
    }

    /** The place at a node's number, which may have a fraction. */
    Vector3 place(double node) {
        int i = (int) node;
        return i == node ? stops.get(i).place() : path.at(nodes[i] + (node - i) * (nodes[i + 1] - nodes[i]));
    }

    /** The stop there. */
    SitingStop at(double node) {
        int i = (int) node;
        SitingStop from = stops.get(i);
        if (i == node) {
            return from;
        }
        SitingStop to = stops.get(i + 1);
        double share = node - i;
        Vector3 place = place(node);
        double way = phase(chooser.source(), place);
        Complex direct = from.hasValue() && to.hasValue()
                ? Complex.polar(1 - share, from.way() - way)
                        .dividedBy(from.inverse())
                        .plus(Complex.polar(share, to.way() - way).dividedBy(to.inverse()))
                : Complex.ZERO;
        return stop(node, place, from.flown() + share * (to.flown() - from.flown()), direct, false);
    }

    /** Over terrain an echo does not change smoothly, and every point is a sample. */
    Sampling sampling(VorStructure structure) {
        boolean smooth = propagation.terrain().isEmpty();
        List<SitingStop> all = new ArrayList<>(List.of(stops.get(0)));
        IntStream.Builder sampled = IntStream.builder().add(0);
        double turned = 0;
        double span = structure.outline().span();
        for (int i = 0; i < legs.length; i++) {
            Stretch leg = legs[i];
            double turn = 0;
            if (leg.length() > 0 && smooth) {
                Vector3 offset = stops.get(i).place().minus(structure.centre());
                // The faster of its two ends, since a long leg may lead up to the structure.
                double rate = Math.max(
                        chooser.rate(offset, leg.heading(), span, structure.reach()),
                        chooser.rate(offset.plus(leg.step()), leg.heading(), span, structure.reach()));
                turn = leg.length() * Math.min(wavenumber, rate);
                turned += CORNER * leg.corner();
            }
            if (i > 0 && (smooth ? turned + turn > TURN : stops.get(i).point())) {
                sampled.add(all.size() - 1);
                turned = 0;
            }
            int pieces = (int) Math.ceil(turn / TURN);
            for (int piece = 1; piece < pieces; piece++) {
                sampled.add(all.size());
                all.add(at(i + (double) piece / pieces));
            }
            turned += turn;
            all.add(stops.get(i + 1));
        }
        return new Sampling(all, sampled.add(all.size() - 1).build().distinct().toArray());
    }
}
