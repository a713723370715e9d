package org.cylscatter.api;

import java.util.Collection;
import java.util.List;

/**
 * Refuses each of a problem's {@linkplain Problem#needs needs} that a model does not
 * {@linkplain ScattererModel#supports support}, so that none is silently ignored. Each refusal is an error with the
 * code {@link Codes#UNSUPPORTED} that names the need, the first cylinder that has it, and the cure.
 *
 * @since 1.1
 */
public final class NeedCheck {
    /** What a model advises, since it knows no others: the one for general use, which supports every need. */
    private static final String GENERAL_MODEL = "sliced";

    private NeedCheck() {}

    /** For a model: its refusals, to be thrown with all else that is wrong. Empty if it supports every need. */
    public static List<Finding> refusals(ScattererModel model, Problem problem) {
        return refusals(model, problem, problem.needs(), List.of(GENERAL_MODEL));
    }

    /**
     * Checks that a model supports every need of a problem.
     *
     * @throws InvalidInputException if it does not
     */
    public static void require(ScattererModel model, Problem problem) {
        throwAny(refusals(model, problem));
    }

    /**
     * The same for the caller of a model, who knows the others. It lets {@link Need#LATTICE} pass, since such a caller
     * prepares the problem through {@link LatticeTubes}.
     *
     * @param installed the models to choose from; the cure names those that support every need of the problem
     * @throws InvalidInputException if the model does not
     */
    public static void require(ScattererModel model, Problem problem, Collection<? extends ScattererModel> installed) {
        List<Need> needs =
                problem.needs().stream().filter(need -> need != Need.LATTICE).toList();
        List<String> able = installed.stream()
                .filter(other -> needs.stream().allMatch(other::supports))
                .map(ScattererModel::name)
                .sorted()
                .toList();
        throwAny(refusals(model, problem, needs, able));
    }

    private static void throwAny(List<Finding> refusals) {
        if (!refusals.isEmpty()) {
            throw new InvalidInputException(refusals);
        }
    }

    private static List<Finding> refusals(
            ScattererModel model, Problem problem, Collection<Need> needs, List<String> able) {
        return needs.stream()
                .filter(need -> !model.supports(need))
                .map(need -> refusal(model, problem, need, cure(model, need, able)))
                .toList();
    }

    private static Finding refusal(ScattererModel model, Problem problem, Need need, String cure) {
        for (Cylinder cylinder : problem.cylinders()) {
            if (cylinder.needs().contains(need)) {
                String fault = "'" + cylinder.id() + "' " + need.words() + ", which the model '" + model.name()
                        + "' cannot take; ";
                return Finding.error(Codes.UNSUPPORTED, fault + cure).about(List.of(cylinder.structure()));
            }
        }
        return Finding.error(
                Codes.UNSUPPORTED, "The model '" + model.name() + "' takes no " + need.words() + "; " + cure);
    }

    private static String cure(ScattererModel model, Need need, List<String> able) {
        String others = able.isEmpty()
                ? "a model that takes all of this problem, of which none is installed"
                : "the model '" + String.join("' or '", able) + "'";
        boolean conductor = need == Need.SOIL && model.supports(Need.CONDUCTING_GROUND);
        return "use " + (conductor ? "a perfect conductor (pec), or " : "") + others + ".";
    }
}
