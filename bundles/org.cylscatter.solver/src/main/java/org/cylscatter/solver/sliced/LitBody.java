package org.cylscatter.solver.sliced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cylscatter.api.Diagnostics;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Optics;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.radiation.Currents;
import org.cylscatter.solver.result.Report;
import org.cylscatter.solver.validity.Arrival;

/** The currents on one body under one illumination, as they are built up. One thread works on it at a time. */
final class LitBody {
    private final Body body;
    private final Arrival arrival;
    private final Mesh mesh;
    private final Slicer.Band band;
    private final Law law;
    private final boolean rough;

    /** The currents at each strip's slices. */
    private final List<List<Moments>> moments = new ArrayList<>();

    /** By mode, the spline moments of the waves that the illumination alone sends out, until they are taken. */
    private final ComplexArray[] outgoing;

    LitBody(Body body, Arrival arrival, Mesh mesh, Slicer.Band band, Law law, boolean rough) {
        this.body = body;
        this.arrival = arrival;
        this.mesh = mesh;
        this.band = band;
        this.law = law;
        this.rough = rough;
        outgoing = ComplexArray.several(2, mesh.unknowns());
    }

    Body body() {
        return body;
    }

    Arrival arrival() {
        return arrival;
    }

    Mesh mesh() {
        return mesh;
    }

    boolean isRough() {
        return rough;
    }

    /** Sets the currents of the incident waves, given for each slice in turn. */
    void light(List<List<Wave>> waves, double wavenumber, double tolerance, Runnable poll) {
        ComplexArray[] scattered = ComplexArray.several(mesh.unknowns() > 0 ? 2 : 0, Strip.MOST_SLICES * mesh.width());
        int next = 0;
        for (Strip strip : mesh.strips()) {
            poll.run();
            List<List<Wave>> own = waves.subList(next, next + strip.size());
            next += strip.size();
            Supplier<List<Moments>> slices = () -> IntStream.range(0, strip.size())
                    .mapToObj(slice -> law == Law.OPTICS
                            ? optical(strip, slice, own.get(slice), wavenumber, tolerance)
                            : driven(strip, slice, own.get(slice), wavenumber, scattered))
                    .toList();
            moments.add(mesh.isKept() ? slices.get() : new FreshCurrents(strip.size(), slices));
            for (int mode = 0; mode < scattered.length; mode++) {
                strip.addMoments(scattered[mode], mesh.width(), outgoing[mode], 0);
                scattered[mode].clear();
            }
        }
    }

    /** The currents that waves drive, each at its own angle. What they send out is added to the slice's row, if any. */
    private Moments driven(Strip strip, int slice, List<Wave> waves, double wavenumber, ComplexArray[] scattered) {
        Moments sum = Moments.zero(mesh.scale().size());
        for (Wave wave : waves) {
            double radial = Excitation.radial(wave.direction());
            Response response = Math.abs(radial / mesh.grid().radial() - 1) < 1e-12
                    ? strip.response(slice)
                    : new Response(mesh.scale(), strip.radius(slice), radial);
            ComplexArray[] exciting = Excitation.of(wave, wavenumber, mesh.scale());
            response.addCurrents(exciting, wave.direction().z(), sum);
            for (int mode = 0; mode < scattered.length; mode++) {
                response.scatter(Mode.values()[mode], exciting[mode], 0, scattered[mode], slice * mesh.width());
            }
        }
        return sum;
    }

    /** The currents of physical optics, which send nothing to the neighbours. */
    private Moments optical(Strip strip, int slice, List<Wave> waves, double wavenumber, double tolerance) {
        Moments sum = Moments.zero(mesh.scale().size());
        double slope = strip.extent(body).slope();
        for (Wave wave : waves) {
            Optics.addCurrents(wave, wavenumber, strip.radius(slice), slope, tolerance, sum);
        }
        return sum;
    }

    /** Moves one mode of what the illumination alone sends out into a vector of the coupled system. */
    void takeOutgoing(Mode mode, ComplexArray vector, int at) {
        vector.copyFrom(outgoing[mode.ordinal()], 0, at, mesh.unknowns());
        outgoing[mode.ordinal()] = new ComplexArray(0);
    }

    /** Adds the currents of the field that the neighbours send, given by mode as vectors of the coupled system. */
    void addCoupled(ComplexArray[] fields, int at) {
        int width = mesh.width();
        ComplexArray[] rows = ComplexArray.several(3, Strip.MOST_SLICES * width);
        for (int s = 0; s < moments.size(); s++) {
            Strip strip = mesh.strips().get(s);
            Arrays.stream(rows).forEach(ComplexArray::clear);
            strip.addValues(fields[Mode.E.ordinal()], at, width, rows[0]);
            strip.addValues(fields[Mode.H.ordinal()], at, width, rows[1]);
            strip.addAxials(fields[Mode.H.ordinal()], at, width, rows[2]);
            for (int slice = 0; slice < strip.size(); slice++) {
                strip.response(slice)
                        .addCurrents(
                                rows[0],
                                rows[1],
                                rows[2],
                                slice * width,
                                moments.get(s).get(slice));
            }
        }
    }

    /** Each segment's currents, which must not be added to afterwards. */
    List<List<Currents>> currents() {
        List<List<Currents>> currents = new ArrayList<>();
        for (int s = 0; s < moments.size(); s++) {
            Strip strip = mesh.strips().get(s);
            Segment extent = strip.extent(body);
            double thinnest = Math.min(extent.bottomRadius(), extent.topRadius());
            double taper =
                    Math.abs(extent.slope()) + Math.min(2 * Math.abs(extent.slope()) / thinnest, 8 / extent.length());
            if (strip.isLowest()) {
                currents.add(new ArrayList<>());
            }
            currents.get(currents.size() - 1)
                    .add(new SlicedCurrents(
                            body,
                            extent,
                            band.carrier(),
                            band.width() + taper,
                            law == Law.OPTICS ? extent.slope() : 0,
                            strip.rule(),
                            mesh.scale().order(),
                            moments.get(s)));
        }
        return currents;
    }

    Diagnostics.Resolution resolution() {
        int slices = mesh.strips().stream().mapToInt(Strip::size).sum();
        return new Report.BodyResolution(body.id(), mesh.scale().order(), slices);
    }
}
