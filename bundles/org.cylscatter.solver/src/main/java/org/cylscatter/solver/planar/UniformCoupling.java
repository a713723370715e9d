package org.cylscatter.solver.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.validity.Cures;
import org.cylscatter.solver.validity.Neighbours;

/** Judges what it costs to couple finite bodies as if they were endless. */
final class UniformCoupling {
    /** At this share of the incident wave, the peak field is off by about a tenth. */
    private static final double LIMIT = 0.13;

    private UniformCoupling() {}

    /**
     * A neighbour's wave reaches a body in truth only over the heights that its beam covers. The body counts when the
     * root sum square of each wave's strength, times the share of the body outside that beam, passes the limit.
     */
    static List<Finding> warnings(BodyLayout layout, Vector3 direction, BooleanSupplier sliced) {
        List<Finding> warnings = new ArrayList<>();
        layout.warn(
                warnings,
                Codes.UNEVEN_HEIGHTS,
                target -> layout.bodies().stream()
                                .mapToDouble(source -> Math.pow(error(target, source, direction), 2))
                                .sum()
                        > LIMIT * LIMIT,
                body -> "partly above or below a neighbour's shadow, which the model 'uniform' casts over the whole"
                        + " height. The field may be off by 10% or more. " + Cures.ofCoupling(sliced.getAsBoolean()));
        return warnings;
    }

    private static double error(Body target, Body source, Vector3 direction) {
        double rise = target.distanceTo(source) * direction.z() / Excitation.radial(direction);
        double shared = Math.min(target.top(), source.top() + rise) - Math.max(target.bottom(), source.bottom() + rise);
        double covered = Math.max(0, shared) / target.length() * Neighbours.spreading(source, target);
        return Neighbours.strength(source, source.maxRadius(), target, direction) * (1 - covered);
    }
}
