package org.cylscatter.numerics;

import org.apache.commons.math3.special.Erf;

/** The error function, for windows that fade smoothly. */
public final class ErrorFunction {
    private ErrorFunction() {}

    /** erfc(x). */
    public static double complement(double x) {
        return x < -6 ? 2 : x > 6 ? 0 : Erf.erfc(x);
    }
}
