package org.cylscatter.importers.internal.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.cylscatter.importers.internal.place.ProjectedSystem;

/** A file whose header has been read. It holds no cells and no open handle. */
interface ElevationFile {
    Path path();

    Lattice lattice();

    /**
     * The coordinate system that it states itself.
     *
     * @param named gives the system of an EPSG code, a PROJ string or a WKT
     * @throws InvalidInputException if it states one that is not known
     */
    Optional<ProjectedSystem> system(Function<String, ProjectedSystem> named);

    /** What its numbers mean. */
    Coding coding();

    /** The width, in cells, of the windows that it reads at least cost. */
    int windowColumns();

    /** Their height. */
    int windowRows();

    /** The numbers of a window as stored, row by row. For one thread at a time. */
    double[] read(Window window) throws IOException;
}
