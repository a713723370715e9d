package org.cylscatter.jobs.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.NeedCheck;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.StudyKind;
import org.cylscatter.jobs.option.GroundOptions;
import org.cylscatter.jobs.option.ModelOptions;
import org.cylscatter.jobs.option.RotorOptions;
import org.cylscatter.jobs.option.SceneOptions;
import org.cylscatter.jobs.option.ServiceLookup;
import org.cylscatter.jobs.value.Positions;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.StudyResult;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One kind of study with its values. Commands, study files and the workbench all go through it, so cannot differ. */
public final class StudyRun {
    private final StudyKind kind;
    private final Arguments arguments;
    private final ServiceLookup services;
    private final ModelOptions solver;
    private final SceneOptions reading;

    /** Takes values that were checked against {@link StudyKinds#parameters}. */
    public StudyRun(StudyKind kind, Arguments arguments, ServiceLookup services) {
        this.kind = kind;
        this.arguments = arguments;
        this.services = services;
        solver = new ModelOptions(arguments);
        reading = new SceneOptions(arguments);
    }

    /** Every file that the study reads, the scene's first. */
    public List<Path> inputs(Path scene) {
        return Stream.concat(Stream.of(scene), arguments.files().stream())
                .distinct()
                .toList();
    }

    /** Imports the scene. */
    public Scene read(Path scene, Consumer<Finding> warnings) {
        return reading.read(List.of(scene), services, warnings);
    }

    /** A copy of a scene in memory, without the structures that are to be left out. */
    Scene copyOf(Scene given) {
        Scene copy = EcoreUtil.copy(given);
        reading.applyTo(copy);
        return copy;
    }

    /** The chosen model. */
    public ScattererModel model() {
        return solver.model(services);
    }

    /**
     * Runs the study on a scene, which it may change. The result holds every warning but those of the import.
     *
     * @param names is shown the names of the tables and of the charts before they are computed, and may refuse them
     */
    public StudyResult compute(
            Scene scene, ScattererModel model, Execution execution, BiConsumer<List<String>, List<String>> names) {
        Problem empty = kind.takesBand() ? solver.firstProblem() : solver.problem();
        MappedScene mapped = new RotorOptions(arguments).map(scene, services, kind.needsRotors());
        List<Finding> warnings = new ArrayList<>(mapped.warnings());
        Problem problem = empty.withCylinders(mapped.cylinders());
        // A host's model may not check for itself.
        NeedCheck.require(model, problem, services.all(ScattererModel.class));
        Positions positions = new Positions(scene, warnings::add);
        StudyResult result = kind.run(new DefaultStudyContext(
                arguments, mapped, model, problem, solver.band(), execution, positions, services, names));
        List<Finding> own = result.warnings();
        // A study that warns of a position has said more than the mere reading of it can.
        warnings.removeIf(warning -> own.stream().anyMatch(other -> other.code().equals(warning.code())));
        warnings.addAll(own);
        return result.withOnlyWarnings(warnings.stream()
                .map(warning -> GroundOptions.advise(warning, problem.cylinders()))
                .toList());
    }
}
