package org.cylscatter.solver.wire;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.radiation.Radiator;
import org.cylscatter.solver.radiation.Receivers;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.result.PointRules;
import org.cylscatter.solver.wire.field.WireRadiation;

/**
 * Estimates what it costs that wires exchange no waves with other structures. The first wave that is left out is
 * computed at some points of the structure that it would light, and compared with the incident field there.
 */
final class WireNeighbours {
    private static final double LIMIT = 0.05;

    /** From this share the later waves matter too. */
    private static final double STRONG = 0.5;

    /** The waves of wires are followed to this many structures, the nearest. */
    private static final int NEAREST = 12;

    private static final int PROBES = 12;

    /** A structure that the source hardly lights is judged by this share of the power on the best lit. */
    private static final double DIMMEST = 0.1;

    /** A structure that may be lit by another, with the sums of |E|² over its points. */
    private static final class Lit {
        private final int structure;
        private final List<Vector3> points;
        private final double incident;
        private double scattered;

        Lit(int structure, List<Vector3> points, Stream<List<Wave>> waves) {
            this.structure = structure;
            this.points = points;
            incident = waves.mapToDouble(each -> each.stream()
                            .map(Wave::electric)
                            .reduce(ComplexVector3.ZERO, ComplexVector3::plus)
                            .norm())
                    .map(norm -> norm * norm)
                    .sum();
        }
    }

    private final Problem problem;
    private final BodyLayout layout;
    private final List<Wired> wired;
    private final IncidentField incident;
    private final Map<Integer, Lit> lit = new TreeMap<>();

    WireNeighbours(Problem problem, BodyLayout layout, List<Wired> wired, IncidentField incident) {
        this.problem = problem;
        this.layout = layout;
        this.wired = wired;
        this.incident = incident;
    }

    /** The warning on the structures that touch, which no current passes between. */
    static List<Finding> touching(BodyLayout layout, List<Wired> wired, Runnable poll) {
        Set<Integer> touching = new TreeSet<>();
        for (int i = 0; i < wired.size(); i++) {
            Wired own = wired.get(i);
            Stream.concat(
                            layout.bodies().stream().filter(own::touches).map(Body::structure),
                            wired.subList(0, i).stream()
                                    .filter(other -> own.touches(other, poll))
                                    .map(other -> other.structure))
                    .forEach(other -> touching.addAll(List.of(own.structure, other)));
        }
        return touching.isEmpty()
                ? List.of()
                : List.of(WireWarnings.about(
                        Codes.WIRES_TOO_CLOSE,
                        touching.stream().map(layout.structures()::get),
                        "wires touch another part or structure, but are solved alone: no current passes there. Give"
                                + " all that is joined as one table of wires, or move it clear."));
    }

    /** The warnings, given what the wires radiate and the currents of the bodies. */
    List<Finding> warnings(List<WireRadiation> fields, List<Radiator> bodies, Runnable poll) {
        for (int i = 0; i < wired.size(); i++) {
            int own = i;
            int[] nearest = IntStream.range(0, wired.size() + layout.bodies().size())
                    .filter(other -> other != own)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> distance(wired.get(own), other)))
                    .limit(NEAREST)
                    .mapToInt(other -> other)
                    .toArray();
            for (int other : nearest) {
                Lit target = lit(other);
                List<Vector3> clear = target.points.stream()
                        .filter(point -> !wired.get(own).holds(point.x(), point.y(), point.z(), 1))
                        .toList();
                target.scattered += fields.get(own).directPower(clear, poll);
            }
        }
        if (!bodies.isEmpty()) {
            Radiation direct =
                    new Radiation(bodies, problem.withGround(Ground.NONE).withPropagation(Propagation.flat()));
            IntStream.range(0, wired.size())
                    .mapToObj(this::lit)
                    .forEach(own -> own.scattered += power(direct, own, poll));
        }
        return Stream.concat(
                        warning(Codes.NO_COUPLING, LIMIT, STRONG).stream(),
                        warning(Codes.WIRES_TOO_CLOSE, STRONG, Double.POSITIVE_INFINITY).stream())
                .toList();
    }

    private double distance(Wired from, int other) {
        if (other < wired.size()) {
            return from.distanceTo(
                    wired.get(other).origin.x(), wired.get(other).origin.y());
        }
        Body body = layout.bodies().get(other - wired.size());
        return from.distanceTo(body.x(), body.y());
    }

    /** By an index that runs through the wires and then the bodies. */
    private Lit lit(int index) {
        double metres = 1 / layout.wavenumber();
        return lit.computeIfAbsent(index, key -> {
            if (index < wired.size()) {
                Wired own = wired.get(index);
                List<Vector3> points =
                        own.probes().stream().map(own.origin::plus).toList();
                return new Lit(
                        own.structure,
                        points,
                        points.stream().map(point -> incident.wavesBeside(own.outline, point.times(metres))));
            }
            Body body = layout.bodies().get(index - wired.size());
            List<Vector3> points = IntStream.range(0, PROBES)
                    .mapToObj(i -> new Vector3(body.x(), body.y(), body.bottom() + body.length() * (i + 0.5) / PROBES))
                    .toList();
            return new Lit(
                    body.structure(), points, points.stream().map(point -> incident.wavesAt(point.times(metres))));
        });
    }

    /** The bodies' echoes add as powers, since their phases are chance. */
    private double power(Radiation bodies, Lit target, Runnable poll) {
        PointRule.Test inside = PointRules.inside(layout.bodies()).test();
        List<Vector3> clear = target.points.stream()
                .filter(point -> inside.cause(point.x(), point.y(), point.z(), false) == PointRule.CLEAR)
                .toList();
        Receivers receivers = new Receivers(
                clear.size(),
                clear.stream().mapToDouble(Vector3::x).toArray(),
                clear.stream().mapToDouble(Vector3::y).toArray(),
                clear.stream().mapToDouble(Vector3::z).toArray(),
                false,
                false);
        Map<Integer, ComplexArray[]> sums = new TreeMap<>();
        bodies.radiate(
                receivers,
                structure -> sums.computeIfAbsent(structure, key -> ComplexArray.several(3, clear.size())),
                poll);
        return sums.values().stream()
                .flatMap(Arrays::stream)
                .mapToDouble(part -> Math.pow(part.norm(), 2))
                .sum();
    }

    private Optional<Finding> warning(String code, double least, double most) {
        double brightest = lit.values().stream()
                .mapToDouble(own -> own.incident / own.points.size())
                .max()
                .orElse(0);
        // The ground sends as much again.
        double ways = problem.ground().kind() == Ground.Kind.NONE ? 1 : 2;
        ToDoubleFunction<Lit> share = own ->
                Math.sqrt(ways * own.scattered / Math.max(own.incident, DIMMEST * brightest * own.points.size()));
        List<Lit> concerned = lit.values().stream()
                .filter(own -> share.applyAsDouble(own) > least && share.applyAsDouble(own) <= most)
                .sorted(Comparator.comparingDouble(share).reversed())
                .toList();
        return concerned.stream()
                .findFirst()
                .map(first -> WireWarnings.about(
                        code,
                        concerned.stream().map(own -> layout.structures().get(own.structure)),
                        "lattices and other wires exchange no waves with their neighbours, and the waves that are left"
                                + " out are " + Math.round(100 * share.applyAsDouble(first))
                                + "% of the incident field at"
                                + " the first. Its echo may be off by about as much. Wires that are given as one table"
                                + " are coupled; otherwise keep a margin for it."));
    }
}
