package org.cylscatter.jobs.internal.kind;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.Footing;
import org.cylscatter.studies.StudyResult;

/** Looks under the points that a study lays out itself. */
final class SeaFloor {
    private static final int MOST_SAMPLES = 1000;

    private SeaFloor() {}

    /** A result with the warning that is due if the terrain under its points may be the sea's floor. */
    static StudyResult checked(
            StudyResult result, Problem problem, String name, int count, IntFunction<Vector3> point) {
        Terrain terrain = problem.propagation().terrain().orElse(null);
        if (terrain == null) {
            return result;
        }
        int samples = Math.min(count, MOST_SAMPLES);
        double lowest = IntStream.range(0, samples)
                .mapToObj(i -> point.apply((int) ((long) i * count / samples)))
                .mapToDouble(at -> terrain.findHeight(at.x(), at.y()).orElse(0))
                .min()
                .orElse(0);
        return Footing.checkGround(name, lowest)
                .map(warning -> result.withWarnings(List.of(warning)))
                .orElse(result);
    }
}
