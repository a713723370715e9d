package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Finding;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Material;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.body.Words;

/** The warnings on bodies that are not metal. */
public final class MaterialValidity {
    /** The share of the peak field that may be wrong before a warning. */
    private static final double LIMIT = 0.05;

    /** The share of the bound on the coupling's error that shows as a lack of reciprocity. */
    private static final double SHOWING = 0.3;

    private MaterialValidity() {}

    /** One for each named material that a problem uses outside the frequencies of its source. */
    public static List<Finding> ofRanges(Problem problem) {
        double frequency = problem.frequency();
        Map<Material, List<String>> users = new LinkedHashMap<>();
        for (Cylinder cylinder : problem.cylinders()) {
            cylinder.makeup()
                    .map(Makeup::material)
                    .filter(material ->
                            frequency < material.lowestFrequency() || frequency > material.highestFrequency())
                    .ifPresent(material -> users.computeIfAbsent(material, key -> new ArrayList<>())
                            .add(cylinder.structure()));
        }
        return users.entrySet().stream()
                .map(use ->
                        warning(use.getKey(), use.getValue().stream().distinct().toList(), frequency))
                .toList();
    }

    private static Finding warning(Material material, List<String> structures, double frequency) {
        boolean bars = material.name().equals(Material.CONCRETE.name()) && frequency < material.lowestFrequency();
        return Finding.warning(
                        Codes.MATERIAL_RANGE,
                        Words.names(structures) + ": " + material.name().orElseThrow() + " is known from "
                                + Math.round(material.lowestFrequency() / 1e6) + " MHz to "
                                + Math.round(material.highestFrequency() / 1e9) + " GHz ("
                                + material.source().orElseThrow() + "), and its law is continued to "
                                + Words.number(frequency / 1e6) + " MHz. Give its permittivity and conductivity."
                                + (bars
                                        ? " If it is reinforced, make it metal: at VHF the bars echo as metal does,"
                                                + " which is up to 8 dB more than plain concrete."
                                        : ""))
                .about(structures);
    }

    /**
     * Warns where the neighbours' waves are strong, and come at angles that the one kρ of the coupling cannot stand
     * for.
     */
    public static List<Finding> ofCoupling(BodyLayout layout, List<Arrival> arrivals, double radial) {
        List<Body> concerned = IntStream.range(0, arrivals.size())
                .filter(p -> !layout.bodies().get(p).isMetal())
                .filter(p -> error(layout.bodies().get(p), layout.bodies(), arrivals.get(p), radial) > LIMIT)
                .mapToObj(layout.bodies()::get)
                .toList();
        return concerned.isEmpty()
                ? List.of()
                : List.of(layout.warning(
                        Codes.ROUGH_ILLUMINATION,
                        concerned,
                        "not metal, close to other bodies, and lit from a wide range of elevations. The waves between"
                                + " them are answered at one angle, so the field may be off by 5% to 20% or more. Keep"
                                + " a margin, or study a source that is further away."));
    }

    private static double error(Body body, List<Body> bodies, Arrival arrival, double radial) {
        double miss = Math.max(
                Math.abs(Math.sqrt(1 - arrival.flattest() * arrival.flattest()) - radial),
                Math.abs(Math.sqrt(1 - arrival.steepest() * arrival.steepest()) - radial));
        double phase = miss
                * body.segments().stream()
                        .mapToDouble(segment -> segment.sensitivity() * segment.maxRadius())
                        .max()
                        .orElseThrow();
        double power = 0;
        for (Body other : bodies) {
            Vector3 heading = arrival.heading().norm() > 0 || other.equals(body)
                    ? arrival.heading()
                    : new Vector3(body.x() - other.x(), body.y() - other.y(), 0).unit();
            double strength =
                    Neighbours.strength(other, other.maxRadius(), body, heading) * Neighbours.spreading(other, body);
            power += strength * strength;
        }
        return SHOWING * Math.sqrt(power) * Math.min(1, phase);
    }
}
