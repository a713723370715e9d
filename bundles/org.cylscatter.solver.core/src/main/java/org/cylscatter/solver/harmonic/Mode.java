package org.cylscatter.solver.harmonic;

import java.util.List;
import java.util.function.Function;
import org.cylscatter.numerics.ComplexArray;

/** The two families of waves, which conducting cylinders with parallel axes do not mix. */
public enum Mode {
    /** Described by E_z, with no H_z. */
    E,
    /** Described by H_z, with no E_z. */
    H;

    /** The modes that are solved together: each by itself, or both if the bodies mix them. */
    public static List<List<Mode>> groups(boolean mixed) {
        return mixed ? List.of(List.of(E, H)) : List.of(List.of(E), List.of(H));
    }

    /** The equally long vectors of a group, one after the other. That of a single mode is not copied. */
    public static ComplexArray joined(List<Mode> group, Function<Mode, ComplexArray> vector) {
        ComplexArray first = vector.apply(group.get(0));
        if (group.size() == 1) {
            return first;
        }
        ComplexArray both = new ComplexArray(2 * first.length());
        both.copyFrom(first, 0, 0, first.length());
        both.copyFrom(vector.apply(group.get(1)), 0, first.length(), first.length());
        return both;
    }

    /** The reverse of {@link #joined}. */
    public static ComplexArray[] split(List<Mode> group, ComplexArray joined) {
        if (group.size() == 1) {
            return new ComplexArray[] {joined};
        }
        int length = joined.length() / 2;
        ComplexArray[] parts = ComplexArray.several(2, length);
        parts[0].copyFrom(joined, 0, 0, length);
        parts[1].copyFrom(joined, length, 0, length);
        return parts;
    }
}
