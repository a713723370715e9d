package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Dipole;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FieldQuery;
import org.cylscatter.api.Fields;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;

/** A random scene on which the fast models' warnings are judged. A metre is a wavelength. */
record CalibrationScene(Family family, Problem problem, List<Illumination> lights, List<Cut> cuts) {
    private static final int AZIMUTHS = 4;

    enum Family {
        WIRE,
        CYLINDER,
        TOWER,
        MONOPILE,
        BEACON,
        GROUP,
        THICK,
        STUB,
        CONE,
        PAIR,
        FARM,
        STEP
    }

    /** Directions, or points on an arc about a body, at rising elevations in degrees. */
    record Cut(boolean far, double[] elevations, Points points) {
        Fields of(Solution solution) {
            return far
                    ? solution.farField(points, Execution.defaults())
                    : solution.fields(points, FieldQuery.SCATTERED);
        }
    }

    static CalibrationScene draw(Family family, long seed) {
        SplittableRandom random = new SplittableRandom(seed * 31 + family.ordinal());
        List<Cylinder> bodies =
                switch (family) {
                    case GROUP -> group(random);
                    case PAIR -> pair(random);
                    case FARM -> farm(random);
                    default -> List.of(Cylinder.upright("B", Vector3.ZERO, profile(family, random)));
                };
        boolean beacon = family == Family.BEACON || family == Family.FARM;
        boolean ground = beacon || family != Family.THICK && seed % 3 == 0;
        return new CalibrationScene(
                family,
                Problem.of(bodies, FreeSpace.LIGHT_SPEED).withGround(ground ? Ground.PERFECT_CONDUCTOR : Ground.NONE),
                beacon ? beacons(random) : waves(random, bodies.size() > 1 ? 30 : 87),
                cuts(random, bodies.get(0).profile(), ground));
    }

    private static List<Cylinder> group(SplittableRandom random) {
        double spacing = between(random, 8, 150);
        double unevenness = between(random, 0.1, 0.8);
        List<Cylinder> bodies = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double aside = 0.3 * spacing * Math.pow(random.nextDouble(-1, 1), 3);
            double length = 16 * (1 - unevenness * random.nextDouble());
            bodies.add(Cylinder.upright(
                    "B" + i,
                    new Vector3(i * spacing, aside, 0),
                    RadiusProfile.straight(length, between(random, 0.2, 0.9))));
        }
        return bodies;
    }

    private static List<Cylinder> pair(SplittableRandom random) {
        double radius = between(random, 0.01, 1.5);
        double other = radius * random.nextDouble(0.5, 1);
        Vector3 foot = direction(random.nextDouble(180), 0).times(radius + other + between(random, 0.15, 8));
        return List.of(
                Cylinder.upright("A", Vector3.ZERO, RadiusProfile.straight(between(random, 5, 14), radius)),
                Cylinder.upright("B", foot, RadiusProfile.straight(between(random, 5, 14), other)));
    }

    /** Towers of one type, as at VHF. */
    private static List<Cylinder> farm(SplittableRandom random) {
        double radius = between(random, 0.4, 0.9);
        RadiusProfile profile = RadiusProfile.tapered(between(random, 12, 30), radius, 0.6 * radius);
        double spacing = profile.length() * between(random, 2, 8);
        double turn = 60 * Math.pow(random.nextDouble(), 2);
        return IntStream.range(0, random.nextInt(2, 5))
                .mapToObj(i -> Cylinder.upright(
                        "T" + i,
                        direction(turn, 0)
                                .times(i % 2 * spacing)
                                .plus(direction(turn + 80, 0).times(Math.floorDiv(i, 2) * spacing)),
                        profile))
                .toList();
    }

    private static RadiusProfile profile(Family family, SplittableRandom random) {
        double radius = between(random, 0.5, 1.3);
        double length = between(random, family == Family.BEACON ? 4 : 10, 40);
        double step = length * random.nextDouble(0.1, 0.3);
        double pile = radius * between(random, 1.1, 1.8);
        return switch (family) {
            case WIRE -> RadiusProfile.straight(between(random, 3, 30), between(random, 0.002, 0.1));
            case CYLINDER -> RadiusProfile.straight(between(random, 2.5, 30), between(random, 0.1, 2.5));
            case THICK -> RadiusProfile.tapered(between(random, 12, 30), 4 * radius, radius * random.nextDouble(3, 4));
            case STUB -> RadiusProfile.straight(between(random, 0.1, 3), between(random, 0.002, 2));
            case CONE -> cone(random);
            case STEP -> stepped(random);
            // A flat step, or a short cone.
            case MONOPILE ->
                RadiusProfile.of(
                        new double[] {0, step, step + (random.nextBoolean() ? 0 : between(random, 0.05, 3)), length},
                        new double[] {pile, pile, radius, 0.65 * radius});
            default -> RadiusProfile.tapered(length, radius, radius * random.nextDouble(0.5, 0.8));
        };
    }

    /** One that narrows or widens, all the way or between two straight parts. */
    private static RadiusProfile cone(SplittableRandom random) {
        double length = between(random, 3, 25);
        double wide = between(random, 0.05, 2.5);
        double narrow = wide * random.nextDouble(0.15, 0.8);
        boolean widens = random.nextInt(4) == 0;
        double foot = widens ? narrow : wide;
        double top = widens ? wide : narrow;
        double from = length * random.nextDouble(0.05, 0.6);
        double to = from + length * between(random, 0.02, 0.35);
        return random.nextBoolean()
                ? RadiusProfile.tapered(length, foot, top)
                : RadiusProfile.of(new double[] {0, from, to, length}, new double[] {foot, foot, top, top});
    }

    /** Two straight parts, of which either may be the wider. */
    private static RadiusProfile stepped(SplittableRandom random) {
        double length = between(random, 3, 20);
        double step = length * random.nextDouble(0.1, 0.8);
        double wide = between(random, 0.03, 2);
        double narrow = wide * (1 - between(random, 0.01, 0.9));
        return RadiusProfile.of(
                new double[] {0, step, step, length},
                random.nextInt(4) == 0
                        ? new double[] {narrow, narrow, wide, wide}
                        : new double[] {wide, wide, narrow, narrow});
    }

    /**
     * A nearly level wave, and one each from the lower third and the rest of that many degrees, in both polarisations.
     */
    private static List<Illumination> waves(SplittableRandom random, double steepest) {
        return DoubleStream.of(0.5, random.nextDouble(steepest / 3), random.nextDouble(steepest / 3, steepest))
                .boxed()
                .<Illumination>flatMap(elevation -> Stream.of(Polarization.V, Polarization.H)
                        .map(polarization -> PlaneWave.of(direction(0, -elevation), polarization)))
                .toList();
    }

    private static List<Illumination> beacons(SplittableRandom random) {
        List<Illumination> lights = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Vector3 antenna = new Vector3(-between(random, 60, 2000), 0, random.nextDouble(1, 3));
            lights.add(Dipole.electric(antenna, Vector3.UP));
            lights.add(Dipole.horizontalLoop(antenna));
        }
        return lights;
    }

    /** Far cuts all round one side, and two arcs from just outside the first body to ten times as far. */
    private static List<Cut> cuts(SplittableRandom random, RadiusProfile first, boolean ground) {
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < AZIMUTHS; i++) {
            double azimuth = 180 * (i + random.nextDouble()) / AZIMUTHS;
            cuts.add(cut(true, ground, 2, elevation -> direction(azimuth, elevation)));
        }
        Vector3 centre = new Vector3(0, 0, ground ? 0 : first.length() / 2);
        for (int i = 0; i < 2; i++) {
            double azimuth = 90 * (i + random.nextDouble());
            double distance =
                    (Math.hypot(first.length() - centre.z(), first.maxRadius()) + 0.5) * between(random, 1, 10);
            cuts.add(cut(
                    false,
                    ground,
                    3,
                    elevation -> centre.plus(direction(azimuth, elevation).times(distance))));
        }
        return cuts;
    }

    private static Cut cut(boolean far, boolean ground, double step, DoubleFunction<Vector3> place) {
        double[] elevations = DoubleStream.iterate(step / 2 - (ground ? 0 : 90), at -> at < 90, at -> at + step)
                .toArray();
        return new Cut(
                far,
                elevations,
                Points.of(Arrays.stream(elevations).mapToObj(place).toList()));
    }

    private static Vector3 direction(double azimuth, double elevation) {
        double level = Math.cos(Math.toRadians(elevation));
        return new Vector3(
                level * Math.cos(Math.toRadians(azimuth)),
                level * Math.sin(Math.toRadians(azimuth)),
                Math.sin(Math.toRadians(elevation)));
    }

    /** Uniform in the logarithm. */
    private static double between(SplittableRandom random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
