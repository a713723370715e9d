package org.cylscatter.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to compute what a set of cylinders scatters. Each model is an OSGi service with its name in the property
 * {@value #NAME_PROPERTY}, and the one for general use has the highest ranking. On a plain class path,
 * {@link ScattererModels} finds them. A model keeps no state and never prints.
 *
 * <p>A host may implement it, together with {@link PreparedScene}, {@link Solution}, {@link Fields}, {@link Echo} and
 * {@link Diagnostics}. Later 1.x releases add only default methods to these, so such a model keeps working. It must:
 *
 * <ul>
 *   <li>say what it {@link #supports}, and begin {@link #prepare(Problem, Execution)} with a {@link NeedCheck};
 *   <li>refuse any other body, source or request that it cannot represent, with {@link Codes#UNSUPPORTED};
 *   <li>return only finite values, and warn of each that it doubts;
 *   <li>be thread-safe, as must all that it returns, and heed the cancellation of its {@link Execution};
 *   <li>pass on {@link #supports}, if it wraps another model.
 * </ul>
 */
@ConsumerType
public interface ScattererModel {
    /** The service property that holds {@link #name()}, as in the target filter {@code (cylscatter.model=uniform)}. */
    String NAME_PROPERTY = "cylscatter.model";

    /** The name that selects it. */
    String name();

    /** One line for people on what it assumes. */
    String description();

    /**
     * Whether it takes problems with this need. It then represents the thing needed, or warns of what it puts in its
     * place. The answer for a need that it does not know must be false.
     *
     * <p>The default is for a model written against release 1.0. It is true for what a problem could hold then, which
     * such a model judges for itself, and false for every need added since.
     *
     * @since 1.1
     */
    default boolean supports(Need need) {
        return switch (need) {
            case CONDUCTING_GROUND, SOIL, TAPER, LONE_CYLINDER -> true;
            default -> false;
        };
    }

    /**
     * Checks a problem and does the work that all illuminations share.
     *
     * @throws InvalidInputException with all that is wrong with the problem, or beyond this model
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    PreparedScene prepare(Problem problem, Execution execution);

    /** {@link #prepare(Problem, Execution)} with the default execution. */
    default PreparedScene prepare(Problem problem) {
        return prepare(problem, Execution.defaults());
    }
}
