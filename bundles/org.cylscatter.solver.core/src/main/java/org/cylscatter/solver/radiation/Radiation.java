package org.cylscatter.solver.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.cylscatter.api.Problem;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;

/** The field of currents on finite bodies, directly and by way of a flat ground. */
public final class Radiation implements FieldSource {
    /** A point nearer to a surface than this share of the radius is integrated as if it were that far, and flagged. */
    public static final double NEAREST = 0.02;

    private final List<Panel> panels = new ArrayList<>();
    private final Quadratures quadratures;
    private final RingStore store;
    private final AtomicLong keptBytes;
    private final List<Reflection> reflections;

    /**
     * Radiates currents, to the tolerance and over the ground of a problem.
     *
     * @param segments for each segment its currents, in one piece, or from the lowest up in equally long pieces that
     *     twelve Gauss nodes resolve
     */
    public Radiation(List<List<Currents>> segments, Problem problem) {
        this(segments, problem, new AtomicLong());
    }

    private Radiation(List<List<Currents>> segments, Problem problem, AtomicLong keptBytes) {
        this.keptBytes = keptBytes;
        quadratures = new Quadratures(problem.tolerance());
        store = new RingStore(quadratures, keptBytes);
        reflections = new Surface(problem).reflections();
        for (List<Currents> pieces : segments) {
            panels.add(Panel.over(pieces, problem.tolerance()));
        }
    }

    /** Radiates further currents of the same solution, within the same budget of memory. */
    public Radiation beside(List<List<Currents>> segments, Problem problem) {
        return new Radiation(segments, problem, keptBytes);
    }

    /** The phase, either side of its centre, by which a stretch may vary and be known by 4, 8 or 12 Gauss nodes. */
    public static double reach(int nodes, double tolerance) {
        return new Quadratures(tolerance).linearReach(nodes);
    }

    @Override
    public double operationsPerPoint() {
        return panels.stream()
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
    }
}
