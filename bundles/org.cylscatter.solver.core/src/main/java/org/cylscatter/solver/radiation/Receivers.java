package org.cylscatter.solver.radiation;

/**
 * A block of points outside all bodies.
 *
 * @param count how many
 * @param x their x, in an array that may be longer
 * @param y their y
 * @param z their z
 * @param far whether they are unit vectors towards infinity, where the field times r exp(jr) is wanted
 * @param magnetic whether H is wanted beside E
 */
public record Receivers(int count, double[] x, double[] y, double[] z, boolean far, boolean magnetic) {
    /** The number of field components wanted. */
    public int components() {
        return magnetic ? 6 : 3;
    }

    /** Their mirror images in a level plane. */
    public Receivers mirrored(double level) {
        double[] images = new double[count];
        for (int i = 0; i < count; i++) {
            images[i] = far ? -z[i] : 2 * level - z[i];
        }
        return new Receivers(count, x, y, images, far, magnetic);
    }
}
