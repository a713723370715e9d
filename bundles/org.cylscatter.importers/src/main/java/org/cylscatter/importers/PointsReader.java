package org.cylscatter.importers;

import java.util.List;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Points;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The points of a file, batch by batch; those of a table in memory that does not grow with it. For one thread at a
 * time.
 */
@ProviderType
public interface PointsReader extends AutoCloseable {
    /**
     * The next points (m) in the file's order: as many as asked for, fewer at the end, then an empty batch.
     *
     * @param count 1 or more
     * @throws org.cylscatter.api.InvalidInputException with the file and line of a wrong row, or if the file has no
     *     points at all
     */
    Points next(int count);

    /** The share of the file that has been read, from 0 to 1; 0 throughout if its size is not known. */
    double progress();

    /** Whether the file gives longitudes and latitudes, from which x and y are computed. */
    boolean isGeographic();

    /** The times of the last batch's points, in seconds since 1970 (UTC), with NaN where the file gives none. */
    double[] times();

    /** What was assumed about the file. They are known as soon as it is open. */
    List<Finding> warnings();

    @Override
    void close();
}
