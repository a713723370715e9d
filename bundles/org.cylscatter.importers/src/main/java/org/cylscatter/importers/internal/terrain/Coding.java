package org.cylscatter.importers.internal.terrain;

/**
 * How a file's numbers become heights.
 *
 * @param noData the number that it declares for a void, or NaN
 * @param ceiling the largest number of its type if that is a usual mark of a void, or NaN
 * @param unit the metres in its unit of height, or NaN if it states none
 */
record Coding(double noData, double ceiling, double scale, double offset, double unit) {
    /** In metres: below the deepest trench, and above the highest peak. */
    private static final double LOWEST = -11_000;

    private static final double HIGHEST = 9000;

    /** No measured height is so small and not zero, but a float whose bytes were swapped often is. */
    private static final double TINY = 1e-30;

    /** What files write for a void, often without saying so. */
    private static final float[] MARKS = {-999, -999.9f, -999.99f, -8888, -9999, -9999.9f, -9999.99f, -32_767, -32_768};

    /** Numbers that are heights as they stand. */
    static Coding plain(double noData, double unit) {
        return new Coding(noData, Double.NaN, 1, 0, unit);
    }

    /** This coding with a unit (m), unless it has its own. */
    Coding orUnit(double metres) {
        return Double.isNaN(unit) ? new Coding(noData, ceiling, scale, offset, metres) : this;
    }

    /** The height (m) that a number stands for; NaN for a void. */
    double height(double stored) {
        double height = (stored * scale + offset) * unit;
        boolean garbled = stored != 0 && Math.abs(stored) < TINY;
        return stored != noData && !garbled && height > LOWEST && height < HIGHEST && !isMark(stored)
                ? height
                : Double.NaN;
    }

    /** A file that packs its heights round an offset, and declares its void, uses every other number. */
    private boolean isMark(double stored) {
        if (stored > MARKS[0] && stored != ceiling || offset != 0 && !Double.isNaN(noData)) {
            return false;
        }
        for (float mark : MARKS) {
            if ((float) stored == mark) {
                return true;
            }
        }
        return stored == ceiling;
    }
}
