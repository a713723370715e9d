package org.cylscatter.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A source's field as a problem's {@link Propagation} carries it, without the bodies. Models light the bodies with it.
 *
 * @since 1.2
 */
public final class IncidentField implements Illumination {
    /** A point this near (m) to a cylinder's axis lies on it. */
    private static final double ON_AXIS = 1e-6;

    private record Served(Cylinder cylinder, Leg leg) {}

    private final Problem problem;
    private final Illumination source;
    private final boolean carried;

    /** The upright cylinders by their x, and the others. */
    private final NavigableMap<Double, List<Served>> upright = new TreeMap<>();

    private final List<Served> tilted = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    private IncidentField(Problem problem, Illumination source) {
        this.problem = problem;
        this.source = source;
        carried = !source.includesGround() && !problem.isFlat();
    }

    /**
     * Finds the legs to a problem's cylinders. A source that {@linkplain Illumination#includesGround() holds the
     * ground} is left as it is.
     *
     * @throws InvalidInputException if the source has no {@link Illumination#origin()} and the ground is not flat
     */
    public static IncidentField of(Problem problem, Illumination source, Execution execution) {
        IncidentField field = new IncidentField(problem, source);
        if (field.carried) {
            field.light(execution);
        }
        return field;
    }

    private Vector3 end() {
        return source.origin()
                .orElseThrow(() -> new InvalidInputException(Finding.error(
                        Codes.UNSUPPORTED,
                        "A plane wave, or another source that stands nowhere, has no range, so it cannot be carried"
                                + " over the " + problem.propagation().description()
                                + ". Put an antenna or a dipole at its place, or use the flat earth.")));
    }

    private void light(Execution execution) {
        Vector3 end = end();
        Map<String, Column> byId = Column.serving(problem);
        List<Column> columns = byId.values().stream().distinct().toList();
        Map<Column, Leg> legs = new ConcurrentHashMap<>();
        execution.forEach(
                "Finding the ways to the structures",
                columns.size(),
                (i, poll) -> legs.put(columns.get(i), leg(end, columns.get(i), poll)));
        Map<String, Finding> first = new LinkedHashMap<>();
        Map<String, Set<String>> concerned = new HashMap<>();
        for (Cylinder cylinder : problem.cylinders()) {
            Leg leg = Objects.requireNonNull(legs.get(Objects.requireNonNull(byId.get(cylinder.id()))));
            List<Served> like = cylinder.isCoupled()
                    ? upright.computeIfAbsent(cylinder.foot().x(), x -> new ArrayList<>())
                    : tilted;
            like.add(new Served(cylinder, leg));
            for (Finding warning : leg.warnings()) {
                first.putIfAbsent(warning.code(), warning);
                concerned
                        .computeIfAbsent(warning.code(), code -> new LinkedHashSet<>())
                        .add(cylinder.structure());
            }
        }
        first.forEach((code, warning) -> {
            List<String> names = List.copyOf(Objects.requireNonNull(concerned.get(code)));
            String more = names.size() > 1 ? " and " + (names.size() - 1) + " more" : "";
            warnings.add(Finding.warning(code, "On the way to '" + names.get(0) + "'" + more + ": " + warning.message())
                    .about(names));
        });
    }

    private Leg leg(Vector3 end, Column column, Runnable poll) {
        return problem.propagation().leg(LegRequest.of(problem, end, column).withSource(source), poll);
    }

    /** The reasons to doubt the legs to the cylinders. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** The waves at a point (m), on a body or anywhere else. */
    public List<Wave> wavesAt(Vector3 point) {
        return wavesAt(point, problem.frequency());
    }

    @Override
    public List<Wave> wavesAt(Vector3 point, double frequency) {
        Require.that(frequency == problem.frequency(), "The frequency", frequency, "that of the field's problem");
        Served served = carried ? servedAt(point) : null;
        return served == null
                ? receivedAt(point, warning -> {}, () -> {})
                : served.leg().wavesAt(point);
    }

    /**
     * The waves at a point (m) of a structure that reaches out from the axis of one of the problem's upright cylinders,
     * as a mast's guys do. A field that is known on that axis alone is carried out from it, at the point's height.
     */
    public List<Wave> wavesBeside(Cylinder cylinder, Vector3 point) {
        if (!isOnAxesOnly()) {
            return wavesAt(point);
        }
        Vector3 foot = cylinder.foot();
        double z = Math.max(foot.z(), Math.min(foot.z() + cylinder.length(), point.z()));
        Vector3 onAxis = new Vector3(foot.x(), foot.y(), z);
        Served served = carried ? servedAt(onAxis) : null;
        return served != null
                ? served.leg().wavesAt(point)
                : wavesAt(onAxis).stream()
                        .map(wave -> moved(wave, point.minus(onAxis)))
                        .toList();
    }

    /** A wave some way (m) from where it is known, with its front kept and each polarisation turned with its ray. */
    private Wave moved(Wave wave, Vector3 offset) {
        double k = FreeSpace.wavenumber(problem.frequency());
        double distance = wave.sourceDistance();
        Vector3 ray = wave.direction().plus(offset.times(1 / distance));
        // The path's growth, in a form that holds for a plane wave too.
        double further = offset.dot(ray.plus(wave.direction())) / (1 + ray.norm());
        Complex factor = Complex.polar(1 / ray.norm(), -k * further);
        ComplexVector3 electric = ComplexVector3.ZERO;
        for (Polarization each : Polarization.values()) {
            Complex amplitude = wave.electric().dot(each.unitVector(wave.direction()));
            electric = electric.plus(ComplexVector3.of(each.unitVector(ray), amplitude.times(factor)));
        }
        return Wave.of(ray, electric).withSourceDistance(distance * ray.norm());
    }

    /** The waves at a receiver (m) by its own leg, whose warnings are handed on; {@code poll} may throw to stop. */
    public List<Wave> receivedAt(Vector3 point, Consumer<Finding> doubts, Runnable poll) {
        if (source.includesGround()) {
            return source.wavesAt(point, problem.frequency());
        }
        if (!carried) {
            return FlatGround.wavesAt(source, point, problem.ground(), problem.frequency());
        }
        Leg leg = leg(end(), Column.of(point), poll);
        leg.warnings().forEach(doubts);
        return leg.wavesAt(point);
    }

    private @Nullable Served servedAt(Vector3 point) {
        for (List<Served> abreast :
                upright.subMap(point.x() - ON_AXIS, point.x() + ON_AXIS).values()) {
            Served found = holding(abreast, point);
            if (found != null) {
                return found;
            }
        }
        return holding(tilted, point);
    }

    private static @Nullable Served holding(List<Served> candidates, Vector3 point) {
        for (Served each : candidates) {
            Vector3 offset = point.minus(each.cylinder().foot());
            double along = Math.max(
                    0,
                    Math.min(
                            each.cylinder().length(), offset.dot(each.cylinder().axis())));
            if (offset.minus(each.cylinder().axis().times(along)).norm() < 2 * ON_AXIS) {
                return each;
            }
        }
        return null;
    }

    @Override
    public boolean includesGround() {
        return true;
    }

    @Override
    public boolean isOnAxesOnly() {
        return carried || source.isOnAxesOnly();
    }
}
