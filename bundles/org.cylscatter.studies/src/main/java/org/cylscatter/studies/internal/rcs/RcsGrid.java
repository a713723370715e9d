package org.cylscatter.studies.internal.rcs;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.RcsSetup;
import org.cylscatter.studies.internal.Units;

/** The rows of a cross section sweep: bearings inside elevations inside frequencies. */
final class RcsGrid {
    /** One of the three things that can be swept, whose value changes every {@code stride} rows. */
    static final class Axis {
        private final String name;
        private final double[] values;
        private final int stride;

        Axis(String name, double[] values, int stride) {
            this.name = name;
            this.values = values;
            this.stride = stride;
        }

        String name() {
            return name;
        }

        int size() {
            return values.length;
        }

        double[] values() {
            return values.clone();
        }

        int index(int row) {
            return row / stride % values.length;
        }

        double at(int row) {
            return values[index(row)];
        }

        double least() {
            return Arrays.stream(values).min().orElseThrow();
        }

        double most() {
            return Arrays.stream(values).max().orElseThrow();
        }

        double nearest(double value) {
            return Arrays.stream(values)
                    .reduce((a, b) -> Math.abs(a - value) <= Math.abs(b - value) ? a : b)
                    .orElseThrow();
        }

        double widestStep() {
            return IntStream.range(1, values.length)
                    .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                    .max()
                    .orElse(0);
        }

        boolean isEven() {
            double step = (values[values.length - 1] - values[0]) / (values.length - 1);
            return IntStream.range(1, values.length)
                    .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < 1e-3 * Math.abs(step));
        }
    }

    final Axis bearing;
    final Axis elevation;
    final Axis frequency;
    final RcsSetup setup;
    final List<Problem> problems;

    RcsGrid(Problem problem, RcsSetup setup) {
        this.setup = setup;
        problems = setup.band().map(band -> band.problems(problem)).orElse(List.of(problem));
        bearing = new Axis("bearing", setup.bearingsDegrees(), 1);
        elevation = new Axis("elevation", setup.elevationsDegrees(), bearing.size());
        frequency = new Axis(
                "frequency",
                problems.stream().mapToDouble(Problem::frequency).toArray(),
                bearing.size() * elevation.size());
    }

    /** The problem at the highest frequency, where lobes are narrowest and flashes brightest. */
    Problem highest() {
        return Collections.max(problems, Comparator.comparingDouble(Problem::frequency));
    }

    int directions() {
        return bearing.size() * elevation.size();
    }

    int rows() {
        return directions() * frequency.size();
    }

    List<Axis> swept() {
        return List.of(bearing, elevation, frequency).stream()
                .filter(axis -> axis.size() > 1)
                .toList();
    }

    boolean isBistatic() {
        return setup.transmitterBearingDegrees().isPresent();
    }

    /** The unit vector towards the receiver. */
    Vector3 receiver(int row) {
        return Units.towards(bearing.at(row), elevation.at(row));
    }

    /** The unit vector towards the transmitter. */
    Vector3 transmitter(int row) {
        return Units.towards(
                setup.transmitterBearingDegrees().orElse(bearing.at(row)),
                setup.transmitterElevationDegrees().orElse(elevation.at(row)));
    }
}
