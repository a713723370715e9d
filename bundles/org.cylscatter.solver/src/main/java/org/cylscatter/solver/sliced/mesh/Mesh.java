package org.cylscatter.solver.sliced.mesh;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;

/** The slices of one kind of body, in panels, with heights from its foot. Immutable. */
public final class Mesh {
    private final Scale scale;
    private final SplineGrid grid;
    private final boolean kept;
    private final int splines;
    private final List<SlicePanel> panels = new ArrayList<>();

    Mesh(Body model, List<Slicer.Cut> cuts, Scale scale, SplineGrid grid, boolean kept, Runnable poll) {
        this.kept = kept;
        this.scale = scale;
        this.grid = grid;
        splines = grid.isCoupled() ? grid.splines(model) : 0;
        for (int s = 0; s < cuts.size(); s++) {
            Slicer.Cut cut = cuts.get(s);
            for (int index = 0; index < cut.panels(); index++) {
                poll.run();
                panels.add(new SlicePanel(model, s, index, cut, scale, grid, kept));
            }
        }
    }

    public Scale scale() {
        return scale;
    }

    public SplineGrid grid() {
        return grid;
    }

    /** Whether its responses and its bodies' currents are kept, or made afresh each time that they radiate. */
    public boolean isKept() {
        return kept;
    }

    public List<SlicePanel> panels() {
        return panels;
    }

    /** The length of a row of harmonics. */
    public int width() {
        return Kernels.padded(scale.size());
    }

    /** The length of the body's part of a vector of the coupled system. */
    public int unknowns() {
        return splines * width();
    }

    /** Adds to {@code outgoing} the moments of the waves that a field excites; both have this body from {@code at}. */
    public void scatter(Mode mode, ComplexArray field, ComplexArray outgoing, int at) {
        int width = width();
        ComplexArray exciting = new ComplexArray(SlicePanel.MOST_SLICES * width);
        ComplexArray scattered = new ComplexArray(exciting.length());
        for (SlicePanel panel : panels) {
            exciting.clear();
            scattered.clear();
            panel.addValues(field, at, width, exciting);
            for (int slice = 0; slice < panel.size(); slice++) {
                panel.scattering(slice).scatter(mode, exciting, slice * width, scattered, slice * width);
            }
            panel.addMoments(scattered, width, outgoing, at);
        }
    }

    /** The same for the waves of a mode that the other mode's field excites, each part of it by its own kz. */
    public void mix(Mode mode, ComplexArray other, ComplexArray outgoing, int at) {
        int width = width();
        for (SlicePanel panel : panels) {
            if (!panel.isMetal()) {
                ComplexArray axials = new ComplexArray(panel.size() * width);
                ComplexArray scattered = new ComplexArray(axials.length());
                panel.addAxials(other, at, width, axials);
                for (int slice = 0; slice < panel.size(); slice++) {
                    panel.scattering(slice).mix(mode, 1, axials, slice * width, scattered, slice * width);
                }
                panel.addMoments(scattered, width, outgoing, at);
            }
        }
    }
}
