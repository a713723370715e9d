package org.cylscatter.solver.sliced.current;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.harmonic.Orders;
import org.cylscatter.solver.sliced.mesh.Economy;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.sliced.mesh.SplineGrid;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.EndValidity;
import org.cylscatter.solver.validity.OpticsValidity;
import org.cylscatter.solver.validity.Validity;

/** How a slice's currents follow from an incident wave. */
public enum CurrentApproximation {
    /** As on an endless cylinder of the local radius. */
    CYLINDER,
    /** As on the tangent plane, where the wave lights it. */
    OPTICS;

    /** The shadow's edge has harmonics of every order; these more than radiate far serve the points nearby. */
    private static final int EDGE_ORDERS = 6;

    /** Whether a body's ends are solved. */
    public boolean hasEnds(Body body) {
        return this == CYLINDER && EndLayout.isSolvable(body);
    }

    /** The warnings on bodies that hold under any illumination. */
    public List<Finding> warnings(BodyLayout layout, String cure) {
        List<Finding> warnings = new ArrayList<>(Validity.ofShapes(those(layout, false), cure));
        warnings.addAll(EndValidity.ofShapes(those(layout, true), cure));
        if (this == OPTICS) {
            warnings.addAll(OpticsValidity.ofShapes(layout));
        }
        return warnings;
    }

    /** The warnings on wires in free space, whose illumination is not looked at. */
    public List<Finding> ofWires(BodyLayout layout, String cure) {
        List<Finding> warnings = new ArrayList<>(Validity.ofWires(those(layout, false), cure));
        warnings.addAll(EndValidity.ofWires(those(layout, true), false, cure));
        return warnings;
    }

    /** The warnings on how the waves arrive at each body. */
    public List<Finding> ofIncidence(BodyLayout layout, List<Arrival> arrivals, boolean ground, String cure) {
        List<Finding> warnings =
                new ArrayList<>(Validity.ofIncidence(those(layout, false), those(layout, arrivals, false), cure));
        warnings.addAll(EndValidity.ofIncidence(those(layout, true), those(layout, arrivals, true), ground, cure));
        return warnings;
    }

    private BodyLayout those(BodyLayout layout, boolean ends) {
        return layout.withBodies(those(layout, layout.bodies(), ends));
    }

    /** Of one value for each body, those of the bodies with ends, or of those without. */
    private <T> List<T> those(BodyLayout layout, List<T> values, boolean ends) {
        return IntStream.range(0, values.size())
                .filter(p -> hasEnds(layout.bodies().get(p)) == ends)
                .mapToObj(values::get)
                .toList();
    }

    /** The slicer of a body that stands alone, under waves whose kρ is at most {@code radial}. */
    public Slicer slicer(Body body, double radial, double tolerance) {
        double lit = this == OPTICS ? 1 : radial;
        int order = Orders.forSize(lit * body.maxRadius(), tolerance) + (this == OPTICS ? EDGE_ORDERS : 0);
        return new Slicer(body, order, new SplineGrid(lit, 0, Double.POSITIVE_INFINITY), tolerance, Economy.NONE);
    }
}
