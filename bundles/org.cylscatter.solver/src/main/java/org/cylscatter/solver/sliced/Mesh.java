package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;

/** The slices of one kind of body, in panels, with heights from its foot. Immutable. */
final class Mesh {
    private final Scale scale;
    private final Grid grid;
    private final boolean kept;
    private final int splines;
    private final List<Strip> strips = new ArrayList<>();

    Mesh(Body model, List<Slicer.Cut> cuts, Scale scale, Grid grid, boolean kept, Runnable poll) {
        this.kept = kept;
        this.scale = scale;
        this.grid = grid;
        splines = grid.isCoupled() ? grid.splines(model) : 0;
        for (int s = 0; s < cuts.size(); s++) {
            Slicer.Cut cut = cuts.get(s);
            for (int panel = 0; panel < cut.panels(); panel++) {
                poll.run();
                strips.add(new Strip(model, s, panel, cut, scale, grid, kept));
            }
        }
    }

    Scale scale() {
        return scale;
    }

    Grid grid() {
        return grid;
    }

    /** Whether its responses and its bodies' currents are kept, or made afresh each time that they radiate. */
    boolean isKept() {
        return kept;
    }

    List<Strip> strips() {
        return strips;
    }

    /** The length of a row of harmonics. */
    int width() {
        return Kernels.padded(scale.size());
    }

    /** The length of the body's part of a vector of the coupled system. */
    int unknowns() {
        return splines * width();
    }

    /** Adds to {@code outgoing} the moments of the waves that a field excites; both have this body from {@code at}. */
    void scatter(Mode mode, ComplexArray field, ComplexArray outgoing, int at) {
        int width = width();
        ComplexArray exciting = new ComplexArray(Strip.MOST_SLICES * width);
        ComplexArray scattered = new ComplexArray(exciting.length());
        for (Strip strip : strips) {
            exciting.clear();
            scattered.clear();
            strip.addValues(field, at, width, exciting);
            for (int slice = 0; slice < strip.size(); slice++) {
                strip.response(slice).scatter(mode, exciting, slice * width, scattered, slice * width);
            }
            strip.addMoments(scattered, width, outgoing, at);
        }
    }
}
