package org.cylscatter.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The way between an end and a column, as a {@link Propagation} answers a {@link LegRequest}. It is reciprocal, so it
 * serves either direction.
 *
 * @since 1.2
 */
public final class Leg {
    /** A field up a column. */
    @ConsumerType
    @FunctionalInterface
    public interface Factors {
        /**
         * F at a z (m): the field across the path, E for H and H for V, over exp(-jkr) / r at the
         * {@linkplain LegRequest#distance straight distance} r. Its phase counts, for exp(+j&omega;t).
         */
        Complex at(Polarization polarization, double z);
    }

    private static final Finding ALONG_PATH = Finding.warning(
            Codes.ALONG_PATH,
            "A receiver this low or this near has a scattered field along its path too, of up to a quarter of the"
                    + " rest, which is left out."
                    + " Use the vertical component, or the one across the path.");

    private final LegRequest request;
    private final @Nullable DoubleFunction<List<Ray>> rays;
    private final List<Finding> warnings;

    /** Those of rays are found when first asked for. */
    private volatile @Nullable List<Beam> beams;

    private Leg(
            LegRequest request,
            @Nullable DoubleFunction<List<Ray>> rays,
            @Nullable List<Beam> beams,
            List<Finding> warnings) {
        this.request = request;
        this.rays = rays;
        this.beams = beams;
        this.warnings = warnings;
    }

    /**
     * A leg of rays, to each of which the antennas' patterns are applied here.
     *
     * @param rays those from the end to a z (m) of the column, in the same order at every z; none in a full shadow. It
     *     is kept, and may be called on any thread
     */
    public static Leg ofRays(LegRequest request, DoubleFunction<List<Ray>> rays) {
        return new Leg(request, Objects.requireNonNull(rays, "rays"), null, List.of());
    }

    /**
     * A leg of a field up the column, as a parabolic equation gives it for an end with no pattern. The antennas'
     * patterns are applied here along the straight line, with a warning if the ground's ray would meet another gain.
     *
     * @param step the spacing (m) of samples that follow the field, at eight to a lobe
     * @param factors is asked during this call alone, from the column's foot up to its top or to one step above its
     *     foot, whichever is higher
     */
    public static Leg ofFactors(LegRequest request, double step, Factors factors) {
        if (!request.hasPatterns()) {
            return ofPatternedFactors(request, step, factors);
        }
        Leg leg = ofPatternedFactors(request, step, (polarization, z) -> factors.at(polarization, z)
                .times(request.weighted(request.straightRay(z), polarization)));
        return differsByGround(request)
                ? leg.withWarning(Finding.warning(
                        Codes.STRAIGHT_PATTERN,
                        "The propagation applies an antenna's gain along the straight line to every wave, but towards"
                                + " the ground that gain is over 1 dB different. Use one that weights its source."))
                : leg;
    }

    private static boolean differsByGround(LegRequest request) {
        Ray straight = request.straightRay(request.middle());
        double rise = request.middle() + request.apparentHeight() - 2 * request.surface();
        double sine = Math.abs(rise) / Math.hypot(rise, request.range());
        return request.polarizations().stream().anyMatch(each -> {
            Complex own = request.weighted(straight, each);
            Complex other = request.sourcePattern(each)
                    .apply(-sine)
                    .times(request.receiverPattern(each).apply(sine));
            return other.minus(own).abs() > 0.12 * own.abs();
        });
    }

    /**
     * The same for factors that hold the request's {@linkplain LegRequest#sourcePattern source pattern} and its
     * {@linkplain LegRequest#receiverPattern receiver pattern} already.
     */
    public static Leg ofPatternedFactors(LegRequest request, double step, Factors factors) {
        FactorBeams split = new FactorBeams(request, step, factors);
        // Only a receiver that wants the whole vector has a use for the part along the path.
        boolean whole = request.polarizations().size() == 2 && !request.hasPatterns();
        Leg leg = new Leg(
                request, null, split.beams(), whole && split.lacksPartAlongPath() ? List.of(ALONG_PATH) : List.of());
        return split.isRough()
                ? leg.withWarning(Finding.warning(
                        Codes.ROUGH_ILLUMINATION,
                        "The propagation's field jumps along a column, so the tolerance may be missed. Smooth it, or"
                                + " state a finer step."))
                : leg;
    }

    /** This leg with a reason to doubt it, which reaches every result that it plays a part in. */
    public Leg withWarning(Finding warning) {
        return new Leg(
                request,
                rays,
                beams,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** This leg lent to an end (m) close by: each beam keeps its weights, and has the new end's geometry. */
    public Leg movedTo(Vector3 end) {
        Vector3 shift = end.minus(request.end());
        return new Leg(
                request.withEnd(end),
                null,
                beams().stream().map(beam -> beam.shifted(shift)).toList(),
                warnings);
    }

    /** The reasons to doubt it. */
    public List<Finding> warnings() {
        return warnings;
    }

    /** Its waves, in the form that a model integrates. */
    public List<Beam> beams() {
        List<Beam> known = beams;
        if (known == null) {
            known = RayBeams.of(request, Objects.requireNonNull(rays));
            beams = known;
        }
        return known;
    }

    /** F at a z (m) of the column, as in {@link Factors}, with the patterns in it. */
    public Complex factor(Polarization polarization, double z) {
        double straight = request.distance(z);
        Complex sum = Complex.ZERO;
        if (rays != null) {
            for (Ray ray : rays.apply(z)) {
                sum = sum.plus(request.weighted(ray, polarization).times(over(straight, ray.length())));
            }
            return sum;
        }
        double[] parts = new double[Samples.PARTS];
        for (Beam beam : beams()) {
            beam.weights(z, parts);
            double length = request.column().at(z).minus(beam.apparentEnd()).norm();
            sum = sum.plus(part(parts, polarization).times(over(straight, length)));
        }
        return sum;
    }

    private Complex over(double straight, double length) {
        return Complex.polar(straight / length, request.wavenumber() * (straight - length));
    }

    private static Complex part(double[] parts, Polarization polarization) {
        return new Complex(parts[2 * polarization.ordinal()], parts[2 * polarization.ordinal() + 1]);
    }

    /** The waves of the request's source at a point on the column, or beside it. */
    List<Wave> wavesAt(Vector3 point) {
        Illumination source = Objects.requireNonNull(request.source().source());
        List<Wave> waves = new ArrayList<>();
        if (rays == null) {
            beams().forEach(beam -> waves.add(wave(beam, point)));
            return waves;
        }
        // The source is asked at the end of each ray's own length, which keeps its near field.
        Vector3 onColumn = request.column().at(request.column().nearest(point.z()));
        for (Ray ray : rays.apply(onColumn.z())) {
            Turn turn = Turn.of(ray);
            Vector3 seen = request.end().plus(turn.back(point.minus(Beam.behind(onColumn, ray))));
            for (Wave wave : source.wavesAt(seen, request.frequency())) {
                waves.add(turn.carry(wave, ray.factor(Polarization.V), ray.factor(Polarization.H)));
            }
        }
        return waves;
    }

    private Wave wave(Beam beam, Vector3 point) {
        double[] parts = new double[Samples.PARTS];
        beam.weights(beam.heightFor(request.column(), point.x(), point.y(), point.z()), parts);
        Vector3 way = point.minus(beam.apparentEnd());
        double length = way.norm();
        Complex spread = Complex.polar(1 / length, -request.wavenumber() * length);
        ComplexVector3 field = ComplexVector3.ZERO;
        for (Polarization each : request.polarizations()) {
            Complex amplitude = part(parts, each).times(spread).times(offBearing(each, point));
            field = field.plus(ComplexVector3.of(each.unitVector(way), amplitude));
        }
        return Wave.of(way, field).withSourceDistance(length);
    }

    /** Whether a source with a pattern stands at its end, so that {@link #offBearing} may differ from one. */
    public boolean hasSourcePattern() {
        return request.source().isDirective();
    }

    /**
     * The factor on its beams' weights at a point (m) beside the column. They hold the source's pattern on the column's
     * bearing, and a blade or a guy reaches out of a narrow beam.
     */
    public Complex offBearing(Polarization polarization, Vector3 point) {
        Vector3 onColumn = request.column().at(point.z());
        if (point.minus(onColumn).norm() < 1e-3) {
            return Complex.ONE;
        }
        Radiator source = request.source();
        Complex held =
                source.towards(polarization, onColumn.minus(request.end()).unit());
        return held.abs() == 0
                ? Complex.ONE
                : source.towards(polarization, point.minus(request.end()).unit())
                        .dividedBy(held);
    }
}
