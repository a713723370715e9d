package org.cylscatter.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;

/** The radar farm on one thread and on two, in turn in one warm JVM, which JMH's forks could not do. */
public final class SecondCore {
    private static final double FREQUENCY = 2.8e9;
    private static final int WARM_UPS = 2;
    private static final Dipole SOURCE = Dipole.electric(new Vector3(-12_000, 1000, 25), new Vector3(0, 1, 1));
    private static final Points ORBIT = Points.of(IntStream.range(0, 1000)
            .mapToDouble(i -> 2 * Math.PI * i / 1000)
            .mapToObj(angle -> new Vector3(8000 * Math.sin(angle), 8000 * Math.cos(angle), 300))
            .toList());

    /** In seconds. The solve is from the cylinders to their currents. */
    private record Times(double solve, double field) {}

    private SecondCore() {}

    /**
     * Prints a line for each pair: the solve's seconds on one thread and on two, and then the field's.
     *
     * @param args a table of x, y, height, radius and top radius under a heading, and the number of pairs
     */
    public static void main(String[] args) throws IOException {
        Problem farm = Problem.of(towers(Path.of(args[0])), FREQUENCY);
        for (int i = 0; i < WARM_UPS; i++) {
            time(farm, 2);
        }
        for (int pair = 0; pair < Integer.parseInt(args[1]); pair++) {
            boolean oneFirst = pair % 2 == 0;
            Times first = time(farm, oneFirst ? 1 : 2);
            Times second = time(farm, oneFirst ? 2 : 1);
            Times one = oneFirst ? first : second;
            Times two = oneFirst ? second : first;
            System.out.printf(Locale.ROOT, "%f %f %f %f%n", one.solve(), two.solve(), one.field(), two.field());
        }
    }

    private static Times time(Problem farm, int threads) {
        Execution execution = Execution.defaults().withParallelism(threads);
        // No run pays for the garbage of the one before.
        System.gc();
        long begun = System.nanoTime();
        Solution solution =
                ScattererModels.named("sliced").prepare(farm, execution).solve(SOURCE, execution);
        long solved = System.nanoTime();
        solution.fields(ORBIT, FieldQuery.SCATTERED, execution);
        return new Times((solved - begun) / 1e9, (System.nanoTime() - solved) / 1e9);
    }

    private static List<Cylinder> towers(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        List<Cylinder> towers = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Stream.of(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            towers.add(Cylinder.upright(
                    "T" + towers.size(),
                    new Vector3(row[0], row[1], 0),
                    RadiusProfile.tapered(row[2], row[3], row[4])));
        }
        return towers;
    }
}
