package org.cylscatter.solver.radiation;

import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;

/**
 * The currents that a body's ends and steps add to those of its slices. Nothing is solved until a point needs it.
 * Points are given by their distance from the axis and their z, or at infinity by the sine and the cosine of their
 * direction. Thread-safe.
 */
public interface Ends {
    /** How the ends are summed for a point. */
    enum Form {
        /** Not at all, since their share is too small. */
        NONE,
        /** Each from its own height, by {@link Ends#spots}. */
        SPOTS,
        /** All from one height, by {@link Ends#whole}. */
        WHOLE,
        /** Ring by ring, by {@link Ends#walls} and {@link Ends#caps}. */
        RINGS
    }

    /** A height on the axis from which currents radiate as from a point. */
    interface Spot {
        /** Its z. */
        double z();

        /** The index of the structure that it belongs to. */
        int structure();

        /** The radius of the rim round it. */
        double radius();

        /** The highest harmonic. */
        int order();

        /**
         * Writes the pattern towards a direction whose z is the cosine: E_θ and then E_φ are exp(-jr) / r times the sum
         * over n of jⁿ exp(jnφ) times the harmonics from -N to N.
         */
        void pattern(double cosine, ComplexArray harmonics);
    }

    /**
     * A ring of a cap, with the weight of its width in its currents.
     *
     * @param radius its radius
     * @param outward the harmonics of M_ρ
     * @param around those of M_φ
     */
    record CapRing(double radius, ComplexArray outward, ComplexArray around) {}

    /**
     * A cap.
     *
     * @param z its height
     * @param structure the index of the structure that it belongs to
     * @param rings from the middle outwards
     */
    record Cap(double z, int structure, List<CapRing> rings) {}

    /** The body. */
    Body body();

    /** The form for a point at an offset from the axis and a z, or for a direction. */
    Form form(double dx, double dy, double z, boolean far);

    /** The ends and steps. */
    List<Spot> spots(Runnable poll);

    /**
     * The same for a point so far away that the waves along the wall need not be told apart by where they start and
     * stop.
     */
    List<Spot> whole(Runnable poll);

    /** The currents on the wall. */
    List<Currents> walls(Runnable poll);

    /** Those on the caps. */
    List<Cap> caps(Runnable poll);
}
