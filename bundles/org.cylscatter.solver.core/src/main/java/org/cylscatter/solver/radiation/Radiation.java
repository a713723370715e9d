package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.work.Lazy;

/** The field of currents on finite bodies, directly and by way of a flat ground. */
public final class Radiation implements FieldSource {
    /** A point nearer to a surface than this share of the radius is integrated as if it were that far, and flagged. */
    public static final double NEAREST = 0.02;

    /** Rings that are not kept are made once for each block, so that is long. */
    static final int BLOCK = 2048;

    private static final int PROBES = 64;

    private final List<Panel> panels = new ArrayList<>();
    private final List<Ends> ends = new ArrayList<>();
    private final double tolerance;
    private final Quadratures quadratures;
    private final RingStore store;
    private final AtomicLong keptBytes;
    private final List<Reflection> reflections;

    /** Radiates bodies, to the tolerance and over the ground of a problem. */
    public Radiation(List<Radiator> bodies, Problem problem) {
        this(bodies, problem, new AtomicLong());
    }

    private Radiation(List<Radiator> bodies, Problem problem, AtomicLong keptBytes) {
        this.keptBytes = keptBytes;
        tolerance = problem.tolerance();
        quadratures = new Quadratures(tolerance);
        store = new RingStore(quadratures, keptBytes);
        reflections = new Surface(problem).reflections();
        for (Radiator body : bodies) {
            body.segments().forEach(pieces -> panels.add(Panel.over(pieces, tolerance)));
            ends.addAll(body.ends());
        }
    }

    /** The same as one source or, for many bodies, as several that a {@link FieldSum} shares among threads. */
    public static List<Radiation> grouped(List<Radiator> bodies, Problem problem) {
        int groups = FieldSum.groupsFor(bodies.size());
        AtomicLong keptBytes = new AtomicLong();
        return IntStream.range(0, groups)
                .mapToObj(group -> new Radiation(
                        bodies.subList(group * bodies.size() / groups, (group + 1) * bodies.size() / groups),
                        problem,
                        keptBytes))
                .toList();
    }

    /** Radiates a further body of the same solution, within the same budget of memory. */
    public Radiation beside(Radiator body, Problem problem) {
        return new Radiation(List.of(body), problem, keptBytes);
    }

    /** The phase, either side of its centre, by which a stretch may vary and be known by 4, 8 or 12 Gauss nodes. */
    public static double reach(int nodes, double tolerance) {
        return new Quadratures(tolerance).linearReach(nodes);
    }

    /**
     * Solves the ends that some of the points see directly, on all threads; any others are solved when they are met.
     */
    @Override
    public void prepare(Points points, boolean far, double wavenumber, Execution execution) {
        List<Ends> needed = ends.stream()
                .filter(each -> isSeen(each, points, far, wavenumber))
                .toList();
        if (needed.size() > 1) {
            execution.forEach(null, needed.size(), (i, poll) -> needed.get(i).spots(poll));
        }
    }

    private static boolean isSeen(Ends ends, Points points, boolean far, double k) {
        int stride = 1 + points.size() / PROBES;
        return IntStream.iterate(0, i -> i < points.size(), i -> i + stride).anyMatch(i -> {
            Vector3 point = far
                    ? points.get(i).unit()
                    : points.get(i)
                            .times(k)
                            .minus(new Vector3(ends.body().x(), ends.body().y(), 0));
            return ends.form(point.x(), point.y(), point.z(), far) != Ends.Form.NONE;
        });
    }

    @Override
    public int block() {
        return BLOCK;
    }

    @Override
    public double operationsPerPoint() {
        return 2000.0 * ends.size()
                + panels.stream()
                        .mapToDouble(panel -> panel.pieces() * (1000.0 + 60 * panel.order()))
                        .sum();
    }

    @Override
    public void radiate(Receivers receivers, Block block, IntFunction<ComplexArray[]> sums, Runnable poll) {
        radiate(receivers, sums, poll);
    }

    /** The same for receivers of which nothing more need be known. */
    public void radiate(Receivers receivers, IntFunction<ComplexArray[]> sums, Runnable poll) {
        List<Route> routes = new ArrayList<>(List.of(new StraightRoute(receivers)));
        reflections.forEach(reflection -> routes.add(new MirrorRoute(receivers, reflection)));
        radiate(routes, sums, poll);
    }

    void radiate(List<Route> routes, IntFunction<ComplexArray[]> sums, Runnable poll) {
        List<RouteIntegral> integrals = routes.stream()
                .map(route -> new RouteIntegral(route, quadratures, store, poll))
                .toList();
        for (Panel panel : panels) {
            ComplexArray[] sum = sums.apply(panel.segment().structure());
            for (RouteIntegral integral : integrals) {
                integral.add(panel, sum);
            }
        }
        for (Ends each : ends) {
            Lazy<EndRings> rings = new Lazy<>();
            for (RouteIntegral integral : integrals) {
                integral.add(each, () -> rings.get(poll, () -> store.of(each, tolerance, poll)), sums);
            }
        }
    }
}
