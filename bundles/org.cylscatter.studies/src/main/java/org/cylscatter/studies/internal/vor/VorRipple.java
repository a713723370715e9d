package org.cylscatter.studies.internal.vor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Vector3;

/** Judges from the geometry, since aliased samples can look smooth, whether a path's points follow the ripple. */
final class VorRipple {
    /** Points per cycle at which a sine's crest is missed by at most 8%. */
    private static final double LEAST_PER_CYCLE = 8;

    /** Leaves a margin, as the finer path may meet a faster ripple between the present points. */
    private static final double ADVISED_PER_CYCLE = 10;

    /** A structure counts if it can move the bearing by this share of what the strongest can. */
    private static final double MATTERS = 0.1;

    private VorRipple() {}

    static Optional<Finding> warning(VorSignals signals, double frequency) {
        List<Vector3> ends = endsThatMatter(signals);
        VorPath path = signals.path();
        double wavenumber = FreeSpace.wavenumber(frequency);
        double fastest = 0;
        double widest = 0;
        for (int i = 1; i < path.size() && !ends.isEmpty(); i++) {
            Vector3 step = path.points().get(i).minus(path.points().get(i - 1));
            double length = step.norm();
            for (int point = i - 1; point <= i && length > 0; point++) {
                if (signals.hasValue(point)) {
                    double rate = rate(signals, point, step.times(1 / length), ends, wavenumber);
                    fastest = Math.max(fastest, rate);
                    widest = Math.max(widest, rate * length);
                }
            }
        }
        if (widest <= 2 * Math.PI / LEAST_PER_CYCLE) {
            return Optional.empty();
        }
        BigDecimal advised = twoDigits(2 * Math.PI / fastest / ADVISED_PER_CYCLE, RoundingMode.DOWN);
        BigDecimal count = twoDigits(path.flown(path.size() - 1) / advised.doubleValue() + 1, RoundingMode.UP);
        return Optional.of(Finding.warning(
                "coarse-path",
                "The path has as few as "
                        + twoDigits(2 * Math.PI / widest, RoundingMode.DOWN).toPlainString()
                        + " points to a cycle of the error's ripple, so peaks can be missed; envelope_deg bounds the"
                        + " ripple. A step of " + advised.toPlainString() + " m (" + count.toPlainString()
                        + " points) would do."));
    }

    private static List<Vector3> endsThatMatter(VorSignals signals) {
        List<VorStructure> structures = signals.structures();
        double strongest = IntStream.range(0, structures.size())
                .mapToDouble(i -> signals.contribution(i).envelope)
                .max()
                .orElse(0);
        return IntStream.range(0, structures.size())
                .filter(i -> signals.contribution(i).envelope > MATTERS * strongest)
                .mapToObj(structures::get)
                .flatMap(structure -> List.of(structure.foot(), structure.top()).stream())
                .toList();
    }

    /** How fast (rad/m) the fastest term turns along a heading: by its detour, and by the change of radial. */
    private static double rate(VorSignals signals, int point, Vector3 heading, List<Vector3> ends, double wavenumber) {
        VorPath path = signals.path();
        Vector3 here = path.points().get(point);
        Vector3 outward = here.minus(path.beacon());
        double direct = outward.dot(heading) / outward.norm();
        double detour = 0;
        for (Vector3 end : ends) {
            Vector3 ray = here.minus(end);
            double square = ray.dot(ray);
            if (square > 0) {
                detour = Math.max(detour, Math.abs(ray.dot(heading) / Math.sqrt(square) - direct));
            }
        }
        double turn = Math.abs(outward.cross(heading).z()) / Math.pow(path.distance(point), 2);
        return wavenumber * detour + signals.receiver().turnRate() * turn;
    }

    private static BigDecimal twoDigits(double value, RoundingMode rounding) {
        return new BigDecimal(value, new MathContext(2, rounding)).stripTrailingZeros();
    }
}
