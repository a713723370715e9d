package org.cylscatter.studies.internal.doppler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Heap;
import org.cylscatter.api.LatticeTubes;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.Points;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Rotor;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.api.Solution;
import org.cylscatter.api.Vector3;
import org.cylscatter.studies.DopplerSetup;
import org.cylscatter.studies.DopplerStudy;
import org.cylscatter.studies.StudyResult;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.GroundChecks;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;
import org.cylscatter.studies.internal.site.Ways;
import org.osgi.service.component.annotations.Component;

/** Solves one blade all round its circle; the others repeat its echo later. */
@Component
public final class DefaultDopplerStudy implements DopplerStudy {
    /** Samples per cycle of the tip's echo, which leaves a clear band between it and its alias. */
    private static final double OVERSAMPLING = 2.5;

    private static final int LEAST_SAMPLES = 720;
    private static final double MOST_SAMPLES = 2e6;

    /** For the echo with its warnings, the spectrogram, the tables and the charts. */
    private static final double BYTES_PER_SAMPLE = 1200;

    @Override
    public StudyResult run(ScattererModel model, Problem problem, DopplerSetup setup, Execution execution) {
        Ways.requireFlat(problem, "doppler");
        Rotor rotor = setup.rotor();
        Radar radar = new Radar(model, setup);
        double rpm = rotor.speedRpm().orElseThrow();
        double period = 60 / Math.abs(rpm);
        double harmonic = highestHarmonic(rotor, radar.towards, problem);
        Units.require(
                OVERSAMPLING * harmonic < MOST_SAMPLES,
                "The number of samples",
                OVERSAMPLING * harmonic,
                "below 2 million; check the frequency");
        Heap.require(
                BYTES_PER_SAMPLE * OVERSAMPLING * harmonic,
                "An echo of " + Math.round(OVERSAMPLING * harmonic) + " samples",
                "Check the frequency");
        int blades = rotor.blades().size();
        int perBlade = (int) Math.ceil((LEAST_SAMPLES + OVERSAMPLING * harmonic) / blades);
        int count = perBlade * blades;
        double step = Math.copySign(2 * Math.PI / count, rpm);

        Set<String> turning = rotor.blades().stream().map(Cylinder::id).collect(Collectors.toSet());
        List<Cylinder> standing = problem.cylinders().stream()
                .filter(part -> part.structure().equals(rotor.structure()) && !turning.contains(part.id()))
                .toList();
        Review review = new Review();
        GroundChecks.level(new Site(problem.withCylinders(standing)), List.of(), review);
        Sample still = radar.echo(problem.withCylinders(standing), execution);
        Sample[] first = new Sample[count];
        execution.forEach("Turning the rotor", count, (i, poll) -> {
            Cylinder blade = rotor.withAngle(rotor.angle() + i * step).blades().get(0);
            first[i] = radar.echo(problem.withCylinders(List.of(blade)), Execution.within(poll));
        });

        Complex[] echo = new Complex[count];
        Map<String, Finding> warnings = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            echo[i] = Complex.ZERO;
            for (int blade = 0; blade < blades; blade++) {
                echo[i] = echo[i].plus(first[(i + blade * perBlade) % count].amplitude());
            }
            first[i].warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
        }
        String conditions =
                Units.frequency(problem.frequency()) + ", " + setup.polarization() + " polarisation, radar on "
                        + Units.number(setup.bearingDegrees()) + "°, " + Units.number(rpm) + " rpm; "
                        + Units.conditions(model, problem) + "; " + makeup(rotor) + ", an estimate";
        return new DopplerResults(rotor, echo, still.amplitude(), period, harmonic / period, conditions)
                .result()
                .withWarnings(review.warnings())
                .withWarnings(Stream.concat(still.warnings().stream(), warnings.values().stream())
                        .distinct()
                        .toList());
    }

    private static String makeup(Rotor rotor) {
        return rotor.blades()
                .get(0)
                .makeup()
                .map(makeup -> "round blades of " + makeup.material())
                .orElse("metal round blades");
    }

    /** The cycles of the tip's echo in one turn, at its fastest; by the ground the radar is seen from below too. */
    private static double highestHarmonic(Rotor rotor, Vector3 towards, Problem problem) {
        Cylinder blade = rotor.blades().get(0);
        Vector3 tip = blade.foot().plus(blade.axis().times(blade.length())).minus(rotor.hub());
        double across = towards.cross(rotor.shaft()).norm();
        if (problem.ground().kind() != Ground.Kind.NONE) {
            across = Math.max(
                    across,
                    new Vector3(towards.x(), towards.y(), -towards.z())
                            .cross(rotor.shaft())
                            .norm());
        }
        return 2
                * FreeSpace.wavenumber(problem.frequency())
                * tip.cross(rotor.shaft()).norm()
                * across;
    }

    private record Sample(Complex amplitude, List<Finding> warnings) {}

    /** Sends and receives one polarisation. */
    private static final class Radar {
        private final ScattererModel model;
        private final Vector3 towards;
        private final PlaneWave wave;
        private final Vector3 antenna;

        Radar(ScattererModel model, DopplerSetup setup) {
            this.model = model;
            towards = Units.towards(setup.bearingDegrees(), setup.elevationDegrees());
            wave = PlaneWave.of(towards.times(-1), setup.polarization());
            antenna = setup.polarization().unitVector(wave.direction());
        }

        Sample echo(Problem problem, Execution execution) {
            Solution solution = LatticeTubes.prepare(model, problem, execution).solve(wave, execution);
            Fields far = solution.farField(Points.of(towards), execution);
            List<Finding> warnings = new ArrayList<>(solution.diagnostics().warnings());
            warnings.addAll(far.warnings());
            return new Sample(far.electric(0).dot(antenna), warnings);
        }
    }

    @Override
    public List<String> tableNames(Problem problem, DopplerSetup setup) {
        return List.of("echo", "spectrum", "spectrogram");
    }

    @Override
    public List<String> chartNames(Problem problem, DopplerSetup setup) {
        return List.of("spectrogram", "spectrum", "echo");
    }
}
