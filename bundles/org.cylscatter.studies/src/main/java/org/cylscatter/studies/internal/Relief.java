package org.cylscatter.studies.internal;

import org.cylscatter.api.Problem;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;
import org.cylscatter.studies.Series;

/** Puts a problem's terrain into charts. Without terrain they stay as they are. */
public final class Relief {
    /** More than a picture has pixels across. */
    private static final int STATIONS = 2001;

    private Relief() {}

    /** A plan with the relief under it. */
    public static Chart under(Chart plan, Problem problem) {
        return problem.propagation().terrain().map(plan::withRelief).orElse(plan);
    }

    /**
     * A vertical section with the ground's profile, which has gaps where it is not known.
     *
     * @param section its x is the distance (m) on the plane from the first point towards the second, and its y is z
     * @param margin how far (m) the chart reaches beyond each point
     */
    public static Chart section(Chart section, Problem problem, Vector3 from, Vector3 to, double margin) {
        return problem.propagation()
                .terrain()
                .map(terrain -> section.withSeries(profile(terrain, from, to, margin)))
                .orElse(section);
    }

    private static Series profile(Terrain terrain, Vector3 from, Vector3 to, double margin) {
        Vector3 way = to.minus(from);
        double length = Math.hypot(way.x(), way.y());
        double[] distances = new double[STATIONS];
        double[] heights = new double[STATIONS];
        for (int i = 0; i < STATIONS; i++) {
            distances[i] = (length + 2 * margin) * i / (STATIONS - 1) - margin;
            double share = length > 0 ? distances[i] / length : 0;
            heights[i] = terrain.findHeight(from.x() + share * way.x(), from.y() + share * way.y())
                    .orElse(Double.NaN);
        }
        return Series.filled("Ground", distances, heights);
    }
}
