package org.cylscatter.studies;

/** Levels as the tables hold them. */
public final class Decibels {
    /** Stands for a level of zero, since a table holds no infinity. */
    public static final double FLOOR = -300;

    private Decibels() {}

    /** 10 log10 of a ratio of powers, and no less than the floor. */
    public static double ofPower(double ratio) {
        return Math.max(FLOOR, 10 * Math.log10(ratio));
    }

    /** 20 log10 of a ratio of amplitudes, and no less than the floor. */
    public static double ofAmplitude(double ratio) {
        return Math.max(FLOOR, 20 * Math.log10(ratio));
    }
}
