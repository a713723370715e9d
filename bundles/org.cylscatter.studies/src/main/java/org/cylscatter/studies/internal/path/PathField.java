package org.cylscatter.studies.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Decibels;
import org.cylscatter.studies.PathSetup;
import org.cylscatter.studies.Raster;

/** The factor over range and height along one profile, as a grid whose x is in km and whose y holds the bulge. */
final class PathField {
    /** The steps along the way. The first and the last cell have their centres on its ends. */
    static final int STEPS = 360;

    /**
     * The steps between which columns share a march. One for all would carry the steep waves of the nearest column all
     * the way, at several times the cost.
     */
    private static final int[] STRETCHES = {STEPS, STEPS / 3, STEPS / 9, STEPS / 27, 0};

    private static final int ROWS = 240;

    /** A wave and its image in phase. */
    private static final double TOP_DB = 6;

    private final Problem problem;
    private final PathSetup setup;
    private final PathProfile profile;
    private final Vector3 way;
    private final double[] heights;
    private final double cell;

    /** One beam at a point, with the sine of its elevation. */
    private record Arrival(Complex factor, double sine) {}

    /** To a place, between two heights (m) of the chart. */
    PathField(Problem problem, PathSetup setup, PathProfile profile, Vector3 to, double bottom, double top) {
        this.problem = problem;
        this.setup = setup;
        this.profile = profile;
        way = to.minus(setup.transmitter());
        cell = (top - bottom) / ROWS;
        heights = IntStream.range(0, ROWS)
                .mapToDouble(row -> bottom + (row + 0.5) * (top - bottom) / ROWS)
                .toArray();
    }

    /** The grid, with its scale down to a level (dB). */
    Raster raster(double least, Execution execution) {
        double[] levels = new double[(STEPS + 1) * ROWS];
        execution.forEach("Finding the field for the picture", STRETCHES.length - 1, (index, poll) -> {
            int first = STRETCHES[index + 1] + 1;
            List<LegRequest> requests = IntStream.rangeClosed(first, STRETCHES[index])
                    .mapToObj(this::request)
                    .toList();
            List<Leg> legs = problem.propagation().legs(requests, poll);
            for (int i = 0; i < legs.size(); i++) {
                poll.run();
                store(first + i, requests.get(i), legs.get(i), levels);
            }
        });
        for (int first = 0; first < levels.length; first += STEPS + 1) {
            levels[first] = levels[first + 1];
        }
        double[] ranges = new double[STEPS + 1];
        Arrays.setAll(ranges, i -> profile.range() / 1000 * i / STEPS);
        return Raster.sequential("Field over that of free space (dB)", ranges, heights, levels, least, TOP_DB);
    }

    private void store(int step, LegRequest request, Leg leg, double[] levels) {
        double bulge = profile.bulge((double) step / STEPS);
        Column column = request.column();
        for (int row = 0; row < ROWS; row++) {
            // A cell under the ground is hidden by it, or shows at its edge what lies just above.
            double z = column.nearest(Math.max(heights[row] - bulge, column.bottom() + cell / 2));
            levels[row * (STEPS + 1) + step] = Decibels.ofPower(power(request, leg, z));
        }
    }

    private LegRequest request(int step) {
        double share = (double) step / STEPS;
        Vector3 at = setup.transmitter().plus(way.times(share));
        double foot = Math.max(problem.surfaceAt(at.x(), at.y()), heights[0] - profile.bulge(share));
        double top = Math.max(foot, heights[ROWS - 1] - profile.bulge(share));
        return LegRequest.of(problem, setup.transmitter(), Column.of(new Vector3(at.x(), at.y(), foot), top))
                .withOnly(setup.polarization());
    }

    /**
     * The mean of |F|&sup2; over a cell: lobes that are finer than it fade, where samples of them would make a moire.
     */
    private double power(LegRequest request, Leg leg, double z) {
        double wavenumber = FreeSpace.wavenumber(problem.frequency());
        double straight = request.distance(z);
        double[] parts = new double[4];
        int first = 2 * setup.polarization().ordinal();
        double climb = (z - setup.transmitter().z()) / request.range() * profile.range() / STEPS;
        double blur = wavenumber * wavenumber * (cell * cell + climb * climb) / 6;
        List<Arrival> arrivals = new ArrayList<>();
        double power = 0;
        for (Beam beam : leg.beams()) {
            if (z < beam.lowest() || z >= beam.highest()) {
                continue;
            }
            beam.weights(z, parts);
            Vector3 ray = request.column().at(z).minus(beam.apparentEnd());
            double length = ray.norm();
            Complex factor = new Complex(parts[first], parts[first + 1])
                    .times(Complex.polar(straight / length, wavenumber * (straight - length)));
            double sine = ray.z() / length;
            power += factor.times(factor.conjugate()).re();
            for (Arrival other : arrivals) {
                double beat = blur * (sine - other.sine()) * (sine - other.sine());
                power += 2 * factor.times(other.factor().conjugate()).re() * Math.exp(-beat * beat);
            }
            arrivals.add(new Arrival(factor, sine));
        }
        return Math.max(0, power);
    }
}
