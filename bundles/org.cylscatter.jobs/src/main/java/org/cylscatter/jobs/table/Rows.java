package org.cylscatter.jobs.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.cylscatter.api.Codes;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Finding;

/** A block of a table's rows in some format, gathered in memory. Not thread-safe. */
public interface Rows {
    /** The shortest decimal that reads back as this value, which must be finite. */
    static String decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new ComputationException(
                    Finding.error(Codes.NOT_FINITE, "A result is " + value + ", so the table cannot be trusted."));
        }
        return value == 0 ? "0.0" : NumberOutput.toString(value, true);
    }

    Rows number(double value);

    Rows text(String value);

    /** Adds a cell with no value. */
    Rows empty();

    Rows endRow();

    byte[] toBytes();
}
