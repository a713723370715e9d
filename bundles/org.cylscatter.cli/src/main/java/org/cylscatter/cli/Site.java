package org.cylscatter.cli;

import java.util.List;
import java.util.function.BiConsumer;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.studies.Band;
import org.cylscatter.studies.Study;
import org.cylscatter.studies.StudyResult;

/**
 * What a study command works on.
 *
 * @param mapped the scene's cylinders and rotors
 * @param model the chosen model
 * @param problem the cylinders with the frequency, the ground and the accuracy
 * @param band every frequency asked for; the problem has the first
 * @param positions reads positions in the scene
 * @param services finds the study
 * @param execution its threads, progress and cancellation
 * @param names is shown the names of the tables and of the charts before they are computed, and may refuse them
 */
record Site(
        MappedScene mapped,
        ScattererModel model,
        Problem problem,
        Band band,
        Positions positions,
        Services services,
        Execution execution,
        BiConsumer<List<String>, List<String>> names) {
    /** Runs the service of one kind of study on the whole problem. */
    <S> StudyResult run(Class<? extends Study<S>> kind, S setup) {
        Study<S> study = services.best(kind);
        names.accept(study.tableNames(problem, setup), study.chartNames(problem, setup));
        return study.run(model, problem, setup, execution);
    }
}
