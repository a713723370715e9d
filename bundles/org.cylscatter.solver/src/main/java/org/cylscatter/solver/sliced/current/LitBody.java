package org.cylscatter.solver.sliced.current;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.CylinderFrame;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.BodyEnds;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.end.Shares;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.OpticsCurrents;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.radiation.CarriedRadiation;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.radiation.Ends;
import org.cylscatter.solver.radiation.Radiator;
import org.cylscatter.solver.radiation.Samples;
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

    private final double wavenumber;

    /** The waves at each panel's slices. A coupled body keeps them, and makes its metal's currents last of all. */
    private final List<List<List<Wave>>> pending = new ArrayList<>();

    private Exchange exchange;

    LitBody(
            Body body,
            Arrival arrival,
            Mesh mesh,
            Slicer.Band band,
            CurrentApproximation approximation,
            boolean rough,
            double tolerance,
            double wavenumber) {
        this.tolerance = tolerance;
        this.body = body;
        this.arrival = arrival;
        this.mesh = mesh;
        this.band = band;
        this.approximation = approximation;
        this.rough = rough;
        this.wavenumber = wavenumber;
        exchange = new Exchange(mesh.unknowns(), mesh.precision(), new ComplexArray[0]);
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

    /** What passes between it and its neighbours. */
    public Exchange exchange() {
        return exchange;
    }

    /** Takes the incident waves, given for each slice in turn. */
    void light(List<List<Wave>> waves, Runnable poll) {
        int modes = mesh.grid().isCoupled() ? 2 : 0;
        MetalSlices metal = new MetalSlices(mesh, wavenumber);
        ComplexArray[] outgoing = ComplexArray.several(modes, mesh.unknowns().splines() * mesh.width());
        int next = 0;
        for (SlicePanel panel : mesh.panels()) {
            poll.run();
            List<List<Wave>> own = waves.subList(next, next + panel.size());
            next += panel.size();
            if (modes == 0) {
                Supplier<List<Moments>> slices = () -> alone(panel, own);
                moments.add(
                        mesh.isKept()
                                ? slices.get()
                                : new FreshCurrents((panel.isMetal() ? 1 : 2) * panel.size(), slices));
                continue;
            }
            pending.add(own);
            if (panel.isMetal()) {
                metal.send(panel, own, outgoing);
                moments.add(List.of());
            } else {
                ComplexArray[] scattered = ComplexArray.several(modes, panel.size() * mesh.width());
                moments.add(LayeredSlices.driven(mesh, panel, own, wavenumber, scattered));
                for (int mode = 0; mode < modes; mode++) {
                    panel.addMoments(scattered[mode], mesh.width(), outgoing[mode]);
                }
            }
        }
        exchange = new Exchange(mesh.unknowns(), mesh.precision(), outgoing);
    }

    /** The currents that waves drive on a panel of a body that is not coupled. Any thread may ask for them. */
    private List<Moments> alone(SlicePanel panel, List<List<Wave>> waves) {
        if (!panel.isMetal()) {
            return LayeredSlices.driven(mesh, panel, waves, wavenumber, new ComplexArray[0]);
        }
        List<Moments> currents = none(panel.size());
        double slope = slope(panel.extent(body));
        if (approximation == CurrentApproximation.OPTICS) {
            for (int slice = 0; slice < panel.size(); slice++) {
                for (Wave wave : waves.get(slice)) {
                    OpticsCurrents.addCurrents(
                            wave, wavenumber, panel.radius(slice), slope, tolerance, currents.get(slice));
                }
            }
        } else {
            new MetalSlices(mesh, wavenumber).drive(panel, waves, slope, currents);
        }
        return currents;
    }

    private List<Moments> none(int slices) {
        List<Moments> currents = new ArrayList<>(slices);
        for (int slice = 0; slice < slices; slice++) {
            currents.add(Moments.zero(mesh.scale().size()));
        }
        return currents;
    }

    /** The slope that the currents on a part of the body follow. */
    public double slope(Segment part) {
        return approximation == CurrentApproximation.OPTICS ? part.slope() : Shares.slope(body, part, tolerance);
    }

    /** Sets the currents at the rims of a stretch, given the waves at a height. */
    void lightRims(EndLayout layout, DoubleFunction<List<Wave>> waves) {
        RimCurrents lit = new RimCurrents(layout, tolerance);
        rims.add(lit);
        layout.forEachRim((joint, index, rim) -> {
            // The very end is avoided: a host's field may stop there.
            for (Wave wave : waves.apply(
                    rim.z() + rim.inward() * Math.min(1e-5, 1e-3 * rim.segment().length()))) {
                Response response = new Response(mesh.scale(), rim.radius(), Excitation.radial(wave.direction()));
                lit.add(joint, index, wave.direction().z(), currents(response, wave, slope(rim.segment())));
            }
        });
    }

    private Moments currents(Response response, Wave wave, double slope) {
        return MetalSlices.currents(response, wave, Excitation.harmonics(wave, wavenumber, mesh.scale()), slope);
    }

    /** Completes the currents of a coupled body, once its exchange holds the field that the neighbours send. */
    public void addCoupled(Runnable poll) {
        ComplexArray[] fields = exchange.takeFields();
        MetalSlices metal = new MetalSlices(mesh, wavenumber);
        boolean packed = mesh.precision() == Precision.SINGLE;
        List<Moments> room = none(packed ? SlicePanel.MOST_SLICES : 0);
        for (int s = 0; s < moments.size(); s++) {
            poll.run();
            SlicePanel panel = mesh.panels().get(s);
            if (!panel.isMetal()) {
                LayeredSlices.addCoupled(mesh, panel, fields, moments.get(s));
                continue;
            }
            List<Moments> currents = packed ? room.subList(0, panel.size()) : none(panel.size());
            double slope = slope(panel.extent(body));
            metal.answer(panel, fields, slope, currents);
            addCoupledAtRims(panel, currents);
            metal.drive(panel, pending.get(s), slope, currents);
            moments.set(
                    s, packed ? new FreshCurrents(panel.size(), new Samples(currents, Precision.SINGLE)) : currents);
        }
        pending.clear();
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
                                panel.isMetal()
                                        ? moments.get(s)
                                        : moments.get(s).subList(kind * panel.size(), (kind + 1) * panel.size())));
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
