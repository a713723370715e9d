package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Words;

/** The warnings on what physical optics leaves out. */
public final class OpticsValidity {

    /** The waves that creep into the shadow are (kR)^(-2/3) of the forward field, which is a tenth at this kR. */
    private static final double THIN = 30;

    /** The neighbours' waves, over the incident one, at which leaving them out costs a tenth of the peak field. */
    private static final double LIMIT = 0.2;

    private OpticsValidity() {}

    /** Warns of bodies that are too thin for optics. */
    public static List<Finding> ofShapes(BodyLayout layout) {
        List<Finding> warnings = new ArrayList<>();
        layout.warn(
                warnings,
                Codes.THIN_BODY,
                body -> meanRadius(body) < THIN,
                body -> "too thin for physical optics (the first has kR = " + Words.number(meanRadius(body))
                        + ", and it takes " + Words.number(THIN) + "), so the field may be off by 10% or more."
                        + " Use the model sliced.");
        return warnings;
    }

    /** Warns of bodies at which the neighbours' waves are strong, given whether the model sliced can couple them. */
    public static List<Finding> ofCoupling(BodyLayout layout, IncidentField incident, BooleanSupplier sliced) {
        List<Body> bodies = layout.bodies();
        double[] power = new double[bodies.size()];
        for (Body from : bodies) {
            Vector3 middle = new Vector3(from.x(), from.y(), (from.bottom() + from.top()) / 2);
            List<Wave> waves = incident.wavesAt(middle.times(1 / layout.wavenumber()));
            double radius = meanRadius(from);
            for (int p = 0; p < power.length; p++) {
                double strongest = 0;
                for (Wave wave : waves) {
                    strongest = Math.max(strongest, Neighbours.strength(from, radius, bodies.get(p), wave.direction()));
                }
                power[p] += Math.pow(strongest * Neighbours.spreading(from, bodies.get(p)), 2);
            }
        }
        List<Body> concerned = new ArrayList<>();
        for (int p = 0; p < power.length; p++) {
            if (power[p] > LIMIT * LIMIT) {
                concerned.add(bodies.get(p));
            }
        }
        return concerned.isEmpty()
                ? List.of()
                : List.of(layout.warning(
                        Codes.NO_COUPLING,
                        concerned,
                        "shadowed or lit by neighbours, so the field may be off by 10% or more, since all coupling"
                                + " is left out. " + Cures.ofCoupling(sliced.getAsBoolean())));
    }

    private static double meanRadius(Body body) {
        return body.straightened().maxRadius();
    }
}
