package org.cylscatter.solver.end;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.LuFactors;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.work.Lazy;

/**
 * The factorised equations of one end, or of the two that make a step, and their answers to wall currents. Thread-safe.
 */
final class Junction implements Answering {
    /**
     * The cap of a step's narrower face lies in that of the wider, and only carries the current that turns up its wall.
     * With more terms the two caps could all but cancel, which the quadratures cannot tell from a solution.
     */
    private static final int INNER_TERMS = 1;

    /**
     * The first harmonic of each block that is factorised when first needed. An end that only the other end's waves
     * reach, as a foot on soil, needs just the lowest.
     */
    private static final int[] BLOCKS = {0, 3, 12, 32};

    private record Tail(int n, Complex rate) {}

    private final List<Face> faces;
    private final Reactions[][] reactions;
    private final List<Lazy<LuFactors[]>> blocks =
            Stream.generate(Lazy<LuFactors[]>::new).limit(BLOCKS.length).toList();
    private final List<WaveAnswers> waves;
    private final Map<Tail, ComplexArray> tails = new ConcurrentHashMap<>();

    /** For one radius or two, on walls whose waves are followed for a length. */
    Junction(List<Double> radii, double length, Runnable poll) {
        int top = Face.top(Collections.max(radii));
        faces = radii.stream()
                .map(radius ->
                        new Face(radius, length, top, radius.equals(radii.get(0)) ? Integer.MAX_VALUE : INNER_TERMS))
                .toList();
        int count = faces.size();
        waves = IntStream.range(0, count)
                .mapToObj(face ->
                        new WaveAnswers(radii.get(0), (axial, polled) -> answers(face, new double[] {axial}, polled)))
                .toList();
        reactions = new Reactions[count][count];
        for (int g = 0; g < count; g++) {
            for (int f = 0; f < count; f++) {
                poll.run();
                RadialRule rule = f == g ? RadialRule.of(faces.get(f)) : RadialRule.between(faces.get(g), faces.get(f));
                reactions[g][f] = new Reactions(faces.get(g), faces.get(f), rule);
            }
        }
    }

    private LuFactors factors(int n, Runnable poll) {
        int block = (int) Arrays.stream(BLOCKS).filter(first -> first <= n).count() - 1;
        int last = block + 1 < BLOCKS.length ? Math.min(top(), BLOCKS[block + 1] - 1) : top();
        return blocks.get(block).get(poll, () -> factorise(BLOCKS[block], last, poll))[n - BLOCKS[block]];
    }

    private LuFactors[] factorise(int first, int last, Runnable poll) {
        int count = faces.size();
        Reactions.Assembly[][] assemblies = Arrays.stream(reactions)
                .map(row -> Arrays.stream(row).map(Reactions::assembly).toArray(Reactions.Assembly[]::new))
                .toArray(Reactions.Assembly[][]::new);
        LuFactors[] factors = new LuFactors[last - first + 1];
        for (int n = first; n <= last; n++) {
            poll.run();
            int size = start(count, n);
            ComplexArray matrix = new ComplexArray(size * size);
            for (int g = 0; g < count; g++) {
                for (int f = 0; f < count; f++) {
                    assemblies[g][f].fill(n, MatrixView.rows(matrix, start(g, n) * size + start(f, n), size));
                }
                constrain(g, n, matrix, size);
            }
            factors[n - first] = new LuFactors(matrix, size, done -> {});
        }
        return factors;
    }

    /** What flows out over the cap's rim goes on along the wall. */
    private void constrain(int face, int n, ComplexArray matrix, int size) {
        Face own = faces.get(face);
        int first = start(face, n);
        int last = first + own.unknowns(n) - 1;
        for (int i = first; i < last; i++) {
            double share = i - first < own.trials(n).length ? -1 : i - first < own.firstCap(n) ? 0 : 0.5;
            matrix.re[last * size + i] = share;
            matrix.re[i * size + last] = share;
        }
    }

    @Override
    public List<Face> faces() {
        return faces;
    }

    @Override
    public double bytes() {
        return Arrays.stream(reactions)
                        .flatMap(Arrays::stream)
                        .mapToDouble(Reactions::bytes)
                        .sum()
                + IntStream.rangeClosed(0, top())
                        .mapToDouble(n -> ComplexArray.ELEMENT_BYTES
                                * size(n)
                                * (size(n) + 2 * waves.size() * waves.get(0).count()))
                        .sum();
    }

    @Override
    public ComplexArray[] answer(int face, double axial, Runnable poll) {
        return waves.get(face).to(axial, poll);
    }

    /**
     * On its own face a current drives by the part that is cut off. The other face's wall and cap lie where the
     * other slice current cancels the incident field, so there it drives by the part that stays.
     */
    @Override
    public ComplexArray[] answers(int face, double[] axials, Runnable poll) {
        Complex[] rates =
                Arrays.stream(axials).mapToObj(axial -> new Complex(0, -axial)).toArray(Complex[]::new);
        List<WallIntegrals> integrals = integrals(face);
        ComplexArray[] answers = new ComplexArray[top() + 1];
        for (int n = 0; n < answers.length; n++) {
            poll.run();
            answers[n] = solve(n, face, rates, integrals, factors(n, poll));
        }
        return answers;
    }

    /**
     * The same for one harmonic of a lone end, and a wall function of the other end that has decayed at a rate on its
     * way.
     */
    ComplexArray answer(int n, Complex rate, Runnable poll) {
        LuFactors factors = factors(n, poll);
        return tails.computeIfAbsent(
                new Tail(n, rate), key -> solve(n, 0, new Complex[] {rate}, integrals(0), factors));
    }

    private List<WallIntegrals> integrals(int face) {
        return Arrays.stream(reactions).map(tested -> tested[face].ofSources()).toList();
    }

    /** For currents on a face that go as exp(rate z) in its frame. */
    private ComplexArray solve(int n, int face, Complex[] rates, List<WallIntegrals> integrals, LuFactors factors) {
        int count = rates.length;
        Complex[] opposite = Arrays.stream(rates).map(rate -> rate.times(-1)).toArray(Complex[]::new);
        ComplexArray sides = new ComplexArray(size(n) * 2 * count);
        for (int g = 0; g < faces.size(); g++) {
            reactions[g][face].addWalls(
                    n,
                    g == face ? rates : opposite,
                    integrals.get(g),
                    g == face ? Reactions.Side.BEYOND : Reactions.Side.OPPOSITE,
                    g == face ? 1 : -1,
                    MatrixView.rows(sides, start(g, n) * 2 * count, 2 * count));
        }
        int rim = (start(face + 1, n) - 1) * 2 * count;
        Arrays.fill(sides.re, rim, rim + count, 1);
        factors.solveInPlace(sides, 2 * count);
        return sides;
    }
}
