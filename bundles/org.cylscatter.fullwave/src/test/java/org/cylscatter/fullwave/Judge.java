package org.cylscatter.fullwave;

import static org.cylscatter.fullwave.Bodies.ANY;
import static org.cylscatter.fullwave.Bodies.direction;
import static org.cylscatter.fullwave.Bodies.scattered;
import static org.cylscatter.fullwave.Checks.electric;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;

/** The model sliced beside the exact one, under one source. */
record Judge(Solution truth, Solution fast) {
    static final ScattererModel SLICED = ScattererModels.named("sliced");

    static Judge of(Problem problem, Illumination source) {
        return new Judge(Bodies.solve(problem, source), SLICED.prepare(problem).solve(source));
    }

    /** Under plane waves from an elevation in degrees, which share one factorisation. */
    static Map<Polarization, Judge> ofPlaneWaves(Problem problem, double elevation) {
        PreparedScene exact = Bodies.MODEL.prepare(problem);
        PreparedScene fast = SLICED.prepare(problem);
        Map<Polarization, Judge> judges = new EnumMap<>(Polarization.class);
        for (Polarization polarization : Polarization.values()) {
            PlaneWave wave = PlaneWave.of(direction(0, -elevation), polarization);
            judges.put(polarization, new Judge(exact.solve(wave), fast.solve(wave)));
        }
        return judges;
    }

    /** Points that wind round the origin at a distance, between two elevations in degrees. */
    static List<Vector3> belt(double distance, double lowest, double highest) {
        int count = 60;
        return IntStream.range(0, count)
                .mapToObj(i -> direction(137.5 * i, lowest + (highest - lowest) * i / (count - 1))
                        .times(distance))
                .toList();
    }

    Errors at(List<Vector3> points) {
        return Errors.of(scattered(truth, points), scattered(fast, points));
    }

    Errors magneticAt(List<Vector3> points) {
        FieldQuery query = FieldQuery.SCATTERED.withMagnetic();
        return Errors.of(
                Checks.magnetic(truth.fields(Points.of(points), query)),
                Checks.magnetic(fast.fields(Points.of(points), query)));
    }

    Errors towards(List<Vector3> directions) {
        return Errors.of(
                electric(truth.farField(Points.of(directions), ANY)),
                electric(fast.farField(Points.of(directions), ANY)));
    }
}
