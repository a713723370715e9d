package org.cylscatter.solver.sliced.mesh;

import java.util.Optional;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.GaussRule;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Layers;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.LayeredResponse;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Scattering;

/**
 * One panel of a mesh: slices at the nodes of a Gauss rule, their responses, and the splines' values there. Immutable.
 */
public final class SlicePanel {
    public static final int MOST_SLICES = 12;

    private final int segment;
    private final int index;
    private final int panels;
    private final GaussRule rule;
    private final double[] radii;
    private final Scale scale;
    private final double radial;

    private final Optional<Layers> layers;

    /** Empty if they are made when asked for. */
    private final Scattering[] responses;

    private final int firstSpline;
    private final int splines;

    /** By slice and spline: the spline with its carrier, j times its derivative, and its conjugate times the weight. */
    private final ComplexArray values;

    private final ComplexArray axials;
    private final ComplexArray weights;

    /** Panel number {@code index} of a body's segment; {@code kept} is whether metal keeps its responses. */
    SlicePanel(Body model, int segment, int index, Slicer.Cut cut, Scale scale, SplineGrid grid, boolean kept) {
        this.scale = scale;
        radial = grid.radial();
        this.segment = segment;
        this.index = index;
        panels = cut.panels();
        rule = GaussRule.legendre(cut.nodes());
        Segment extent = extent(model);
        radii = new double[size()];
        layers = extent.layers();
        // Layers are costly, and a lone body's waves seldom have the grid's kρ.
        responses = new Scattering[(isMetal() ? kept : grid.isCoupled()) ? size() : 0];
        for (int slice = 0; slice < size(); slice++) {
            radii[slice] = extent.radiusAt(height(extent, slice));
        }
        for (int slice = 0; slice < responses.length; slice++) {
            responses[slice] = slice > 0 && radii[slice] == radii[0]
                    ? responses[0]
                    : Scattering.of(scale, radii[slice], layers, radial);
        }
        firstSpline = cell(model, grid, height(extent, 0));
        splines = grid.isCoupled() ? cell(model, grid, height(extent, size() - 1)) + 4 - firstSpline : 0;
        values = new ComplexArray(size() * splines);
        axials = new ComplexArray(values.length());
        weights = new ComplexArray(values.length());
        for (int slice = 0; splines > 0 && slice < size(); slice++) {
            double z = height(extent, slice);
            placeSplines(
                    slice, z - model.bottom(), cell(model, grid, z), rule.weight(slice) * extent.length() / 2, grid);
        }
    }

    private static int cell(Body model, SplineGrid grid, double z) {
        return grid.isCoupled() ? Math.min(grid.splines(model) - 4, (int) ((z - model.bottom()) / grid.step())) : 0;
    }

    private void placeSplines(int slice, double z, int cell, double weight, SplineGrid grid) {
        double t = z / grid.step() - cell;
        double s = 1 - t;
        double[] spline = {s * s * s / 6, 2.0 / 3 - t * t * (1 - t / 2), 2.0 / 3 - s * s * (1 - s / 2), t * t * t / 6};
        double[] slope = {-s * s / 2, t * (1.5 * t - 2), s * (2 - 1.5 * s), t * t / 2};
        double cos = Math.cos(grid.carrier() * z);
        double sin = Math.sin(grid.carrier() * z);
        for (int i = 0; i < 4; i++) {
            int at = slice * splines + cell - firstSpline + i;
            values.set(at, spline[i] * cos, -spline[i] * sin);
            axials.addProduct(at, grid.carrier() * spline[i], slope[i] / grid.step(), cos, -sin);
            weights.set(at, weight * spline[i] * cos, weight * spline[i] * sin);
        }
    }

    /** Its place on a body of the mesh's kind. */
    public Segment extent(Body body) {
        Segment whole = body.segments().get(segment);
        double top = index == panels - 1 ? whole.top() : whole.bottom() + whole.length() * (index + 1) / panels;
        return whole.between(whole.bottom() + whole.length() * index / panels, top);
    }

    /** A slice's z within that place. */
    public double height(Segment extent, int slice) {
        return (extent.bottom() + extent.top()) / 2 + extent.length() / 2 * rule.node(slice);
    }

    /** Whether it is the first of its segment. */
    public boolean isLowest() {
        return index == 0;
    }

    public int size() {
        return rule.size();
    }

    public GaussRule rule() {
        return rule;
    }

    public double radius(int slice) {
        return radii[slice];
    }

    public boolean isMetal() {
        return layers.isEmpty();
    }

    /** A slice's answer to the waves of the grid. */
    public Scattering scattering(int slice) {
        return responses.length > 0 ? responses[slice] : Scattering.of(scale, radii[slice], layers, radial);
    }

    /** That of a metal slice. */
    public Response response(int slice) {
        return (Response) scattering(slice);
    }

    /** The answer of one that is not metal, to waves of any kρ. */
    public LayeredResponse layered(int slice, double wave) {
        return Math.abs(wave / radial - 1) < 1e-12
                ? (LayeredResponse) scattering(slice)
                : new LayeredResponse(scale, radii[slice], layers.orElseThrow(), wave);
    }

    /** Adds to a row per slice the field whose spline coefficients are given by a row per spline. */
    public void addValues(ComplexArray field, int width, ComplexArray slices) {
        evaluate(values, field, width, slices);
    }

    /** The same for kz times the field, which is j times its derivative along z. */
    public void addAxials(ComplexArray field, int width, ComplexArray slices) {
        evaluate(axials, field, width, slices);
    }

    private void evaluate(ComplexArray basis, ComplexArray field, int width, ComplexArray slices) {
        Kernels.multiplyAdd(
                size(),
                width,
                splines,
                MatrixView.rows(basis, 0, splines),
                MatrixView.rows(field, firstSpline * width, width),
                MatrixView.rows(slices, 0, width));
    }

    /** Adds to a row per spline the integral of each spline times what is given by a row per slice. */
    public void addMoments(ComplexArray slices, int width, ComplexArray moments) {
        Kernels.multiplyAdd(
                splines,
                width,
                size(),
                new MatrixView(weights, 0, 1, splines),
                MatrixView.rows(slices, 0, width),
                MatrixView.rows(moments, firstSpline * width, width));
    }

    /**
     * Adds its part of a body's {@link Bands}, for a response that is given by a row per slice. The band has a row for
     * each spline and diagonal, where an element belongs to the lower of its two splines.
     *
     * @param mixing whether the response is to kz times the field, and the band has all its diagonals; if not, those
     *     from the main one up
     */
    void addBand(boolean mixing, ComplexArray responses, int width, ComplexArray band) {
        int least = mixing ? -Bands.SIDE : 0;
        int diagonals = Bands.SIDE - least + 1;
        ComplexArray basis = mixing ? axials : values;
        ComplexArray products = new ComplexArray(splines * diagonals * size());
        for (int lower = 0; lower < splines; lower++) {
            for (int d = least; d <= Bands.SIDE; d++) {
                int at = (lower * diagonals + d - least) * size();
                for (int slice = 0; lower + Math.abs(d) < splines && slice < size(); slice++) {
                    int tested = slice * splines + lower + Math.max(0, -d);
                    products.addProduct(
                            at + slice,
                            weights.re[tested],
                            weights.im[tested],
                            basis.re[tested + d],
                            basis.im[tested + d]);
                }
            }
        }
        Kernels.multiplyAdd(
                splines * diagonals,
                width,
                size(),
                MatrixView.rows(products, 0, size()),
                MatrixView.rows(responses, 0, width),
                MatrixView.rows(band, firstSpline * diagonals * width, width));
    }
}
