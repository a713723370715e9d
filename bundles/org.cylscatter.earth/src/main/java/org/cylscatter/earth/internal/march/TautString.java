package org.cylscatter.earth.internal.march;

/** A string pulled tight over some points from the first to the last, which is their upper convex hull. */
final class TautString {
    private TautString() {}

    /** Its z at each x, which rise. */
    static double[] over(double[] x, double[] z) {
        int[] corners = new int[x.length];
        int count = 0;
        for (int i = 0; i < x.length; i++) {
            while (count > 1
                    && slope(x, z, corners[count - 2], corners[count - 1]) <= slope(x, z, corners[count - 2], i)) {
                count--;
            }
            corners[count++] = i;
        }
        double[] string = z.clone();
        for (int corner = 1; corner < count; corner++) {
            int from = corners[corner - 1];
            double slope = slope(x, z, from, corners[corner]);
            for (int i = from + 1; i < corners[corner]; i++) {
                string[i] = z[from] + slope * (x[i] - x[from]);
            }
        }
        return string;
    }

    /** The same over a ground, between ends at their own z. */
    static double[] between(double[] x, double[] ground, double first, double last) {
        double[] z = ground.clone();
        z[0] = first;
        z[z.length - 1] = Math.max(last, z[z.length - 1]);
        return over(x, z);
    }

    static double slope(double[] x, double[] z, int from, int to) {
        return (z[to] - z[from]) / (x[to] - x[from]);
    }

    /** By how much its slope falls from end to end. */
    static double bend(double[] x, double[] string) {
        return slope(x, string, 0, 1) - slope(x, string, x.length - 2, x.length - 1);
    }
}
