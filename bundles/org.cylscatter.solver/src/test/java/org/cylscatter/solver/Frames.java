package org.cylscatter.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wire;
import org.cylscatter.api.WireFrame;

/** Frames of wires for the tests. A metre is a wavelength. */
final class Frames {
    static final Ground SOIL = Ground.dielectric(15, 0.05);

    private Frames() {}

    static Wire wire(double radius, double... ends) {
        return new Wire(new Vector3(ends[0], ends[1], ends[2]), new Vector3(ends[3], ends[4], ends[5]), radius);
    }

    /** Three legs from z = 0, with a zigzag on each face and bays as high as it is wide. */
    static List<Wire> mast(int bays, double face, double radius) {
        List<Wire> wires = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            Vector3 one = Scenes.direction(2 * Math.PI * side / 3, 0).times(face / Math.sqrt(3));
            Vector3 other = Scenes.direction(2 * Math.PI * (side + 1) / 3, 0).times(face / Math.sqrt(3));
            for (int bay = 0; bay < bays; bay++) {
                Vector3 low = Vector3.UP.times(bay * face);
                Vector3 high = Vector3.UP.times((bay + 1) * face);
                wires.add(new Wire(one.plus(low), one.plus(high), radius));
                wires.add(new Wire(
                        (bay % 2 == 0 ? one : other).plus(low), (bay % 2 == 0 ? other : one).plus(high), radius));
            }
        }
        return wires;
    }

    static Cylinder lattice(String id, Vector3 foot, int bays, double face, double radius) {
        return Cylinder.upright(id, foot, RadiusProfile.straight(bays * face, face / 2))
                .withWires(WireFrame.ofLattice(mast(bays, face, radius)));
    }

    /** Wires between some random places over z = 0, with loops, free ends and one foot on that level. */
    static List<Wire> random(Random random) {
        List<Vector3> places = new ArrayList<>(List.of(new Vector3(0.1, 0.2, 0)));
        List<Wire> wires = new ArrayList<>();
        for (int i = 1; i < 7; i++) {
            Vector3 next =
                    new Vector3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, 0.2 + 2 * random.nextDouble());
            int one = random.nextInt(i);
            int other = random.nextInt(i);
            wires.add(new Wire(places.get(one), next, 0.0003 + 0.001 * random.nextDouble()));
            if (other != one) {
                wires.add(new Wire(next, places.get(other), 0.0005));
            }
            places.add(next);
        }
        return wires;
    }

    static Problem problem(List<Wire> wires) {
        return Scenes.problem(Cylinder.ofWires("W", wires));
    }

    static Solution solve(Problem problem, Illumination source) {
        return Scenes.solve("sliced", problem, source);
    }

    /** Points over z = 0 that wind round the z axis. */
    static List<Vector3> dome(double radius) {
        return IntStream.range(0, 24)
                .mapToObj(i -> Scenes.direction(2.4 * i, 0.05 + 0.06 * i).times(radius))
                .toList();
    }

    static List<ComplexVector3> field(Problem problem, Illumination source) {
        return Scenes.scattered(solve(problem, source), dome(6));
    }

    static List<ComplexVector3> far(Solution solution, List<Vector3> directions) {
        return Scenes.electric(solution.farField(Points.of(directions), Scenes.ANY));
    }

    static List<ComplexVector3> magnetic(Solution solution, List<Vector3> points) {
        Fields fields = solution.fields(Points.of(points), FieldQuery.SCATTERED.withMagnetic());
        return IntStream.range(0, fields.size()).mapToObj(fields::magnetic).toList();
    }

    static List<String> warnings(Problem problem, Illumination source) {
        return Scenes.codes(solve(problem, source).diagnostics().warnings());
    }
}
