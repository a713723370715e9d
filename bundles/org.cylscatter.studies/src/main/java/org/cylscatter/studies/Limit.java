package org.cylscatter.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.studies.internal.Units;

/** A user's limit, and the value that a study found for the same quantity. */
public final class Limit {
    private final String quantity;
    private final double value;
    private final double limit;
    private final String unit;

    /** The decibels for a tenfold amplitude: 20, -20 for a ratio to the echoes, and 0 if it is not in decibels. */
    private final int decibels;

    private final Map<String, Double> shares;
    private final boolean ofSite;

    private Limit(
            String quantity,
            double value,
            double limit,
            String unit,
            int decibels,
            Map<String, Double> shares,
            boolean ofSite) {
        Units.require(Double.isFinite(value), "The value of " + quantity, value, "a finite number");
        Units.require(Double.isFinite(limit), "The limit on " + quantity, limit, "a finite number");
        this.quantity = quantity;
        this.value = value;
        this.limit = limit;
        this.unit = unit;
        this.decibels = decibels;
        this.shares = shares;
        this.ofSite = ofSite;
    }

    /**
     * The most that is allowed of a quantity that grows as the echoes' amplitude does.
     *
     * @param quantity its name within a sentence, such as "the peak error"
     * @param unit as it follows a number, with any space before it
     */
    public static Limit atMost(String quantity, double value, double limit, String unit) {
        return new Limit(quantity, value, limit, unit, 0, Map.of(), true);
    }

    /** The same for the echoes' level in decibels. */
    public static Limit atMostDecibels(String quantity, double value, double limit, String unit) {
        return new Limit(quantity, value, limit, unit, 20, Map.of(), true);
    }

    /** The least that is allowed of a signal's ratio to the echoes, in decibels. */
    public static Limit atLeastDecibels(String quantity, double value, double limit, String unit) {
        return new Limit(quantity, value, limit, unit, -20, Map.of(), true);
    }

    /**
     * This limit with the amplitude of each structure's own echo, to any scale, by which a doubt on some is weighed.
     */
    public Limit withShares(Map<String, Double> amplitudes) {
        return new Limit(quantity, value, limit, unit, decibels, new LinkedHashMap<>(amplitudes), ofSite);
    }

    /** This limit as one on the models and not on the real site, so that no warning counts as a doubt by itself. */
    public Limit withoutSite() {
        return new Limit(quantity, value, limit, unit, decibels, shares, false);
    }

    /** The value as an amplitude: itself, or 10<sup>&plusmn;value/20</sup> with the sign by which more is worse. */
    public double amplitude() {
        return amplitudeOf(value);
    }

    double allowedAmplitude() {
        return amplitudeOf(limit);
    }

    private double amplitudeOf(double number) {
        return decibels == 0 ? number : Math.pow(10, number / decibels);
    }

    double valueOf(double amplitude) {
        return decibels == 0 ? amplitude : decibels * Math.log10(amplitude);
    }

    boolean isExceeded() {
        return decibels < 0 ? value < limit : value > limit;
    }

    boolean isOfSite() {
        return ofSite;
    }

    /** The part of the amplitude that is due to some structures; all of it if that is not known. */
    double share(List<String> structures) {
        double all =
                shares.values().stream().mapToDouble(share -> share * share).sum();
        double theirs = structures.stream()
                .mapToDouble(name -> Math.pow(shares.getOrDefault(name, 0.0), 2))
                .sum();
        return structures.isEmpty() || all == 0 ? 1 : Math.sqrt(theirs / all);
    }

    /** As in "the peak error is 0.2° against at most 1°". */
    String comparison() {
        String found = words(value);
        // Rounding must not hide which side of the limit it is on.
        return quantity + " is " + (found.equals(words(limit)) ? Units.number(value) + unit : found) + " against at "
                + (decibels < 0 ? "least " : "most ") + Units.number(limit) + unit;
    }

    String words(double number) {
        return Units.rounded(number) + unit;
    }
}
