package org.cylscatter.studies.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.PathSetup;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** What is found at each receiver. Each task writes the values of its own receivers alone. */
final class PathSamples {
    private static final double DEEP_DB = -100;

    /** A leg warns only if all its column is so deep. */
    private static final Finding DEEP_SHADOW = Finding.warning(
            Codes.DEEP_SHADOW,
            "The field in the shadow is over 100 dB under that of free space. Ways that are left out, such as scatter"
                    + " in the troposphere, carry more there, so the true field is stronger.");

    private static final Finding AT_SOURCE =
            Finding.warning("at-source", "A point is the transmitter itself, so its cells are empty.");

    private final Problem problem;
    private final PathSetup setup;
    private final Points points;
    private final double[] lengths;
    private final double[] levels;
    private final double[] phases;
    private final double[] clearances;
    private final List<List<Finding>> warnings;

    PathSamples(Problem problem, PathSetup setup) {
        this.problem = problem;
        this.setup = setup;
        points = setup.receivers();
        lengths = new double[points.size()];
        levels = each(i -> Double.NaN);
        phases = levels.clone();
        clearances = levels.clone();
        warnings = new ArrayList<>(Collections.nCopies(points.size(), List.of(AT_SOURCE)));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, points.size()).mapToDouble(value).toArray();
    }

    /** Each place has a leg of its own, so that its numbers do not depend on the others that are asked for. */
    void compute(Execution execution) {
        List<PathPlaces.Place> places = PathPlaces.of(problem, setup);
        execution.forEach("Following the paths", places.size(), (index, poll) -> store(places.get(index), poll));
    }

    private void store(PathPlaces.Place place, Runnable poll) {
        LegRequest request =
                LegRequest.of(problem, setup.transmitter(), place.column()).withOnly(setup.polarization());
        Leg leg = problem.propagation().leg(request, poll);
        PathProfile profile =
                new PathProfile(problem, setup.transmitter(), place.column().at(0));
        for (int i : place.points()) {
            poll.run();
            Complex factor = leg.factor(setup.polarization(), points.z(i));
            lengths[i] = request.distance(points.z(i));
            levels[i] = Decibels.ofAmplitude(factor.abs());
            phases[i] = Math.toDegrees(factor.phase());
            clearances[i] = profile.clearance(points.z(i));
            boolean deep = levels[i] < DEEP_DB
                    && clearances[i] < 0
                    && leg.warnings().stream().noneMatch(warning -> Codes.DEEP_SHADOW.equals(warning.code()));
            warnings.set(
                    i,
                    deep
                            ? Stream.concat(leg.warnings().stream(), Stream.of(DEEP_SHADOW))
                                    .toList()
                            : leg.warnings());
        }
    }

    /** The factors (dB); NaN at the transmitter. */
    double[] levels() {
        return levels.clone();
    }

    /** The table, its figures and its warnings. */
    StudyResult result(String title) {
        double wavenumber = FreeSpace.wavenumber(problem.frequency());
        Table table = Table.EMPTY
                .withNumbers("x", each(points::x))
                .withNumbers("y", each(points::y))
                .withNumbers("z", each(points::z))
                .withNumbers("ground_z", each(this::ground))
                .withNumbers("path_length_m", lengths)
                .withNumbers("factor_db", levels)
                .withNumbers("factor_deg", phases)
                .withNumbers("loss_db", each(i -> Decibels.ofAmplitude(2 * wavenumber * lengths[i]) - levels[i]))
                .withNumbers("fresnel_clearance", clearances)
                .withTexts("flags", warnings.stream().map(PathSamples::flags).toList());
        StudyResult result = StudyResult.of(title, "path", table).withWarnings(summary());
        DoubleSummaryStatistics known =
                Arrays.stream(levels).filter(Double::isFinite).summaryStatistics();
        return known.getCount() == 0
                ? result
                : result.withFigure("least_factor_db", known.getMin()).withFigure("greatest_factor_db", known.getMax());
    }

    private double ground(int point) {
        double z = problem.surfaceAt(points.x(point), points.y(point));
        return Double.isFinite(z) ? z : Double.NaN;
    }

    private static String flags(List<Finding> own) {
        return own.isEmpty() ? "" : own.stream().map(Finding::code).distinct().collect(Collectors.joining(" "));
    }

    /** One warning for each code, in the words of the first point that has it. */
    private List<Finding> summary() {
        Map<String, Finding> firsts = new LinkedHashMap<>();
        warnings.forEach(own -> own.forEach(warning -> firsts.putIfAbsent(warning.code(), warning)));
        return firsts.values().stream().map(this::counted).toList();
    }

    private Finding counted(Finding first) {
        int[] flagged = IntStream.range(0, points.size())
                .filter(i -> warnings.get(i).stream()
                        .anyMatch(warning -> warning.code().equals(first.code())))
                .toArray();
        return Finding.warning(
                first.code(),
                "At " + flagged.length + " of " + points.size() + " points, first at point " + (flagged[0] + 1) + ": "
                        + first.message());
    }
}
