package org.cylscatter.solver.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Echo;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Ray;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;

/** Gives each structure's field the geometry of the shortest path by way of its axis. */
final class Echoes {
    private Echoes() {}

    private record Stretch(String structure, Vector3 middle, Vector3 axis, double half) {}

    private record Path(Vector3 point, Vector3 incoming, double length) {}

    private record Contribution(
            String structure,
            Vector3 point,
            Vector3 incoming,
            Vector3 outgoing,
            double delay,
            ComplexVector3 electric,
            ComplexVector3 magnetic)
            implements Echo {}

    static List<Echo> at(
            Vector3 receiver, Problem problem, BodyLayout layout, IncidentField incident, Map<String, Fields> fields) {
        Map<String, Path> shortest = new HashMap<>();
        double k = layout.wavenumber();
        List<Stretch> stretches = new ArrayList<>();
        for (Body body : layout.bodies()) {
            for (Segment segment : body.segments()) {
                Vector3 middle = new Vector3(body.x(), body.y(), (segment.bottom() + segment.top()) / 2).times(1 / k);
                String structure = layout.structures().get(segment.structure());
                stretches.add(new Stretch(structure, middle, Vector3.UP, segment.length() / (2 * k)));
            }
        }
        List<Cylinder> others = new ArrayList<>(layout.lone());
        problem.cylinders().stream()
                .filter(cylinder -> cylinder.wires().isPresent())
                .forEach(others::add);
        for (Cylinder lone : others) {
            double half = lone.length() / 2;
            stretches.add(
                    new Stretch(lone.structure(), lone.foot().plus(lone.axis().times(half)), lone.axis(), half));
        }
        for (Stretch stretch : stretches) {
            incident.wavesAt(stretch.middle()).stream()
                    .min(Comparator.comparingDouble(Wave::sourceDistance))
                    .map(wave -> path(wave, stretch, seen(problem, receiver, stretch.middle())))
                    .ifPresent(path ->
                            shortest.merge(stretch.structure(), path, (a, b) -> a.length() <= b.length() ? a : b));
        }
        List<Echo> echoes = new ArrayList<>();
        fields.forEach((structure, field) -> {
            if (!field.hasValue(0)) {
                throw new InvalidInputException(Finding.error(
                        Codes.INVALID_VALUE,
                        "The receiver " + receiver + " is inside a body or under the ground; move it."));
            }
            Path path = shortest.get(structure);
            if (path != null) {
                Vector3 outgoing = seen(problem, receiver, path.point())
                        .minus(path.point())
                        .unit();
                double delay = path.length() / FreeSpace.LIGHT_SPEED;
                echoes.add(new Contribution(
                        structure,
                        path.point(),
                        path.incoming(),
                        outgoing,
                        delay,
                        field.electric(0),
                        field.magnetic(0)));
            }
        });
        return List.copyOf(echoes);
    }

    /** Where a receiver lies in the frame of a point, whose z is up there: on a round earth it has sunk. */
    private static Vector3 seen(Problem problem, Vector3 receiver, Vector3 from) {
        if (problem.isFlat()) {
            return receiver;
        }
        Vector3 point = new Vector3(from.x(), from.y(), Math.max(from.z(), problem.surfaceAt(from.x(), from.y())));
        Ray straight = LegRequest.of(problem, receiver, Column.of(point)).straightRay(point.z());
        return point.minus(straight.arrival().times(straight.length()));
    }

    /** Unrolled about the axis the path is a straight line; if that misses the segment, it turns at the nearer end. */
    private static Path path(Wave wave, Stretch stretch, Vector3 receiver) {
        Vector3 d = wave.direction();
        Vector3 axis = stretch.axis();
        Vector3 middle = stretch.middle();
        Vector3 onward = receiver.minus(middle);
        double aside = onward.cross(axis).norm();
        double radial = d.cross(axis).norm();
        double rise = (onward.dot(axis) * radial - d.dot(axis) * aside)
                / Math.max(1e-12, radial + aside / wave.sourceDistance());
        Vector3 point = middle.plus(axis.times(Math.max(-stretch.half(), Math.min(stretch.half(), rise))));
        double second = receiver.minus(point).norm();
        if (Double.isInfinite(wave.sourceDistance())) {
            return new Path(point, d, d.dot(point) + second);
        }
        Vector3 first = point.minus(middle).plus(d.times(wave.sourceDistance()));
        return new Path(point, first.unit(), first.norm() + second);
    }
}
