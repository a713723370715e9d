package org.cylscatter.jobs.value;

import org.cylscatter.api.Points;
import org.cylscatter.importers.PointsReader;

/** Receivers, batch by batch. */
public interface PointSource extends AutoCloseable {
    /** The next points: as many as asked for, fewer at the end, then none. */
    Points next(int count);

    /** The share handed out so far, from 0 to 1; 0 throughout if it is not known. */
    double progress();

    @Override
    default void close() {}

    /** The points of a file. */
    static PointSource of(PointsReader reader) {
        return new PointSource() {
            @Override
            public Points next(int count) {
                return reader.next(count);
            }

            @Override
            public double progress() {
                return reader.progress();
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }
}
