package org.cylscatter.solver.sliced.lone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.radiation.CarriedRadiation;
import org.cylscatter.solver.radiation.FieldSource;
import org.cylscatter.solver.radiation.FieldSum;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.validity.Cures;

/** The cylinders of a scene that take no part in the coupling. */
public final class LoneBodies {
    private final List<LoneBody> bodies = new ArrayList<>();
    private final BodyLayout local;
    private final CurrentApproximation approximation;
    private final Surface ground;

    /** Refuses those that reach under the ground. */
    public LoneBodies(BodyLayout layout, Problem problem, CurrentApproximation approximation) {
        this.approximation = approximation;
        ground = new Surface(problem);
        List<Finding> errors = new ArrayList<>();
        layout.loneChains().forEach(chain -> bodies.add(new LoneBody(chain, layout, problem, approximation)));
        for (Cylinder cylinder : layout.lone()) {
            if (isBuried(cylinder, problem)) {
                errors.add(Finding.error(
                                Codes.UNSUPPORTED,
                                "'" + cylinder.id() + "' is solved in its own frame and reaches under the ground; raise"
                                        + " it, or lower the ground.")
                        .about(List.of(cylinder.structure())));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        local = layout.withBodies(bodies.stream().map(LoneBody::body).toList());
    }

    private static boolean isBuried(Cylinder cylinder, Problem problem) {
        RadiusProfile profile = cylinder.profile();
        Vector3 axis = cylinder.axis();
        double lean = Math.hypot(axis.x(), axis.y());
        return IntStream.range(0, profile.stationCount()).anyMatch(i -> {
            Vector3 centre = cylinder.foot().plus(axis.times(profile.position(i)));
            return centre.z() - profile.radius(i) * lean < problem.surfaceAt(centre.x(), centre.y()) - 1e-9;
        });
    }

    /** The warnings that hold under any illumination. */
    public List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        long endless = local.bodies().stream()
                .filter(body -> !approximation.hasEnds(body))
                .count();
        String rest = endless == 0
                ? ". No point is flagged for them: far from their flashes, and under a wave near its axis, the"
                        + " field of a tapered or thin part is an estimate."
                : ", and "
                        + (endless == bodies.size()
                                ? "their ends"
                                : "the ends of those that are not metal, or very thick or thin,")
                        + " are left out, so away from their flashes their field is an estimate.";
        local.warn(
                warnings,
                Codes.SOLVED_ALONE,
                body -> true,
                body -> "tilted parts, such as blades and nacelles, are each solved alone. They cast no shadow and get"
                        + " none" + rest);
        approximation.warnings(local, Cures.OF_PARTS).forEach(warning -> warnings.add(ofParts(warning)));
        approximation.ofWires(local, Cures.OF_PARTS).forEach(warning -> warnings.add(ofParts(warning)));
        return warnings;
    }

    private static Finding ofParts(Finding warning) {
        return Finding.warning(warning.code(), "Tilted parts of " + warning.message())
                .about(warning.subjects());
    }

    /** Each body with its currents. */
    public List<LitBody> light(IncidentField incident, Execution execution) {
        LitBody[] lit = new LitBody[bodies.size()];
        execution.forEach(null, lit.length, (p, poll) -> lit[p] = bodies.get(p).light(incident, poll));
        return List.of(lit);
    }

    /** Their currents, each in its own frame. */
    public List<CarriedRadiation.Part> parts(List<LitBody> lit) {
        return IntStream.range(0, lit.size())
                .mapToObj(p -> lit.get(p).in(bodies.get(p).frame()))
                .toList();
    }

    /** The field of the coupled bodies and of these together, over a flat ground. */
    public FieldSource added(List<Radiation> coupled, List<LitBody> lit) {
        List<FieldSource> all = new ArrayList<>();
        for (int p = 0; p < lit.size(); p++) {
            all.add(bodies.get(p).field(lit.get(p), coupled.get(0), ground.reflections()));
        }
        return FieldSum.of(coupled, all);
    }

    /** A rule about the coupled bodies, which now knows these too. */
    public PointRule added(Function<List<Body>, PointRule> kind, List<Body> coupled) {
        PointRule rule = kind.apply(coupled);
        if (bodies.isEmpty()) {
            return rule;
        }
        List<PointRule.Test> tests = new ArrayList<>(List.of(rule.test()));
        bodies.forEach(body -> tests.add(body.outward(kind.apply(List.of(body.body())))));
        return new PointRule(rule.code(), rule.message(), rule.voids(), (x, y, z, far) -> {
            int cause = PointRule.CLEAR;
            for (int i = 0; cause == PointRule.CLEAR && i < tests.size(); i++) {
                cause = tests.get(i).cause(x, y, z, far);
            }
            return cause;
        });
    }
}
