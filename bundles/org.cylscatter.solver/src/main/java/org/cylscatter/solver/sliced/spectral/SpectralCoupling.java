package org.cylscatter.solver.sliced.spectral;

import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.ground.Reflection;
import org.cylscatter.solver.ground.Surface;
import org.cylscatter.solver.harmonic.Mode;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.harmonic.Translation;

/** Carries the waves from every body to every other, directly and by the ground. Immutable. */
final class SpectralCoupling {
    /** Near the axis, the orders this far past kρ d cannot cross the gap, and would only add rounding errors. */
    private static final int CROSSING = 12;

    private final SpectralPlan plan;

    /**
     * The ground's reflection, if all pairs share its plane; or else as one that each pair has by the plane through its
     * feet.
     */
    private final List<Reflection> level;

    private final List<Reflection> sloping;

    SpectralCoupling(SpectralPlan plan, Surface ground) {
        this.plan = plan;
        level = plan.isLevel() ? ground.reflections() : List.of();
        sloping = plan.isLevel() ? List.of() : ground.reflections();
    }

    /** A body's outgoing waves with those of its image in a level ground. */
    ComplexArray withImage(int body, ComplexArray waves) {
        int size = plan.size(body);
        int rising = plan.risingAt(body);
        ComplexArray sum = waves.copy();
        for (Reflection reflection : level) {
            for (int node = -rising; node < rising; node++) {
                for (Mode mode : Mode.values()) {
                    Complex weight = weight(reflection, plan.axial(node), mode);
                    int from = (2 * (rising - 1 - node) + mode.ordinal()) * size;
                    int to = (2 * (rising + node) + mode.ordinal()) * size;
                    for (int n = 0; n < size; n++) {
                        sum.addProduct(to + n, waves.re[from + n], waves.im[from + n], weight.re(), weight.im());
                    }
                }
            }
        }
        return sum;
    }

    /**
     * The image's waves that fall reach the bodies by diffraction alone. Their weight goes on smoothly from that at
     * grazing, since a kink there would spread along z. Past Brewster's angle it is that of the rising wave, as over a
     * conductor. H_z changes sign in a mirror.
     */
    private static Complex weight(Reflection reflection, double axial, Mode mode) {
        ComplexArray weights = new ComplexArray(2);
        reflection.weights(Math.abs(axial), weights);
        Complex weight = new Complex(weights.re[mode.ordinal()], weights.im[mode.ordinal()]);
        if (axial < 0) {
            reflection.weights(0, weights);
            Complex grazing = new Complex(weights.re[mode.ordinal()], weights.im[mode.ordinal()]);
            double likeness = Math.max(0, weight.times(grazing.conjugate()).re());
            weight = weight.plus(grazing.minus(weight).times(2 * likeness));
        }
        return mode == Mode.E ? weight : weight.times(-1);
    }

    /** Writes the scaled waves at a body into a vector from an index, given what each body sends. */
    void gather(int target, Scale scale, ComplexArray[] sent, ComplexArray vector, int start, Runnable poll) {
        int size = plan.size(target);
        int rising = plan.risingAt(target);
        for (int source = 0; source < sent.length; source++) {
            if (source != target) {
                poll.run();
                add(target, source, sent[source], vector, start);
                for (Reflection reflection : sloping) {
                    addSloping(reflection, target, source, sent[source], vector, start);
                }
            }
        }
        for (int i = 0; i < 4 * rising * size; i++) {
            vector.multiply(start + i, scale.inverse(i % size - size / 2), 0);
        }
    }

    private void add(int target, int source, ComplexArray sent, ComplexArray vector, int start) {
        Window window = plan.window(Math.max(target, source), Math.min(target, source));
        int rows = plan.size(source);
        int columns = plan.size(target);
        for (int node = 0; node < plan.rising(window.steepest()); node++) {
            MatrixView toeplitz = translation(target, source, plan.axial(node), 1, window);
            for (int signed : new int[] {node, -1 - node}) {
                Kernels.multiplyAdd(
                        2,
                        columns,
                        rows,
                        MatrixView.rows(sent, 2 * (plan.risingAt(source) + signed) * rows, rows),
                        toeplitz,
                        MatrixView.rows(vector, start + 2 * (plan.risingAt(target) + signed) * columns, columns));
            }
        }
    }

    /**
     * By a ground that slopes, a wave leaves as far below the slope as it arrives above it. The slope is rounded so
     * that both are nodes, and the phase is then put right for the bodies' middles.
     */
    private void addSloping(
            Reflection reflection, int target, int source, ComplexArray sent, ComplexArray vector, int start) {
        Body to = plan.bodies().get(target);
        Body from = plan.bodies().get(source);
        Window window = plan.window(Math.max(target, source), Math.min(target, source));
        double step = plan.level(target) - plan.level(source);
        double stretch = Math.hypot(1, step / to.distanceTo(from));
        double slope = step / (stretch * to.distanceTo(from));
        int twice = (int) Math.rint(2 * slope / plan.step());
        double rounded = twice * plan.step() / 2;
        double offset = (rounded - slope) * ((to.bottom() + to.top() - from.bottom() - from.top()) / 2 - step);
        int rows = plan.size(source);
        int columns = plan.size(target);
        int rising = plan.rising(window.steepest());
        ComplexArray leaving = new ComplexArray(2 * rows);
        for (int node = Math.max(-rising, twice - rising); node < Math.min(rising, twice + rising); node++) {
            int left = twice - 1 - node;
            double grazing = plan.axial(node) - rounded;
            Complex phase = Complex.polar(
                    1, offset + plan.axial(node) * plan.level(target) - plan.axial(left) * plan.level(source));
            for (Mode mode : Mode.values()) {
                Complex weight = weight(reflection, grazing, mode).times(phase);
                leaving.copyFrom(
                        sent,
                        (2 * (plan.risingAt(source) + left) + mode.ordinal()) * rows,
                        mode.ordinal() * rows,
                        rows);
                for (int n = 0; n < rows; n++) {
                    leaving.multiply(mode.ordinal() * rows + n, weight.re(), weight.im());
                }
            }
            Kernels.multiplyAdd(
                    2,
                    columns,
                    rows,
                    MatrixView.rows(leaving, 0, rows),
                    translation(target, source, Math.abs(grazing), stretch, window.above(Math.abs(slope))),
                    MatrixView.rows(vector, start + 2 * (plan.risingAt(target) + node) * columns, columns));
        }
    }

    /**
     * The weighted translation at one kz, over a multiple of the distance, with a row for each of the source's
     * harmonics.
     */
    private MatrixView translation(int target, int source, double axial, double stretch, Window window) {
        Body to = plan.bodies().get(target);
        Body from = plan.bodies().get(source);
        int span = plan.order(source) + plan.order(target);
        double radial = stretch * Math.sqrt(1 - axial * axial);
        int kept = (int) Math.min(span, radial * to.distanceTo(from) + CROSSING);
        // With x reversed the terms run backwards, so that those of one source harmonic lie side by side.
        ComplexArray own = new Translation(radial * (from.x() - to.x()), radial * (to.y() - from.y()), kept).terms();
        ComplexArray terms = new ComplexArray(2 * span + 1);
        terms.copyFrom(own, 0, span - kept, own.length());
        terms.scale(window.weight(Math.asin(axial)) * plan.step() / (2 * Math.PI));
        return MatrixView.rows(terms, plan.size(source) - 1, -1);
    }
}
