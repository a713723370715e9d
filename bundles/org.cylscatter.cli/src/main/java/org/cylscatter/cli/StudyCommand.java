package org.cylscatter.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.mapping.MappedScene;
import org.cylscatter.scene.model.Scene;
import org.cylscatter.studies.StudyResult;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What all studies' commands share: the scene, the model and the output. A subclass adds its study's options. */
abstract class StudyCommand implements CommandRunner.Action {
    @Parameters(paramLabel = "SCENE", description = SceneOptions.SCENE_HELP)
    private Path file = Path.of("");

    @Mixin
    private ModelOptions solver = new ModelOptions();

    @Mixin
    private RotorOptions rotors = new RotorOptions();

    @Mixin
    private SceneOptions scene = new SceneOptions();

    @Mixin
    private ResultOptions output = new ResultOptions();

    /** Reads the study's own options and runs it. */
    abstract StudyResult study(Site site);

    /** The files that the study's own options name. */
    List<Path> files() {
        return List.of();
    }

    /** Whether the study is about rotors, which are then mapped unasked. */
    boolean needsRotors() {
        return false;
    }

    /** Whether the study sweeps a range of frequencies. */
    boolean takesBand() {
        return false;
    }

    /** Every file that the study reads, the scene first. */
    final List<Path> inputs() {
        return Stream.concat(Stream.of(file), files().stream()).toList();
    }

    /** Imports the scene. */
    final Scene readScene(Services services, Consumer<Finding> warnings) {
        return scene.read(List.of(file), services, warnings);
    }

    /** A copy of a scene in memory, without the structures that are to be left out. */
    final Scene copyOf(Scene given) {
        Scene copy = EcoreUtil.copy(given);
        scene.applyTo(copy);
        return copy;
    }

    /** Runs the study on a scene, which it may change. The result holds every warning but those of the import. */
    final StudyResult compute(Scene read, Services services, Execution execution) {
        return compute(read, solver.model(services), services, execution);
    }

    private StudyResult compute(Scene read, ScattererModel model, Services services, Execution execution) {
        Problem empty = takesBand() ? solver.firstProblem() : solver.problem();
        MappedScene mapped = rotors.map(read, services, needsRotors());
        List<Finding> warnings = new ArrayList<>(mapped.warnings());
        Problem problem = empty.withCylinders(mapped.cylinders());
        Positions positions = new Positions(read, warnings::add);
        StudyResult result = study(
                new Site(mapped, model, problem, solver.band(), positions, services, execution, output::checkNames));
        // A study that warns of a position has said more than the mere reading of it can.
        warnings.removeIf(
                warning -> result.warnings().stream().anyMatch(own -> own.code().equals(warning.code())));
        warnings.addAll(result.warnings());
        return result.withOnlyWarnings(warnings.stream()
                .map(warning -> GroundOptions.advise(warning, problem.cylinders()))
                .toList());
    }

    @Override
    public final int run(Services services, Console console) {
        Execution execution = solver.execution(console);
        StudyResult result = output.write(inputs(), services, console, () -> {
            List<Finding> warnings = new ArrayList<>();
            Scene read = readScene(services, warnings::add);
            console.report(warnings);
            StudyResult computed = compute(read, solver.watched(services, console), services, execution);
            warnings.addAll(computed.warnings());
            return computed.withOnlyWarnings(warnings);
        });
        return output.status(result.verdict().kind());
    }
}
