package org.cylscatter.solver.validity;

import java.util.List;
import java.util.stream.Collectors;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Need;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.solver.exact.FullWavePlan;

/** What the warnings advise. A model is named only for a problem that it takes, and that the heap holds. */
public final class Cures {
    /** For the parts that are solved alone, which the exact model never takes. */
    public static final String OF_PARTS = "No model here does better for such parts, so keep a margin for them.";

    private static final String MARGIN = "No model here does better at this size, so keep a margin for it.";

    private static final String NOT_METAL =
            "No model here does better for bodies that are not metal, so keep a margin.";

    /** Planning takes time with the square of the coupled bodies, and solving this many exactly takes far more. */
    private static final int MOST_CYLINDERS = 200;

    private Cures() {}

    /** The cure for what all fast models leave out: the exact one, on as much of the problem as it takes. */
    public static String ofEnds(Problem problem) {
        boolean soil = problem.ground().kind() == Ground.Kind.DIELECTRIC;
        List<Cylinder> upright = problem.cylinders().stream()
                .filter(cylinder -> cylinder.isCoupled() && cylinder.wires().isEmpty())
                .toList();
        double level = problem.isFlat()
                ? problem.ground().level()
                : upright.stream()
                        .mapToDouble(cylinder -> cylinder.foot().z())
                        .min()
                        .orElse(0);
        Problem nearest = problem.withCylinders(upright)
                .withPropagation(Propagation.flat())
                .withGround((soil ? Ground.PERFECT_CONDUCTOR : problem.ground()).atLevel(level));
        boolean whole = isPlanned(nearest);
        if (!whole && !isPlannedSingly(nearest)) {
            return problem.needs().contains(Need.MATERIAL) ? NOT_METAL : MARGIN;
        }
        return "Check it with the model fullwave" + (problem.isFlat() ? "" : ", on a flat earth")
                + (soil ? ", over a conducting ground (pec)" : "")
                + (problem.cylinders().stream().allMatch(Cylinder::isCoupled)
                        ? ""
                        : ", without rotors or other tilted parts")
                + (problem.cylinders().stream()
                                .anyMatch(cylinder -> cylinder.wires().isPresent())
                        ? ", without lattices or other wires"
                        : "")
                + (whole ? "." : ", one structure at a time.");
    }

    /** The cure for a coupling that is left out or simplified, given whether the model sliced can couple the bodies. */
    public static String ofCoupling(boolean sliced) {
        return sliced ? "Use the model sliced." : MARGIN;
    }

    private static boolean isPlannedSingly(Problem problem) {
        return problem.cylinders().stream().collect(Collectors.groupingBy(Cylinder::structure)).values().stream()
                .allMatch(structure -> isPlanned(problem.withCylinders(structure)));
    }

    private static boolean isPlanned(Problem problem) {
        return problem.cylinders().size() <= MOST_CYLINDERS && FullWavePlan.existsFor(problem);
    }
}
