package org.cylscatter.solver.sliced.mesh;

import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.ComplexBuffer;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.Precision;

/**
 * One body's part of a vector of the coupled system, for one mode: a row for each harmonic, in which the splines are
 * padded with zeros. The slices take the transpose of that.
 *
 * @param harmonics their number
 * @param splines likewise
 */
public record Unknowns(int harmonics, int splines) {
    /** The length of a row. */
    public int depth() {
        return Kernels.padded(splines);
    }

    /** That of the part, with room for a run that is shifted by a few splines. */
    public int length() {
        return harmonics * depth() + Kernels.LANES;
    }

    /** The part that is a multiple of an array with a padded row for each spline. */
    public ComplexBuffer packed(double factor, ComplexArray bySpline, Precision precision) {
        ComplexBuffer part = precision.allocate(length());
        int width = Kernels.padded(harmonics);
        int depth = depth();
        for (int n = 0; n < harmonics; n++) {
            for (int i = 0, at = n; i < splines; i++, at += width) {
                part.set(n * depth + i, factor * bySpline.re[at], factor * bySpline.im[at]);
            }
        }
        return part;
    }

    /** The reverse of {@link #packed}. */
    public ComplexArray unpacked(double factor, ComplexBuffer part) {
        int width = Kernels.padded(harmonics);
        int depth = depth();
        ComplexArray bySpline = new ComplexArray(splines * width);
        for (int i = 0; i < splines; i++) {
            for (int n = 0, at = i; n < harmonics; n++, at += depth) {
                bySpline.set(i * width + n, factor * part.re(at), factor * part.im(at));
            }
        }
        return bySpline;
    }
}
