package org.cylscatter.solver.radiation;

import org.cylscatter.numerics.Bearings;
import org.cylscatter.numerics.BesselSeries;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.RingSums;
import org.jspecify.annotations.Nullable;

/** The field of one ring at a group of points. It holds the work arrays of one thread. */
final class RingField {
    private final ComplexArray[] field;
    private @Nullable RingSums quick;

    /** Room for the E and H of magnetic currents taken as electric ones, once there are any. */
    private ComplexArray[] dual = {};

    RingField(int components, int capacity) {
        field = ComplexArray.several(components, capacity);
    }

    /**
     * E and perhaps H, valid until the next call.
     *
     * @param samples the number of point sources, or one of the series, which leave out exp(-jr) / r
     * @param magnetic whether the ring's currents are magnetic
     */
    ComplexArray[] evaluate(Ring ring, int samples, boolean magnetic, AxisToPoints lines, int count) {
        if (!magnetic) {
            evaluate(ring, samples, lines, count, field);
            return field;
        }
        dual = dual.length > 0 ? dual : ComplexArray.several(6, field[0].length());
        evaluate(ring, samples, lines, count, dual);
        for (int component = 0; component < field.length; component++) {
            ComplexArray other = dual[(component + 3) % 6];
            double sign = component < 3 ? -1 : 1;
            for (int i = 0; i < count; i++) {
                field[component].set(i, sign * other.re[i], sign * other.im[i]);
            }
        }
        return field;
    }

    private void evaluate(Ring ring, int samples, AxisToPoints lines, int count, ComplexArray[] field) {
        Bearings u = lines.bearings();
        if (samples == Quadratures.QUICK_FAR || samples == Quadratures.QUICK_NEAR) {
            quick = quick == null ? new RingSums(field[0].length()) : quick;
            quick.evaluate(ring.quick(), samples == Quadratures.QUICK_NEAR, u, count, field);
        } else if (samples != Quadratures.FAR_SERIES) {
            ring.sources(samples).evaluate(lines.offsets(), count, field);
        } else {
            BesselSeries series = ring.series();
            series.evaluate(u, count, new ComplexArray[] {field[2], field[0], field[1]});
            if (series.sets() == 1) {
                field[0].clear(count);
                field[1].clear(count);
            }
            if (field.length > 3) {
                cross(u.y(), field[2], u.z(), field[1], field[3], count);
                cross(u.z(), field[0], u.x(), field[2], field[4], count);
                cross(u.x(), field[1], u.y(), field[0], field[5], count);
            }
            dropRadial(u, field[0].re, field[1].re, field[2].re, count);
            dropRadial(u, field[0].im, field[1].im, field[2].im, count);
        }
    }

    /** A component of H = u x A. */
    private static void cross(double[] u, ComplexArray a, double[] v, ComplexArray b, ComplexArray result, int count) {
        for (int i = 0; i < count; i++) {
            result.set(i, u[i] * a.re[i] - v[i] * b.re[i], u[i] * a.im[i] - v[i] * b.im[i]);
        }
    }

    /** E = A - u (u . A). */
    private static void dropRadial(Bearings u, double[] x, double[] y, double[] z, int count) {
        double[] ux = u.x();
        double[] uy = u.y();
        double[] uz = u.z();
        for (int i = 0; i < count; i++) {
            double radial = ux[i] * x[i] + uy[i] * y[i] + uz[i] * z[i];
            x[i] -= radial * ux[i];
            y[i] -= radial * uy[i];
            z[i] -= radial * uz[i];
        }
    }
}
