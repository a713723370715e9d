package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Heap;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Orders;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Translation;

/** The harmonics that each body needs for its size and its gaps, and their places among the unknowns. */
final class PlanarBasis {
    private final List<Body> bodies;
    private final double radial;
    private final double error;
    private final int[] wideOrders;
    private final Scale[] scales;
    private final int[] starts;

    PlanarBasis(List<Body> bodies, double radial, double error, boolean coupled, Execution execution) {
        this.bodies = bodies;
        this.radial = radial;
        this.error = error;
        int count = bodies.size();
        wideOrders = new int[count];
        scales = new Scale[count];
        starts = new int[count + 1];
        Arrays.setAll(wideOrders, p -> Orders.forSize(size(p), error));
        if (coupled) {
            double pairs = count * (count - 1.0) / 2;
            int least = Arrays.stream(wideOrders).min().orElse(0);
            Heap.require(
                    pairs * ComplexArray.ELEMENT_BYTES * 4 * least,
                    "Coupling " + count + " bodies",
                    PlanarCoupling.CURE);
        }
        List<Finding> errors = new ArrayList<>();
        for (int p = 0; p < count; p++) {
            execution.checkCancelled();
            int order = wideOrders[p];
            int most = Orders.most(size(p));
            for (int q = 0; coupled && q < count; q++) {
                int needed = p == q ? 0 : orderFor(p, q);
                if (needed > most && (p < q || orderFor(q, p) <= Orders.most(size(q)))) {
                    errors.add(Orders.tooClose(bodies.get(p), bodies.get(q), most));
                }
                order = Math.max(order, needed);
            }
            scales[p] = new Scale(size(p), order);
            starts[p + 1] = starts[p] + scales[p].size();
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    private double size(int body) {
        return radial * bodies.get(body).maxRadius();
    }

    int count() {
        return bodies.size();
    }

    int unknowns() {
        return starts[count()];
    }

    Scale scale(int body) {
        return scales[body];
    }

    /** Where a body's order -N stands among the unknowns. */
    int start(int body) {
        return starts[body];
    }

    /** Where its order 0 stands. */
    int middle(int body) {
        return starts[body] + scales[body].order();
    }

    /** The order that a body needs towards neighbours that are well apart from it. */
    int wideOrder(int body) {
        return wideOrders[body];
    }

    /** Whether two bodies exchange their wide orders alone, with no large term between them. */
    boolean areWellApart(int p, int q) {
        double distance = distance(p, q);
        return Translation.isMild(distance, wideOrders[p] + wideOrders[q])
                && BesselTable.growth(wideOrders[p], distance - size(q)) < 1
                && BesselTable.growth(wideOrders[q], distance - size(p)) < 1;
    }

    /** The order of p that takes part in its coupling with q. */
    int orderFor(int p, int q) {
        return areWellApart(p, q) ? wideOrders[p] : Orders.forNeighbour(size(p), size(q), distance(p, q), error);
    }

    private double distance(int p, int q) {
        return radial * bodies.get(p).distanceTo(bodies.get(q));
    }

    Translation translation(int target, int source, int span) {
        Body to = bodies.get(target);
        Body from = bodies.get(source);
        return new Translation(radial * (to.x() - from.x()), radial * (to.y() - from.y()), span);
    }
}
