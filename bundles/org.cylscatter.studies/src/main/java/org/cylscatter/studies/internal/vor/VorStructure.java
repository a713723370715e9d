package org.cylscatter.studies.internal.vor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.Vector3;

/**
 * A structure as the beacon sees it.
 *
 * @param name its name
 * @param foot the lowest end of its cylinders' axes (m)
 * @param top the highest (m)
 * @param bearing that of the foot (rad), which all its echo is taken to carry
 * @param spread the most that an end's bearing differs from that (rad)
 */
record VorStructure(String name, Vector3 foot, Vector3 top, double bearing, double spread) {
    /** Those of a scene, in its order. */
    static List<VorStructure> of(PreparedScene scene, Vector3 beacon) {
        Map<String, List<Cylinder>> parts =
                scene.problem().cylinders().stream().collect(Collectors.groupingBy(Cylinder::structure));
        return scene.structures().stream()
                .map(name -> of(name, parts.getOrDefault(name, List.of()), beacon))
                .toList();
    }

    private static VorStructure of(String name, List<Cylinder> parts, Vector3 beacon) {
        List<Vector3> ends = parts.stream()
                .flatMap(part ->
                        Stream.of(part.foot(), part.foot().plus(part.axis().times(part.length()))))
                .sorted(Comparator.comparingDouble(Vector3::z))
                .toList();
        double bearing = VorPath.bearing(ends.get(0).minus(beacon));
        double spread = ends.stream()
                .mapToDouble(end -> VorPath.bearing(end.minus(beacon)) - bearing)
                .map(offset -> Math.abs(Math.IEEEremainder(offset, 2 * Math.PI)))
                .max()
                .orElseThrow();
        return new VorStructure(name, ends.get(0), ends.get(ends.size() - 1), bearing, spread);
    }
}
