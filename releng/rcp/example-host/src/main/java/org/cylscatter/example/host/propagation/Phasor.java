package org.cylscatter.example.host.propagation;

/** The vertical electric field (V/m), or a factor on it, as a peak phasor with the time dependence exp(+j&omega;t). */
public record Phasor(double re, double im) {
    /** Stands where there is no field to give. Every sum that holds it, and its level, are NaN. */
    public static final Phasor UNKNOWN = new Phasor(Double.NaN, Double.NaN);

    static final Phasor ZERO = new Phasor(0, 0);
    static final Phasor ONE = new Phasor(1, 0);

    static Phasor polar(double size, double phase) {
        return new Phasor(size * Math.cos(phase), size * Math.sin(phase));
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    /** The r.m.s. field strength (dB&micro;V/m). */
    public double level() {
        return 10 * Math.log10((re * re + im * im) / 2) + 120;
    }
}
