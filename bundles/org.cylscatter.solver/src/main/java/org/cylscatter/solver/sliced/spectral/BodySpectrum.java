package org.cylscatter.solver.sliced.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cylscatter.api.Complex;
import org.cylscatter.numerics.ComplexArray;
import org.cylscatter.solver.body.Segment;
import org.cylscatter.solver.end.EndAnswers;
import org.cylscatter.solver.end.EndCurrents;
import org.cylscatter.solver.end.EndLayout;
import org.cylscatter.solver.harmonic.Moments;
import org.cylscatter.solver.harmonic.Response;
import org.cylscatter.solver.harmonic.Scale;
import org.cylscatter.solver.radiation.Ends;
import org.cylscatter.solver.sliced.current.LitBody;
import org.cylscatter.solver.sliced.current.RimCurrents;
import org.cylscatter.solver.sliced.mesh.SlicePanel;
import org.cylscatter.solver.work.Lazy;

/** One lit body as the waves between the bodies see it. It belongs to one solve. */
final class BodySpectrum {
    /** A rim whose end is driven, with its responses to the rising nodes and its end's answers to all. */
    private record Driven(
            RimCurrents stretch,
            int joint,
            int index,
            EndLayout.Rim rim,
            Response[] responses,
            ComplexArray[] answers) {}

    private final SpectralPlan plan;
    private final LitBody lit;
    private final int rising;
    private final int size;
    private final double tolerance;
    private final double[] axials;
    private final List<WallSpectrum> walls = new ArrayList<>();
    private final List<Driven> rims = new ArrayList<>();

    BodySpectrum(
            SpectralPlan plan,
            int index,
            LitBody lit,
            Map<RadiusNodes.Kind, Lazy<RadiusNodes>> kinds,
            EndAnswers answers,
            double tolerance,
            Runnable poll) {
        this.plan = plan;
        this.lit = lit;
        this.tolerance = tolerance;
        rising = plan.risingAt(index);
        size = plan.size(index);
        Scale scale = lit.mesh().scale();
        List<List<double[]>> slices = slices(lit);
        for (int s = 0; s < slices.size(); s++) {
            Segment segment = lit.body().segments().get(s);
            RadiusNodes.Kind kind =
                    new RadiusNodes.Kind(segment.bottomRadius(), segment.topRadius(), scale.x(), scale.order(), rising);
            RadiusNodes radii = kinds.computeIfAbsent(kind, key -> new Lazy<>())
                    .get(poll, () -> new RadiusNodes(segment, scale, plan, rising, poll));
            walls.add(new WallSpectrum(plan, index, segment, lit.slope(segment), radii, slices.get(s)));
        }
        axials = IntStream.range(-rising, rising).mapToDouble(plan::axial).toArray();
        for (RimCurrents stretch : lit.rims()) {
            stretch.layout().forEachRim((joint, face, rim) -> {
                if (stretch.canMatter(joint)) {
                    Response[] responses = IntStream.range(0, rising)
                            .mapToObj(node -> new Response(
                                    scale, rim.radius(), Math.sqrt(1 - plan.axial(node) * plan.axial(node))))
                            .toArray(Response[]::new);
                    rims.add(new Driven(
                            stretch,
                            joint,
                            face,
                            rim,
                            responses,
                            answers.to(stretch.layout(), joint, face, axials, poll)));
                }
            });
        }
    }

    /** For each segment, the z and the weight of each slice. */
    private static List<List<double[]>> slices(LitBody lit) {
        List<List<double[]>> slices = new ArrayList<>();
        for (SlicePanel panel : lit.mesh().panels()) {
            if (panel.isLowest()) {
                slices.add(new ArrayList<>());
            }
            Segment extent = panel.extent(lit.body());
            for (int i = 0; i < panel.size(); i++) {
                slices.get(slices.size() - 1)
                        .add(new double[] {panel.height(extent, i), panel.rule().weight(i) * extent.length() / 2});
            }
        }
        return slices;
    }

    /** The length of its waves. */
    int length() {
        return 4 * rising * size;
    }

    /** The waves that the illumination alone makes it send out, not scaled. */
    ComplexArray first(Runnable poll) {
        return outgoing(lit.slices(), stretch -> stretch::drive, poll);
    }

    /** Those with which it answers the scaled waves that a vector holds from an index. */
    ComplexArray answer(ComplexArray vector, int start, Runnable poll) {
        List<ComplexArray[]> waves = waves(vector, start);
        return outgoing(induced(waves, false), stretch -> drive(stretch, waves, false), poll);
    }

    /** Adds the currents of such waves to its own. */
    void add(ComplexArray vector, int start) {
        List<ComplexArray[]> waves = waves(vector, start);
        List<Moments> more = induced(waves, true);
        List<Moments> own = lit.slices();
        for (int s = 0; s < own.size(); s++) {
            own.get(s).addMultiple(1, 0, more.get(s));
        }
        lit.rims().forEach(stretch -> stretch.add(drive(stretch, waves, true)));
    }

    private List<ComplexArray[]> waves(ComplexArray vector, int start) {
        return IntStream.range(0, 2 * rising)
                .mapToObj(node -> {
                    ComplexArray[] modes = ComplexArray.several(2, size);
                    modes[0].copyFrom(vector, start + 2 * node * size, 0, size);
                    modes[1].copyFrom(vector, start + (2 * node + 1) * size, 0, size);
                    return modes;
                })
                .toList();
    }

    private List<Moments> induced(List<ComplexArray[]> waves, boolean tapered) {
        return walls.stream()
                .flatMap(wall -> wall.induced(waves, tapered).stream())
                .toList();
    }

    /** What waves put into the ends of a stretch. It holds on to nothing of this solve but the ends' answers. */
    private Consumer<EndCurrents> drive(RimCurrents stretch, List<ComplexArray[]> waves, boolean tapered) {
        Consumer<EndCurrents> all = ends -> {};
        for (Driven driven : rims) {
            if (driven.stretch().equals(stretch)) {
                List<Moments> currents = IntStream.range(-rising, rising)
                        .mapToObj(node -> atRim(driven, node, waves.get(rising + node), tapered))
                        .toList();
                int joint = driven.joint();
                int index = driven.index();
                double[] own = axials;
                ComplexArray[] answers = driven.answers();
                all = all.andThen(ends -> ends.drive(joint, index, own, answers, currents));
            }
        }
        return all;
    }

    private Moments atRim(Driven driven, int node, ComplexArray[] wave, boolean tapered) {
        Response response = driven.responses()[node < 0 ? -1 - node : node];
        Moments own = Moments.zero(size);
        response.addCurrents(wave, plan.axial(node), own);
        response.addTaper(tapered ? lit.slope(driven.rim().segment()) : 0, plan.axial(node), own);
        double phase = -plan.axial(node) * (driven.rim().z() - plan.datum());
        Moments shifted = Moments.zero(size);
        shifted.addMultiple(Math.cos(phase), Math.sin(phase), own);
        return shifted;
    }

    private ComplexArray outgoing(
            List<Moments> currents, Function<RimCurrents, Consumer<EndCurrents>> drives, Runnable poll) {
        ComplexArray waves = new ComplexArray(length());
        int first = 0;
        for (WallSpectrum wall : walls) {
            poll.run();
            wall.addPattern(currents.subList(first, first + wall.slices()), waves);
            first += wall.slices();
        }
        for (RimCurrents stretch : lit.rims()) {
            EndCurrents ends = new EndCurrents(stretch.layout(), tolerance, poll);
            drives.apply(stretch).accept(ends);
            ends.bounced().whole().forEach(spot -> addPattern(spot, waves, poll));
        }
        // From the far pattern to the amplitudes of cylindrical waves: a_E = jπ kρ E_θ, and a_H = -jπ kρ E_φ.
        for (int i = 0; i < waves.length(); i += size) {
            double axial = plan.axial(i / (2 * size) - rising);
            double factor = (i / size % 2 == 0 ? Math.PI : -Math.PI) * Math.sqrt(1 - axial * axial);
            for (int n = i; n < i + size; n++) {
                waves.multiply(n, 0, factor);
            }
        }
        return waves;
    }

    private void addPattern(Ends.Spot spot, ComplexArray waves, Runnable poll) {
        int own = spot.order();
        int shared = Math.min(own, size / 2);
        ComplexArray harmonics = new ComplexArray(2 * (2 * own + 1));
        for (int node = -rising; node < rising; node++) {
            poll.run();
            spot.pattern(plan.axial(node), harmonics);
            Complex phase = Complex.polar(1, plan.axial(node) * (spot.z() - plan.datum()));
            for (int part = 0; part < 2; part++) {
                int from = part * (2 * own + 1) + own;
                int to = (2 * (rising + node) + part) * size + size / 2;
                for (int n = -shared; n <= shared; n++) {
                    waves.addProduct(to + n, harmonics.re[from + n], harmonics.im[from + n], phase.re(), phase.im());
                }
            }
        }
    }
}
