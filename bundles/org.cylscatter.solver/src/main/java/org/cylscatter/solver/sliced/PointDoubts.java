package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Problem;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.end.Shares;
import org.cylscatter.solver.result.PointRule;
import org.cylscatter.solver.sliced.current.CurrentApproximation;
import org.cylscatter.solver.validity.Arrival;
import org.cylscatter.solver.validity.FieldError;
import org.cylscatter.solver.validity.Rims;

/** The one rule for the points at which a solution's field is in doubt, for whichever cause. */
final class PointDoubts {
    /** The share of the local field that may be wrong at a point with no flag, unless the tolerance is coarser. */
    private static final double LIMIT = 0.03;

    private final Problem problem;
    private final List<Body> bodies;
    private final boolean ground;
    private final CurrentApproximation approximation;
    private final String cure;
    private final double limit;

    PointDoubts(Problem problem, List<Body> bodies, boolean ground, CurrentApproximation approximation, String cure) {
        this.problem = problem;
        this.bodies = bodies;
        this.ground = ground;
        this.approximation = approximation;
        this.cure = cure;
        limit = Math.max(LIMIT, problem.tolerance());
    }

    /** The rule under waves that arrive so. */
    PointRule rule(List<Arrival> arrivals, Refinement refinement) {
        PointRule rims = Rims.rule(bodies, arrivals, ground, body -> !approximation.hasEnds(body), cure);
        if (bodies.stream().noneMatch(approximation::hasEnds) && refinement.mostLeft() <= limit) {
            return rims;
        }
        FieldError error =
                new FieldError(bodies, arrivals, ground, problem.coupled(), approximation::hasEnds, this::skipped);
        return new PointRule(Codes.RIMS_DOMINATE, message(error, refinement), false, (x, y, z, far) -> {
            double own = error.at(x, y, z, far);
            double coupling = refinement.left(x, y, z, far);
            return own * own + coupling * coupling > limit * limit
                    ? PointRule.ANY
                    : rims.test().cause(x, y, z, far);
        });
    }

    private double skipped(Body body) {
        double share = Shares.threshold(body, problem.tolerance());
        return share > limit ? share : 0;
    }

    private String message(FieldError error, Refinement refinement) {
        List<String> causes = new ArrayList<>();
        if (!bodies.stream().allMatch(approximation::hasEnds)) {
            causes.add("the ends of bodies that are not metal, or are too thick or too thin for those to be solved");
        }
        causes.addAll(error.causes());
        boolean coupling = refinement.mostLeft() > 0.7 * limit;
        if (coupling) {
            causes.add("the waves that the bodies' ends send to each other");
        }
        if (error.skipsEnds()) {
            causes.add("the ends of large bodies, at this accuracy");
        }
        boolean finer = error.skipsEnds() || coupling && refinement instanceof Refinement.Spectral;
        return "At some points, mostly well above or below the bodies' beams, the scattered field may be off by 3% to"
                + " over 100%. This model leaves out " + String.join("; ", causes) + ". "
                + (finer ? "Ask for a finer --accuracy, and if that leaves the warning: " : "") + cure;
    }
}
