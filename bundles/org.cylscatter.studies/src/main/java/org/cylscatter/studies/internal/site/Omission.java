package org.cylscatter.studies.internal.site;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cylscatter.api.Caveats;
import org.cylscatter.api.Finding;
import org.cylscatter.studies.Doubt;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.internal.Units;

/**
 * The parts of one kind whose echoes a site's solve does not show. They are independent, so their estimates add as
 * powers.
 *
 * @param parts one or more
 * @param doubt what it means, still with no size
 */
public record Omission(List<OmittedEcho> parts, Doubt doubt) {
    private static final int NAMED = 10;

    /** Those of a site: its rotors, but for those solved in a stated pose, and any bracing that a host left out. */
    public static List<Omission> of(Site site) {
        return of(site, structure -> false);
    }

    /** The same, with the rotors of some structures whatever their pose. */
    public static List<Omission> of(Site site, Predicate<StructureOutline> always) {
        List<OmittedEcho> rotors = site.structures().stream()
                .filter(structure -> !isPosed(structure) || always.test(structure))
                .flatMap(structure -> OmittedEcho.ofRotor(structure).stream())
                .toList();
        List<OmittedEcho> lattices = site.structures().stream()
                .flatMap(structure -> OmittedEcho.ofLattice(structure).stream())
                .toList();
        boolean solved = rotors.stream().anyMatch(rotor -> rotor.structure().hasBlades());
        return Stream.of(
                        new Omission(
                                rotors,
                                Doubt.of(
                                        StudyCodes.ROTOR_ECHO,
                                        solved
                                                ? "The rotors are solved in one pose, and echo more in others."
                                                : "The rotors are left out.",
                                        "State their pose with --yaw and --rotor-angle, and sweep both in a study"
                                                + " file.")),
                        new Omission(
                                lattices,
                                Doubt.of(
                                        "bracing-left-out",
                                        "The bracing of lattice masts is left out, and echoes much as a tube would.",
                                        "Give each with its members, as a scene's lattice mast or by"
                                                + " Cylinder.withWires.")))
                .filter(omission -> !omission.parts().isEmpty())
                .toList();
    }

    private static boolean isPosed(StructureOutline structure) {
        return structure.hasBlades() && !structure.caveats().isAssumed(Caveats.Assumption.ROTOR_POSE);
    }

    /** Says so if a limit is judged for rotors in one stated pose. */
    public static void warnOfPose(Site site, Review review) {
        List<String> posed = site.names(Omission::isPosed);
        if (!posed.isEmpty()) {
            review.warn(Finding.warning(
                            StudyCodes.ROTOR_POSE,
                            "The verdict holds for the stated yaw and rotor angle alone. Sweep both in a study file"
                                    + " to cover a rotor that turns.")
                    .about(posed));
        }
    }

    /** The root of the summed squares of some amplitude of each part. */
    public double total(ToDoubleFunction<OmittedEcho> amplitude) {
        double sum = 0;
        for (OmittedEcho part : parts) {
            double own = amplitude.applyAsDouble(part);
            sum += own * own;
        }
        return Math.sqrt(sum);
    }

    /** The doubt with its size, naming the parts whose own amplitudes are the largest. */
    public Doubt sized(double added, ToDoubleFunction<OmittedEcho> amplitude) {
        double total = total(amplitude);
        List<String> names = parts.stream()
                .filter(part -> amplitude.applyAsDouble(part) >= total / Math.sqrt(parts.size()) / 2)
                .sorted(Comparator.comparingDouble(amplitude).reversed())
                .limit(NAMED)
                .map(part -> part.structure().name())
                .toList();
        return Doubt.of(
                        doubt.code(),
                        doubt.reason() + " That matters most for " + Units.names(names) + ".",
                        doubt.cure())
                .adding(added)
                .about(names);
    }
}
