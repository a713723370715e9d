package org.cylscatter.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A source at its place, as a pattern: its far field without exp(-jkr) / r. With no source that is 1. */
record Radiator(@Nullable Illumination source, Vector3 place, double frequency) {
    static final Radiator ISOTROPIC = new Radiator(null, Vector3.ZERO, 1);

    /** In wavelengths. */
    private static final double FAR = 1e6;

    /** A polarisation below this share of the other is not sent. */
    private static final double TRACE = 1e-4;

    private static final double[] PROBES = {0, -0.02, 0.02, -0.1, 0.1, -0.5, 0.5};

    boolean isDirective() {
        return source != null;
    }

    /** Towards a unit vector. */
    Complex towards(Polarization polarization, Vector3 direction) {
        if (source == null) {
            return Complex.ONE;
        }
        Vector3 point = place.plus(direction.times(FAR * FreeSpace.wavelength(frequency)));
        double distance = point.minus(place).norm();
        Vector3 unit = polarization.unitVector(direction);
        Complex sum = Complex.ZERO;
        for (Wave wave : source.wavesAt(point, frequency)) {
            sum = sum.plus(wave.electric().dot(unit));
        }
        return sum.times(Complex.polar(distance, FreeSpace.wavenumber(frequency) * distance));
    }

    private Optional<Complex> ifCovered(Polarization polarization, Vector3 direction) {
        try {
            return Optional.of(towards(polarization, direction));
        } catch (InvalidInputException uncovered) {
            return Optional.empty();
        }
    }

    /** Those of some polarisations that it sends along a level heading, at any elevation. */
    Set<Polarization> sent(Set<Polarization> wanted, Vector3 heading) {
        double[] most = new double[2];
        for (double sine : PROBES) {
            Vector3 direction = heading.times(Math.sqrt(1 - sine * sine)).plus(Vector3.UP.times(sine));
            for (Polarization each : Polarization.values()) {
                double size = ifCovered(each, direction).orElse(Complex.ZERO).abs();
                most[each.ordinal()] = Math.max(most[each.ordinal()], size);
            }
        }
        Set<Polarization> sent = EnumSet.noneOf(Polarization.class);
        wanted.stream()
                .filter(each -> most[each.ordinal()] >= TRACE * most[1 - each.ordinal()])
                .forEach(sent::add);
        return Collections.unmodifiableSet(sent);
    }

    /**
     * A vertical cut by the sine of the elevation. It must cover one sine, and is held beyond the last that it does.
     */
    DoubleFunction<Complex> cut(Polarization polarization, double needed, DoubleFunction<Vector3> directions) {
        if (source == null) {
            return sine -> Complex.ONE;
        }
        Complex known = towards(polarization, directions.apply(needed));
        double low = edge(polarization, needed, -1, directions);
        double high = edge(polarization, needed, 1, directions);
        return sine -> ifCovered(polarization, directions.apply(Math.max(low, Math.min(high, sine))))
                .orElse(known);
    }

    private double edge(Polarization polarization, double from, double to, DoubleFunction<Vector3> directions) {
        double inside = from;
        double outside = to * (1 - 1e-9);
        if (ifCovered(polarization, directions.apply(outside)).isPresent()) {
            return outside;
        }
        for (int i = 0; i < 16; i++) {
            double middle = (inside + outside) / 2;
            if (ifCovered(polarization, directions.apply(middle)).isPresent()) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
