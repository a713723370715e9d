package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Layout;
import org.cylscatter.solver.harmonic.Orders;
import org.cylscatter.solver.validity.OpticsValidity;
import org.cylscatter.solver.validity.Validity;

/** How a slice's currents follow from an incident wave. */
enum Law {
    /** As on an endless cylinder of the local radius. */
    CYLINDER,
    /** As on the tangent plane, where the wave lights it. */
    OPTICS;

    /** The shadow's edge has harmonics of every order; these more than radiate far serve the points nearby. */
    private static final int EDGE_ORDERS = 6;

    /** The warnings on bodies that hold under any illumination. */
    List<Finding> warnings(Layout layout, String cure) {
        List<Finding> warnings = new ArrayList<>(Validity.ofShapes(layout, cure));
        if (this == OPTICS) {
            warnings.addAll(OpticsValidity.ofShapes(layout));
        }
        return warnings;
    }

    /** The slicer of a body that stands alone, under waves whose kρ is at most {@code radial}. */
    Slicer slicer(Body body, double radial, double tolerance) {
        double lit = this == OPTICS ? 1 : radial;
        int order = Orders.forSize(lit * body.maxRadius(), tolerance) + (this == OPTICS ? EDGE_ORDERS : 0);
        return new Slicer(body, order, new Grid(lit, 0, Double.POSITIVE_INFINITY), tolerance);
    }
}
