package org.cylscatter.solver.harmonic;

import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.numerics.BesselTable;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Words;

/** Where to cut the series of harmonics. */
public final class Orders {
    private Orders() {}

    /** The most that a body of this kρ R gets. At the finest tolerance the largest needs 220 past its size. */
    public static int most(double x) {
        return Math.max(2000, (int) x) + 400;
    }

    /** The order past which a far source's terms are below {@code error} on the surface: about x + c x^(1/3). */
    public static int forSize(double x, double error) {
        return forSource(x, Double.POSITIVE_INFINITY, error);
    }

    /**
     * The same for the waves from a neighbour, or more than {@link #most} if they are too close. The images of two
     * circles in each other close in on a point inside the neighbour, which acts as the nearest source.
     *
     * @param x kρ R of the body
     * @param other kρ R of the neighbour
     * @param distance kρ times the distance between the axes
     */
    public static int forNeighbour(double x, double other, double distance, double error) {
        double gap = distance - x - other;
        double root = Math.sqrt(gap * (gap + 2 * other) * (gap + 2 * x) * (distance + x + other));
        // On a thin body the transverse fields are 1 / x times the terms that describe them.
        double finer = error * Math.min(1, x);
        return forSource(x, (distance * distance + x * x - other * other + root) / (2 * distance), finer);
    }

    /** The error for a pair that needs more than {@link #most}. */
    public static Finding tooClose(Body a, Body b, int most) {
        double gap = (a.distanceTo(b) - a.maxRadius() - b.maxRadius()) / a.maxRadius();
        return Finding.error(
                Codes.TOO_LARGE,
                "The gap between '" + a.id() + "' and '" + b.id() + "' is "
                        + Words.number(gap) + " of the first's radius, which takes more than " + most
                        + " harmonics. Widen the gap, replace both by one body, or switch the coupling off.");
    }

    /** The order for a line source at a distance from the axis, whose terms fall as H_n(distance) / H_n(x). */
    public static int forSource(double x, double distance, double error) {
        double wanted = -Math.log(error);
        int low = (int) x + 1;
        int high = most(x) + 1;
        if (distance > 2 * x + 2 * wanted) {
            high = Math.min(high, (int) (2 * x + 2 * wanted) + 2);
        }
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (BesselTable.growth(middle, x) - BesselTable.growth(middle, distance) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
