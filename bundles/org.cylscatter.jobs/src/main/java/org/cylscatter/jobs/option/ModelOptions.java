package org.cylscatter.jobs.option;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.io.Quantities;
import org.cylscatter.jobs.Arguments;
import org.cylscatter.jobs.Parameter;
import org.cylscatter.jobs.ParameterGroup;
import org.cylscatter.jobs.value.Range;
import org.cylscatter.jobs.value.Refusals;
import org.cylscatter.jobs.value.Values;
import org.cylscatter.studies.Band;
import org.jspecify.annotations.Nullable;

/** The options that say what is solved, and by which model. */
public final class ModelOptions {

    /** The frequency, which is shown before all else. */
    public static final Parameter FREQUENCY = Parameter.of(
                    "frequency", "F", "With its unit, as in 113MHz or 2.8GHz. For rcs and link also FROM:TO:STEP.")
            .asRequired()
            .withStart("113MHz");

    private static final Parameter MODEL = Parameter.of(
                    "model",
                    "NAME",
                    "sliced (the default, for real sites), fullwave (exact and slow), uniform (the paper's"
                            + " finite cylinders), po (physical optics, uncoupled) or infinite (two-dimensional).")
            .withModelChoices();

    private static final Parameter NO_COUPLING = Parameter.flag(
                    "no-coupling", "Let each body scatter as if it stood alone.")
            .withGroup(ParameterGroup.MORE);

    private static final Parameter ACCURACY = Parameter.of(
                    "accuracy",
                    "E",
                    "The numerical error aimed at, relative to the peak field, from 1e-8 to 0.1. Default: "
                            + Problem.DEFAULT_TOLERANCE + ".")
            .withGroup(ParameterGroup.MORE);

    /** The settings but for the frequency, in the order in which they are shown. */
    public static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(MODEL), GroundOptions.PARAMETERS, List.of(NO_COUPLING, ACCURACY))
            .flatMap(List::stream)
            .toList();

    private final String frequency;
    private final GroundOptions ground;
    private final @Nullable String model;
    private final boolean uncoupled;
    private final @Nullable String accuracy;

    /** Takes their values. */
    public ModelOptions(Arguments arguments) {
        frequency = arguments.text(FREQUENCY).orElseThrow();
        model = arguments.text(MODEL).orElse(null);
        uncoupled = arguments.flag(NO_COUPLING);
        accuracy = arguments.text(ACCURACY).orElse(null);
        ground = new GroundOptions(arguments);
    }

    /** Takes the values of a study that has only the frequency and the ground among its settings. */
    public static ModelOptions ofGroundAlone(Arguments arguments) {
        Map<String, List<String>> values = new HashMap<>();
        for (Parameter parameter : GroundOptions.PARAMETERS) {
            values.put(parameter.key(), arguments.texts(parameter));
        }
        values.put(FREQUENCY.key(), arguments.texts(FREQUENCY));
        return new ModelOptions(Arguments.of(
                "", Stream.concat(Stream.of(FREQUENCY), PARAMETERS.stream()).toList(), values));
    }

    /** The frequencies, one or many. */
    public Band band() {
        return Values.of("--frequency", frequency, text -> {
            Range range = Range.parse(text, Quantities::frequency);
            if (range.size() > Band.MOST_FREQUENCIES) {
                throw Refusals.invalid("'" + text + "' has over 100,000 frequencies; take a larger step.");
            }
            Band band = Band.of(IntStream.range(0, (int) range.size())
                    .mapToDouble(range::get)
                    .toArray());
            return ground.isStated() ? band.withGround(ground::at) : band;
        });
    }

    /** The problem, still without its cylinders, for a command that takes one frequency. */
    public Problem problem() {
        if (frequency.contains(":")) {
            throw Refusals.usage("--frequency: only rcs and link take a range; give one, or sweep it in a study file.");
        }
        return firstProblem();
    }

    /** The same at the first of the frequencies. */
    public Problem firstProblem() {
        double hertz = Values.of("--frequency", frequency, text -> Range.parse(text, Quantities::frequency)
                .get(0));
        Problem free = Problem.of(List.of(), hertz).withCoupling(!uncoupled);
        Ground under = ground.at(hertz);
        Problem problem = ground.isStated() ? free.withGround(under) : free;
        return accuracy == null
                ? problem
                : Values.of("--accuracy", accuracy, text -> problem.withTolerance(Quantities.number(text)));
    }

    public ScattererModel model(ServiceLookup services) {
        return model == null
                ? services.best(ScattererModel.class)
                : ScattererModels.named(model, services.all(ScattererModel.class));
    }

    /** The warnings on a source's pattern, and on one that holds a ground's reflection when no ground is named. */
    public List<Finding> warningsOn(Illumination illumination) {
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
}
