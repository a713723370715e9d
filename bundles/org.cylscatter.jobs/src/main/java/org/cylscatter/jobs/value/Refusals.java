package org.cylscatter.jobs.value;

import org.cylscatter.api.Codes;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;

/** The errors that reading settings can give. */
public final class Refusals {
    /** Error: settings are missing or unknown, or do not go together. */
    public static final String USAGE = "usage";

    private Refusals() {}

    /** Settings that are missing or do not go together. */
    public static InvalidInputException usage(String message) {
        return new InvalidInputException(Finding.error(USAGE, message));
    }

    /** A value out of its range. */
    public static InvalidInputException invalid(String message) {
        return new InvalidInputException(Finding.error(Codes.INVALID_VALUE, message));
    }

    /** A part of the product that does not work. */
    public static ComputationException installation(String fault) {
        return new ComputationException(Finding.error("installation", fault + "; install cylscatter afresh."));
    }
}
