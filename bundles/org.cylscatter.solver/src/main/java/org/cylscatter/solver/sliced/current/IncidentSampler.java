package org.cylscatter.solver.sliced.current;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Finding;
import org.cylscatter.api.IncidentField;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.sliced.mesh.Mesh;
import org.cylscatter.solver.sliced.mesh.SlicePanel;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.validity.Arrival;

/** Samples an illumination along the bodies, as finely as it turns out to need. Thread-safe. */
public final class IncidentSampler {
    private static final int PROBES = 8;

    /** No wave in free space varies faster than this about any carrier. */
    private static final double WIDEST_BAND = 2;

    private static final int MOST_SLICES = 20_000;

    private final BodyLayout layout;
    private final IncidentField incident;
    private final CurrentApproximation approximation;
    private final Surface ground;
    private final double tolerance;

    public IncidentSampler(
            BodyLayout layout, IncidentField incident, CurrentApproximation approximation, Problem problem) {
        ground = new Surface(problem);
        this.layout = layout;
        this.incident = incident;
        this.approximation = approximation;
        tolerance = problem.tolerance();
    }

    /** How the waves meet a body, from a few heights along it. An unlit body counts as lit on the level. */
    public Arrival arrival(Body body) {
        Arrival arrival = null;
        for (int i = 0; i <= PROBES; i++) {
            // The very ends are avoided: a host's field may stop there.
            double share = Math.max(1e-6, Math.min(1 - 1e-6, (double) i / PROBES));
            for (Wave wave : waves(body, body.bottom() + share * body.length())) {
                Arrival next = Arrival.of(wave, layout.wavenumber());
                arrival = arrival == null ? next : arrival.and(next);
            }
        }
        return arrival == null ? Arrival.UNLIT : arrival;
    }

    private List<Wave> waves(Body body, double z) {
        double k = layout.wavenumber();
        List<Wave> waves = incident.wavesAt(new Vector3(body.x() / k, body.y() / k, z / k));
        for (Wave wave : waves) {
            double radial = Excitation.radial(wave.direction());
            if (radial < Excitation.LEAST_RADIAL || k * wave.sourceDistance() * radial <= body.maxRadius()) {
                throw new InvalidInputException(Finding.error(
                                Codes.AXIAL_INCIDENCE,
                                "A wave runs along the axis of '"
                                        + body.id()
                                        + "', or its source is inside, above or below that body, where the model has no"
                                        + " solution. Move the source aside, or leave out the mast that carries it.")
                        .about(List.of(layout.structures().get(body.structure()))));
            }
        }
        return waves;
    }

    /** A body with the currents that the illumination alone drives. */
    public LitBody light(Body body, Arrival arrival, Slicer slicer, Runnable poll) {
        return light(body, arrival, slicer, slicer.band(arrival), poll);
    }

    /** The same on slices that hold at least a band. */
    public LitBody light(Body body, Arrival arrival, Slicer slicer, Slicer.Band least, Runnable poll) {
        Slicer.Band band = least;
        while (true) {
            Mesh mesh = slicer.mesh(band, poll);
            List<List<Wave>> waves = new ArrayList<>();
            for (SlicePanel panel : mesh.panels()) {
                poll.run();
                Segment extent = panel.extent(body);
                for (int slice = 0; slice < panel.size(); slice++) {
                    waves.add(waves(body, panel.height(extent, slice)));
                }
            }
            boolean rough = roughness(body, mesh, waves, band.carrier()) > 5 * tolerance;
            if (!rough || band.width() > WIDEST_BAND || waves.size() > MOST_SLICES) {
                LitBody lit =
                        new LitBody(body, arrival, mesh, band, approximation, rough, tolerance, layout.wavenumber());
                lit.light(waves, poll);
                if (approximation == CurrentApproximation.CYLINDER) {
                    EndLayout.of(body, ground, layout.wavenumber(), tolerance)
                            .forEach(ends -> lit.lightRims(ends, z -> waves(body, z)));
                }
                return lit;
            }
            band = new Slicer.Band(band.carrier(), 2 * band.width() + 2 / body.length());
        }
    }

    /**
     * How badly the slices miss the field, as a share of its peak: the mean over the body of the gap between the field
     * and its interpolant, tried at a point of each panel that is no node. A host's field need not be as smooth as its
     * waves' directions suggest.
     */
    private double roughness(Body body, Mesh mesh, List<List<Wave>> waves, double carrier) {
        double peak = 0;
        double missed = 0;
        int next = 0;
        for (SlicePanel panel : mesh.panels()) {
            Segment extent = panel.extent(body);
            List<ComplexVector3> fields = new ArrayList<>();
            for (int slice = 0; slice < panel.size(); slice++, next++) {
                fields.add(envelope(waves.get(next), carrier * panel.height(extent, slice)));
                for (Wave wave : waves.get(next)) {
                    peak = Math.max(peak, size(wave.electric()));
                }
            }
            for (double t : new double[] {-0.47, 0.03, 0.68}) {
                double z = (extent.bottom() + extent.top()) / 2 + extent.length() / 2 * t;
                ComplexVector3 gap = envelope(waves(body, z), carrier * z);
                double[] shares = panel.rule().lagrange(t);
                for (int slice = 0; slice < shares.length; slice++) {
                    gap = gap.minus(fields.get(slice).times(shares[slice]));
                }
                missed += size(gap) * extent.length() / (3 * body.length());
            }
        }
        return missed == 0 ? 0 : missed / peak;
    }

    private static ComplexVector3 envelope(List<Wave> waves, double phase) {
        ComplexVector3 sum = ComplexVector3.ZERO;
        for (Wave wave : waves) {
            sum = sum.plus(wave.electric());
        }
        return sum.times(Complex.polar(1, phase));
    }

    /** A norm that is quicker than the true one. */
    private static double size(ComplexVector3 v) {
        return Math.abs(v.x().re())
                + Math.abs(v.x().im())
                + Math.abs(v.y().re())
                + Math.abs(v.y().im())
                + Math.abs(v.z().re())
                + Math.abs(v.z().im());
    }
}
