package org.cylscatter.solver.sliced.current;

import java.util.List;
import java.util.stream.Stream;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.harmonic.Excitation;
import org.cylscatter.solver.harmonic.LayeredResponse;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.sliced.mesh.Mesh;
import org.cylscatter.solver.sliced.mesh.SlicePanel;

/** The currents on a panel that is not metal: the electric ones of each slice, and then the magnetic ones of each. */
final class LayeredSlices {
    private LayeredSlices() {}

    /**
     * Those that each slice's waves drive, each at its own angle. What they send out is added to a row per slice of
     * each mode, if there are any.
     */
    static List<Moments> driven(
            Mesh mesh, SlicePanel panel, List<List<Wave>> waves, double wavenumber, ComplexArray[] scattered) {
        List<Moments> currents = Stream.generate(() -> Moments.zero(mesh.scale().size()))
                .limit(2L * panel.size())
                .toList();
        for (int slice = 0; slice < panel.size(); slice++) {
            for (Wave wave : waves.get(slice)) {
                LayeredResponse response = panel.layered(slice, Excitation.radial(wave.direction()));
                ComplexArray[] exciting = Excitation.of(wave, wavenumber, mesh.scale());
                double axial = wave.direction().z();
                response.addCurrents(exciting, axial, currents.get(slice), currents.get(panel.size() + slice));
                if (scattered.length > 0) {
                    response.scatter(axial, exciting, scattered, slice * mesh.width());
                }
            }
        }
        return currents;
    }

    /** Adds to them those of the field that the neighbours send, given by mode with a row for each spline. */
    static void addCoupled(Mesh mesh, SlicePanel panel, ComplexArray[] fields, List<Moments> currents) {
        int width = mesh.width();
        ComplexArray[] values = ComplexArray.several(2, panel.size() * width);
        ComplexArray[] axials = ComplexArray.several(2, panel.size() * width);
        for (int mode = 0; mode < 2; mode++) {
            if (fields[mode].length() > 0) {
                panel.addValues(fields[mode], width, values[mode]);
                panel.addAxials(fields[mode], width, axials[mode]);
            }
        }
        for (int slice = 0; slice < panel.size(); slice++) {
            panel.layered(slice, mesh.grid().radial())
                    .addCurrents(
                            values, axials, slice * width, currents.get(slice), currents.get(panel.size() + slice));
        }
    }
}
