package org.cylscatter.solver.sliced.mesh;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.work.Lazy;

/** The slices of one kind of body, in panels, with heights from its foot. Thread-safe. */
public final class Mesh {
    private final Scale scale;
    private final SplineGrid grid;
    private final boolean kept;
    private final int splines;
    private final Precision precision;
    private final Lazy<Bands> bands = new Lazy<>();
    private final List<SlicePanel> panels = new ArrayList<>();

    Mesh(
            Body model,
            List<Slicer.Cut> cuts,
            Scale scale,
            SplineGrid grid,
            boolean kept,
            Economy economy,
            Runnable poll) {
        precision = economy.precision();
        boolean responds = kept && economy.keepsResponses();
        this.kept = kept;
        this.scale = scale;
        this.grid = grid;
        splines = grid.isCoupled() ? grid.splines(model) : 0;
        for (int s = 0; s < cuts.size(); s++) {
            Slicer.Cut cut = cuts.get(s);
            for (int index = 0; index < cut.panels(); index++) {
                poll.run();
                panels.add(new SlicePanel(model, s, index, cut, scale, grid, responds));
            }
        }
    }

    public Scale scale() {
        return scale;
    }

    public SplineGrid grid() {
        return grid;
    }

    /** Whether its bodies' currents are kept, or made afresh each time that they radiate. */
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

    /** The body's part of a vector of the coupled system. */
    public Unknowns unknowns() {
        return new Unknowns(scale.size(), splines);
    }

    /** That of the coupled system, and of the currents that come of it. */
    public Precision precision() {
        return precision;
    }

    /** Its answer to the splines, made when first needed. */
    public Bands bands(Runnable poll) {
        return bands.get(poll, () -> new Bands(panels, unknowns(), precision, poll));
    }
}
