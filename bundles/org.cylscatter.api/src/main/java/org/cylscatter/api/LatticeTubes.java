package org.cylscatter.api;

import java.util.List;
import java.util.function.Function;

/**
 * Lets a model that has no wires take lattice masts: it is handed each one's outline as a closed tube, and its results
 * get the warning {@link Codes#LATTICE_AS_TUBE}.
 *
 * @since 1.2
 */
public final class LatticeTubes {
    private LatticeTubes() {}

    /**
     * For the caller of any model: prepares a problem, with tubes if the model does not support {@link Need#LATTICE}.
     */
    public static PreparedScene prepare(ScattererModel model, Problem problem, Execution execution) {
        return model.supports(Need.LATTICE)
                ? model.prepare(problem, execution)
                : prepare(model, problem, tubes -> model.prepare(tubes, execution));
    }

    /** For a model that supports {@link Need#LATTICE} in this way: prepares a problem with its own means for tubes. */
    public static PreparedScene prepare(ScattererModel model, Problem problem, Function<Problem, PreparedScene> means) {
        List<Cylinder> lattices =
                problem.cylinders().stream().filter(LatticeTubes::isLattice).toList();
        if (lattices.isEmpty()) {
            return means.apply(problem);
        }
        Problem tubes = problem.withCylinders(problem.cylinders().stream()
                .map(cylinder -> isLattice(cylinder) ? cylinder.asMetal() : cylinder)
                .toList());
        return new WarnedScene(
                problem,
                means.apply(tubes),
                warning(
                        lattices,
                        "made of wires, which the model '" + model.name() + "' does not have",
                        "Use the model sliced."));
    }

    /**
     * The warning on lattices that are solved as tubes, with the error that was measured for that.
     *
     * @param cause words that follow their names, such as "too large"
     * @param cure a sentence
     */
    public static Finding warning(List<Cylinder> lattices, String cause, String cure) {
        List<String> names =
                lattices.stream().map(Cylinder::structure).distinct().toList();
        return Finding.warning(
                        Codes.LATTICE_AS_TUBE,
                        "'" + names.get(0) + "'" + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "")
                                + ": "
                                + cause
                                + ", so a closed tube as wide as a face is solved in the lattice's place, with no"
                                + " guys. Against wires, the mean level of such a tube was from 9 dB too low to 14"
                                + " dB too high, and up to 23 dB"
                                + " too high where a face is over half a wavelength wide.  " + cure)
                .about(names);
    }

    private static boolean isLattice(Cylinder cylinder) {
        return cylinder.wires().filter(WireFrame::isLattice).isPresent();
    }
}
