package org.cylscatter.cli.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Points;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Raster;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.Table;

/** The moduli of the coefficients of each cylinder's outgoing waves, from its two-dimensional field on a circle. */
public final class PaperHarmonics {
    private static final int ORDER = 30;
    private static final int SAMPLES = 128;

    /** So far out, the modulus of H_n is that of its asymptote to within 1e-7 at every order shown. */
    private static final double RADIUS = 10_000;

    private PaperHarmonics() {}

    public static StudyResult of(ScattererModel infinite, List<Cylinder> cylinders, Execution execution) {
        Solution solution = infinite.prepare(PaperCase.problem(cylinders).withTolerance(1e-6), execution)
                .solve(PaperCase.WAVE, execution);
        double[] orders = PaperCase.steps(-ORDER, ORDER, 2 * ORDER + 1);
        double hankel = Math.sqrt(2 / (Math.PI * 2 * Math.PI * RADIUS));
        Table table = Table.EMPTY.withNumbers("n", orders);
        DoubleStream.Builder all = DoubleStream.builder();
        for (Cylinder cylinder : cylinders) {
            Points circle = Points.of(IntStream.range(0, SAMPLES)
                    .mapToObj(i ->
                            cylinder.foot().plus(new Vector3(Math.cos(angle(i)), Math.sin(angle(i)), 0).times(RADIUS)))
                    .toList());
            Fields own = Objects.requireNonNull(solution.fieldsByStructure(circle, FieldQuery.SCATTERED, execution)
                    .get(cylinder.structure()));
            double[] moduli = Arrays.stream(orders)
                    .map(order -> harmonic(own, order).abs() / hankel)
                    .toArray();
            table = table.withNumbers(cylinder.id(), moduli);
            Arrays.stream(moduli).forEach(all);
        }
        double[] values = all.build().toArray();
        double[] numbers =
                IntStream.rangeClosed(1, cylinders.size()).asDoubleStream().toArray();
        Chart chart = Chart.of(Chart.Layout.CARTESIAN, "Harmonic coefficients of the random set", "Order n", "Cylinder")
                .withRaster(Raster.sequential(
                        "Modulus of the coefficient",
                        orders,
                        numbers,
                        values,
                        0,
                        Arrays.stream(values).max().orElseThrow()));
        return StudyResult.of(chart.title(), "harmonics", table).withChart("harmonics", chart);
    }

    private static Complex harmonic(Fields circle, double order) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < SAMPLES; i++) {
            sum = sum.plus(circle.electric(i).z().times(Complex.polar(1.0 / SAMPLES, -order * angle(i))));
        }
        return sum;
    }

    private static double angle(int sample) {
        return 2 * Math.PI * sample / SAMPLES;
    }
}
