package org.cylscatter.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series against the dyadic Green function, summed over point sources, at the edges of where it may be used. */
class RingSeriesTest {
    private static final int POINTS = 37;

    @ParameterizedTest
    @CsvSource({
        "0.001, 2, 1, 0, 1e-3",
        "0.3, 4, 1, 0.1, 1e-3",
        "5, 12, 1, -0.01, 1e-3",
        "5, 12, 0, 1, 1e-3",
        "5, 14, 1, 0.2, 1e-4",
        "31, 45, 1, 0, 1e-2",
        "126, 148, 1, -0.01, 1e-3",
        "126, 152, 0, 1, 1e-4",
        "900, 940, 1, 0, 1e-3"
    })
    void itKeepsItsError(double radius, int order, double along, double outward, double error) {
        double near = RingSeries.leastDistance(radius, error);
        double far = Math.max(near, RingSeries.nearDistance(radius, error));
        assertEquals(0, miss(radius, order, along, outward, near + radius, true), error);
        assertEquals(0, miss(radius, order, along, outward, far + radius, false), error);
    }

    @Test
    void theNearTermsMatter() {
        assertTrue(miss(5, 12, 1, 0, RingSeries.leastDistance(5, 1e-3), false) > 5e-3);
    }

    @Test
    void itServesNoFineToleranceAndNoHugeRing() {
        assertEquals(Double.POSITIVE_INFINITY, RingSeries.leastDistance(5, 1e-5));
        assertEquals(Double.POSITIVE_INFINITY, RingSeries.leastDistance(1e4, 1e-3));
    }

    /** The largest error of E and H over the largest field, from the steepest direction allowed to the level and on. */
    private static double miss(double radius, int order, double along, double outward, double distance, boolean near) {
        Samples samples = new Samples();
        ComplexArray meridional = samples.array(2 * (int) (radius + 2) + 1);
        ComplexArray around = samples.array(meridional.length());
        double least = Math.asin(Math.min(1, RingSeries.leastArgument(order) / radius));
        Bearings bearings = Bearings.allocate(POINTS);
        Offsets offsets = Offsets.allocate(POINTS);
        for (int i = 0; i < POINTS; i++) {
            double polar = least + (Math.PI - 2 * least) * i / (POINTS - 1);
            bearings.x()[i] = Math.sin(polar) * Math.cos(i);
            bearings.y()[i] = Math.sin(polar) * Math.sin(i);
            bearings.z()[i] = Math.cos(polar);
            bearings.nearness()[i] = 1 / distance;
            offsets.x()[i] = distance * bearings.x()[i];
            offsets.y()[i] = distance * bearings.y()[i];
            offsets.z()[i] = distance * bearings.z()[i];
        }
        ComplexArray[] exact = ComplexArray.several(6, Kernels.padded(POINTS));
        sources(radius, meridional, along, outward, around, Fourier.sampleCount(2 * order + 20))
                .evaluate(offsets, POINTS, exact);
        ComplexArray[] series = ComplexArray.several(6, Kernels.padded(POINTS));
        new RingSums(POINTS)
                .evaluate(
                        new RingSeries(radius, order, meridional, along, outward, around),
                        near,
                        bearings,
                        POINTS,
                        series);
        double most = 0;
        double worst = 0;
        for (int i = 0; i < POINTS; i++) {
            double phase = distance + Math.pow(radius * bearings.z()[i], 2) / (2 * distance);
            double size = 0;
            double gap = 0;
            for (int c = 0; c < 6; c++) {
                exact[c].multiply(i, distance * Math.cos(phase), distance * Math.sin(phase));
                size = Math.hypot(size, Math.hypot(exact[c].re[i], exact[c].im[i]));
                gap = Math.hypot(gap, Math.hypot(exact[c].re[i] - series[c].re[i], exact[c].im[i] - series[c].im[i]));
            }
            most = Math.max(most, size);
            worst = Math.max(worst, gap);
        }
        return worst / most;
    }

    private static SourceRing sources(
            double radius, ComplexArray meridional, double along, double outward, ComplexArray around, int count) {
        ComplexArray m = Fourier.sample(meridional, count);
        ComplexArray f = Fourier.sample(around, count);
        ComplexArray[] moments = ComplexArray.several(3, count);
        for (int i = 0; i < count; i++) {
            double cos = Math.cos(2 * Math.PI * i / count) / count;
            double sin = Math.sin(2 * Math.PI * i / count) / count;
            moments[0].set(i, outward * m.re[i] * cos - f.re[i] * sin, outward * m.im[i] * cos - f.im[i] * sin);
            moments[1].set(i, outward * m.re[i] * sin + f.re[i] * cos, outward * m.im[i] * sin + f.im[i] * cos);
            moments[2].set(i, along * m.re[i] / count, along * m.im[i] / count);
        }
        return new SourceRing(radius, moments);
    }
}
