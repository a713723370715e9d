package org.cylscatter.solver.end;

import java.util.Arrays;
import org.cylscatter.numerics.BesselTable;

/** Bessel functions as the far field of a ring has them. */
public final class FarHarmonics {
    private FarHarmonics() {}

    /** J_n(x) from n = 0 up to an order, with what is too small to matter as zero. */
    public static double[] bessel(double x, int order) {
        BesselTable table = new BesselTable(Math.max(1e-30, x), order);
        double[] values = new double[order + 1];
        Arrays.setAll(values, n -> table.exponent(n) == 0 ? table.j(n) : 0);
        return values;
    }
}
