package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.api.ComplexVector3;
import org.cylscatter.api.Vector3;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Fourier;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.Offsets;
import org.cylscatter.numerics.SourceRing;
import org.cylscatter.solver.exact.Fineness;
import org.cylscatter.solver.exact.Line;

/** The field of the currents on one panel, as rings of point sources. Thread-safe. */
final class PanelField {
    private static final int HALVE = -1;
    private static final int DONE = -2;

    /** A point nearer than this share of the panel's size is integrated as if it were that far. */
    private static final double NEAREST = 0.004;

    private final Element element;
    private final FactorisedBody factorised;
    private final ComplexArray densities;
    private final double nepers;
    private final int usual;
    private final List<Circle> circles;

    /** Point sources round a ring, with their moments along x, y and z. */
    private record Circle(double rho, double z, List<ComplexArray> moments, SourceRing sources) {}

    PanelField(Element element, FactorisedBody factorised, ComplexArray densities, Fineness fineness) {
        this.element = element;
        this.factorised = factorised;
        this.densities = densities;
        nepers = fineness.nepers();
        usual = samples(Double.POSITIVE_INFINITY);
        circles = circles(0, 1, usual);
    }

    /** The point sources of a point at a usual distance. */
    int size() {
        return usual * circles.size();
    }

    /** The trapezoid rule is exact up to the Green function's harmonics and the currents' together. */
    private int samples(double gap) {
        double radius = element.line.maxRho();
        double near = gap > 30 * radius ? 0 : nepers * Math.sqrt((gap + radius) * radius) / gap;
        return Fourier.sampleCount(
                factorised.top() + 1 + (int) Math.sqrt((double) factorised.top() * factorised.top() + near * near));
    }

    private List<Circle> circles(double from, double to, int count) {
        List<Circle> made = new ArrayList<>();
        int top = factorised.top();
        for (int node = 0; node < element.rule.size(); node++) {
            double share = from + (to - from) * element.share(node);
            double[] shares = element.rule.lagrange(2 * share - 1);
            double weight = -(to - from) * element.weight(node) / (2 * count);
            ComplexArray[] harmonics = ComplexArray.several(3, 2 * top + 1);
            for (int i = 0; i < shares.length; i++) {
                double half = weight * shares[i] / 2;
                for (int n = -top; Math.abs(shares[i]) > 1e-14 && n <= top; n++) {
                    int at = factorised.place(n, element.firstNode + i);
                    double[] re = densities.re;
                    double[] im = densities.im;
                    harmonics[0].add(n + top, half * (re[at + 1] + re[at + 2]), half * (im[at + 1] + im[at + 2]));
                    harmonics[1].add(n + top, half * (im[at + 1] - im[at + 2]), half * (re[at + 2] - re[at + 1]));
                    harmonics[2].add(n + top, 2 * half * re[at], 2 * half * im[at]);
                }
            }
            Arrays.setAll(harmonics, axis -> Fourier.sample(harmonics[axis], count));
            double rho = element.line.rho(share);
            made.add(new Circle(rho, element.line.z(share), List.of(harmonics), new SourceRing(rho, harmonics)));
        }
        return made;
    }

    /** Adds the field at points, given from the body's axis and datum. */
    void addNear(Offsets points, int count, ComplexArray[] sum, Runnable poll) {
        add(0, 1, points, IntStream.range(0, count).toArray(), sum, poll);
    }

    private void add(double from, double to, Offsets points, int[] chosen, ComplexArray[] sum, Runnable poll) {
        poll.run();
        Line part = element.line.part(from, to);
        double least = NEAREST * Math.min(element.line.length(), part.maxRho());
        double clear = part.length() * (element.rule.size() > 5 ? 1.5 : 3);
        int[] choices = new int[chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            double x = points.x()[chosen[i]];
            double y = points.y()[chosen[i]];
            double gap = Math.max(least, part.distanceTo(Math.sqrt(x * x + y * y), points.z()[chosen[i]]));
            choices[i] = gap < clear ? HALVE : samples(Math.max(gap, NEAREST * part.maxRho()));
        }
        for (int first = 0; first < chosen.length; first++) {
            int choice = choices[first];
            if (choice == DONE) {
                continue;
            }
            int[] group = collect(choices, chosen, first);
            if (choice == HALVE) {
                add(from, (from + to) / 2, points, group, sum, poll);
                add((from + to) / 2, to, points, group, sum, poll);
            } else {
                sum(to - from == 1 && choice == usual ? circles : circles(from, to, choice), points, group, sum);
            }
        }
    }

    /** Takes out the points that share the choice of one. */
    private static int[] collect(int[] choices, int[] chosen, int first) {
        int choice = choices[first];
        int[] group = new int[chosen.length - first];
        int size = 0;
        for (int i = first; i < chosen.length; i++) {
            if (choices[i] == choice) {
                choices[i] = DONE;
                group[size++] = chosen[i];
            }
        }
        return Arrays.copyOf(group, size);
    }

    private static void sum(List<Circle> rings, Offsets points, int[] group, ComplexArray[] sum) {
        Offsets offsets = Offsets.allocate(group.length);
        ComplexArray[] field = ComplexArray.several(sum.length, Kernels.padded(group.length));
        for (Circle ring : rings) {
            for (int i = 0; i < group.length; i++) {
                offsets.x()[i] = points.x()[group[i]];
                offsets.y()[i] = points.y()[group[i]];
                offsets.z()[i] = points.z()[group[i]] - ring.z();
            }
            ring.sources().evaluate(offsets, group.length, field);
            for (int component = 0; component < sum.length; component++) {
                for (int i = 0; i < group.length; i++) {
                    sum[component].add(group[i], field[component].re[i], field[component].im[i]);
                }
            }
        }
    }

    /** The sum of the moments with their phases towards a direction, from the body's axis and datum. */
    ComplexVector3 potential(Vector3 direction) {
        ComplexArray turns = Fourier.roots(usual);
        double[] phase = new double[Kernels.padded(usual)];
        ComplexArray waves = new ComplexArray(phase.length);
        ComplexArray sum = new ComplexArray(3);
        for (Circle ring : circles) {
            for (int i = 0; i < usual; i++) {
                phase[i] = ring.rho() * (direction.x() * turns.re[i] + direction.y() * turns.im[i])
                        + direction.z() * ring.z();
            }
            Kernels.phasors(phase, waves, usual);
            for (int axis = 0; axis < 3; axis++) {
                ComplexArray moments = ring.moments().get(axis);
                for (int i = 0; i < usual; i++) {
                    sum.addProduct(axis, waves.re[i], waves.im[i], moments.re[i], moments.im[i]);
                }
            }
        }
        return new ComplexVector3(
                new Complex(sum.re[0], sum.im[0]),
                new Complex(sum.re[1], sum.im[1]),
                new Complex(sum.re[2], sum.im[2]));
    }
}
