package org.cylscatter.fullwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Execution;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.numerics.Kernels;
import org.cylscatter.numerics.MatrixView;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.exact.PairGroup;
import org.cylscatter.solver.exact.PlacedBody;
import org.cylscatter.solver.exact.SpectralContour;
import org.cylscatter.solver.harmonic.ComplexBessel;

/** The waves between the pairs of one group, carried from axis to axis by Graf's theorem. Immutable. */
final class GroupCoupling {
    /** From a source: H_{n-m}(kρ d) exp(j(n-m)Φ) times the weight, as a row over n - m for each contour node. */
    private record Neighbour(int source, ComplexArray translation) {}

    private record Kind(FactorisedBody factorised, double datum) {}

    private final int nodes;
    private final int[] members;
    private final BodySpectrum[] spectra;
    private final List<List<Neighbour>> neighbours = new ArrayList<>();

    /** For waves whose z counts from {@code middle}. */
    GroupCoupling(
            PairGroup group,
            List<PlacedBody> bodies,
            List<FactorisedBody> factorisedBodies,
            double middle,
            Execution execution) {
        SpectralContour contour = group.contour();
        nodes = contour.size();
        members = group.members();
        IntFunction<Kind> kindOf =
                p -> new Kind(factorisedBodies.get(p), bodies.get(p).datum());
        List<Kind> kinds = Arrays.stream(members).mapToObj(kindOf).distinct().toList();
        boolean mirrored = bodies.get(0).outline().mirrored();
        BodySpectrum[] made = new BodySpectrum[kinds.size()];
        execution.forEach(
                null,
                made.length,
                (i, poll) -> made[i] = new BodySpectrum(
                        kinds.get(i).factorised(), contour, kinds.get(i).datum() - middle, mirrored, poll));
        spectra = new BodySpectrum[bodies.size()];
        for (int p : members) {
            spectra[p] = made[kinds.indexOf(kindOf.apply(p))];
        }
        ComplexArray[][] translations = new ComplexArray[group.pairs().size()][];
        execution.forEach(null, translations.length, (i, poll) -> {
            int p = group.pairs().get(i).first();
            int q = group.pairs().get(i).second();
            translations[i] = translations(
                    contour,
                    bodies.get(p).body(),
                    bodies.get(q).body(),
                    factorisedBodies.get(p).top() + factorisedBodies.get(q).top());
        });
        bodies.forEach(body -> neighbours.add(new ArrayList<>()));
        for (int i = 0; i < translations.length; i++) {
            PairGroup.Pair pair = group.pairs().get(i);
            neighbours.get(pair.first()).add(new Neighbour(pair.second(), translations[i][0]));
            neighbours.get(pair.second()).add(new Neighbour(pair.first(), translations[i][1]));
        }
    }

    /** Those to a target from a source, and back. */
    private static ComplexArray[] translations(SpectralContour contour, Body target, Body source, int top) {
        int width = 2 * top + 1;
        ComplexArray[] both = ComplexArray.several(2, contour.size() * width);
        double bearing = Math.atan2(target.y() - source.y(), target.x() - source.x());
        Complex[] turns = new Complex[width];
        Arrays.setAll(turns, i -> Complex.polar(i < top && (top - i) % 2 == 1 ? -1 : 1, (i - top) * bearing));
        for (int k = 0; k < contour.size(); k++) {
            Complex[] hankel = ComplexBessel.hankel(contour.radial(k).times(target.distanceTo(source)), top);
            Complex weight = contour.weight(k);
            for (int n = -top; n <= top; n++) {
                Complex value = hankel[Math.abs(n)].times(weight).times(turns[n + top]);
                double sign = n % 2 == 0 ? 1 : -1;
                both[0].set(k * width + n + top, value.re(), value.im());
                both[1].set(k * width + n + top, sign * value.re(), sign * value.im());
            }
        }
        return both;
    }

    /** Adds to each body's potentials those of the others' densities. */
    void add(ComplexArray[] densities, ComplexArray[] potentials, Execution execution) {
        ComplexArray[] outgoing = new ComplexArray[spectra.length];
        execution.forEach(
                null,
                members.length,
                (i, poll) -> outgoing[members[i]] = spectra[members[i]].outgoing(densities[members[i]]));
        execution.forEach(null, members.length, (i, poll) -> {
            BodySpectrum target = spectra[members[i]];
            ComplexArray incoming = target.newWaves();
            int rows = target.orders();
            for (Neighbour neighbour : neighbours.get(members[i])) {
                poll.run();
                int columns = spectra[neighbour.source()].orders();
                for (int k = 0; k < nodes; k++) {
                    Kernels.multiplyAdd(
                            rows,
                            FactorisedBody.ROW,
                            columns,
                            new MatrixView(neighbour.translation(), k * (rows + columns - 1) + rows - 1, -1, 1),
                            MatrixView.rows(
                                    outgoing[neighbour.source()], k * columns * FactorisedBody.ROW, FactorisedBody.ROW),
                            MatrixView.rows(incoming, k * rows * FactorisedBody.ROW, FactorisedBody.ROW));
                }
            }
            target.addIncoming(incoming, potentials[members[i]]);
        });
    }
}
