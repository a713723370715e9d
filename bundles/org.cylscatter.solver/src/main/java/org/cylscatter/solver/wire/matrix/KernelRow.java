package org.cylscatter.solver.wire.matrix;

import java.util.Arrays;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.solver.ground.FresnelRow;
import org.jspecify.annotations.Nullable;

/** The kernel from one node to all those of a patch, with the ground's share. It is the work space of one thread. */
final class KernelRow {
    /** The kernel between charges, and that between currents along the two elements' spans. */
    final ComplexArray scalar;

    final ComplexArray vector;

    private final Patch source;
    private final double[] distances;
    private final ComplexArray waves;
    private final double[] sines;
    private final ComplexArray vertical;
    private final ComplexArray horizontal;
    private @Nullable FresnelRow fresnel;

    KernelRow(Patch source) {
        this.source = source;
        scalar = new ComplexArray(source.points);
        vector = new ComplexArray(source.points);
        distances = new double[Kernels.padded(source.points)];
        waves = new ComplexArray(distances.length);
        sines = new double[source.points];
        vertical = new ComplexArray(source.points);
        horizontal = new ComplexArray(source.points);
    }

    /** Sets the direct kernel from a node of a patch, but for the source's elements that are close. */
    void set(Patch test, int node, int[] close) {
        trace(test, node, test.places[2][node]);
        omit(close);
        double x = test.spans[0][node];
        double y = test.spans[1][node];
        double z = test.spans[2][node];
        double[][] spans = source.spans;
        for (int i = 0; i < source.points; i++) {
            double aligned = x * spans[0][i] + y * spans[1][i] + z * spans[2][i];
            scalar.set(i, waves.re[i], waves.im[i]);
            vector.set(i, aligned * waves.re[i], aligned * waves.im[i]);
        }
    }

    /** Adds the kernel by way of the ground, but for the source's elements whose images are close. */
    void addImage(Patch test, int node, Mirror mirror, int[] close) {
        double height = 2 * mirror.level() - test.places[2][node];
        trace(test, node, height);
        if (!mirror.reflection().isPerfect()) {
            addFresnel(test, node, height, mirror);
        }
        omit(close);
        double x = test.spans[0][node];
        double y = test.spans[1][node];
        double z = -test.spans[2][node];
        double weightRe = mirror.weight().re();
        double weightIm = mirror.weight().im();
        double[][] spans = source.spans;
        for (int i = 0; i < source.points; i++) {
            double aligned = x * spans[0][i] + y * spans[1][i] + z * spans[2][i];
            double re = weightIm * waves.im[i] - weightRe * waves.re[i];
            double im = -weightIm * waves.re[i] - weightRe * waves.im[i];
            scalar.add(i, re, im);
            vector.add(i, aligned * re, aligned * im);
        }
    }

    /** What Fresnel's weights add to the electrostatic one, on the part of the field that lies across the ray. */
    private void addFresnel(Patch test, int node, double height, Mirror mirror) {
        double x = test.spans[0][node];
        double y = test.spans[1][node];
        double z = -test.spans[2][node];
        double[][] spans = source.spans;
        Complex near = mirror.weight();
        weigh(test.places[0][node], test.places[1][node], height, mirror);
        for (int i = 0; i < source.points; i++) {
            double dx = source.places[0][i] - test.places[0][node];
            double dy = source.places[1][i] - test.places[1][node];
            double dz = source.places[2][i] - height;
            double level = dx * dx + dy * dy;
            double square = level + dz * dz;
            double across = level > 0 ? (dx * y - dy * x) * (dx * spans[1][i] - dy * spans[0][i]) / level : 0;
            double along = (dx * x + dy * y + dz * z) * (dx * spans[0][i] + dy * spans[1][i] + dz * spans[2][i]);
            double inPlane = x * spans[0][i] + y * spans[1][i] + z * spans[2][i] - along / square - across;
            double fade = -square / (1 + square);
            vector.addProduct(
                    i,
                    fade * (inPlane * (vertical.re[i] - near.re()) + across * (horizontal.re[i] - near.re())),
                    fade * (inPlane * (vertical.im[i] - near.im()) + across * (horizontal.im[i] - near.im())),
                    waves.re[i],
                    waves.im[i]);
        }
    }

    /** Finds Fresnel's weights for the rays from an image. */
    private void weigh(double x, double y, double z, Mirror mirror) {
        double[] xs = source.places[0];
        double[] ys = source.places[1];
        double[] zs = source.places[2];
        double[] climbs = sines;
        for (int i = 0; i < climbs.length; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double dz = zs[i] - z;
            climbs[i] = dz / Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
        if (fresnel == null) {
            fresnel = new FresnelRow(mirror.permittivity(), climbs.length);
        }
        fresnel.weigh(climbs, climbs.length, vertical, horizontal);
    }

    /** Sets the waves to exp(-jR) / R, from a node or from its image. */
    private void trace(Patch test, int node, double z) {
        double x = test.places[0][node];
        double y = test.places[1][node];
        double wide = test.wide[node];
        double[] xs = source.places[0];
        double[] ys = source.places[1];
        double[] zs = source.places[2];
        double[] wides = source.wide;
        double[] r = distances;
        for (int i = 0; i < xs.length; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double dz = zs[i] - z;
            r[i] = Math.sqrt(dx * dx + dy * dy + dz * dz + (wides[i] + wide));
        }
        Kernels.phasors(r, waves, xs.length);
        double[] re = waves.re;
        double[] im = waves.im;
        for (int i = 0; i < xs.length; i++) {
            double inverse = 1 / r[i];
            re[i] *= inverse;
            im[i] *= -inverse;
        }
    }

    private void omit(int[] close) {
        for (int element : close) {
            Arrays.fill(waves.re, source.starts[element], source.starts[element + 1], 0);
            Arrays.fill(waves.im, source.starts[element], source.starts[element + 1], 0);
        }
    }
}
