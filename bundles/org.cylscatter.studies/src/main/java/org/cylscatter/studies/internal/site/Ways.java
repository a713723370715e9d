package org.cylscatter.studies.internal.site;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.cylscatter.api.Beam;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Ray;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;

/** What the studies ask of a problem's propagation. */
public final class Ways {
    private Ways() {}

    /** A point, lifted onto the ground if it lies under it. */
    public static Vector3 exposed(Problem problem, Vector3 point) {
        double surface = problem.surfaceAt(point.x(), point.y());
        return point.z() < surface ? new Vector3(point.x(), point.y(), surface) : point;
    }

    /** The straight line from one point to another, each direction in the frame of its own place. */
    public static Ray straight(Problem problem, Vector3 from, Vector3 to) {
        Vector3 end = exposed(problem, to);
        return LegRequest.of(problem, exposed(problem, from), Column.of(end)).straightRay(end.z());
    }

    /** Where a source seems to be as seen from a point: once for each wave that arrives, the most direct first. */
    public static List<Vector3> seen(Problem problem, Vector3 source, Vector3 point, Runnable poll) {
        LegRequest request = LegRequest.of(problem, exposed(problem, source), Column.of(exposed(problem, point)));
        return problem.propagation().leg(request.withOnly(Polarization.H), poll).beams().stream()
                .map(Beam::apparentEnd)
                .toList();
    }

    /** A problem whose legs are found in another way, on the same earth. */
    public static Problem rerouted(Problem problem, BiFunction<LegRequest, Runnable, Leg> legs) {
        return problem.withPropagation(new Rerouted(problem.propagation(), legs));
    }

    /**
     * Refuses any propagation but the flat one, for a study whose radar is infinitely far away.
     *
     * @param study its name
     */
    public static void requireFlat(Problem problem, String study) {
        if (!problem.isFlat()) {
            throw new InvalidInputException(Finding.error(
                    Codes.UNSUPPORTED,
                    "The study " + study + " has a plane wave, which has no range, so it takes no "
                            + problem.propagation().description() + ". Drop --earth, --k-factor and --terrain, or use"
                            + " 'field' with the radar at its place."));
        }
    }

    private record Rerouted(Propagation earth, BiFunction<LegRequest, Runnable, Leg> finder) implements Propagation {
        @Override
        public Leg leg(LegRequest request, Runnable poll) {
            return finder.apply(request, poll);
        }

        @Override
        public String description() {
            return earth.description();
        }

        @Override
        public double earthRadius() {
            return earth.earthRadius();
        }

        @Override
        public Optional<Terrain> terrain() {
            return earth.terrain();
        }

        @Override
        public boolean isCostly() {
            return earth.isCostly();
        }
    }
}
