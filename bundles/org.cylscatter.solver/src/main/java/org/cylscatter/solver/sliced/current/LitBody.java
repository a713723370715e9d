package org.cylscatter.solver.sliced.current;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.CylinderFrame;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.BodyEnds;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.end.Shares;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.OpticsCurrents;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.radiation.CarriedRadiation;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.radiation.Ends;
import org.cylscatter.solver.radiation.Radiator;
import org.cylscatter.solver.result.SolutionDiagnostics;
import org.cylscatter.solver.sliced.mesh.Mesh;
import org.cylscatter.solver.sliced.mesh.SlicePanel;
import org.cylscatter.solver.sliced.mesh.Slicer;
import org.cylscatter.solver.validity.Arrival;

/** The currents on one body under one illumination, as they are built up. One thread works on it at a time. */
public final class LitBody {
    private final Body body;
    private final Arrival arrival;
    private final Mesh mesh;
    private final Slicer.Band band;
    private final CurrentApproximation approximation;
    private final boolean rough;
    private final double tolerance;

    /** Those of each unbroken stretch; none if its ends are left out. */
    private final List<RimCurrents> rims = new ArrayList<>();

    /** The currents at each panel's slices; for one that is not metal, as {@link LayeredSlices} has them. */
    private final List<List<Moments>> moments = new ArrayList<>();

    /** By mode, the spline moments of the waves that the illumination alone sends out, until they are taken. */
    private final ComplexArray[] outgoing;

    LitBody(
            Body body,
            Arrival arrival,
            Mesh mesh,
            Slicer.Band band,
            CurrentApproximation approximation,
            boolean rough,
            double tolerance) {
        this.tolerance = tolerance;
        this.body = body;
        this.arrival = arrival;
        this.mesh = mesh;
        this.band = band;
        this.approximation = approximation;
        this.rough = rough;
        outgoing = ComplexArray.several(2, mesh.unknowns());
    }

    public Body body() {
        return body;
    }

    public Arrival arrival() {
        return arrival;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The currents at every slice from the foot up, to which more may be added. */
    public List<Moments> slices() {
        return moments.stream().flatMap(List::stream).toList();
    }

    /** Those at the rims of each stretch whose ends are solved. */
    public List<RimCurrents> rims() {
        return rims;
    }

    public boolean isRough() {
        return rough;
    }

    /** Sets the currents of the incident waves, given for each slice in turn. */
    void light(List<List<Wave>> waves, double wavenumber, Runnable poll) {
        ComplexArray[] scattered =
                ComplexArray.several(mesh.unknowns() > 0 ? 2 : 0, SlicePanel.MOST_SLICES * mesh.width());
        int next = 0;
        for (SlicePanel panel : mesh.panels()) {
            poll.run();
            List<List<Wave>> own = waves.subList(next, next + panel.size());
            next += panel.size();
            Supplier<List<Moments>> slices = () -> !panel.isMetal()
                    ? LayeredSlices.driven(mesh, panel, own, wavenumber, scattered)
                    : IntStream.range(0, panel.size())
                            .mapToObj(slice -> approximation == CurrentApproximation.OPTICS
                                    ? optical(panel, slice, own.get(slice), wavenumber)
                                    : driven(panel, slice, own.get(slice), wavenumber, scattered))
                            .toList();
            moments.add(
                    mesh.isKept() ? slices.get() : new FreshCurrents((panel.isMetal() ? 1 : 2) * panel.size(), slices));
            for (int mode = 0; mode < scattered.length; mode++) {
                panel.addMoments(scattered[mode], mesh.width(), outgoing[mode], 0);
                scattered[mode].clear();
            }
        }
    }

    /** The currents that waves drive, each at its own angle. What they send out is added to the slice's row, if any. */
    private Moments driven(SlicePanel panel, int slice, List<Wave> waves, double wavenumber, ComplexArray[] scattered) {
        Moments sum = Moments.zero(mesh.scale().size());
        double slope = slope(panel.extent(body));
        for (Wave wave : waves) {
            double radial = Excitation.radial(wave.direction());
            Response response = Math.abs(radial / mesh.grid().radial() - 1) < 1e-12
                    ? panel.response(slice)
                    : new Response(mesh.scale(), panel.radius(slice), radial);
            ComplexArray[] exciting = Excitation.of(wave, wavenumber, mesh.scale());
            if (slope == 0) {
                response.addCurrents(exciting, wave.direction().z(), sum);
            } else {
                sum.addMultiple(
                        1, 0, currents(response, exciting, wave.direction().z(), slope));
            }
            for (int mode = 0; mode < scattered.length; mode++) {
                response.scatter(Mode.values()[mode], exciting[mode], 0, scattered[mode], slice * mesh.width());
            }
        }
        return sum;
    }

    private Moments currents(Response response, ComplexArray[] exciting, double axial, double slope) {
        Moments own = Moments.zero(mesh.scale().size());
        response.addCurrents(exciting, axial, own);
        response.addTaper(slope, axial, own);
        return own;
    }

    /** The slope that the currents on a part of the body follow. */
    public double slope(Segment part) {
        return approximation == CurrentApproximation.OPTICS ? part.slope() : Shares.slope(body, part, tolerance);
    }

    /** Sets the currents at the rims of a stretch, given the waves at a height. */
    void lightRims(EndLayout layout, DoubleFunction<List<Wave>> waves, double wavenumber) {
        RimCurrents lit = new RimCurrents(layout, tolerance);
        rims.add(lit);
        layout.forEachRim((joint, index, rim) -> {
            // The very end is avoided: a host's field may stop there.
            for (Wave wave : waves.apply(
                    rim.z() + rim.inward() * Math.min(1e-5, 1e-3 * rim.segment().length()))) {
                Response response = new Response(mesh.scale(), rim.radius(), Excitation.radial(wave.direction()));
                double axial = wave.direction().z();
                lit.add(
                        joint,
                        index,
                        axial,
                        currents(response, Excitation.of(wave, wavenumber, mesh.scale()), axial, slope(rim.segment())));
            }
        });
    }

    /** The currents of physical optics, which send nothing to the neighbours. */
    private Moments optical(SlicePanel panel, int slice, List<Wave> waves, double wavenumber) {
        Moments sum = Moments.zero(mesh.scale().size());
        double slope = panel.extent(body).slope();
        for (Wave wave : waves) {
            OpticsCurrents.addCurrents(wave, wavenumber, panel.radius(slice), slope, tolerance, sum);
        }
        return sum;
    }

    /** Moves one mode of what the illumination alone sends out into a vector of the coupled system. */
    public void takeOutgoing(Mode mode, ComplexArray vector, int at) {
        vector.copyFrom(outgoing[mode.ordinal()], 0, at, mesh.unknowns());
        outgoing[mode.ordinal()] = new ComplexArray(0);
    }

    /** Adds the currents of the field that the neighbours send, given by mode as vectors of the coupled system. */
    public void addCoupled(ComplexArray[] fields, int at) {
        int width = mesh.width();
        ComplexArray[] rows = ComplexArray.several(3, SlicePanel.MOST_SLICES * width);
        for (int s = 0; s < moments.size(); s++) {
            SlicePanel panel = mesh.panels().get(s);
            if (!panel.isMetal()) {
                LayeredSlices.addCoupled(mesh, panel, fields, at, moments.get(s));
                continue;
            }
            Arrays.stream(rows).forEach(ComplexArray::clear);
            panel.addValues(fields[Mode.E.ordinal()], at, width, rows[0]);
            panel.addValues(fields[Mode.H.ordinal()], at, width, rows[1]);
            panel.addAxials(fields[Mode.H.ordinal()], at, width, rows[2]);
            List<Moments> coupled = new ArrayList<>();
            for (int slice = 0; slice < panel.size(); slice++) {
                Moments own = Moments.zero(mesh.scale().size());
                panel.response(slice).addCurrents(rows[0], rows[1], rows[2], slice * width, own);
                panel.response(slice)
                        .addTaper(slope(panel.extent(body)), mesh.grid().carrier(), own);
                moments.get(s).get(slice).addMultiple(1, 0, own);
                coupled.add(own);
            }
            addCoupledAtRims(panel, coupled);
        }
    }

    /** The ends answer the neighbours' field as one wave, in the middle of its band. */
    private void addCoupledAtRims(SlicePanel panel, List<Moments> coupled) {
        Segment extent = panel.extent(body);
        double carrier = mesh.grid().carrier();
        for (RimCurrents each : rims) {
            each.layout().forEachRim((joint, index, rim) -> {
                if (rim.z() == (rim.inward() > 0 ? extent.bottom() : extent.top())) {
                    each.add(
                            joint,
                            index,
                            carrier,
                            new SlicedCurrents(
                                            body,
                                            extent,
                                            carrier,
                                            0,
                                            0,
                                            false,
                                            panel.rule(),
                                            mesh.scale().order(),
                                            coupled)
                                    .at(rim.z()));
                }
            });
        }
    }

    /** What radiates of it. Nothing may be added to its currents afterwards. */
    public Radiator radiator() {
        return new Radiator(
                currents(),
                rims.stream()
                        .<Ends>map(each -> new BodyEnds(each.layout(), arrival, tolerance, each::drive))
                        .toList());
    }

    private List<List<Currents>> currents() {
        List<List<Currents>> currents = new ArrayList<>();
        for (int s = 0; s < moments.size(); s++) {
            SlicePanel panel = mesh.panels().get(s);
            Segment extent = panel.extent(body);
            double thinnest = Math.min(extent.bottomRadius(), extent.topRadius());
            double slope = Math.abs(extent.slope());
            double taper = slope * extent.sensitivity() + Math.min(2 * slope / thinnest, 8 / extent.length());
            int kinds = panel.isMetal() ? 1 : 2;
            for (int kind = 0; panel.isLowest() && kind < kinds; kind++) {
                currents.add(new ArrayList<>());
            }
            for (int kind = 0; kind < kinds; kind++) {
                currents.get(currents.size() - kinds + kind)
                        .add(new SlicedCurrents(
                                body,
                                extent,
                                band.carrier(),
                                band.width() + taper,
                                slope(extent),
                                kind == 1,
                                panel.rule(),
                                mesh.scale().order(),
                                moments.get(s).subList(kind * panel.size(), (kind + 1) * panel.size())));
            }
        }
        return currents;
    }

    /** Its currents, which are given in a frame, as a part of what a propagation carries. */
    public CarriedRadiation.Part in(CylinderFrame frame) {
        return new CarriedRadiation.Part(body.id(), body.structure(), frame, radiator());
    }

    public Diagnostics.Resolution resolution() {
        int slices = mesh.panels().stream().mapToInt(SlicePanel::size).sum();
        return new SolutionDiagnostics.BodyResolution(body.id(), mesh.scale().order(), slices);
    }
}
