package org.cylscatter.fullwave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Fields;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.PlaneWave;
import org.cylscatter.api.PreparedScene;
import org.cylscatter.api.ScattererModels;
import org.cylscatter.api.Solution;
import org.cylscatter.fullwave.CalibrationScene.Cut;
import org.cylscatter.fullwave.CalibrationScene.Family;
import org.junit.jupiter.api.Test;

/**
 * The fast models' warnings against their true errors. With {@code -Dcalibration.scenes=N} it draws N scenes of every
 * family, a quarter as many of the slow thick ones, for docs/limits.md. The counts go to target/calibration.txt.
 */
class WarningCalibrationTest {
    /** The thresholds were fitted to the seeds below this. */
    private static final int FIRST_SEED = 100;

    /** Points are judged apart up to this elevation, in degrees, and beyond it. */
    private static final double LOW = 30;

    private final Map<String, Tally> tallies = new TreeMap<>();

    @Test
    void warningsComeWhereTheErrorIsLarge() throws IOException {
        int scenes = Integer.getInteger("calibration.scenes", 0);
        List<Family> families =
                scenes > 0 ? List.of(Family.values()) : List.of(Family.CYLINDER, Family.CONE, Family.STEP);
        for (int i = 0; i < (scenes > 0 ? scenes : 2); i++) {
            for (Family family : families) {
                if (family != Family.THICK || i % 4 == 3) {
                    judge(CalibrationScene.draw(family, FIRST_SEED + i));
                }
            }
        }
        Files.write(
                Path.of("target", "calibration.txt"),
                tallies.entrySet().stream()
                        .map(entry -> entry.getKey() + ": " + entry.getValue())
                        .toList());
        for (String model : List.of("uniform", "po")) {
            assertTrue(tally(model).missed(0.15) <= 0.05, model + " misses: " + tally(model));
        }
        assertTrue(tally("uniform").warned(0.05) <= 0.2, "uniform warns in vain: " + tally("uniform"));
        assertTrue(tally("sliced").trusted(0.05) >= 0.95, "sliced misses: " + tally("sliced"));
        assertTrue(tally("sliced").warned(0.03) <= 0.1, "sliced warns in vain: " + tally("sliced"));
        assertTrue(tally("points low").trusted(0.03) >= 0.95, "low points: " + tally("points low"));
        assertTrue(tally("points low").warned(0.01) <= 0.05, "flags in vain: " + tally("points low"));
        for (String name : List.of("points low", "points high", "points near")) {
            assertTrue(tally(name).trusted(0.1) >= 0.99, name + " far off: " + tally(name));
        }
    }

    private void judge(CalibrationScene scene) {
        PreparedScene exact = ScattererModels.named("fullwave").prepare(scene.problem());
        PreparedScene sliced = ScattererModels.named("sliced").prepare(scene.problem());
        List<Cut> far = scene.cuts().stream().filter(Cut::far).toList();
        for (Illumination light : scene.lights()) {
            Solution solved = exact.solve(light);
            Map<Cut, Fields> truth = new IdentityHashMap<>();
            scene.cuts().forEach(cut -> truth.put(cut, cut.of(solved)));
            Solution solution = sliced.solve(light);
            List<Gaps> gaps = gaps(solution, scene.cuts(), truth);
            if (!judge("sliced", solution, gaps)) {
                gaps.forEach(cut -> judgePoints(scene.family(), cut));
            }
            boolean plain =
                    light instanceof PlaneWave && scene.problem().ground().kind() == Ground.Kind.NONE;
            for (String model : plain ? List.of("uniform", "po") : List.of("po")) {
                Solution other =
                        ScattererModels.named(model).prepare(scene.problem()).solve(light);
                judge(model, other, gaps(other, far, truth));
            }
        }
    }

    private static List<Gaps> gaps(Solution solution, List<Cut> cuts, Map<Cut, Fields> truth) {
        return cuts.stream()
                .map(cut -> new Gaps(cut, Objects.requireNonNull(truth.get(cut)), cut.of(solution)))
                .toList();
    }

    /** Counts a scene by its far field's worst error over its peak, and tells whether it is warned of. */
    private boolean judge(String model, Solution solution, List<Gaps> cuts) {
        double peak = 0;
        double worst = 0;
        for (Gaps gaps : cuts) {
            for (int i = 0; gaps.cut().far() && i < gaps.truth().size(); i++) {
                peak = Math.max(peak, gaps.size(i));
                worst = Math.max(worst, gaps.gap(i));
            }
        }
        boolean warned = !solution.diagnostics().warnings().isEmpty();
        tally(model).add(worst / peak, warned);
        return warned;
    }

    private void judgePoints(Family family, Gaps gaps) {
        for (int i = 0; i < gaps.truth().size(); i++) {
            if (gaps.fields().hasValue(i)) {
                boolean flagged = gaps.fields().isFlagged(i, Codes.RIMS_DOMINATE)
                        || gaps.fields().isFlagged(i, Codes.NEAR_SURFACE);
                String zone = !gaps.cut().far() ? "near" : Math.abs(gaps.cut().elevations()[i]) <= LOW ? "low" : "high";
                tally("points " + zone).add(gaps.local(i), flagged);
                tally("points " + zone + " " + family).add(gaps.local(i), flagged);
            }
        }
    }

    /** A model's field along a cut, beside the true one. */
    private record Gaps(Cut cut, Fields truth, Fields fields) {
        double size(int i) {
            return truth.hasValue(i) ? truth.electric(i).norm() : 0;
        }

        double gap(int i) {
            return truth.hasValue(i) && fields.hasValue(i)
                    ? truth.electric(i).minus(fields.electric(i)).norm()
                    : 0;
        }

        /** The error over the local field. Both are summed with a point's two neighbours, which fills the nulls. */
        double local(int at) {
            double gaps = 0;
            double sizes = 0;
            for (int i = Math.max(0, at - 1); i <= Math.min(truth.size() - 1, at + 1); i++) {
                gaps = Math.hypot(gaps, gap(i));
                sizes = Math.hypot(sizes, size(i));
            }
            return gaps / sizes;
        }
    }

    private Tally tally(String name) {
        return tallies.computeIfAbsent(name, any -> new Tally());
    }

    /** The errors that came with a warning, and those that came with none. A share of no cases is NaN. */
    private static final class Tally {
        private final List<Double> loud = new ArrayList<>();
        private final List<Double> silent = new ArrayList<>();

        void add(double error, boolean warning) {
            (warning ? loud : silent).add(error);
        }

        private static double within(List<Double> errors, double limit) {
            return errors.stream().filter(error -> error <= limit).count();
        }

        /** The share of those with no warning that are within a limit. */
        double trusted(double limit) {
            return within(silent, limit) / silent.size();
        }

        /** The share of those within a limit that have a warning. */
        double warned(double limit) {
            return within(loud, limit) / (within(loud, limit) + within(silent, limit));
        }

        /** The share of those over a limit that have none. */
        double missed(double limit) {
            double missed = silent.size() - within(silent, limit);
            return missed / (missed + loud.size() - within(loud, limit));
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%d of %d warned; of the rest, within 3/5/10%%: %.1f/%.1f/%.1f%%, worst %.0f%%;"
                            + " warned, of errors under 1/3/5%%: %.1f/%.1f/%.1f%%; missed, of those over 15%%: %.1f%%",
                    loud.size(),
                    loud.size() + silent.size(),
                    100 * trusted(0.03),
                    100 * trusted(0.05),
                    100 * trusted(0.1),
                    100 * silent.stream().mapToDouble(error -> error).max().orElse(0),
                    100 * warned(0.01),
                    100 * warned(0.03),
                    100 * warned(0.05),
                    100 * missed(0.15));
        }
    }
}
