package org.cylscatter.solver.end;

import java.util.List;
import org.cylscatter.numerics.ComplexArray;

/** What gives the currents of a joint from the slice currents at its rims. Thread-safe. */
sealed interface Answering permits Junction, Kink {
    /** The functions on each side of the joint, whose unknowns follow each other. */
    List<Face> faces();

    /**
     * The unknowns that slice currents exp(-j kz z) on one face drive, in that face's frame. For each harmonic they are
     * a row for each unknown, with a column for a unit M_z of each wave and then one for a unit M_φ / j of each.
     */
    ComplexArray[] answers(int face, double[] axials, Runnable poll);

    /** {@link #answers} for one wave. */
    ComplexArray[] answer(int face, double axial, Runnable poll);

    /** What it holds once it has answered as many waves as it keeps. */
    double bytes();

    /** The highest harmonic. */
    default int top() {
        return faces().get(0).top();
    }

    /** Where a face's unknowns start among those of a harmonic; past the last face, their number. */
    default int start(int face, int n) {
        return face == 0 ? 0 : start(face - 1, n) + faces().get(face - 1).unknowns(n);
    }

    /** The number of a harmonic's unknowns. */
    default int size(int n) {
        return start(faces().size(), n);
    }
}
