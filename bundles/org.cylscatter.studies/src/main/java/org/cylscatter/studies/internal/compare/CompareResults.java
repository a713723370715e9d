package org.cylscatter.studies.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.CompareSetup;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.Limit;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;
import org.cylscatter.studies.internal.Units;

/** Turns two sampled fields into errors, their figures and the verdict. */
final class CompareResults {
    /** A field below this share of the peak is a null, up to rounding. */
    private static final double NULL = 1e-12;

    private CompareResults() {}

    static StudyResult of(ScattererModel model, Problem problem, CompareSetup setup, CompareSamples samples) {
        double peak =
                samples.compared().mapToDouble(i -> samples.reference[i]).max().orElse(0);
        if (peak == 0) {
            throw new InvalidInputException(Finding.error(
                    "nothing-compared",
                    "No point has a scattered field in both models; choose points outside the bodies and above the"
                            + " ground, and a source that lights a structure."));
        }
        Points points = setup.points();
        double[] delta = column(points, i -> level(samples.difference[i] / peak));
        double[] error = column(
                points,
                i -> samples.reference[i] > NULL * peak
                        ? 100 * samples.difference[i] / samples.reference[i]
                        : Double.NaN);
        Table table = Table.EMPTY
                .withNumbers("x", column(points, points::x))
                .withNumbers("y", column(points, points::y))
                .withNumbers("z", column(points, points::z))
                .withNumbers("model_db", column(points, i -> level(samples.model[i])))
                .withNumbers("reference_db", column(points, i -> level(samples.reference[i])))
                .withNumbers("delta_db", delta)
                .withNumbers("error_percent", error)
                .withTexts("warnings", samples.modelCodes)
                .withTexts("reference_warnings", samples.referenceCodes);
        String conditions = Units.frequency(problem.frequency()) + "; " + Units.conditions(model, problem)
                + "; reference " + setup.reference().name();
        StudyResult result = StudyResult.of("Comparison of two models: " + conditions, "points", table);
        IntPredicate flagged = i -> !samples.modelCodes.get(i).isEmpty();
        result = figures(result, "", samples.compared(), delta, error);
        result = figures(result, "unflagged_", samples.compared().filter(flagged.negate()), delta, error);
        result = figures(result, "flagged_", samples.compared().filter(flagged), delta, error);
        result = new CompareCharts(table, setup, model.name(), conditions).addTo(result);
        List<Finding> weak = weak(samples, peak, problem.tolerance());
        Optional<Limit> limit = limit(setup, delta, error);
        if (limit.isEmpty()) {
            return result.withWarnings(weak);
        }
        List<Doubt> doubts = new ArrayList<>();
        if (setup.errorLimitPercent().isPresent() && !weak.isEmpty()) {
            doubts.add(Doubt.of(
                    "weak-reference",
                    "At some points the reference is too weak for a local error.",
                    "Ask for a finer --accuracy, or give the limit in dB."));
        }
        return result.withWarnings(weak).withLimit(limit.get().withoutSite()).withDoubts(doubts);
    }

    /** Of two limits, the one that is nearer to being exceeded. */
    private static Optional<Limit> limit(CompareSetup setup, double[] delta, double[] error) {
        double worstDelta = greatest(delta);
        double worstError = greatest(error);
        double ofDelta = Math.pow(10, (worstDelta - setup.deltaLimitDb().orElse(Double.POSITIVE_INFINITY)) / 20);
        if (setup.errorLimitPercent().isPresent()
                && worstError / setup.errorLimitPercent().getAsDouble() >= ofDelta) {
            return Optional.of(Limit.atMost(
                    "the worst local error",
                    worstError,
                    setup.errorLimitPercent().getAsDouble(),
                    "%"));
        }
        return setup.deltaLimitDb().stream()
                .mapToObj(most -> Limit.atMostDecibels("the error over the peak", worstDelta, most, " dB"))
                .findFirst();
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElseThrow();
    }

    private static StudyResult figures(
            StudyResult result, String prefix, IntStream group, double[] delta, double[] error) {
        int[] members = group.toArray();
        StudyResult more = result.withFigure(prefix + "points", members.length);
        if (members.length == 0) {
            return more;
        }
        more = more.withFigure(
                prefix + "delta_db",
                Arrays.stream(members).mapToDouble(i -> delta[i]).max().orElseThrow());
        double[] errors = Arrays.stream(members)
                .mapToDouble(i -> error[i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (errors.length == 0) {
            return more;
        }
        return more.withFigure(
                        prefix + "median_error_percent",
                        (errors[(errors.length - 1) / 2] + errors[errors.length / 2]) / 2)
                .withFigure(prefix + "p95_error_percent", errors[(int) Math.ceil(95.0 * errors.length / 100) - 1])
                .withFigure(prefix + "worst_error_percent", errors[errors.length - 1]);
    }

    private static List<Finding> weak(CompareSamples samples, double peak, double tolerance) {
        long count = samples.compared()
                .filter(i -> samples.reference[i] < tolerance * peak)
                .count();
        return count == 0
                ? List.of()
                : List.of(Finding.warning(
                        "weak-reference",
                        "At " + count + " of " + samples.reference.length + " points the reference is below "
                                + Units.number(tolerance) + " of its peak, the accuracy asked for, so the local error"
                                + " there may be numerical; it is empty in an exact null. Ask for a finer accuracy."));
    }

    private static double level(double amplitude) {
        return Decibels.ofPower(amplitude * amplitude);
    }

    private static double[] column(Points points, IntToDoubleFunction value) {
        return IntStream.range(0, points.size()).mapToDouble(value).toArray();
    }
}
