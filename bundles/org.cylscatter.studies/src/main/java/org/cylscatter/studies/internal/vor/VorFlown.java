package org.cylscatter.studies.internal.vor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Cylinder;
import org.cylscatter.api.Execution;
import org.cylscatter.api.Finding;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.InvalidInputException;
import org.cylscatter.api.Problem;
import org.cylscatter.api.Rotor;
import org.cylscatter.api.ScattererModel;
import org.cylscatter.studies.StudyCodes;
import org.cylscatter.studies.VorCodes;
import org.cylscatter.studies.VorMotion;
import org.cylscatter.studies.VorSetup;
import org.cylscatter.studies.internal.Units;
import org.cylscatter.studies.internal.site.Review;
import org.cylscatter.studies.internal.site.Site;
import org.jspecify.annotations.Nullable;

/** A receiver that is flown along a path. Not thread-safe. */
final class VorFlown {
    private final VorMotion motion;
    private final VorTrail trail;
    private final VorClock clock;
    private final VorListener listener;
    private final VorBeats beats;
    private final double frequency;
    private final double[] times;
    private final Map<Integer, VorBlades> blades = new TreeMap<>();

    /** The most (rad) of each part with all echoes turned alike, once a judged flight is flown. */
    private @Nullable Map<VorTrace.Part, Double> ownPhases;

    /** Refuses what cannot be flown, before the trail is recorded. */
    VorFlown(VorSetup setup, VorMotion motion, VorTrail trail, double frequency) {
        this.motion = motion;
        this.trail = trail;
        this.frequency = frequency;
        clock = new VorClock(trail.path(), motion, frequency);
        beats = new VorBeats(setup.type(), motion.timeConstant().orElse(VorBeats.ASSUMED_TIME_CONSTANT));
        listener = new VorListener(setup.type(), beats.timeConstant());
        times = Arrays.stream(trail.nodes()).map(clock::time).toArray();
        if (motion.areRotorsTurning()) {
            planRotors();
        }
    }

    /** The site without the blades that turn. */
    static Site standing(Site site, VorSetup setup) {
        if (setup.motion().filter(VorMotion::areRotorsTurning).isEmpty()) {
            return site;
        }
        Set<String> turning = site.structures().stream()
                .flatMap(structure -> structure.caveats().rotor().stream())
                .flatMap(rotor -> rotor.blades().stream())
                .map(Cylinder::id)
                .collect(Collectors.toSet());
        Problem problem = site.problem();
        return new Site(problem.withCylinders(problem.cylinders().stream()
                .filter(part -> !turning.contains(part.id()))
                .toList()));
    }

    private void planRotors() {
        for (int s = 0; s < trail.structures().size(); s++) {
            Rotor rotor = trail.structures().get(s).outline().caveats().rotor().orElse(null);
            if (rotor != null) {
                OptionalDouble rpm = motion.rotorSpeedRpm().isPresent() ? motion.rotorSpeedRpm() : rotor.speedRpm();
                Rotor turning = rotor.withSpeedRpm(rpm.orElseThrow(() -> new InvalidInputException(Finding.error(
                        Codes.INVALID_VALUE,
                        "The rotor of '" + rotor.structure() + "' has no speed. Give --rpm, or its speedRpm in the"
                                + " scene."))));
                blades.put(s, new VorBlades(turning, s, trail, clock, frequency, listener.margin()));
            }
        }
    }

    /** Solves the rotors that turn, if any do. */
    void turnRotors(ScattererModel model, Site site, Illumination beacon, Review review, Execution execution) {
        Map<String, Finding> first = new LinkedHashMap<>();
        Map<String, List<String>> concerned = new HashMap<>();
        int index = 0;
        for (Map.Entry<Integer, VorBlades> each : blades.entrySet()) {
            int before = index++;
            Execution part = execution.withProgress(
                    (stage, done) -> execution.progress().report(stage, (before + done) / blades.size()));
            for (Finding warning : each.getValue().solve(model, site, beacon, part)) {
                first.putIfAbsent(warning.code(), warning);
                concerned
                        .computeIfAbsent(warning.code(), code -> new ArrayList<>())
                        .add(trail.structures().get(each.getKey()).name());
            }
        }
        review.warnings().stream()
                .map(Finding::code)
                .filter(Codes.SOLVED_ALONE::equals)
                .forEach(first::remove);
        first.forEach((code, warning) -> review.warn(warning.about(Objects.requireNonNull(concerned.get(code)))));
    }

    /**
     * Flies the recorded trail.
     *
     * @param judged whether {@link #inOtherPhases} will be asked, whose first flight then shares this one's work
     */
    VorTrace fly(boolean judged, Execution execution) {
        List<VorTrace> traces = fly(new double[trail.structures().size()], judged, execution);
        ownPhases = judged ? envelopes(traces) : null;
        return traces.get(0);
    }

    private List<VorTrace> fly(double[] shifts, boolean quadrature, Execution execution) {
        double[][] errors = listener.errors(
                clock.duration(), () -> new VorPassage(trail, clock, times, blades, shifts), quadrature, execution);
        return Arrays.stream(errors)
                .map(row -> new VorTrace(row, clock, motion.bendSeconds()))
                .toList();
    }

    private static Map<VorTrace.Part, Double> envelopes(List<VorTrace> pair) {
        Map<VorTrace.Part, Double> most = new EnumMap<>(VorTrace.Part.class);
        for (VorTrace.Part part : VorTrace.Part.values()) {
            most.put(part, pair.get(0).envelope(part, pair.get(1)));
        }
        return most;
    }

    /**
     * The most (rad) that each part comes to with the echoes in other phases: with all of them turned alike by any
     * angle, from their own phases and from one fixed draw of others.
     */
    Map<VorTrace.Part, Double> inOtherPhases(Execution execution) {
        Map<VorTrace.Part, Double> most = new EnumMap<>(VorTrace.Part.class);
        int count = trail.structures().size();
        if (count > 0) {
            most.putAll(Objects.requireNonNull(ownPhases));
        }
        if (count > 1) {
            double[] shifts = new Random(1).doubles(count, 0, 2 * Math.PI).toArray();
            envelopes(fly(shifts, true, execution)).forEach((part, size) -> most.merge(part, size, Math::max));
        }
        return most;
    }

    /** The receiver's speed (m/s) from a node on, or up to the last. */
    double speed(int node) {
        int from = Math.min(node, times.length - 2);
        double[] nodes = trail.nodes();
        double length = trail.path()
                .at(nodes[from + 1])
                .minus(trail.path().at(nodes[from]))
                .norm();
        return times[from + 1] == times[from] ? 0 : length / (times[from + 1] - times[from]);
    }

    /** Whether the direct signal is weak on the way to a time (s), as far back as the filter remembers. */
    boolean followsWeakSignal(double time) {
        int last = VorClock.stretch(times, time) + 1;
        return IntStream.rangeClosed(VorClock.stretch(times, time - 3 * beats.timeConstant() - 0.1), last)
                .anyMatch(
                        node -> trail.direct(node).abs() * FreeSpace.IMPEDANCE * range(node) < VorWarnings.WEAK_DIRECT);
    }

    private double range(int node) {
        return trail.path().at(trail.nodes()[node]).minus(trail.path().beacon()).norm();
    }

    /** Says what is assumed, and where the result is not to be trusted. */
    void check(VorTrace trace, Review review) {
        if (motion.timeConstant().isEmpty()) {
            review.warn(Finding.warning(
                    VorCodes.TIME_CONSTANT_ASSUMED,
                    "The receiver's time constant is assumed to be " + Units.number(beats.timeConstant())
                            + " s. Receivers differ, and a slower one shows less ripple; give --time-constant."));
        }
        if (clock.duration() < 2 * motion.bendSeconds()) {
            review.warn(Finding.warning(
                    VorCodes.SHORT_FLIGHT,
                    "The flight takes " + Units.rounded(clock.duration()) + " s, under twice the "
                            + Units.number(motion.bendSeconds())
                            + " s over which bends are taken, so they count as alignment. Fly further."));
        }
        double peak = trace.peakSample(VorTrace.Part.ERROR) / VorListener.RATE;
        if (followsWeakSignal(peak)) {
            review.warn(Finding.warning(
                    StudyCodes.WEAK_DIRECT,
                    "The peak error in flight comes after " + Units.rounded(peak) + " s, where the direct signal is"
                            + " over 20 dB down, so it hangs on the exact ground and antenna."));
        }
    }

    /** For a chart's subtitle. */
    String conditions() {
        String speed = motion.speed().isPresent() ? Units.number(motion.speed().getAsDouble()) + " m/s" : "timed track";
        return speed + ", T = " + Units.number(beats.timeConstant()) + " s"
                + (motion.timeConstant().isEmpty() ? " (assumed)" : "") + (isTurning() ? ", turning rotors" : "");
    }

    boolean isTurning() {
        return !blades.isEmpty();
    }

    VorTrail trail() {
        return trail;
    }

    VorClock clock() {
        return clock;
    }

    /** For a part of the error. A mean damps as a pole of half its length does, and at a path's end is half as long. */
    VorBeats beats(VorTrace.Part part) {
        double mean =
                switch (part) {
                    case ALIGNMENT -> clock.duration() / 2;
                    case BENDS -> Math.min(motion.bendSeconds(), clock.duration()) / 4;
                    case ERROR, SCALLOPING -> 0;
                };
        return new VorBeats(beats.type(), Math.max(mean, beats.timeConstant()));
    }

    VorBeats beats() {
        return beats;
    }
}
