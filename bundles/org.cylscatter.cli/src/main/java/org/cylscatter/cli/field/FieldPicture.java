package org.cylscatter.cli.field;

import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Chart;

/** Gathers a picture of a field as its points stream by, in memory that does not grow with their number. */
public interface FieldPicture {
    String LEVEL = "|E| (dB V/m)";

    /** Takes the next point and the level (dB V/m) there, which is NaN if it has no value. */
    void add(Vector3 point, double level);

    Chart chart(String title);
}
