package org.cylscatter.jobs.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.jobs.value.PointSource;
import org.cylscatter.jobs.value.Refusals;

/** Evenly spaced points up the axis of each body, at which a sampled field is needed. */
final class TowerPoints implements PointSource {
    private static final int LEAST_STEPS = 7;
    private static final double MOST_STEPS = 1e7;

    private record Axis(double x, double y, double bottom, double top) {
        Axis and(Axis other) {
            return new Axis(x, y, Math.min(bottom, other.bottom), Math.max(top, other.top));
        }
    }

    private final List<Axis> axes;
    private final double step;
    private int axis;
    private int sample;

    /** Points at most a step (m) apart, from the foot or the ground to the top. */
    TowerPoints(Problem problem, double step) {

        Map<List<Double>, Axis> byPlace = new LinkedHashMap<>();
        for (Cylinder cylinder : problem.cylinders()) {
            if (!cylinder.axis().equals(Vector3.UP)) {
                throw Refusals.invalid("'" + cylinder.id() + "' is not upright, so no column runs along it.");
            }
            Vector3 foot = cylinder.foot();
            double floor = problem.surfaceAt(foot.x(), foot.y());
            Axis next = new Axis(foot.x(), foot.y(), Math.max(floor, foot.z()), foot.z() + cylinder.length());
            if (next.top() > next.bottom()) {
                byPlace.merge(List.of(foot.x(), foot.y()), next, Axis::and);
            }
        }
        this.axes = List.copyOf(byPlace.values());
        this.step = step;
        if (axes.isEmpty()) {
            throw Refusals.invalid("No tower stands above the ground; check "
                    + (problem.propagation().terrain().isPresent() ? "their z against --terrain." : "--ground-level."));
        }
        if (step <= 0 || axes.stream().anyMatch(each -> each.top() - each.bottom() > MOST_STEPS * step)) {
            throw Refusals.invalid("The step is " + step + " m; give a larger one, such as 0.5.");
        }
    }

    @Override
    public Points next(int count) {
        List<Vector3> points = new ArrayList<>();
        while (points.size() < count && axis < axes.size()) {
            Axis at = axes.get(axis);
            double length = at.top() - at.bottom();
            int steps = (int) Math.max(LEAST_STEPS, Math.ceil(length / step));
            points.add(new Vector3(at.x(), at.y(), sample == steps ? at.top() : at.bottom() + length * sample / steps));
            if (sample++ == steps) {
                sample = 0;
                axis++;
            }
        }
        return Points.of(points);
    }

    @Override
    public double progress() {
        return (double) axis / axes.size();
    }
}
