package org.cylscatter.solver.wire.field;

import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.SourceRing;
import org.jspecify.annotations.Nullable;

/**
 * Sums dipoles at one receiver, as it appears along one way, with the Green function of {@link SourceRing}. It is the
 * work space of one thread.
 */
public final class Sight {
    /** The most dipoles that are weighted at once. */
    static final int CHUNK = 256;

    /** How a way weights the two polarisations of a dipole's ray. */
    @FunctionalInterface
    interface Weights {
        /**
         * Sets the weights in the ray's vertical plane and across it, for some dipoles and the sines of their rays'
         * angles to the level.
         */
        void fill(double[] dipoles, double[] sines, int count, ComplexArray inPlane, ComplexArray across);
    }

    /** For the dipoles that an emitter makes up for this receiver alone. */
    final Dipoles spare = new Dipoles(CHUNK);

    /** E and then H, along x, y and z. */
    final ComplexArray sum = new ComplexArray(6);

    private final boolean far;
    private final boolean magnetic;
    private final double[] phases = new double[CHUNK];
    private final ComplexArray waves = new ComplexArray(CHUNK);
    private final double[] sines = new double[CHUNK];
    private final ComplexArray inPlane = new ComplexArray(CHUNK);
    private final ComplexArray across = new ComplexArray(CHUNK);
    private final double[] weighted = new double[Dipoles.STRIDE * CHUNK];
    private Vector3 receiver = Vector3.ZERO;
    private @Nullable Weights weights;

    Sight(boolean far, boolean magnetic) {
        this.far = far;
        this.magnetic = magnetic;
    }

    /** Sets the sum to an emitter's field at a point of its frame, or towards a direction. */
    void look(Emitter emitter, Vector3 at, @Nullable Weights way, Runnable poll) {
        poll.run();
        receiver = at;
        weights = way;
        sum.clear();
        emitter.radiate(this);
        flush();
    }

    /** How far the receiver is from a place; infinite if it is a direction. */
    double distanceFrom(Vector3 place) {
        return far ? Double.POSITIVE_INFINITY : receiver.minus(place).norm();
    }

    /** The unit vector from a place towards the receiver. */
    Vector3 directionFrom(Vector3 place) {
        return far ? receiver : receiver.minus(place).unit();
    }

    /** Adds the spare dipoles, and forgets them. */
    void flush() {
        add(spare, 0, spare.count);
        spare.count = 0;
    }

    /** Adds a run of dipoles. */
    void add(Dipoles dipoles, int from, int to) {
        for (int first = from; first < to; first += CHUNK) {
            int count = Math.min(CHUNK, to - first);
            double[] values = dipoles.values;
            int start = Dipoles.STRIDE * first;
            trace(values, start, count);
            if (weights != null) {
                System.arraycopy(values, start, weighted, 0, Dipoles.STRIDE * count);
                weigh(weights, count);
                values = weighted;
                start = 0;
            }
            if (far) {
                addFar(values, start, count);
            } else {
                addElectric(values, start, count);
                if (magnetic) {
                    addMagnetic(values, start, count);
                }
            }
        }
    }

    private void trace(double[] m, int start, int count) {
        double x = receiver.x();
        double y = receiver.y();
        double z = receiver.z();
        for (int i = 0, s = start; i < count; i++, s += Dipoles.STRIDE) {
            double dx = x - m[s];
            double dy = y - m[s + 1];
            double dz = z - m[s + 2];
            phases[i] = far ? -(x * m[s] + y * m[s + 1] + z * m[s + 2]) : Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
        Kernels.phasors(phases, waves, count);
    }

    private void weigh(Weights way, int count) {
        double[] m = weighted;
        for (int i = 0, s = 0; i < count; i++, s += Dipoles.STRIDE) {
            sines[i] = Math.abs(far ? receiver.z() : (receiver.z() - m[s + 2]) / phases[i]);
        }
        way.fill(m, sines, count, inPlane, across);
        double near = far ? 0 : 1;
        for (int i = 0, s = 0; i < count; i++, s += Dipoles.STRIDE) {
            double dx = receiver.x() - near * m[s];
            double dy = receiver.y() - near * m[s + 1];
            double square = dx * dx + dy * dy;
            // Straight up or down the two weights do the same, and no direction is needed.
            double inverse = square > 0 ? 1 / square : 0;
            double acrossRe = (dx * m[s + 5] - dy * m[s + 3]) * inverse;
            double acrossIm = (dx * m[s + 6] - dy * m[s + 4]) * inverse;
            double re = inPlane.re[i];
            double im = inPlane.im[i];
            double moreRe = acrossRe * (across.re[i] - re) - acrossIm * (across.im[i] - im);
            double moreIm = acrossRe * (across.im[i] - im) + acrossIm * (across.re[i] - re);
            for (int at = s + 3; at < s + Dipoles.STRIDE; at += 2) {
                double own = m[at];
                m[at] = own * re - m[at + 1] * im;
                m[at + 1] = own * im + m[at + 1] * re;
            }
            m[s + 3] -= dy * moreRe;
            m[s + 4] -= dy * moreIm;
            m[s + 5] += dx * moreRe;
            m[s + 6] += dx * moreIm;
        }
    }

    private void addFar(double[] m, int start, int count) {
        Complex[] parts = new Complex[3];
        for (int axis = 0; axis < 3; axis++) {
            double re = 0;
            double im = 0;
            for (int i = 0, s = start + 3 + 2 * axis; i < count; i++, s += Dipoles.STRIDE) {
                re += m[s] * waves.re[i] + m[s + 1] * waves.im[i];
                im += m[s + 1] * waves.re[i] - m[s] * waves.im[i];
            }
            parts[axis] = new Complex(re, im);
        }
        ComplexVector3 around = new ComplexVector3(parts[0], parts[1], parts[2]).cross(receiver.times(-1));
        addToSum(0, around.cross(receiver));
        addToSum(3, around);
    }

    private void addToSum(int first, ComplexVector3 field) {
        sum.add(first, field.x().re(), field.x().im());
        sum.add(first + 1, field.y().re(), field.y().im());
        sum.add(first + 2, field.z().re(), field.z().im());
    }

    private void addElectric(double[] m, int start, int count) {
        double xRe = 0;
        double xIm = 0;
        double yRe = 0;
        double yIm = 0;
        double zRe = 0;
        double zIm = 0;
        for (int i = 0, s = start; i < count; i++, s += Dipoles.STRIDE) {
            double u = 1 / phases[i];
            double dx = (receiver.x() - m[s]) * u;
            double dy = (receiver.y() - m[s + 1]) * u;
            double dz = (receiver.z() - m[s + 2]) * u;
            double gRe = waves.re[i] * u;
            double gIm = -waves.im[i] * u;
            double wRe = (gRe * u - gIm) * u;
            double wIm = (gIm * u + gRe) * u;
            double aRe = gRe - wRe;
            double aIm = gIm - wIm;
            double alongRe = dx * m[s + 3] + dy * m[s + 5] + dz * m[s + 7];
            double alongIm = dx * m[s + 4] + dy * m[s + 6] + dz * m[s + 8];
            double cRe = (2 * wRe - aRe) * alongRe - (2 * wIm - aIm) * alongIm;
            double cIm = (2 * wRe - aRe) * alongIm + (2 * wIm - aIm) * alongRe;
            xRe += aRe * m[s + 3] - aIm * m[s + 4] + cRe * dx;
            xIm += aRe * m[s + 4] + aIm * m[s + 3] + cIm * dx;
            yRe += aRe * m[s + 5] - aIm * m[s + 6] + cRe * dy;
            yIm += aRe * m[s + 6] + aIm * m[s + 5] + cIm * dy;
            zRe += aRe * m[s + 7] - aIm * m[s + 8] + cRe * dz;
            zIm += aRe * m[s + 8] + aIm * m[s + 7] + cIm * dz;
        }
        sum.add(0, xRe, xIm);
        sum.add(1, yRe, yIm);
        sum.add(2, zRe, zIm);
    }

    private void addMagnetic(double[] m, int start, int count) {
        double xRe = 0;
        double xIm = 0;
        double yRe = 0;
        double yIm = 0;
        double zRe = 0;
        double zIm = 0;
        for (int i = 0, s = start; i < count; i++, s += Dipoles.STRIDE) {
            double u = 1 / phases[i];
            double aRe = (waves.re[i] - waves.im[i] * u) * u * u;
            double aIm = -(waves.im[i] + waves.re[i] * u) * u * u;
            double dx = receiver.x() - m[s];
            double dy = receiver.y() - m[s + 1];
            double dz = receiver.z() - m[s + 2];
            double re = dy * m[s + 7] - dz * m[s + 5];
            double im = dy * m[s + 8] - dz * m[s + 6];
            xRe += aRe * re - aIm * im;
            xIm += aRe * im + aIm * re;
            re = dz * m[s + 3] - dx * m[s + 7];
            im = dz * m[s + 4] - dx * m[s + 8];
            yRe += aRe * re - aIm * im;
            yIm += aRe * im + aIm * re;
            re = dx * m[s + 5] - dy * m[s + 3];
            im = dx * m[s + 6] - dy * m[s + 4];
            zRe += aRe * re - aIm * im;
            zIm += aRe * im + aIm * re;
        }
        sum.add(3, xRe, xIm);
        sum.add(4, yRe, yIm);
        sum.add(5, zRe, zIm);
    }
}
