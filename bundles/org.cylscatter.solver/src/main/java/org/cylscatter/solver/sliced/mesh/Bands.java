package org.cylscatter.solver.sliced.mesh;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.Precision;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scattering;

/**
 * How a body answers the splines of a field with the spline moments of its own waves. Splines overlap only their three
 * neighbours on either side, so each harmonic has a matrix of seven diagonals, whatever the number of slices. That of a
 * mode with itself is symmetric and even in the order, and a quarter of it is kept. Immutable.
 */
public final class Bands {
    /** The diagonals on one side of the main one. */
    static final int SIDE = 3;

    private final Unknowns unknowns;

    /** By mode, and then by order and diagonal a row of the splines. Those that mix the modes are absent on metal. */
    private final ComplexBuffer[] own = new ComplexBuffer[2];

    private final ComplexBuffer[] mixed;

    Bands(List<SlicePanel> panels, Unknowns unknowns, Precision precision, Runnable poll) {
        this.unknowns = unknowns;
        int size = unknowns.harmonics();
        int half = Kernels.padded(size / 2 + 1);
        int width = Kernels.padded(size);
        mixed = new ComplexBuffer[panels.stream().allMatch(SlicePanel::isMetal) ? 0 : 2];
        ComplexArray[] ownSums = ComplexArray.several(2, unknowns.splines() * (SIDE + 1) * half);
        ComplexArray[] mixedSums = ComplexArray.several(mixed.length, unknowns.splines() * (2 * SIDE + 1) * width);
        ComplexArray[] rows = ComplexArray.several(2, SlicePanel.MOST_SLICES * half);
        for (SlicePanel panel : panels) {
            poll.run();
            for (int slice = 0; slice < panel.size(); slice++) {
                Scattering scattering = panel.scattering(slice);
                for (Mode mode : Mode.values()) {
                    rows[mode.ordinal()].copyFrom(scattering.scattering(mode), 0, slice * half, size / 2 + 1);
                }
            }
            for (Mode mode : Mode.values()) {
                panel.addBand(false, rows[mode.ordinal()], half, ownSums[mode.ordinal()]);
                if (!panel.isMetal()) {
                    panel.addBand(true, mixing(panel, mode, width), width, mixedSums[mode.ordinal()]);
                }
            }
        }
        Arrays.setAll(own, mode -> packed(ownSums[mode], size / 2 + 1, SIDE + 1, precision));
        Arrays.setAll(mixed, mode -> packed(mixedSums[mode], size, 2 * SIDE + 1, precision));
    }

    /** The bytes of a body's bands. */
    public static double bytes(Unknowns unknowns, boolean metal, Precision precision) {
        return (double) precision.bytes() * unknowns.length() * (SIDE + 1 + (metal ? 0 : 2 * (2 * SIDE + 1)));
    }

    /** By slice, what the other mode's harmonics of unit size and kz send out in this one. */
    private static ComplexArray mixing(SlicePanel panel, Mode mode, int width) {
        ComplexArray ones = new ComplexArray(width);
        Arrays.fill(ones.re, 1);
        ComplexArray rows = new ComplexArray(panel.size() * width);
        for (int slice = 0; slice < panel.size(); slice++) {
            panel.scattering(slice).mix(mode, 1, ones, 0, rows, slice * width);
        }
        return rows;
    }

    private ComplexBuffer packed(ComplexArray sums, int orders, int diagonals, Precision precision) {
        int depth = unknowns.depth();
        int width = Kernels.padded(orders);
        ComplexBuffer band = precision.allocate(orders * diagonals * depth);
        for (int row = 0; row < unknowns.splines() * diagonals; row++) {
            for (int n = 0, at = row % diagonals * depth + row / diagonals; n < orders; n++, at += diagonals * depth) {
                band.set(at, sums.re[row * width + n], sums.im[row * width + n]);
            }
        }
        return band;
    }

    /** Adds to {@code outgoing} the moments of the waves that a field excites in its own mode. */
    public void scatter(Mode mode, ComplexBuffer field, ComplexBuffer outgoing) {
        ComplexBuffer band = own[mode.ordinal()];
        int depth = unknowns.depth();
        int order = unknowns.harmonics() / 2;
        for (int d = 0; d <= SIDE; d++) {
            for (int n = -order, at = 0; n <= order; n++, at += depth) {
                outgoing.addProducts(at, band, (Math.abs(n) * (SIDE + 1) + d) * depth, field, at + d, depth);
            }
            for (int n = -order, at = 0; d > 0 && n <= order; n++, at += depth) {
                outgoing.addProducts(at + d, band, (Math.abs(n) * (SIDE + 1) + d) * depth, field, at, depth);
            }
        }
    }

    /** The same for the waves of a mode that the other mode's field excites, each part of it by its own kz. */
    public void mix(Mode mode, ComplexBuffer other, ComplexBuffer outgoing) {
        int depth = unknowns.depth();
        for (int n = 0; mixed.length > 0 && n < unknowns.harmonics(); n++) {
            for (int d = -SIDE; d <= SIDE; d++) {
                outgoing.addProducts(
                        n * depth + Math.max(0, -d),
                        mixed[mode.ordinal()],
                        (n * (2 * SIDE + 1) + SIDE + d) * depth,
                        other,
                        n * depth + Math.max(0, d),
                        depth);
            }
        }
    }
}
