package org.cylscatter.solver.result;

import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.ComputationException;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Wave;
import org.cylscatter.numerics.ComplexArray;

/** Fields in SI units. It is filled by its maker, and never changed once it is handed out. */
final class FieldArrays implements Fields {
    private final PointFlags flags;
    private final ComplexArray[] components;

    FieldArrays(PointFlags flags, boolean magnetic) {
        this.flags = flags;
        components = ComplexArray.several(magnetic ? 6 : 3, flags.size());
    }

    /** Stores a block's sums, times a factor, at the points that they belong to. */
    void store(ComplexArray[] sums, int[] points, int count, double factor) {
        for (int component = 0; component < components.length; component++) {
            double scale = component < 3 ? factor : factor / FreeSpace.IMPEDANCE;
            ComplexArray sum = sums[component];
            double check = 0;
            for (int i = 0; i < count; i++) {
                components[component].set(points[i], scale * sum.re[i], scale * sum.im[i]);
                check += sum.re[i] + sum.im[i];
            }
            if (!Double.isFinite(check)) {
                throw new ComputationException(Finding.error(
                        Codes.NOT_FINITE,
                        "A field value is not finite. Check the sizes, the points and the source's strength."));
            }
        }
    }

    /** Adds an incident wave. */
    void add(int point, Wave wave) {
        for (int first = 0; first < components.length; first += 3) {
            ComplexVector3 value = first == 0 ? wave.electric() : wave.magnetic();
            components[first].add(point, value.x().re(), value.x().im());
            components[first + 1].add(point, value.y().re(), value.y().im());
            components[first + 2].add(point, value.z().re(), value.z().im());
        }
    }

    @Override
    public int size() {
        return flags.size();
    }

    @Override
    public boolean hasValue(int point) {
        return flags.hasValue(point);
    }

    @Override
    public ComplexVector3 electric(int point) {
        return vector(0, point);
    }

    @Override
    public ComplexVector3 magnetic(int point) {
        if (components.length == 3) {
            throw new IllegalStateException("H was not asked for; use FieldQuery.withMagnetic().");
        }
        return vector(3, point);
    }

    private ComplexVector3 vector(int first, int point) {
        if (!hasValue(point)) {
            throw new IllegalStateException("Point " + point + " has no value; ask hasValue first.");
        }
        return new ComplexVector3(value(first, point), value(first + 1, point), value(first + 2, point));
    }

    private Complex value(int component, int point) {
        return new Complex(components[component].re[point], components[component].im[point]);
    }

    @Override
    public List<Finding> warnings() {
        return flags.warnings();
    }

    @Override
    public boolean isFlagged(int point, String code) {
        return flags.isFlagged(point, code);
    }
}
