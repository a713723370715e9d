package org.cylscatter.importers.internal.pattern;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The gains (dBi) round one circle, by an angle from -180 up to 180 degrees. */
final class Cut {
    /** In decibels: what a half-wave dipole gains over an isotropic antenna. */
    static final double DIPOLE = 2.15;

    private final NavigableMap<Double, Double> gains = new TreeMap<>();

    /** Of two gains at one angle, as at a step of an envelope, the higher counts. */
    void put(double degrees, double gain) {
        gains.merge(degrees - 360 * Math.floor((degrees + 180) / 360) + 0.0, gain, Math::max);
    }

    boolean isEmpty() {
        return gains.isEmpty();
    }

    double peak() {
        return Collections.max(gains.values());
    }

    double[] angles() {
        return gains.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] gains(double offset) {
        return gains.values().stream().mapToDouble(gain -> gain + offset).toArray();
    }

    /** The gain at any angle, straight in decibels between its neighbours on the circle. */
    double at(double degrees) {
        Map.Entry<Double, Double> below = gains.floorEntry(degrees);
        Map.Entry<Double, Double> above = gains.higherEntry(degrees);
        double from = below == null ? gains.lastKey() - 360 : below.getKey();
        double to = above == null ? gains.firstKey() + 360 : above.getKey();
        double low = (below == null ? gains.lastEntry() : below).getValue();
        double high = (above == null ? gains.firstEntry() : above).getValue();
        return low + (high - low) * (degrees - from) / (to - from);
    }

    /**
     * The same cut with a step of a degree at most, if it goes round; makers give envelopes by a few corners, between
     * which they are straight in decibels.
     */
    Cut filled() {
        Cut filled = new Cut();
        filled.gains.putAll(gains);
        boolean round = gains.lastKey() - gains.firstKey() > 180;
        for (int degrees = -180; degrees < 180; degrees++) {
            if (round || degrees > gains.firstKey() && degrees < gains.lastKey()) {
                filled.put(degrees, at(degrees));
            }
        }
        return filled;
    }

    /** The half from straight down to straight up. */
    Cut front() {
        Cut front = new Cut();
        front.gains.putAll(gains.subMap(-90.0, true, 90.0, true));
        return front;
    }

    /** The most (dB) by which left and right differ, where either is within 15 dB of the peak. */
    double asymmetry() {
        double floor = peak() - 15;
        return gains.entrySet().stream()
                .filter(gain -> gain.getValue() > floor)
                .mapToDouble(gain -> Math.abs(gain.getValue() - at(-gain.getKey())))
                .max()
                .orElse(0);
    }
}
