package org.cylscatter.earth.internal.march;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Vector3;

/** Finds the requests that lie on one line from one end. */
final class Bearings {
    /** How far (m) a column may stand beside the line. */
    private static final double BESIDE = 0.01;

    private Bearings() {}

    /** Some requests, in groups that differ in their columns alone, each from far to near. */
    static List<List<LegRequest>> lines(List<LegRequest> requests) {
        return gather(
                requests.stream()
                        .distinct()
                        .sorted(Comparator.comparingDouble(LegRequest::range).reversed())
                        .toList(),
                Bearings::serves);
    }

    /** Each item joins the first group whose first item serves it, or else starts a group. */
    static <T> List<List<T>> gather(List<T> items, BiPredicate<T, T> serves) {
        List<List<T>> groups = new ArrayList<>();
        for (T item : items) {
            groups.stream()
                    .filter(group -> serves.test(group.get(0), item))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(item), () -> groups.add(new ArrayList<>(List.of(item))));
        }
        return groups;
    }

    private static boolean serves(LegRequest far, LegRequest near) {
        Vector3 way = near.column().at(far.end().z()).minus(far.end());
        return way.minus(far.direction(0).times(near.range())).norm() <= BESIDE
                && near.withColumn(far.column()).equals(far)
                && far.withColumn(near.column()).equals(near);
    }
}
