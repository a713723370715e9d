package org.cylscatter.studies.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;

/** The norms (V/m) of two fields and of their difference, point by point; NaN where there is no value. */
final class CompareSamples {
    final double[] model;
    final double[] reference;
    final double[] difference;
    final List<String> modelCodes = new ArrayList<>();
    final List<String> referenceCodes = new ArrayList<>();

    CompareSamples(int size) {
        model = new double[size];
        reference = new double[size];
        difference = new double[size];
    }

    /** Takes the next batch. */
    void add(Fields found, Fields wanted) {
        int first = modelCodes.size();
        for (int i = 0; i < found.size(); i++) {
            model[first + i] = found.hasValue(i) ? found.electric(i).norm() : Double.NaN;
            reference[first + i] = wanted.hasValue(i) ? wanted.electric(i).norm() : Double.NaN;
            difference[first + i] = found.hasValue(i) && wanted.hasValue(i)
                    ? found.electric(i).minus(wanted.electric(i)).norm()
                    : Double.NaN;
            modelCodes.add(codes(found, i));
            referenceCodes.add(codes(wanted, i));
        }
    }

    private static String codes(Fields fields, int point) {
        return fields.warnings().stream()
                .map(Finding::code)
                .filter(code -> fields.isFlagged(point, code))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** The points at which both have a value. */
    IntStream compared() {
        return IntStream.range(0, difference.length).filter(i -> !Double.isNaN(difference[i]));
    }
}
