package org.cylscatter.earth.internal.march;

import java.util.Arrays;
import java.util.List;
import org.cylscatter.api.Complex;
import org.cylscatter.api.Polarization;

/** The band of angles that a march keeps, its height step and its absorber. Lengths are in metres. */
final class Grid {
    /** The widest angle between a facet and the string that the widest band passes. */
    private static final double WIDEST_SWING = 0.55;

    private static final double WIDEST_BAND = 0.95;

    /** The window passes this share of the band with a loss of 3e-5 a step. */
    private static final double PASSED = 0.65;

    /** The most by which the height step may move the reflection from a level ground. */
    private static final double LEVEL_MIRROR_ERROR = 0.004;

    /** The resolved sine over the ray's, for the field on the ground itself to be within 1%. */
    private static final double ON_GROUND = 10;

    /** The steepest wave takes this many steps to cross the absorber. */
    private static final int CROSSING = 6;

    /** The least k d band&sup2; at which the edge of the sharper window sends no wave of its own to the column. */
    private static final double SHARP_WINDOW = 700;

    /** The margin for a weak field, which the absorber's echo would otherwise rival. */
    private static final double WIDE_MARGIN = 2.5;

    final double wavenumber;

    /** The sine of the angle from a facet at which the window has shut. */
    final double band;

    final double dz;

    /** The clear air above the ceiling, and the absorber above that. */
    final double margin;

    final double layer;

    /** The absorber's loss at its top, in nepers a metre of range. */
    final double loss;

    final double longestStep;

    /** How far a facet's slope may lie above and below that of the upper string. */
    final double rise;

    final double fall;

    /** The least swing that still holds the rays by the lowest ground and those that the crests bend. */
    final double leastSwing;

    /** The window's power is two to this. */
    private final int squarings;

    Grid(Way way, List<Target> targets, Outline outline, Fineness fineness, double swing) {
        wavenumber = way.wavenumber();
        double range = outline.x[outline.pieces()];
        double spread = targets.stream()
                .mapToDouble(target -> (target.high() - target.low()) / target.range())
                .max()
                .orElse(0);
        rise = swing;
        fall = Math.min(WIDEST_SWING, swing + spread);
        double depth = 0;
        for (int i = 0; i < outline.x.length; i++) {
            depth = Math.max(depth, outline.ceiling[i] - outline.ground[i]);
        }
        double mirror = way.mirrorSine(targets);
        double relief = Arrays.stream(outline.ground).max().orElse(0)
                - Arrays.stream(outline.ground).min().orElse(0);
        double nearest = targets.get(0).range();
        double diffraction = 3 * Math.sqrt(way.wavelength() / nearest) + 2 * Math.cbrt(2 / (wavenumber * way.radius()));
        double widest = widestAngle(outline);
        leastSwing = 2 * (TautString.bend(outline.x, outline.upper) + mirror + relief / range + diffraction);
        double needed = (Math.max(fineness.reach() * widest, mirror) + diffraction) / PASSED;
        double forSharpWindow = Math.sqrt(SHARP_WINDOW / (wavenumber * nearest));
        band = Math.min(WIDEST_BAND, Math.max(needed, forSharpWindow));
        squarings = band >= forSharpWindow ? 5 : 4;
        boolean weak = isWeak(way, targets, outline);
        // A corner shifts every wave, and none may fold back into the band. Nor may the corner's own, if the field is
        // weak.
        double nyquist = band + (weak ? 1 : 0.5) * sharpestCorner(outline);
        for (Polarization each : way.request().polarizations()) {
            Complex impedance = way.impedance(each);
            nyquist = Math.max(nyquist, each == Polarization.H ? shuttingOutPole(impedance.re()) : 0);
            nyquist = Math.max(nyquist, resolving(mirror, impedance, LEVEL_MIRROR_ERROR));
            nyquist = Math.max(nyquist, touches(way, targets, impedance) ? ON_GROUND * mirror : 0);
            nyquist = Math.max(nyquist, resolving(widest, impedance, fineness.mirrorError()));
        }
        dz = way.wavelength() / (2 * nyquist);
        margin = (weak ? WIDE_MARGIN : fineness.margin()) * Math.sqrt(way.wavelength() * range);
        double steepest = 0.85 * band / Math.sqrt(1 - 0.85 * band * 0.85 * band);
        // A thin absorber would ask for more steps than the ground does.
        layer = Math.max(2 * margin, Math.min(depth / 2, CROSSING * steepest * range / outline.pieces()));
        loss = 50 * steepest / layer;
        longestStep = layer / (CROSSING * steepest);
    }

    /** Whether a target may lie under the lowest lobe, or in a shadow by more than a Fresnel zone's angle. */
    private static boolean isWeak(Way way, List<Target> targets, Outline outline) {
        Target target = targets.get(0);
        double heights = (way.source() - way.profile().height(0))
                * (target.high() - way.profile().heightAt(target.range()));
        return targets.size() > 1
                || heights < way.wavelength() * target.range() / 8
                || TautString.bend(outline.x, outline.upper) > Math.sqrt(way.wavelength() / target.range());
    }

    /** Whether an end is so low that its field is what little the ground's reflection leaves of the straight ray. */
    private static boolean touches(Way way, List<Target> targets, Complex impedance) {
        Target last = targets.get(targets.size() - 1);
        double lower = Math.min(
                way.source() - way.profile().height(0),
                last.high() - way.profile().heightAt(last.range()));
        return impedance.abs() > 0 && way.wavenumber() * lower * impedance.abs() < ON_GROUND;
    }

    private double facet(Outline outline, int piece) {
        double aim = outline.slope(outline.upper, piece);
        return Math.max(aim - fall, Math.min(aim + rise, outline.slope(outline.ground, piece)));
    }

    /** The widest angle between a facet and a string over it, or the one that comes to it or leaves it by a crest. */
    private double widestAngle(Outline outline) {
        double widest = 0;
        for (int i = 0; i < outline.pieces(); i++) {
            double slope = facet(outline, i);
            for (int j = Math.max(0, i - 1); j <= Math.min(outline.pieces() - 1, i + 1); j++) {
                widest = Math.max(widest, Math.abs(outline.slope(outline.upper, j) - slope));
                widest = Math.max(widest, Math.min(fall, Math.abs(outline.slope(outline.lower, j) - slope)));
            }
        }
        return widest;
    }

    /** The largest change of slope from facet to facet. */
    private double sharpestCorner(Outline outline) {
        double sharpest = 0;
        for (int i = 1; i < outline.pieces(); i++) {
            sharpest = Math.max(sharpest, Math.abs(facet(outline, i) - facet(outline, i - 1)));
        }
        return Math.min(1, sharpest);
    }

    /**
     * The sine that the samples must resolve for the reflection of another to be within an error. The differences take
     * tan(p dz / 2) for p dz / 2.
     */
    private static double resolving(double sine, Complex impedance, double error) {
        double size = impedance.abs();
        double sensitivity = size == 0 ? 0 : 2 * sine * size / ((sine + size) * (sine + size));
        return Math.PI / 2 * sine * Math.sqrt(sensitivity / (3 * error));
    }

    /**
     * The sine that the samples must resolve for H's surface wave to lie outside the band, where it costs nothing; zero
     * if that would cost more than to carry it.
     */
    private double shuttingOutPole(double impedance) {
        for (double nyquist = band; nyquist < 1.3 * band; nyquist *= 1.02) {
            if (Math.atan(Math.PI / 2 * 0.9 * impedance / nyquist) >= Math.PI / 2 * band / nyquist) {
                return nyquist;
            }
        }
        return 0;
    }

    /**
     * exp(-25 (p / p0)^32) at a sine, or the 16th power on a short path. It is analytic, since a window with corners
     * leaks into shadows.
     */
    double window(double sine) {
        double power = sine / band;
        for (int i = 0; i < squarings; i++) {
            power *= power;
        }
        return sine >= band ? 0 : Math.exp(-25 * power);
    }

    /** The same for the surface wave, which must have it at its own complex sine, but must never grow. */
    Complex window(Complex sine) {
        if (sine.abs() >= band) {
            return Complex.ZERO;
        }
        Complex power = sine.times(1 / band);
        for (int i = 0; i < squarings; i++) {
            power = power.times(power);
        }
        return Complex.polar(Math.exp(Math.min(0, -25 * power.re())), -25 * power.im());
    }
}
