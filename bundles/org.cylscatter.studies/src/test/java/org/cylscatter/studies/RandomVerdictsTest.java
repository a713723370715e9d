package org.cylscatter.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Antenna;
import org.cylscatter.api.AntennaPattern;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.GroundPreset;
import org.cylscatter.api.Polarization;
import org.cylscatter.api.Problem;
import org.cylscatter.api.RadiusProfile;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.internal.Units;
import org.junit.jupiter.api.Test;

/**
 * Ordinary studies, drawn at random, against the better setting of each: a finer path, the exact attribution, rotors in
 * their worst poses, a swept elevation, a band, and structures moved by centimetres. A limit is kept only from the
 * verdict's worst value on, so if the better setting stays within that, it overturns no "kept" at any limit.
 */
class RandomVerdictsTest {
    /** A wide margin: the limit allows four times the amplitude of the better setting, which is 12 dB. */
    private static final double WIDE = 4;

    /** The allowances are factors, so the thousands of solves need no more. */
    private static final double ACCURACY = 0.02;

    /** Unless the run is thorough, a fifth of the studies are drawn. */
    private static final int THINNING = Boolean.getBoolean("thorough") ? 1 : 5;

    private static final ScattererModel MODEL = ScattererModels.named("sliced");
    private static final Execution ALONE = Execution.within(() -> {});

    /** Seen edge on, a blade that points up flashes if it leans a little; nearly face on, a level one does. */
    private static final double EDGE_ON = Math.PI / 2;

    private static final double[][] POSES = {
        {EDGE_ON, 0}, {EDGE_ON, 0.06}, {EDGE_ON, -0.04}, {0.03, Math.PI / 2}, {-0.03, Math.PI / 2}
    };

    /** As amplitudes. */
    private record Trial(double better, Verdict verdict, double worst) {}

    @Test
    void noKeptIsOverturnedAndFewWideMarginsAreUnproven() {
        List<Trial> trials =
                Stream.of(vor(), link(), rcs()).flatMap(List::stream).toList();
        assertEquals(
                List.of(),
                trials.stream().filter(trial -> trial.better() > trial.worst()).toList());
        List<Trial> unproven = trials.stream()
                .filter(trial -> trial.verdict().kind() != Verdict.Kind.KEPT)
                .toList();
        assertTrue(unproven.size() <= trials.size() / 10, unproven.toString());
    }

    private static List<Trial> trials(int most, long seed, Function<Random, Trial> draw) {
        int count = most / THINNING;
        Trial[] trials = new Trial[count];
        Execution.defaults()
                .forEach(
                        null, count, (i, poll) -> trials[i] = draw.apply(new Random((seed + i) * 0x9E3779B97F4A7C15L)));
        return List.of(trials);
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** One to four turbines or masts in a loose row. */
    private static List<Cylinder> farm(Random random, Vector3 first) {
        boolean turbines = random.nextInt(4) > 0;
        double hub = between(random, 45, 110);
        Vector3 step = Units.towards(360 * random.nextDouble(), 0).times(between(random, 300, 500));
        return IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(i -> {
                    Vector3 foot = first.plus(step.times(i))
                            .plus(new Vector3(60 * random.nextDouble(), 60 * random.nextDouble(), 0));
                    return turbines
                            ? Turbines.tower("T" + i, foot, hub, hub * between(random, 0.9, 1.3), hub / 45)
                            : Cylinder.upright(
                                    "M" + i,
                                    foot,
                                    RadiusProfile.tapered(hub, hub / 80, hub / between(random, 80, 160)));
                })
                .toList();
    }

    private static Ground soil(Random random, double frequency) {
        return List.of(GroundPreset.MEDIUM_DRY_GROUND, GroundPreset.WET_GROUND, GroundPreset.SEA)
                .get(random.nextInt(3))
                .at(frequency);
    }

    /** The farm with each structure moved a little, and each rotor turned from the bisector by some yaw (rad). */
    private static Problem flashing(
            Problem problem, Random random, Function<Vector3, Vector3> bisector, double yaw, double angle) {
        double wavelength = FreeSpace.wavelength(problem.frequency());
        return problem.withCylinders(problem.cylinders().stream()
                .flatMap(tower -> {
                    Vector3 towards = bisector.apply(tower.foot());
                    Cylinder moved = tower.withFoot(tower.foot()
                            .plus(Units.towards(360 * random.nextDouble(), 0).times(wavelength / 3)));
                    return Turbines.posed(moved, Math.atan2(towards.x(), towards.y()) + yaw, angle).stream();
                })
                .toList());
    }

    private static List<Trial> vor() {
        VorStudy study = Study.onClassPath(VorStudy.class);
        return trials(50, 1000, random -> {
            double bearing = 360 * random.nextDouble();
            Problem problem = Problem.of(
                            farm(random, Units.towards(bearing, 0).times(between(random, 2000, 6000))), 113e6)
                    .withGround(soil(random, 113e6))
                    .withTolerance(ACCURACY);
            Vector3 beacon = new Vector3(0, 0, between(random, 3, 8));
            VorSetup.Type type = VorSetup.Type.values()[random.nextInt(2)];
            double radius = between(random, 15e3, 40e3);
            double z = radius * Math.toRadians(between(random, 1.5, 4));
            double radial = (bearing + between(random, 3, 60)) % 360;
            boolean orbit = random.nextInt(3) > 0;
            IntFunction<VorSetup> path = points -> orbit
                    ? VorSetup.ofOrbit(beacon, type, radius, z, points)
                    : VorSetup.ofRadial(
                            beacon,
                            type,
                            radial,
                            IntStream.range(0, points)
                                    .mapToDouble(i -> radius * (0.8 + 0.7 * i / (points - 1)))
                                    .toArray(),
                            z);
            double better = 0;
            for (int pose = 0; pose < POSES.length; pose++) {

                Vector3 aircraft = Units.towards(orbit ? bearing + (type == VorSetup.Type.DOPPLER ? 7 : 90) : radial, 0)
                        .times(radius);
                Problem posed = flashing(
                        problem,
                        random,
                        foot -> aircraft.minus(foot).unit().minus(foot.unit()),
                        POSES[pose][0],
                        POSES[pose][1]);
                VorSetup finer = path.apply(200).withAttribution(VorSetup.Attribution.values()[pose == 0 ? 1 : 0]);
                better = Math.max(
                        better, study.run(MODEL, posed, finer, ALONE).figures().get("path_peak_deg"));
            }
            Verdict verdict = study.run(
                            MODEL, problem, path.apply(4 + random.nextInt(100)).withLimitDegrees(WIDE * better), ALONE)
                    .verdict();
            return new Trial(better, verdict, verdict.worstValue().orElse(Double.POSITIVE_INFINITY));
        });
    }

    private static List<Trial> link() {
        LinkStudy study = Study.onClassPath(LinkStudy.class);
        return trials(120, 2000, random -> {
            double frequency = between(random, 100e6, 500e6);
            double half = between(random, 1500, 5000);
            Vector3 first = new Vector3(half * (random.nextDouble() - 0.5), between(random, 30, 1500), 0);
            Problem problem = Problem.of(farm(random, first), frequency)
                    .withGround(random.nextBoolean() ? Ground.NONE : soil(random, frequency))
                    .withTolerance(ACCURACY);
            Polarization polarization = Polarization.values()[random.nextInt(2)];
            Vector3 from = new Vector3(-half, 0, between(random, 25, 70));
            Vector3 to = new Vector3(half, 0, between(random, 25, 70));
            LinkSetup setup = LinkSetup.of(
                    Antenna.of(from, 1, polarization, AntennaPattern.ISOTROPIC),
                    Antenna.of(to, 1, polarization, AntennaPattern.ISOTROPIC));
            double better = 0;
            for (int pose = 0; pose < 18; pose++) {
                double lean = 0.015 * (pose / 2 - 4);
                Problem posed = flashing(
                        problem,
                        random,
                        foot -> from.minus(foot).unit().plus(to.minus(foot).unit()),
                        pose % 2 == 0 ? EDGE_ON : lean,
                        pose % 2 == 0 ? lean : Math.PI / 2);
                Map<String, Double> figures =
                        study.run(MODEL, posed, setup, ALONE).figures();
                better = Math.max(
                        better,
                        Math.pow(10, -Math.min(figures.get("least_ci_db"), figures.get("least_ci_power_sum_db")) / 20));
            }
            Verdict verdict = study.run(MODEL, problem, setup.withLimitDb(-20 * Math.log10(WIDE * better)), ALONE)
                    .verdict();
            return new Trial(
                    better, verdict, Math.pow(10, -verdict.worstValue().orElse(Double.NEGATIVE_INFINITY) / 20));
        });
    }

    private static List<Trial> rcs() {
        RcsStudy study = Study.onClassPath(RcsStudy.class);
        return trials(120, 3000, random -> {
            double frequency = between(random, 150e6, 600e6);
            Problem problem = Problem.of(farm(random, Vector3.ZERO), frequency)
                    .withGround(random.nextBoolean() ? Ground.NONE : soil(random, frequency))
                    .withTolerance(ACCURACY);
            double bearing = 360 * random.nextDouble();
            RcsSetup level = RcsSetup.of(Polarization.values()[random.nextInt(2)], bearing);
            boolean free = problem.ground().kind() == Ground.Kind.NONE;
            double stated = between(random, 0.1, 1);
            RcsSetup setup = free && random.nextBoolean() ? level : level.withElevationsDegrees(stated);
            double[] swept =
                    IntStream.rangeClosed(1, 24).mapToDouble(i -> 0.05 * i).toArray();
            double better = study.run(MODEL, problem, level.withElevationsDegrees(swept), ALONE)
                    .figures()
                    .get("in_phase_rcs_dbsm");
            for (int pose = -3; pose <= 3; pose++) {
                Problem posed = flashing(
                        problem,
                        random,
                        foot -> Units.towards(bearing, 0),
                        EDGE_ON,
                        0.031 - Math.toRadians(stated) * (setup.isElevationStated() ? 1 : 0) + 0.003 * pose);
                better = Math.max(
                        better, study.run(MODEL, posed, setup, ALONE).figures().get("peak_rcs_dbsm"));
            }
            Verdict verdict = study.run(MODEL, problem, setup.withLimitDbsm(better + 20 * Math.log10(WIDE)), ALONE)
                    .verdict();
            return new Trial(
                    Math.pow(10, better / 20),
                    verdict,
                    Math.pow(10, verdict.worstValue().orElse(Double.POSITIVE_INFINITY) / 20));
        });
    }
}
