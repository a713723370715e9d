package org.cylscatter.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Column;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Propagation;
import org.cylscatter.api.Terrain;
import org.cylscatter.api.Vector3;

/** A made-up terrain whose height depends on x alone, and paths along x. */
record Land(double spacing, DoubleUnaryOperator height) implements Terrain {
    static final Ground SOIL = Ground.dielectric(15, 0.005);
    static final Runnable NEVER = () -> {};

    static final Land LEVEL = new Land(500, x -> 0);

    /** Slopes of up to 0.14. */
    static final Land HILLS = new Land(50, x -> 25 * Math.sin(x / 400) + 7 * Math.sin(x / 130 + 1) + Math.sin(x / 47));

    /** A crest at x = 0 and z = 0. */
    static Land wedge(double slope) {
        return new Land(100, x -> -slope * Math.abs(x));
    }

    @Override
    public OptionalDouble findHeight(double x, double y) {
        double z = height.applyAsDouble(x);
        return Double.isNaN(z) ? OptionalDouble.empty() : OptionalDouble.of(z);
    }

    /** The point at a height (m) above it. */
    Vector3 above(double x, double metres) {
        return new Vector3(x, 0, height.applyAsDouble(x) + metres);
    }

    /** A column that stands on it. */
    Column tower(double x, double metres) {
        return Column.of(above(x, 0), above(x, metres).z());
    }

    static Problem problem(Propagation earth, double megahertz, Ground ground) {
        return Problem.of(List.of(), megahertz * 1e6).withGround(ground).withPropagation(earth);
    }

    /** Over it on a flat earth of its own. */
    Problem problem(double megahertz, Ground ground) {
        return problem(TerrainEarth.of(this), megahertz, ground);
    }

    static Leg leg(Problem problem, Vector3 end, Column column) {
        return problem.propagation().leg(LegRequest.of(problem, end, column), NEVER);
    }

    /** Those of its warnings that are about the way, and not about what the beams make of it. */
    static List<String> codes(Leg leg) {
        return leg.warnings().stream()
                .map(Finding::code)
                .filter(code -> !Codes.ALONG_PATH.equals(code))
                .toList();
    }

    /** Relative to the expected value, or to a floor that fills its nulls. */
    static void assertClose(Complex expected, Complex actual, double floor, double tolerance, String what) {
        assertEquals(0, actual.minus(expected).abs() / Math.max(floor, expected.abs()), tolerance, what);
    }
}
