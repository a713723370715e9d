package org.cylscatter.importers.internal.track;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.cylscatter.importers.PointsReader;
import org.cylscatter.importers.internal.table.TablePointsReader;

/** The points of a track that has been read whole. */
final class HeldPoints implements PointsReader {
    private final double[] coordinates;
    private final double[] times;
    private final List<Finding> warnings;
    private int from;
    private int to;

    HeldPoints(double[] coordinates, double[] times, List<Finding> warnings) {
        this.coordinates = coordinates;
        this.times = times;
        this.warnings = warnings;
    }

    @Override
    public Points next(int count) {
        TablePointsReader.requireBatch(count);
        from = to;
        to += Math.min(count, times.length - from);
        return Points.ofCoordinates(Arrays.copyOfRange(coordinates, 3 * from, 3 * to), to - from);
    }

    @Override
    public double[] times() {
        return Arrays.copyOfRange(times, from, to);
    }

    @Override
    public List<Finding> warnings() {
        return warnings;
    }

    @Override
    public double progress() {
        return (double) to / times.length;
    }

    @Override
    public boolean isGeographic() {
        return true;
    }

    @Override
    public void close() {
        // The file was closed when it had been read.
    }
}
