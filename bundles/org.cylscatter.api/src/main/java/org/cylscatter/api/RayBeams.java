package org.cylscatter.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Follows each ray up a column. Where rays come, go or jump, the column is halved until each part is smooth. */
final class RayBeams {
    private static final int LEAST_SAMPLES = 5;
    private static final int MOST_SAMPLES = 33;

    /** The halvings that place the edge of a shadow, to about a thousandth of the column. */
    private static final int MOST_HALVINGS = 10;

    /** A polynomial through every other sample that is this close leaves the one through all far closer. */
    private static final double FINEST = 1e-5;

    private final LegRequest request;
    private final DoubleFunction<List<Ray>> rays;
    private final List<Beam> beams = new ArrayList<>();

    private RayBeams(LegRequest request, DoubleFunction<List<Ray>> rays) {
        this.request = request;
        this.rays = rays;
    }

    static List<Beam> of(LegRequest request, DoubleFunction<List<Ray>> rays) {
        RayBeams found = new RayBeams(request, rays);
        Column column = request.column();
        found.cover(column.bottom(), column.top(), column.top() > column.bottom() ? 0 : MOST_HALVINGS);
        return List.copyOf(found.beams);
    }

    private void cover(double low, double high, int halvings) {
        double middle = (low + high) / 2;
        if (halvings == MOST_HALVINGS) {
            add(List.of(rays.apply(middle)), low, high);
            return;
        }
        List<List<Ray>> samples = List.of();
        for (int count = LEAST_SAMPLES; count <= MOST_SAMPLES; count = 2 * count - 1) {
            List<List<Ray>> finer = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                boolean known = i % 2 == 0 && !samples.isEmpty();
                finer.add(known ? samples.get(i / 2) : rays.apply(low + (high - low) * i / (count - 1)));
            }
            samples = finer;
            if (!areAlike(samples)) {
                break;
            }
            if (add(samples, low, high)) {
                return;
            }
        }
        cover(low, middle, halvings + 1);
        cover(middle, high, halvings + 1);
    }

    private static boolean areAlike(List<List<Ray>> samples) {
        List<Ray> first = samples.get(0);
        for (List<Ray> other : samples) {
            if (other.size() != first.size()) {
                return false;
            }
            for (int i = 0; i < first.size(); i++) {
                if (other.get(i).isReflected() != first.get(i).isReflected()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds a beam for each ray, if the samples resolve them all. */
    private boolean add(List<List<Ray>> samples, double low, double high) {
        Column column = request.column();
        List<Ray> middle = samples.get(samples.size() / 2);
        Vector3[] ends = new Vector3[middle.size()];
        Samples[] weights = new Samples[middle.size()];
        double peak = 0;
        double error = 0;
        for (int ray = 0; ray < ends.length; ray++) {
            ends[ray] = Beam.behind(column.at((low + high) / 2), middle.get(ray));
            weights[ray] = weights(samples, ray, ends[ray], low, high);
            peak = Math.max(peak, weights[ray].peak());
            error = Math.max(error, weights[ray].halvingError());
        }
        if (error > Math.max(FINEST, request.tolerance()) * peak) {
            return false;
        }
        for (int ray = 0; ray < ends.length; ray++) {
            beams.add(new Beam(
                    ends[ray],
                    Turn.of(middle.get(ray)),
                    weights[ray],
                    weights[ray].bandwidth(peak),
                    low == column.bottom() ? Double.NEGATIVE_INFINITY : low,
                    high == column.top() ? Double.POSITIVE_INFINITY : high));
        }
        return true;
    }

    private Samples weights(List<List<Ray>> samples, int index, Vector3 end, double low, double high) {
        Samples weights = new Samples(samples.size() == 1 ? (low + high) / 2 : low, high, samples.size());
        for (int i = 0; i < samples.size(); i++) {
            Ray ray = samples.get(i).get(index);
            double distance = request.column().at(weights.height(i)).minus(end).norm();
            Complex excess = Complex.polar(distance / ray.length(), request.wavenumber() * (distance - ray.length()));
            weights.set(i, Polarization.V, request.weighted(ray, Polarization.V).times(excess));
            weights.set(i, Polarization.H, request.weighted(ray, Polarization.H).times(excess));
        }
        return weights;
    }
}
