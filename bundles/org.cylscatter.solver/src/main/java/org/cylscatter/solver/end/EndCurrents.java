package org.cylscatter.solver.end;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.radiation.Ends;

/** The currents of one stretch's ends, steps and kinks. They are driven, then bounced, and not changed after that. */
public final class EndCurrents {
    /** A wave that has fallen below this share of the strongest, times the tolerance, is not followed further. */
    private static final double SPENT = 0.03;

    private static final int MOST_BOUNCES = 200;

    private final EndLayout layout;
    private final double tolerance;
    private final Runnable poll;

    /** By joint, the unknowns of each harmonic: a row for each, with a column for n and one for -n. */
    private final Map<Integer, ComplexArray[]> unknowns = new TreeMap<>();

    private final Map<Integer, Answering> junctions = new HashMap<>();
    private final List<Tail> tails = new ArrayList<>();
    private final List<Disc> discs = new ArrayList<>();

    private double least;

    /** With no current yet. */
    public EndCurrents(EndLayout layout, double tolerance, Runnable poll) {
        this.layout = layout;
        this.tolerance = tolerance;
        this.poll = poll;
    }

    /** The far field of each joint that has any, with the whole length of its tails. */
    public List<Ends.Spot> whole() {
        return patterns(EndPattern::whole).map(Ends.Spot.class::cast).toList();
    }

    Stream<EndPattern> patterns(BiFunction<EndCurrents, EndLayout.Rim, EndPattern> kind) {
        // A kink at the foot radiates with the end there.
        return IntStream.range(0, layout.joints().size())
                .filter(joint -> joint == 0 || !layout.isFooting(joint))
                .mapToObj(joint -> kind.apply(this, layout.joints().get(joint).outer()))
                .filter(pattern -> !pattern.isEmpty());
    }

    /** The amplitude below which a function is not followed. */
    double negligible() {
        return least;
    }

    List<Tail> tails() {
        return tails;
    }

    List<Disc> discs() {
        return discs;
    }

    private Answering junction(int joint) {
        return junctions.computeIfAbsent(joint, key -> layout.answering(joint, poll));
    }

    private ComplexArray[] unknowns(int joint) {
        Answering junction = junction(joint);
        return unknowns.computeIfAbsent(joint, key -> IntStream.rangeClosed(0, junction.top())
                .mapToObj(n -> new ComplexArray(2 * junction.size(n)))
                .toArray(ComplexArray[]::new));
    }

    /** Adds the answer to the slice currents that one wave, of a kz, has at a rim of a joint. */
    public void drive(int joint, int rim, double axial, Moments moments) {
        int inward = layout.joints().get(joint).rims().get(rim).inward();
        drive(joint, rim, new double[] {axial}, junction(joint).answer(rim, inward * axial, poll), List.of(moments));
    }

    /** Adds the answers to the slice currents of several waves, each of its kz. */
    public void drive(int joint, int rim, double[] axials, ComplexArray[] answers, List<Moments> waves) {
        ComplexArray[] sums = unknowns(joint);
        int inward = layout.joints().get(joint).rims().get(rim).inward();
        Complex[] weights = Arrays.stream(axials)
                .mapToObj(axial -> layout.weight(joint, axial))
                .toArray(Complex[]::new);
        int count = waves.size();
        int order = waves.get(0).along().length() / 2;
        for (int n = 0; n <= Math.min(order, sums.length - 1); n++) {
            ComplexArray currents = new ComplexArray(4 * count);
            for (int i = 0; i < count; i++) {
                Moments wave = waves.get(i);
                Complex along = weights[i].times(inward);
                Complex around = weights[i].times(new Complex(0, -1));
                for (int column = 0, sign = 1; column < 2; column++, sign = -1) {
                    int at = order + sign * n;
                    currents.addProduct(
                            2 * i + column, wave.along().re[at], wave.along().im[at], along.re(), along.im());
                    currents.addProduct(
                            2 * (count + i) + column,
                            wave.around().re[at],
                            wave.around().im[at],
                            sign * around.re(),
                            sign * around.im());
                }
            }
            add(answers[n], currents, sums[n]);
        }
    }

    private static void add(ComplexArray answers, ComplexArray currents, ComplexArray sum) {
        int depth = currents.length() / 2;
        Kernels.multiplyAdd(
                sum.length() / 2,
                2,
                depth,
                MatrixView.rows(answers, 0, depth),
                MatrixView.rows(currents, 0, 2),
                MatrixView.rows(sum, 0, 2));
    }

    /** Follows the waves along the wall from end to end until they are spent. They pass steps and kinks unchanged. */
    public EndCurrents bounced() {
        Map<List<Integer>, Tail> allTails = new LinkedHashMap<>();
        Map<List<Integer>, Disc> allDiscs = new LinkedHashMap<>();
        Map<List<Integer>, Tail> fresh = new LinkedHashMap<>();

        for (int bounce = 0; bounce < MOST_BOUNCES && !(unknowns.isEmpty() && fresh.isEmpty()); bounce++) {
            poll.run();
            unknowns.forEach((joint, values) -> sort(joint, values, fresh, allDiscs));
            unknowns.clear();
            least = bounce == 0 ? SPENT * tolerance * strongest(allDiscs.values()) : least;
            List<Map.Entry<List<Integer>, Tail>> running = List.copyOf(new LinkedHashMap<>(fresh).entrySet());
            fresh.clear();
            for (Map.Entry<List<Integer>, Tail> each : running) {
                arrive(each.getKey(), each.getValue(), fresh);
                allTails.merge(each.getKey(), each.getValue(), EndCurrents::sum);
            }
        }
        tails.addAll(allTails.values());
        discs.addAll(allDiscs.values());
        junctions.clear();
        return this;
    }

    private static double strongest(Collection<Disc> discs) {
        return discs.stream()
                .flatMap(disc -> disc.amplitudes().stream())
                .mapToDouble(ComplexArray::norm)
                .max()
                .orElse(0);
    }

    private static Tail sum(Tail total, Tail more) {
        for (int n = 0; n <= total.top(); n++) {
            total.amplitudes().get(n).addMultiple(1, 0, more.amplitudes().get(n));
        }
        return total;
    }

    private EndLayout.Rim last(int inward) {
        return layout.joints().get(inward > 0 ? layout.joints().size() - 1 : 0).outer();
    }

    /**
     * Takes a joint's unknowns apart. A tail is known by its joint and rim, and by whether the ground has sent it back.
     */
    private void sort(
            int joint, ComplexArray[] values, Map<List<Integer>, Tail> fresh, Map<List<Integer>, Disc> allDiscs) {
        Answering junction = junction(joint);
        for (int f = 0; f < junction.faces().size(); f++) {
            Face face = junction.faces().get(f);
            EndLayout.Rim rim = layout.joints().get(joint).rims().get(f);
            Tail tail = Tail.empty(rim, last(rim.inward()), face);
            Disc disc = face.caps(0) == 0
                    ? Disc.empty(rim, face)
                    : allDiscs.computeIfAbsent(List.of(joint, f), key -> Disc.empty(rim, face));
            for (int n = 0; n < values.length; n++) {
                int first = 2 * junction.start(f, n);
                int rates = face.trials(n).length;
                for (int i = 0; i < rates; i++) {
                    tail.amplitudes().get(n).copyFrom(values[n], first + 2 * i, Tail.PARTS * i, 2);
                    tail.amplitudes().get(n).copyFrom(values[n], first + 2 * (rates + i), Tail.PARTS * i + 2, 2);
                }
                for (int i = 0, at = first + 4 * rates; i < 2 * face.caps(n); i++, at++) {
                    disc.amplitudes().get(n).add(i, values[n].re[at], values[n].im[at]);
                }
            }
            fresh.put(List.of(joint, f, 0), tail);
        }
    }

    private void arrive(List<Integer> name, Tail tail, Map<List<Integer>, Tail> fresh) {
        int joint = tail.to().inward() > 0 ? 0 : layout.joints().size() - 1;
        Complex freedom = layout.freedom(joint);
        Complex mirror = Complex.ONE.minus(freedom).times(-1);
        for (int n = 0; n <= tail.top(); n++) {
            Complex[] rates = tail.rates().get(n);
            for (int i = 0; i < rates.length; i++) {
                double left = tail.size(n, i) * Math.exp(-Math.min(100, rates[i].re() * tail.length()));
                if (left > least) {
                    Complex decay = Tail.decay(rates[i], tail.length());
                    if (mirror.abs() > 0) {
                        Face face = junction(name.get(0)).faces().get(name.get(1));
                        Tail back = fresh.computeIfAbsent(
                                List.of(name.get(0), name.get(1), 1), key -> Tail.empty(tail.to(), last(1), face));
                        carry(
                                tail,
                                n,
                                i,
                                decay.times(mirror),
                                1,
                                back.amplitudes().get(n),
                                Tail.PARTS * i);
                    }
                    if (left * freedom.abs() > least && junction(joint) instanceof Junction end && n <= end.top()) {
                        ComplexArray currents = new ComplexArray(Tail.PARTS);
                        carry(tail, n, i, decay.times(freedom), -1, currents, 0);
                        add(end.answer(n, rates[i], poll), currents, unknowns(joint)[n]);
                    }
                }
            }
        }
    }

    /** Adds a function's amplitudes times a factor, and those of M_z times a sign as well. */
    private static void carry(Tail tail, int n, int function, Complex factor, double sign, ComplexArray sum, int at) {
        ComplexArray own = tail.amplitudes().get(n);
        for (int part = 0; part < Tail.PARTS; part++) {
            double turn = part < 2 ? sign : 1;
            sum.addProduct(
                    at + part,
                    own.re[Tail.PARTS * function + part],
                    own.im[Tail.PARTS * function + part],
                    turn * factor.re(),
                    turn * factor.im());
        }
    }
}
