package org.cylscatter.studies.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cylscatter.api.Column;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Leg;
import org.cylscatter.api.LegRequest;
import org.cylscatter.api.Makeup;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Vector3;

/**
 * An upper estimate of the echo of a part that is not solved, or is solved in one pose of many: a rotor or a lattice.
 *
 * <p>Whatever the two ends, a rotor has a pose in which a blade flashes from one to the other. A flashing cylinder of
 * radius a gives the far field (L / &pi;) T, where L is its length or that of its first Fresnel zone if less. T is the
 * endless cylinder's pattern: the envelope min(ka, cot(&theta;/2) / 2) of its shadow at the scattering angle &theta;,
 * and &radic;(&pi; ka sin(&theta;/2)) / 2 for its reflection. Each is taken where on the part it is largest.
 */
public final class OmittedEcho {
    /** One blade flashes at a time, and the others add up to half as much. All of them cast their shadows together. */
    private static final double FLASHING = 1.5;

    /** The most that a length of cylinder gives, over the root of &lambda; times its reduced distance. */
    private static final double FRESNEL = 1.35;

    /** The most that a screen adds to or takes from the wave that passes it. */
    private static final double BLOCKED = 1.35;

    /** What a resonant wire adds to the pattern of optics. */
    private static final double WIRE = 0.5;

    /** The heights at which a leg is tried on each half of a part. */
    private static final int PROBES = 8;

    private final StructureOutline structure;
    private final Vector3 centre;
    private final double reach;
    private final double length;
    private final double radius;
    private final double count;
    private final Optional<Makeup> makeup;

    private OmittedEcho(
            StructureOutline structure, Vector3 centre, double reach, Cylinder part, double scale, double count) {
        this.structure = structure;
        this.centre = centre;
        this.reach = reach;
        this.length = scale * part.length();
        this.radius = scale * meanRadius(part.profile());
        this.count = count;
        makeup = part.makeup();
    }

    /** That of a structure's rotor in its worst pose. */
    static Optional<OmittedEcho> ofRotor(StructureOutline structure) {
        return RotorSweep.of(structure)
                .map(sweep -> new OmittedEcho(
                        structure, sweep.centre(), sweep.radius(), sweep.blade(), sweep.scale(), sweep.blades()));
    }

    /** That of a lattice's bracing, as a tube of its outline. */
    static Optional<OmittedEcho> ofLattice(StructureOutline structure) {
        return structure
                .caveats()
                .lattice()
                .map(tube -> new OmittedEcho(
                        structure,
                        tube.foot().plus(tube.axis().times(tube.length() / 2)),
                        tube.length() / 2,
                        tube,
                        1,
                        1));
    }

    private static double meanRadius(RadiusProfile profile) {
        return IntStream.range(1, profile.stationCount())
                        .mapToDouble(i -> (profile.position(i) - profile.position(i - 1))
                                * (profile.radius(i) + profile.radius(i - 1))
                                / 2)
                        .sum()
                / profile.length();
    }

    /** Whose part it is. */
    public StructureOutline structure() {
        return structure;
    }

    /** The angle (rad) from its centre to its edge, as seen from a point. */
    public double angularRadius(Vector3 from) {
        double distance = centre.minus(from).norm();
        return distance > reach ? Math.asin(reach / distance) : Math.PI;
    }

    /** The amplitude that it sends to one end, when the other's wave is the root of its gain over the distance (m). */
    public double amplitude(Problem problem, Polarization polarization, Terminal from, Terminal to, Runnable poll) {
        double k = FreeSpace.wavenumber(problem.frequency());
        double in = distance(from.position());
        double out = distance(to.position());
        double spread = angularRadius(from.position()) + angularRadius(to.position());
        double least = angle(from.position(), to.position());
        double most = Math.min(Math.PI, least + spread);
        for (Vector3 seen : seen(problem, from, poll)) {
            least = Math.min(least, angle(seen, to.position()));
        }
        for (Vector3 seen : seen(problem, to, poll)) {
            least = Math.min(least, angle(from.position(), seen));
        }
        double ka = k * radius;
        double off = Math.max(0, least - spread);
        double shadow = delayed(problem.frequency()) * Math.min(ka, 0.5 / Math.tan(off / 2));
        double flashing = Math.min(count, FLASHING);
        double together = flashing + (count - flashing) * Math.exp(-k * length * off / Math.PI);
        double pattern = Math.hypot(shadow, Math.sqrt(Math.PI * ka * Math.sin(most / 2)) / 2 + WIRE);
        double reduced = in * out / (in + out);
        double lit = Math.min(length, FRESNEL * Math.sqrt(2 * Math.PI / k * reduced));
        double far = Math.min(together * lit / Math.PI * pattern, BLOCKED * reduced);
        return far
                / (in * out)
                * gain(problem, polarization, from, to, poll)
                * gain(problem, polarization, to, from, poll);
    }

    /**
     * The shadow over that of metal. No material reflects more than metal, but one that delays the wave by a phase
     * takes up to that phase from it, and up to twice the wave. A ray meets two walls, at a slant.
     */
    private double delayed(double frequency) {
        return makeup.map(own -> 3
                        * own.wall().orElse(radius)
                        * FreeSpace.wavenumber(frequency)
                        * (Math.sqrt(own.material().permittivityAt(frequency).re()) - 1))
                .map(phase -> Math.max(1, Math.min(2, phase)))
                .orElse(1.0);
    }

    /** A blade that flashes has its middle at least half way in from the edge. */
    private double distance(Vector3 end) {
        return Math.max(centre.minus(end).norm() - reach / 2, reach / 4);
    }

    private double angle(Vector3 from, Vector3 to) {
        Vector3 in = centre.minus(from);
        Vector3 out = to.minus(centre);
        return Math.atan2(in.cross(out).norm(), in.dot(out));
    }

    private static boolean isTooCostly(Problem problem, Terminal end) {
        return end.moving() && problem.propagation().isCostly();
    }

    /** Where an end seems to be from here. */
    private List<Vector3> seen(Problem problem, Terminal end, Runnable poll) {
        return isTooCostly(problem, end) ? List.of(end.position()) : Ways.seen(problem, end.position(), centre, poll);
    }

    /** The size of a leg's factor, as its mean power over the half of the part where that is greatest. */
    private double carried(Problem problem, Polarization polarization, Terminal end, Runnable poll) {
        if (isTooCostly(problem, end)) {
            return 2;
        }
        Column column = Column.of(
                Ways.exposed(problem, centre.minus(Vector3.UP.times(reach))),
                Ways.exposed(problem, centre).z() + reach);
        Leg leg = problem.propagation()
                .leg(LegRequest.of(problem, end.position(), column).withOnly(polarization), poll);
        double[] powers = IntStream.range(0, 2 * PROBES)
                .mapToDouble(i -> column.bottom() + (column.top() - column.bottom()) * (i + 0.5) / (2 * PROBES))
                .map(z -> Math.pow(leg.factor(polarization, z).abs(), 2))
                .toArray();
        return Math.sqrt(IntStream.rangeClosed(0, PROBES)
                .mapToDouble(i -> Arrays.stream(powers, i, i + PROBES).sum() / PROBES)
                .max()
                .orElseThrow());
    }

    /** The gain of one leg, with the ground's ray: its first lobe rises from nothing, and finer lobes even out. */
    private double gain(Problem problem, Polarization polarization, Terminal end, Terminal other, Runnable poll) {
        double direct = end.gain(centre, reach, other.position());
        Ground ground = problem.ground();
        if (problem.isFlat() && ground.kind() == Ground.Kind.NONE) {
            return direct;
        }
        double reflected = end.antenna() == null
                ? 1
                : Ways.seen(problem, centre, end.position(), poll).stream()
                        .skip(1)
                        .mapToDouble(image -> end.gain(image, reach, other.position()))
                        .max()
                        .orElse(direct);
        if (!problem.isFlat()) {
            return Math.abs(direct - reflected)
                    + Math.min(direct, reflected) * carried(problem, polarization, end, poll);
        }
        double k = FreeSpace.wavenumber(problem.frequency());
        double low = end.position().z() - ground.level();
        double high = centre.z() + reach / 4 - ground.level();
        double distance = distance(end.position());
        // Near grazing 1 + Γ is twice the angle times √ε for V, and over √(ε - 1) for H.
        double permittivity =
                Math.min(1e30, ground.permittivityAt(problem.frequency()).abs());
        double uncancelled = (polarization == Polarization.V ? permittivity : 1)
                / Math.sqrt(Math.max(1e-6, permittivity - 1))
                * (low + high)
                / distance;
        double rising = 2 * Math.sin(Math.min(Math.PI / 2, uncancelled + k * low * high / distance));
        double twoRays = Math.min(rising, Math.sqrt(2 + 2 / (1 + Math.pow(k * low * reach / distance, 2) / 6)));
        return Math.abs(direct - reflected) + Math.min(direct, reflected) * twoRays;
    }
}
