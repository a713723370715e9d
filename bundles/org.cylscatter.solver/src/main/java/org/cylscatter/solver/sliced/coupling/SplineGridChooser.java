package org.cylscatter.solver.sliced.coupling;

import java.util.List;
import org.cylscatter.api.Heap;
import org.cylscatter.api.Problem;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.validity.Arrival;

/** Chooses the grid from the distances between the bodies and from how they are lit. */
public final class SplineGridChooser {
    /** The cells on the tallest body that a close pair may ask for; past that, only the blur at its ends would gain. */
    private static final double MOST_CELLS = 96;

    /** The cells on it that keep the waves from its neighbours' ends to about the default tolerance. */
    private static final double USUAL_CELLS = 24;

    private static final double LEAST_CELLS = 8;

    /** The most phase per step that the splines carry to within a tenth. */
    private static final double PASS_BAND = 2.2;

    private final boolean coupled;
    private final boolean mirrored;
    private final double fineness;
    private final double taper;
    private double fresnelStep = Double.POSITIVE_INFINITY;

    /** The greatest |kz| of any line from one body to another or to its image. */
    private double steepest;

    /** The step that carries even that line, below which nothing is gained. */
    private double ampleStep;

    public SplineGridChooser(List<Body> bodies, Surface ground, Problem problem) {
        coupled = problem.coupled() && bodies.size() > 1;
        mirrored = !ground.reflections().isEmpty();
        // Cubic splines err as the fourth power of the step.
        fineness = Math.pow(problem.tolerance() / Problem.DEFAULT_TOLERANCE, 0.25);
        taper = bodies.stream().mapToDouble(Body::taper).max().orElse(0);
        if (!coupled) {
            return;
        }
        double pairs = bodies.size() * (bodies.size() - 1.0) / 2;
        Heap.require(pairs * PairCoupling.LEAST_BYTES, "Coupling " + bodies.size() + " bodies", SlicedCoupling.CURE);

        double closest = Double.POSITIVE_INFINITY;
        double[] levels = bodies.stream()
                .mapToDouble(body -> ground.levelAt(body.x(), body.y()))
                .toArray();
        for (int p = 0; p < bodies.size(); p++) {
            Body a = bodies.get(p);
            for (int q = 0; q < p; q++) {
                Body b = bodies.get(q);
                double distance = a.distanceTo(b);
                double rise = mirrored
                        ? a.top() + b.top() - 2 * Math.min(levels[p], levels[q])
                        : Math.max(a.top() - b.bottom(), b.top() - a.bottom());
                steepest = Math.max(steepest, rise / Math.sqrt(rise * rise + distance * distance));
                closest = Math.min(closest, distance);
            }
        }
        double tallest = bodies.stream().mapToDouble(Body::length).max().orElseThrow();
        double fresnel = Math.sqrt(2 * Math.PI * closest) / 8;
        fresnelStep = Math.max(tallest / MOST_CELLS, Math.min(tallest / USUAL_CELLS, fresnel));
        ampleStep = Math.min(tallest / LEAST_CELLS, 1.6 / (steepest + 3 / closest));
    }

    /** The grid for waves of one kρ that arrive at the bodies so. */
    public SplineGrid grid(double radial, List<Arrival> arrivals) {
        if (!coupled) {
            return new SplineGrid(radial, 0, Double.POSITIVE_INFINITY);
        }
        Arrival all = arrivals.stream().reduce(Arrival::and).orElseThrow();
        // A beam steeper than any line between the bodies passes them all by.
        double high = Math.max(-steepest, Math.min(steepest, all.highest()));
        double low = Math.max(-steepest, Math.min(steepest, all.lowest()));
        double carrier = mirrored ? 0 : (high + low) / 2;
        double shadows = Math.max(high - carrier, carrier - low);
        // A shadow goes on as the wave came, and is strong. A reflection is tilted by the taper, and is weak.
        double beams = Math.max(1.5 * shadows, shadows + 2 * taper);
        double step = Math.min(fresnelStep, PASS_BAND / Math.min(beams, 1.5 * (steepest + Math.abs(carrier))));
        step = Math.max(step, 1 / (1 / ampleStep + Math.abs(carrier) / 1.6));
        // Rounded, so that like illuminations share a system.
        step = fineness * Math.pow(2, Math.floor(8 * Math.log(step) / Math.log(2)) / 8);
        return new SplineGrid(radial, Math.rint(4 * carrier * step) / (4 * step) + 0.0, step);
    }
}
