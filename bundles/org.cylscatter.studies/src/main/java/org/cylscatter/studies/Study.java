package org.cylscatter.studies;

import java.util.List;
import java.util.ServiceLoader;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A question about a scene. Each kind of study is a service under an interface of its own that extends this one. A
 * study keeps no state and never prints, and its numbers do not depend on the execution.
 *
 * @param <S> what the study must be told
 */
@ProviderType
public interface Study<S> {
    /** The study of one kind on a plain class path. In OSGi, use the service registry. */
    static <T extends Study<?>> T onClassPath(Class<T> kind) {
        return ServiceLoader.load(kind, Study.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Answers the question.
     *
     * @throws org.cylscatter.api.InvalidInputException if the setup or the problem is wrong, or beyond the model
     * @throws org.cylscatter.api.ComputationException if no trustworthy result could be computed
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    StudyResult run(ScattererModel model, Problem problem, S setup, Execution execution);

    /** The names of the tables that a run would give, in their order. It computes nothing. */
    List<String> tableNames(Problem problem, S setup);

    /** The same for the charts. */
    List<String> chartNames(Problem problem, S setup);
}
