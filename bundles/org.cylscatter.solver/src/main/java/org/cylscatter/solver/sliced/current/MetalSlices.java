package org.cylscatter.solver.sliced.current;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.sliced.mesh.Mesh;
import org.cylscatter.solver.sliced.mesh.SlicePanel;
import org.jspecify.annotations.Nullable;

/** What waves do to the metal slices of one body. It holds the work arrays of one thread. */
final class MetalSlices {
    private final Mesh mesh;
    private final double wavenumber;

    /** The last wave, and its harmonics at unit strength. A plane wave has the same at every slice. */
    private @Nullable Wave last;

    private ComplexArray harmonics = new ComplexArray(0);

    /** Three arrays with a row for each slice of a panel, if the body is coupled. */
    private final ComplexArray[] rows;

    MetalSlices(Mesh mesh, double wavenumber) {
        this.mesh = mesh;
        this.wavenumber = wavenumber;
        rows = ComplexArray.several(mesh.grid().isCoupled() ? 3 : 0, SlicePanel.MOST_SLICES * mesh.width());
    }

    private ComplexArray harmonics(Wave wave) {
        Wave before = last;
        if (before == null
                || !before.direction().equals(wave.direction())
                || before.sourceDistance() != wave.sourceDistance()) {
            harmonics = Excitation.harmonics(wave, wavenumber, mesh.scale());
            last = wave;
        }
        return harmonics;
    }

    private Response response(SlicePanel panel, int slice, Wave wave) {
        double radial = Excitation.radial(wave.direction());
        return Math.abs(radial / mesh.grid().radial() - 1) < 1e-12
                ? panel.response(slice)
                : new Response(mesh.scale(), panel.radius(slice), radial);
    }

    /** Adds to the moments of each mode, with a row for each spline, what each slice's waves make it send out. */
    void send(SlicePanel panel, List<List<Wave>> waves, ComplexArray[] outgoing) {
        int width = mesh.width();
        boolean[] lit = new boolean[2];
        for (int slice = 0; slice < panel.size(); slice++) {
            for (Wave wave : waves.get(slice)) {
                Response response = response(panel, slice, wave);
                Complex[] strengths = Excitation.strengths(wave);
                for (int mode = 0; mode < 2; mode++) {
                    if (!strengths[mode].equals(Complex.ZERO)) {
                        if (!lit[mode]) {
                            rows[mode].clear();
                        }
                        lit[mode] = true;
                        response.scatter(
                                Mode.values()[mode], strengths[mode], harmonics(wave), rows[mode], slice * width);
                    }
                }
            }
        }
        for (int mode = 0; mode < 2; mode++) {
            if (lit[mode]) {
                panel.addMoments(rows[mode], width, outgoing[mode]);
            }
        }
    }

    /** Adds the currents that those waves drive to each slice's. */
    void drive(SlicePanel panel, List<List<Wave>> waves, double slope, List<Moments> currents) {
        for (int slice = 0; slice < panel.size(); slice++) {
            for (Wave wave : waves.get(slice)) {
                Response response = response(panel, slice, wave);
                if (slope == 0) {
                    response.addCurrents(
                            Excitation.strengths(wave),
                            harmonics(wave),
                            wave.direction().z(),
                            currents.get(slice));
                } else {
                    currents.get(slice).addMultiple(1, 0, currents(response, wave, harmonics(wave), slope));
                }
            }
        }
    }

    /** The currents of one wave where the wall has a response and a slope. */
    static Moments currents(Response response, Wave wave, ComplexArray harmonics, double slope) {
        Moments own = Moments.zero(harmonics.length());
        response.addCurrents(
                Excitation.strengths(wave), harmonics, wave.direction().z(), own);
        response.addTaper(slope, wave.direction().z(), own);
        return own;
    }

    /**
     * Sets each slice's currents to those of the field that the neighbours send.
     *
     * @param fields by mode, a row for each spline; empty for a mode that has none
     */
    void answer(SlicePanel panel, ComplexArray[] fields, double slope, List<Moments> currents) {
        int width = mesh.width();
        ComplexArray electric = fields[Mode.E.ordinal()];
        ComplexArray magnetic = fields[Mode.H.ordinal()];
        if (electric.length() > 0) {
            rows[0].clear();
            panel.addValues(electric, width, rows[0]);
        }
        if (magnetic.length() > 0) {
            rows[1].clear();
            rows[2].clear();
            panel.addValues(magnetic, width, rows[1]);
            panel.addAxials(magnetic, width, rows[2]);
        }
        for (int slice = 0; slice < panel.size(); slice++) {
            Response response = panel.response(slice);
            Moments own = currents.get(slice);
            own.along().clear();
            own.around().clear();
            if (electric.length() > 0) {
                response.addElectric(Complex.ONE, rows[0], slice * width, own);
            }
            if (magnetic.length() > 0) {
                response.addMagnetic(Complex.ONE, rows[1], rows[2], 1, slice * width, own);
            }
            response.addTaper(slope, mesh.grid().carrier(), own);
        }
    }
}
