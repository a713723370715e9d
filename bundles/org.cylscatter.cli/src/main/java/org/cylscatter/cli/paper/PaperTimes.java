package org.cylscatter.cli.paper;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Series;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** The paper's radius study: one thread's processor time to the currents, and to the field at 1000 points. */
final class PaperTimes {
    private static final double[] RADII = {0.5, 1, 2, 3, 4, 5};

    /** The reference stops here, to keep the run short. */
    private static final double LARGEST_REFERENCE = 2;

    /** A quick call is repeated for this long, which is many ticks of any system's clock. */
    private static final double LEAST_SECONDS = 0.1;

    private record Timed<T>(T value, double seconds) {}

    private PaperTimes() {}

    static StudyResult of(Function<String, ScattererModel> models, Execution execution) {
        Execution alone = execution.withParallelism(1);
        double distance = PaperCase.distance(PaperCase.grid(1));
        Points cut = Points.of(Arrays.stream(PaperCase.steps(0.05, 179.95, 1000))
                .mapToObj(theta -> PaperCase.onMeridian(distance, theta))
                .toList());
        Table table = Table.EMPTY.withNumbers("radius", RADII);
        Chart chart = Chart.of(
                        Chart.Layout.CARTESIAN,
                        "Time to the currents (t_j) and to 1000 fields (t_e)",
                        "Radius (λ)",
                        "log10 of the processor time (s)")
                .withSubtitle("The 3 × 3 grid, on one thread");
        for (String name : List.of(PaperFields.REFERENCE, "sliced", PaperFields.PUBLISHED)) {
            ScattererModel model = models.apply(name);
            boolean slow = PaperFields.REFERENCE.equals(name);
            double[] currents = new double[RADII.length];
            double[] fields = new double[RADII.length];
            Arrays.fill(currents, Double.NaN);
            Arrays.fill(fields, Double.NaN);
            // The first pass of a fast model lets the compiler warm up.
            for (int pass = slow ? 1 : 0; pass < 2; pass++) {
                for (int i = 0; i < RADII.length && (!slow || RADII[i] <= LARGEST_REFERENCE); i++) {
                    Problem problem = PaperCase.problem(PaperCase.grid(RADII[i]));
                    Timed<Solution> solved =
                            time(() -> model.prepare(problem, alone).solve(PaperCase.WAVE, alone));
                    currents[i] = solved.seconds();
                    fields[i] = time(() -> solved.value().fields(cut, FieldQuery.SCATTERED, alone))
                            .seconds();
                }
            }
            table = table.withNumbers(name + "_tj_s", currents).withNumbers(name + "_te_s", fields);
            chart = chart.withSeries(curve(name + " t_j", currents)).withSeries(curve(name + " t_e", fields));
        }
        return StudyResult.of(chart.title(), "times", table).withChart("times", chart);
    }

    private static Series curve(String name, double[] seconds) {
        return Series.line(name, RADII, Arrays.stream(seconds).map(Math::log10).toArray());
    }

    private static <T> Timed<T> time(Supplier<T> work) {
        double start = now();
        for (int calls = 1; ; calls++) {
            T value = work.get();
            double spent = now() - start;
            if (spent >= LEAST_SECONDS) {
                return new Timed<>(value, spent / calls);
            }
        }
    }

    /** This thread's processor time (s), or the wall clock's where Java cannot tell it. */
    private static double now() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        boolean known = threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled();
        return 1e-9 * (known ? threads.getCurrentThreadCpuTime() : System.nanoTime());
    }
}
