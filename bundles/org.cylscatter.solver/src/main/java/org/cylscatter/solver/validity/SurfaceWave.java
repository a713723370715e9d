package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Complex;
import org.cylscatter.api.FreeSpace;
import org.cylscatter.api.Ground;
import org.cylscatter.api.Illumination;
import org.cylscatter.api.Vector3;
import org.cylscatter.api.Wave;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.body.BodyLayout;
import org.cylscatter.solver.result.PointRule;

/**
 * Finds the points at which the ground's surface wave, which reflection by Fresnel's coefficients leaves out, matters.
 *
 * <p>Between two heights at a distance r, Norton's surface wave is Δ F / (s + j Δ h₁ h₂ / r) of the direct and
 * reflected rays together. Here s is the sine of the grazing angle, Δ = √(ε - 1) / ε, |F| is about 1 / (r |s + Δ|²) and
 * at most 1, and lengths are multiplied by the wavenumber. A body stands for its middle.
 */
public final class SurfaceWave {
    /** The share of the field that may be missing before a warning. */
    private static final double LIMIT = 0.1;

    /** The share of E along z from which a wave counts as vertically polarised. */
    private static final double VERTICAL = 0.3;

    private final double level;
    private final Complex impedance;
    private final double square;

    /** The places from which vertically polarised waves leave for the receivers. */
    private final List<Vector3> senders = new ArrayList<>();

    /** Whether a body's own illumination is in doubt, and with it every point. */
    private final boolean everywhere;

    private SurfaceWave(BodyLayout layout, Ground ground, Illumination illumination, double frequency) {
        double k = layout.wavenumber();
        level = k * ground.level();
        Complex permittivity =
                new Complex(ground.permittivity(), -Math.min(1e60, ground.conductivity() * FreeSpace.IMPEDANCE / k));
        Complex excess = permittivity.minus(Complex.ONE);
        impedance = Complex.polar(Math.sqrt(excess.abs()), excess.phase() / 2).dividedBy(permittivity);
        square = impedance.abs() * impedance.abs();
        boolean doubted = false;
        List<Vector3> sources = new ArrayList<>();
        for (Body body : layout.bodies()) {
            Vector3 middle = new Vector3(body.x(), body.y(), (body.bottom() + body.top()) / 2);
            List<Wave> waves = illumination.wavesAt(middle.times(1 / k), frequency).stream()
                    .filter(wave -> wave.electric().z().abs()
                            > VERTICAL * wave.electric().norm())
                    .toList();
            if (!waves.isEmpty()) {
                senders.add(middle);
            }
            for (Wave wave : waves) {
                // A field that holds the ground already is the host's to answer for.
                if (Double.isFinite(wave.sourceDistance()) && !illumination.includesGround()) {
                    Vector3 source = middle.minus(wave.direction().times(k * wave.sourceDistance()));
                    doubted |= matters(source, middle.x(), middle.y(), middle.z());
                    if (sources.stream().noneMatch(known -> known.minus(source).norm() < 1)) {
                        sources.add(source);
                    }
                }
            }
        }
        senders.addAll(sources);
        everywhere = doubted;
    }

    /** The rule for these bodies under this illumination; none unless the ground is soil or water. */
    public static List<PointRule> rules(BodyLayout layout, Ground ground, Illumination illumination, double frequency) {
        if (ground.kind() != Ground.Kind.DIELECTRIC) {
            return List.of();
        }
        return List.of(new PointRule(
                Codes.SURFACE_WAVE,
                "The source, a body or a point is so low, in wavelengths, that the ground's surface wave carries 10% or"
                        + " more of a vertically polarised field, and nearly all of it close to the ground. The flat"
                        + " earth leaves that wave out; a round earth (--earth round) has it.",
                false,
                new SurfaceWave(layout, ground, illumination, frequency)::cause));
    }

    private int cause(double x, double y, double z, boolean far) {
        boolean doubted = everywhere;
        for (int i = 0; !doubted && !far && i < senders.size(); i++) {
            doubted = matters(senders.get(i), x, y, z);
        }
        return doubted ? PointRule.ANY : PointRule.CLEAR;
    }

    private boolean matters(Vector3 from, double x, double y, double z) {
        double first = from.z() - level;
        double second = z - level;
        double dx = x - from.x();
        double dy = y - from.y();
        double r = Math.sqrt(dx * dx + dy * dy + (first + second) * (first + second));
        double sine = (first + second) / r;
        // Past the first lobe the rays' envelope counts, and not the nulls between them.
        double phase = Math.min(1, first * second / r);
        double re = sine - phase * impedance.im();
        double im = phase * impedance.re();
        double decay = Math.max(1, r * (sine * sine + 2 * sine * impedance.re() + square));
        return square > LIMIT * LIMIT * decay * decay * (re * re + im * im);
    }
}
