package org.cylscatter.example.host.propagation;

import java.util.List;
import org.cylscatter.example.host.model.Hill;
import org.cylscatter.example.host.model.Site;

/** Two rays over a perfectly conducting plain, each diffracted by the site's hill if it has one. Immutable. */
public final class TwoRay {
    /**
     * A ray between two points.
     *
     * @param leaving the unit vector along which it starts
     * @param arriving that along which it ends
     * @param length of its path (m)
     * @param reflected whether it goes by the ground
     * @param factor what the hill leaves of it
     */
    public record Ray(Xyz leaving, Xyz arriving, double length, boolean reflected, Phasor factor) {}

    private static final double LIGHT_SPEED = 299_792_458;
    private static final double IMPEDANCE = 376.730313;
    private static final double GAIN = 1.5;

    private final Xyz antenna;
    private final double wavelength;
    private final double volts;
    private final Crest crest;

    TwoRay(Site site) {
        antenna = Xyz.of(site.getTransmitter());
        wavelength = LIGHT_SPEED / (site.getMegahertz() * 1e6);
        volts = Math.sqrt(IMPEDANCE * site.getWatts() * GAIN / (2 * Math.PI));
        Hill hill = site.getHill();
        crest = hill == null ? Crest.NONE : new Crest(Xyz.of(hill), hill.getLength());
    }

    /** Where the transmitter is, which is a short vertical dipole. */
    public Xyz antenna() {
        return antenna;
    }

    /** Its peak level field in free space, times the distance (V). */
    public double volts() {
        return volts;
    }

    /** The direct ray and the one off the ground. */
    public List<Ray> between(Xyz from, Xyz to) {
        return List.of(ray(from, to, false), ray(mirrored(from), to, true));
    }

    /** The transmitter's far field. */
    Phasor fieldAt(Xyz point) {
        Phasor sum = Phasor.ZERO;
        for (Ray ray : between(antenna, point)) {
            double vertical = (1 - ray.arriving().up() * ray.arriving().up()) * volts / ray.length();
            sum = sum.plus(Phasor.polar(vertical, -2 * Math.PI * ray.length() / wavelength)
                    .times(ray.factor()));
        }
        return sum;
    }

    private Ray ray(Xyz from, Xyz to, boolean reflected) {
        double length = to.minus(from).length();
        Xyz direction = to.minus(from).times(1 / length);
        return new Ray(
                reflected ? mirrored(direction) : direction,
                direction,
                length,
                reflected,
                crest.factor(from, to, wavelength));
    }

    private static Xyz mirrored(Xyz point) {
        return new Xyz(point.east(), point.north(), -point.up());
    }
}
