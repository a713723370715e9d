package org.cylscatter.solver.sliced.coupling;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Finding;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.numerics.BesselSeed;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.sliced.mesh.SplineGrid;

/**
 * The kernel K_d between two bodies' splines, as a function of the lag between them.
 *
 * <p>K_d is a chirp that soon varies faster than the splines, so samples of it would alias. It is projected instead:
 * integrated against the splines of both bodies, which together make a spline of degree seven, and then divided twice
 * by their Gram matrix. The field that results is the best that the splines can hold, and the coupling stays symmetric.
 * Between distant bodies the kernel is smooth, and that comes to a short filter on one sample for each step.
 */
final class AxialKernel {
    /** The lags beyond which the inverse of the squared Gram matrix, which falls as n 0.535^n, is left out. */
    private final int reach;

    private final double[] inverseGram;
    /** The most phase per step of a kernel that counts as smooth, and the filter for such a one. */
    private final double smooth;

    private final double[] sharpening;
    private final SplineGrid grid;
    private final double decades;
    private final Map<Integer, double[]> splineTaps = new ConcurrentHashMap<>();

    AxialKernel(SplineGrid grid, double tolerance) {
        this.grid = grid;
        decades = 3 - Math.log(tolerance);
        reach = (int) ((decades + 6) / 0.626);
        inverseGram = new double[2 * reach + 1];
        smooth = Math.min(1, 5 * Math.pow(tolerance / 100, 0.125));
        sharpening = sharpening((int) (Math.log(tolerance / 100) / (2 * Math.log(Math.sin(smooth / 2)))));
        int samples = 8 * reach;
        for (int i = 0; i < samples; i++) {
            double angle = 2 * Math.PI * i / samples;
            double gram = (2416 + 2382 * Math.cos(angle) + 240 * Math.cos(2 * angle) + 2 * Math.cos(3 * angle)) / 5040;
            for (int lag = -reach; lag <= reach; lag++) {
                inverseGram[reach + lag] += Math.cos(lag * angle) / (gram * gram * samples);
            }
        }
    }

    /**
     * The kernel at the rises u = origin + lag step, for {@code count} lags from {@code first}, times the carrier's
     * conjugate over the lag.
     */
    ComplexArray straight(double distance, double origin, int first, int count) {
        return between(distance, distance, origin, first, count, Double.POSITIVE_INFINITY, (wave, sines) ->
                new ComplexArray[] {wave})[0];
    }

    /**
     * The same by way of the ground, where a rise is the sum of two heights above it.
     *
     * @param step by how much the ground is higher under one body than under the other
     * @return the kernel, or with soil one for each {@link Mode}
     */
    ComplexArray[] byGround(double distance, double step, double origin, int count, Reflection reflection) {
        return between(
                distance,
                Math.hypot(distance, step),
                origin,
                -2,
                count,
                reflection.sharpness(),
                (wave, sines) ->
                        reflection.isPerfect() ? new ComplexArray[] {wave} : weighted(wave, sines, reflection));
    }

    private ComplexArray[] between(
            double level,
            double distance,
            double origin,
            int first,
            int count,
            double sharpness,
            BiFunction<ComplexArray, double[], ComplexArray[]> weighting) {
        double step = grid.step();
        boolean sampled = fastest(distance, origin, first, count, sharpening.length / 2) * step <= smooth
                && step <= smooth * distance * sharpness / 10;
        int margin = sampled ? sharpening.length / 2 : reach + 4;
        double fastest = fastest(distance, origin, first, count, margin);
        // What aliases must lie where the spline's spectrum is below the tolerance.
        double wanted = sampled ? 1 : Math.ceil(fastest * step / (2 * Math.PI) + Math.exp(decades / 8) / 2 + 0.5);
        if (wanted * (count + 2 * margin) > 2e7) {
            throw new InvalidInputException(Finding.error(
                    Codes.TOO_LARGE,
                    "Two bodies are too close for their length"
                            + " to be coupled slice by slice. Replace both by one body, or switch the coupling off."));
        }
        int perStep = (int) wanted;
        int samples = perStep * (count + 2 * margin - (sampled ? 0 : 1));
        double[] phase = new double[Kernels.padded(samples)];
        double[] inverse = new double[samples];
        double[] sines = new double[samples];
        for (int i = 0; i < samples; i++) {
            double lag = (first - margin + (sampled ? i : (i + 0.5) / perStep)) * step;
            double rise = origin + lag;
            double r = Math.sqrt(distance * distance + rise * rise);
            phase[i] = grid.carrier() * lag - r;
            inverse[i] = 1 / r;
            sines[i] = Math.abs(rise) * inverse[i];
        }
        ComplexArray wave = new ComplexArray(phase.length);
        Kernels.phasors(phase, wave, samples);
        spread(wave, inverse, level);
        ComplexArray[] fine = weighting.apply(wave, sines);
        ComplexArray[] kernels = new ComplexArray[fine.length];
        Arrays.setAll(kernels, i -> sampled ? filter(fine[i], sharpening, 1, count) : project(fine[i], perStep, count));
        return kernels;
    }

    /** The most that the kernel turns in a radian of rise, over some lags and a margin. */
    private double fastest(double distance, double origin, int first, int count, int margin) {
        double farthest = Math.max(
                Math.abs(origin + (first - margin) * grid.step()),
                Math.abs(origin + (first + count + margin) * grid.step()));
        return farthest / Math.sqrt(farthest * farthest + distance * distance)
                + Math.abs(grid.carrier())
                + decades / distance;
    }

    /**
     * The filter that divides a wave of phase θ per step by the spectrum of both splines. It is the series of (asin √u
     * / √u)^8 to some degree, in u = sin²(θ/2), which as a filter is (-1, 2, -1) / 4.
     */
    private static double[] sharpening(int degree) {
        double[] series = new double[degree + 1];
        series[0] = 1;
        for (int k = 1; k <= degree; k++) {
            series[k] = series[k - 1] * (2 * k - 1) * (2 * k - 1) / (2 * k * (2 * k + 1));
        }
        for (int power = 1; power < 8; power *= 2) {
            series = convolved(series, series);
        }
        double[] taps = {series[degree]};
        for (int k = degree - 1; k >= 0; k--) {
            taps = convolved(taps, new double[] {-0.25, 0.5, -0.25});
            taps[taps.length / 2] += series[k];
        }
        return taps;
    }

    /** Applies (j/π) / (r H_0(kρ d)). */
    private void spread(ComplexArray wave, double[] inverse, double distance) {
        BesselSeed bessel = BesselSeed.at(grid.radial() * distance);
        double factor = 1 / (Math.PI * (bessel.j0() * bessel.j0() + bessel.y0() * bessel.y0()));
        for (int i = 0; i < inverse.length; i++) {
            wave.multiply(i, -bessel.y0() * factor * inverse[i], bessel.j0() * factor * inverse[i]);
        }
    }

    private static double[] convolved(double[] a, double[] b) {
        double[] product = new double[a.length + b.length - 1];
        for (int i = 0; i < a.length * b.length; i++) {
            product[i / b.length + i % b.length] += a[i / b.length] * b[i % b.length];
        }
        return product;
    }

    /** Applies the ground's weights, with the sign that H_z takes in a mirror. */
    private static ComplexArray[] weighted(ComplexArray wave, double[] sines, Reflection soil) {
        ComplexArray[] modes = {wave, wave.copy()};
        ComplexArray weights = new ComplexArray(2);
        for (int i = 0; i < sines.length; i++) {
            soil.weights(sines[i], weights);
            modes[0].multiply(i, weights.re[0], weights.im[0]);
            modes[1].multiply(i, weights.re[1], weights.im[1]);
        }
        return modes;
    }

    private ComplexArray project(ComplexArray fine, int perStep, int count) {
        ComplexArray moments =
                filter(fine, splineTaps.computeIfAbsent(perStep, AxialKernel::taps), perStep, count + 2 * reach);
        return filter(moments, inverseGram, 1, count);
    }

    private static ComplexArray filter(ComplexArray input, double[] taps, int stride, int count) {
        ComplexArray output = new ComplexArray(count);
        for (int i = 0; i < count; i++) {
            double re = 0;
            double im = 0;
            for (int tap = 0, at = i * stride; tap < taps.length; tap++, at++) {
                re += taps[tap] * input.re[at];
                im += taps[tap] * input.im[at];
            }
            output.set(i, re, im);
        }
        return output;
    }

    /** The B-spline of degree seven at the middles of {@code perStep} parts of each of its eight steps. */
    private static double[] taps(int perStep) {
        double[] taps = new double[8 * perStep];
        for (int part = 0; part < perStep; part++) {
            double t = (part + 0.5) / perStep;
            double[] spline = new double[8];
            spline[0] = 1;
            for (int degree = 1; degree < 8; degree++) {
                for (int i = degree; i >= 0; i--) {
                    double lower = i > 0 ? spline[i - 1] : 0;
                    spline[i] = ((t + i) * spline[i] + (degree + 1 - t - i) * lower) / degree;
                }
            }
            for (int i = 0; i < 8; i++) {
                taps[i * perStep + part] = spline[i] / perStep;
            }
        }
        return taps;
    }
}
