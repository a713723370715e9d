package org.cylscatter.example.host.propagation;

/**
 * A hill as a knife edge that runs from south to north, and falls to the plain at both ends. Immutable.
 *
 * @param summit its highest point
 * @param length from end to end (m)
 */
record Crest(Xyz summit, double length) {
    static final Crest NONE = new Crest(new Xyz(0, 0, 0), 1);

    /** What it leaves of a straight ray, which may start at an image: the waves over it and under its own image. */
    Phasor factor(Xyz from, Xyz to, double wavelength) {
        Xyz way = to.minus(from);
        double share = (summit.east() - from.east()) / way.east();
        if (!(share > 0 && share < 1)) {
            return Phasor.ONE;
        }
        Xyz crossing = from.plus(way.times(share));
        double aside = 2 * (crossing.north() - summit.north()) / length;
        double height = summit.up() * Math.max(0, 1 - aside * aside);
        double zone = Math.sqrt(wavelength * way.length() * share * (1 - share) / 2);
        return height == 0
                ? Phasor.ONE
                : edge((height - crossing.up()) / zone).plus(edge((height + crossing.up()) / zone));
    }

    /** Fresnel's integral from an edge onwards, to 0.002 (Abramowitz and Stegun, 7.3.32 and 7.3.33). */
    private static Phasor edge(double v) {
        double x = Math.abs(v);
        double f = (1 + 0.926 * x) / (2 + x * (1.792 + 3.104 * x));
        double g = 1 / (2 + x * (4.142 + x * (3.492 + 6.67 * x)));
        Phasor shadow = new Phasor((f + g) / 2, (g - f) / 2).times(Phasor.polar(1, -Math.PI * x * x / 2));
        return v >= 0 ? shadow : new Phasor(1 - shadow.re(), -shadow.im());
    }
}
