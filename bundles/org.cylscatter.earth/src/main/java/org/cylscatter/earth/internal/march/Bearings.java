package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Vector3;

/** Finds the requests that one march can serve. */
final class Bearings {
    /** How far (m) a column may stand beside the line. */
    private static final double BESIDE = 0.01;

    private Bearings() {}

    /** The indices of some requests, in groups that differ in their columns alone, each from far to near. */
    static List<List<Integer>> group(List<LegRequest> requests) {
        List<List<Integer>> groups = new ArrayList<>();
        IntStream.range(0, requests.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -requests.get(i).range()))
                .forEachOrdered(i -> groups.stream()
                        .filter(group -> serves(requests.get(group.get(0)), requests.get(i)))
                        .findFirst()
                        .ifPresentOrElse(group -> group.add(i), () -> groups.add(new ArrayList<>(List.of(i)))));
        return groups;
    }

    private static boolean serves(LegRequest far, LegRequest near) {
        Vector3 way = near.column().at(far.end().z()).minus(far.end());
        return way.minus(far.direction(0).times(near.range())).norm() <= BESIDE
                && near.withColumn(far.column()).equals(far)
                && far.withColumn(near.column()).equals(near);
    }
}
