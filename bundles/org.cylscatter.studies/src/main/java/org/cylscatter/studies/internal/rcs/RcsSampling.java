package org.cylscatter.studies.internal.rcs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.StructureOutline;

/**
 * Finds the axes whose steps skip lobes. A lobe is one cycle of the phase between the scene's two ends, bounded here
 * from its width and its height, and needs two samples.
 */
final class RcsSampling {
    private final List<Finding> found = new ArrayList<>();
    private final double bearingStep;

    RcsSampling(RcsGrid grid) {
        Problem problem = grid.problems.get(0);
        List<Vector3> ends = new ArrayList<>();
        double radius = 0;
        double wires = 0;
        for (Cylinder body : problem.cylinders()) {
            ends.add(body.foot());
            ends.add(body.foot().plus(body.axis().times(body.length())));
            radius = Math.max(radius, body.profile().maxRadius());
            if (body.wires().isPresent()) {
                wires = StructureOutline.extremes(body)
                        .mapToDouble(end -> StructureOutline.levelDistance(end, body.foot()))
                        .reduce(wires, Math::max);
            }
        }
        double apart = widest(ends);
        double spread = apart + 2 * wires;
        double width = apart + 2 * Math.max(radius, wires);
        DoubleSummaryStatistics z = ends.stream().mapToDouble(Vector3::z).summaryStatistics();
        double height = problem.ground().kind() == Ground.Kind.NONE
                ? z.getMax() - z.getMin()
                : 2 * (z.getMax() - problem.ground().level());

        // The most by which two paths differ (m), and how fast that changes (m/rad).
        double path = 0;
        double perBearing = 0;
        double perElevation = 0;
        int ways = grid.isBistatic() ? 1 : 2;
        for (int row = 0; row < grid.directions(); row++) {
            Vector3 out = grid.receiver(row);
            Vector3 in = grid.transmitter(row);
            double level = Math.hypot(out.x(), out.y());
            // A round body looks the same to a monostatic radar from every side.
            perBearing = Math.max(perBearing, ways * level * (grid.isBistatic() ? width : spread));
            perElevation = Math.max(perElevation, ways * (height * level + width * Math.abs(out.z())));
            Vector3 both = in.plus(out);
            path = Math.max(path, width * Math.hypot(both.x(), both.y()) + height * Math.abs(both.z()));
        }
        double wavelength = FreeSpace.wavelength(
                Arrays.stream(grid.frequency.values()).max().orElseThrow());
        bearingStep = Math.toDegrees(wavelength / perBearing) / 2;
        check(grid, grid.bearing, bearingStep, found);
        check(grid, grid.elevation, Math.toDegrees(wavelength / perElevation) / 2, found);
        check(grid, grid.frequency, FreeSpace.LIGHT_SPEED / path / 2, found);
    }

    List<Finding> warnings() {
        return found;
    }

    /** The widest step in bearing (degrees) that skips no lobe; infinite if there are none. */
    double bearingStep() {
        return bearingStep;
    }

    private static double widest(List<Vector3> points) {
        double square = 0;
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                double dx = points.get(i).x() - points.get(j).x();
                double dy = points.get(i).y() - points.get(j).y();
                square = Math.max(square, dx * dx + dy * dy);
            }
        }
        return Math.sqrt(square);
    }

    private static void check(RcsGrid grid, RcsGrid.Axis axis, double needed, List<Finding> found) {
        double step = axis.widestStep();
        if (step > needed) {
            double advised = new BigDecimal(needed, new MathContext(2, RoundingMode.DOWN)).doubleValue();
            found.add(Finding.warning(
                    "undersampled",
                    "Steps of " + words(grid, axis, step) + " in " + axis.name() + " skip lobes of the pattern. Each"
                            + " row is right, but the peak may be missed and the curve between rows means nothing."
                            + " Take steps of " + words(grid, axis, advised) + " or less"
                            + (axis.equals(grid.elevation)
                                    ? "."
                                    : ", or read incoherent_rcs_dbsm for the mean level.")));
        }
    }

    private static String words(RcsGrid grid, RcsGrid.Axis axis, double step) {
        return axis.equals(grid.frequency) ? Units.frequency(step) : Units.number(step) + " degrees";
    }
}
