package org.cylscatter.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.io.Quantities;
import org.cylscatter.studies.Band;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what is solved, by which model and on how many threads. */
final class ModelOptions {
    private static final int MAX_THREADS = 4096;

    @Option(
            names = "--frequency",
            required = true,
            paramLabel = "F",
            description = "With its unit, as in 113MHz or 2.8GHz. For rcs and link also FROM:TO:STEP.")
    private String frequency = "";

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "sliced (the default, for real sites), fullwave (exact and slow), uniform (the paper's"
                    + " finite cylinders), po (physical optics, uncoupled) or infinite (two-dimensional).")
    private @Nullable String model;

    @Mixin
    private GroundOptions ground = new GroundOptions();

    @Option(names = "--no-coupling", description = "Let each body scatter as if it stood alone.")
    private boolean uncoupled;

    @Option(
            names = "--diagnostics",
            description =
                    "Show the solver's iterations and residual, and each body's order and slices, on standard error.")
    private boolean diagnostics;

    @Option(
            names = "--accuracy",
            paramLabel = "E",
            description = "The numerical error aimed at, relative to the peak field, from 1e-8 to 0.1. Default: "
                    + Problem.DEFAULT_TOLERANCE + ".")
    private @Nullable String accuracy;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one for each core.")
    private @Nullable String threads;

    /** The frequencies, one or many. */
    Band band() {
        return Values.of("--frequency", frequency, text -> {
            Range range = Range.parse(text, Quantities::frequency);
            if (range.size() > Band.MOST_FREQUENCIES) {
                throw Failures.invalid("'" + text + "' has over 100,000 frequencies; take a larger step.");
            }
            Band band = Band.of(IntStream.range(0, (int) range.size())
                    .mapToDouble(range::get)
                    .toArray());
            return ground.isStated() ? band.withGround(ground::at) : band;
        });
    }

    /** The problem, still without its cylinders, for a command that takes one frequency. */
    Problem problem() {
        if (frequency.contains(":")) {
            throw Failures.usage("--frequency: only rcs and link take a range; give one, or sweep it in a study file.");
        }
        return firstProblem();
    }

    /** The same at the first of the frequencies. */
    Problem firstProblem() {
        double hertz = Values.of("--frequency", frequency, text -> Range.parse(text, Quantities::frequency)
                .get(0));
        Problem free = Problem.of(List.of(), hertz).withCoupling(!uncoupled);
        Ground under = ground.at(hertz);
        Problem problem = ground.isStated() ? free.withGround(under) : free;
        return accuracy == null
                ? problem
                : Values.of("--accuracy", accuracy, text -> problem.withTolerance(Quantities.number(text)));
    }

    ScattererModel model(Services services) {
        return model == null
                ? services.best(ScattererModel.class)
                : ScattererModels.named(model, services.all(ScattererModel.class));
    }

    Execution execution(Console console) {
        Execution execution = Execution.defaults().withProgress(console.progress());
        return threads == null
                ? execution
                : execution.withParallelism(
                        Values.of("--threads", threads, text -> (int) Values.count(text, 1, MAX_THREADS)));
    }

    /** Prepares a problem and shows the warnings on it. */
    PreparedScene prepare(ScattererModel chosen, Problem problem, Execution execution, Console console) {
        PreparedScene prepared = chosen.prepare(problem, execution);
        report(prepared.warnings(), problem, console);
        return prepared;
    }

    /** The warnings on a source's pattern, and on one that holds a ground's reflection when no ground is named. */
    List<Finding> warningsOn(Illumination illumination) {
        if (illumination instanceof Antenna antenna) {
            return antenna.pattern().warnings();
        }
        if (illumination.includesGround() && !ground.isStated()) {
            return List.of(Finding.warning(
                    "no-ground",
                    "The source's field holds the ground's reflection, but the scattered waves meet no ground. Name"
                            + " one with --ground, or write --ground none."));
        }
        return List.of();
    }

    /** Solves for one illumination, and shows the warnings and, if asked, the diagnostics. */
    Solution solve(PreparedScene prepared, Illumination illumination, Execution execution, Console console) {
        Solution solution = prepared.solve(illumination, execution);
        Diagnostics found = solution.diagnostics();
        report(found.warnings(), prepared.problem(), console);
        if (diagnostics) {
            show(prepared.problem(), found, console);
        }
        return solution;
    }

    /** The model of a study, which shows the diagnostics of its first solve if they are asked for. */
    ScattererModel watched(Services services, Console console) {
        ScattererModel chosen = model(services);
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
                problem.ground()));
        for (Diagnostics.Resolution body : found.bodies()) {
            console.note(
                    "diagnostics: body '" + body.id() + "', order " + body.order() + ", " + body.slices() + " slices");
        }
    }

    private static void report(List<Finding> warnings, Problem problem, Console console) {
        for (Finding warning : warnings) {
            console.report(GroundOptions.advise(warning, problem.cylinders()));
        }
    }
}
