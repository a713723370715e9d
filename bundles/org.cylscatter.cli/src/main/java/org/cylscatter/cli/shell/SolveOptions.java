package org.cylscatter.cli.shell;

import java.util.List;
import java.util.Locale;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.jobs.option.GroundOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a command solves, and have no bearing on its result. */
public final class SolveOptions {
    @Mixin
    private ThreadOption threads = new ThreadOption();

    @Option(
            names = "--diagnostics",
            description =
                    "Show the solver's iterations and residual, and each body's order and slices, on standard error.")
    private boolean diagnostics;

    public Execution execution(Console console) {
        return threads.execution(console);
    }

    /** Prepares a problem and shows the warnings on it. */
    public PreparedScene prepare(ScattererModel chosen, Problem problem, Execution execution, Console console) {
        PreparedScene prepared = LatticeTubes.prepare(chosen, problem, execution);
        report(prepared.warnings(), problem, console);
        return prepared;
    }

    /** Solves for one illumination, and shows the warnings and, if asked, the diagnostics. */
    public Solution solve(PreparedScene prepared, Illumination illumination, Execution execution, Console console) {
        Solution solution = prepared.solve(illumination, execution);
        Diagnostics found = solution.diagnostics();
        report(found.warnings(), prepared.problem(), console);
        if (diagnostics) {
            show(prepared.problem(), found, console);
        }
        return solution;
    }

    /** The model of a study, which shows the diagnostics of its first solve if they are asked for. */
    public ScattererModel watched(ScattererModel chosen, Console console) {
        return diagnostics ? new WatchedModel(chosen, (problem, found) -> show(problem, found, console)) : chosen;
    }

    private static void show(Problem problem, Diagnostics found, Console console) {
        console.note(String.format(
                Locale.ROOT,
                "diagnostics: model %s, method %s, %d iterations, residual %.2e, %s",
                found.model(),
                found.method(),
                found.iterations(),
                found.residual(),
                surroundings(problem)));
        for (Diagnostics.Resolution body : found.bodies()) {
            console.note(
                    "diagnostics: body '" + body.id() + "', order " + body.order() + ", " + body.slices() + " slices");
        }
    }

    private static String surroundings(Problem problem) {
        if (problem.isFlat()) {
            return problem.ground().toString();
        }
        String ground = problem.ground().toString();
        // Terrain has no one level.
        return (problem.propagation().terrain().isPresent() ? ground.replaceFirst(" below z = .*", "") : ground) + ", "
                + problem.propagation().description();
    }

    private static void report(List<Finding> warnings, Problem problem, Console console) {
        for (Finding warning : warnings) {
            console.report(GroundOptions.advise(warning, problem));
        }
    }
}
