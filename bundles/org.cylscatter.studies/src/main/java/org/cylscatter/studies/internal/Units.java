package org.cylscatter.studies.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.Decibels;

/** Cross sections, directions and the words for a study's conditions. */
public final class Units {

    private Units() {}

    /** The radar cross section (dBsm) of a far-field amplitude (V) under a wave of 1 V/m. */
    public static double dbsm(Complex amplitude) {
        return Decibels.ofPower(4 * Math.PI * amplitude.abs() * amplitude.abs());
    }

    /** The unit vector towards a compass bearing and an elevation. */
    public static Vector3 towards(double bearingDeg, double elevationDeg) {
        double bearing = Math.toRadians(bearingDeg);
        double elevation = Math.toRadians(elevationDeg);
        double level = Math.cos(elevation);
        return new Vector3(level * Math.sin(bearing), level * Math.cos(bearing), Math.sin(elevation));
    }

    /** A number to at most six digits, for people. */
    public static String number(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    /** A finite number to three digits, for a message. */
    public static String rounded(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    /** The first few of some names, in quotes. */
    public static String names(List<String> names) {
        int shown = Math.min(3, names.size());
        return "'" + String.join("', '", names.subList(0, shown)) + "'"
                + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
    }

    /** A frequency (Hz) with its unit. */
    public static String frequency(double hertz) {
        return hertz >= 1e9 ? number(hertz / 1e9) + " GHz" : number(hertz / 1e6) + " MHz";
    }

    /** The model and the ground, for a chart's subtitle. */
    public static String conditions(ScattererModel model, Problem problem) {
        Ground ground = problem.ground();
        String over =
                switch (ground.kind()) {
                    case NONE -> "free space";
                    case PERFECT_CONDUCTOR -> "conducting ground";
                    default ->
                        "ground of εr " + number(ground.permittivity()) + " and " + number(ground.conductivity())
                                + " S/m";
                };
        return "model " + model.name() + ", " + over
                + (problem.isFlat() ? "" : ", " + problem.propagation().description())
                + (problem.coupled() ? "" : ", no coupling");
    }

    /** Refuses a value of a setup. */
    public static void require(boolean holds, String what, double value, String wanted) {
        if (!holds) {
            throw new InvalidInputException(
                    Finding.error(Codes.INVALID_VALUE, what + " is " + value + "; it must be " + wanted + "."));
        }
    }

    /** Keeps a public limit from being a constant, which a host's compiler would copy and a release could not raise. */
    public static int limit(int value) {
        return value;
    }
}
