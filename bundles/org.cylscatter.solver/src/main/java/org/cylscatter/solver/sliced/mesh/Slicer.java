package org.cylscatter.solver.sliced.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyKind;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.radiation.Radiation;
import org.cylscatter.solver.validity.Arrival;

/** Cuts one kind of body into slices, and keeps the result for all bodies of that kind. Thread-safe. */
public final class Slicer {
    /** The share of a panel's reach that is used, which leaves far points room to take the panel whole. */
    private static final double MARGIN = 0.9;

    private static final int[] NODES = {4, 8, 12};
    private static final int MESHES_KEPT = 4;

    /** The most bytes of currents that an uncoupled body keeps. Under millimetre waves it has gigabytes. */
    private static final double MOST_KEPT = 1e8;

    /** About what a slice takes beside its harmonics. */
    private static final double SLICE_BYTES = 300;

    /** What bodies must share to have the same response: their kind, and the order. */
    public record Kind(BodyKind body, int order) {
        public static Kind of(Body body, int order) {
            return new Kind(BodyKind.of(body), order);
        }
    }

    /**
     * The band of kz that a body's currents hold, but for its taper.
     *
     * @param carrier its middle
     * @param width half its width
     */
    public record Band(double carrier, double width) {
        /** This band, widened to hold a kz and its negative. */
        public Band including(double axial) {
            double low = Math.min(carrier - width, -axial);
            double high = Math.max(carrier + width, axial);
            return new Band((low + high) / 2, (high - low) / 2);
        }
    }

    /** How one segment is cut: into that many equal panels, each with that many slices at Gauss nodes. */
    record Cut(int panels, int nodes) {}

    private final Body model;
    private final SplineGrid grid;
    private final Scale scale;
    private final Economy economy;
    private final double[] reaches = new double[NODES.length];
    private final Map<List<Cut>, Mesh> meshes = new HashMap<>();

    public Slicer(Body model, int order, SplineGrid grid, double tolerance, Economy economy) {
        this.economy = economy;
        this.model = model;
        this.grid = grid;
        scale = new Scale(grid.radial() * model.maxRadius(), order);
        // Few nodes interpolate less well than they integrate.
        Arrays.setAll(reaches, i -> MARGIN * Radiation.reach(NODES[i], tolerance * NODES[i] / 12));
    }

    public Scale scale() {
        return scale;
    }

    /** The band of the incident waves and of the neighbours' together. */
    public Band band(Arrival arrival) {
        // A near source's strength and angle change along the body too.
        double near = (3 + model.maxRadius() * arrival.steepest()) / arrival.nearest();
        double low = arrival.lowest() - near;
        double high = arrival.highest() + near;
        if (grid.isCoupled()) {
            low = Math.min(low, grid.carrier() - grid.bandwidth());
            high = Math.max(high, grid.carrier() + grid.bandwidth());
        }
        return new Band((low + high) / 2, (high - low) / 2);
    }

    /** The bytes that one body's currents take for a band. */
    public double bytes(Band band) {
        return isKept(band) ? keptBytes(band) : 2 * SLICE_BYTES * slices(band);
    }

    private double keptBytes(Band band) {
        return slices(band)
                * (SLICE_BYTES
                        + (model.isMetal() ? 2.0 * economy.precision().bytes() : 4.5 * ComplexArray.ELEMENT_BYTES)
                                * scale.size());
    }

    /** Those that the responses of its kind take. */
    public double sharedBytes(Band band) {
        Precision precision = economy.precision();
        double responses = !model.isMetal()
                ? 1
                : economy.keepsResponses() ? (double) ComplexArray.ELEMENT_BYTES / precision.bytes() : 0;
        return responses * bytes(band)
                + (grid.isCoupled()
                        ? Bands.bytes(new Unknowns(scale.size(), grid.splines(model)), model.isMetal(), precision)
                        : 0);
    }

    private boolean isKept(Band band) {
        return grid.isCoupled() || keptBytes(band) <= MOST_KEPT;
    }

    private double slices(Band band) {
        return cuts(band).stream()
                .mapToDouble(cut -> (double) cut.panels() * cut.nodes())
                .sum();
    }

    private List<Cut> cuts(Band band) {
        List<Cut> cuts = new ArrayList<>();
        for (Segment segment : model.segments()) {
            // On a thin body the response follows the radius by its ratio, not by its phase.
            double change = Math.abs(segment.topRadius() - segment.bottomRadius());
            double thinnest = Math.min(segment.bottomRadius(), segment.topRadius());
            double phase = segment.length() / 2 * band.width()
                    + change * segment.sensitivity()
                    + Math.min(30, change / thinnest);
            int rule = 0;
            while (rule < NODES.length - 1 && phase > reaches[rule]) {
                rule++;
            }
            cuts.add(new Cut((int) Math.max(1, Math.ceil(phase / reaches[rule])), NODES[rule]));
        }
        return cuts;
    }

    /** The slices for a band. */
    public synchronized Mesh mesh(Band band, Runnable poll) {
        List<Cut> cuts = cuts(band);
        if (meshes.size() >= MESHES_KEPT && !meshes.containsKey(cuts)) {
            meshes.clear();
        }
        return meshes.computeIfAbsent(cuts, key -> new Mesh(model, key, scale, grid, isKept(band), economy, poll));
    }
}
