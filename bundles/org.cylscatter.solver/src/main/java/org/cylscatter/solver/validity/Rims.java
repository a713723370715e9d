package org.cylscatter.solver.validity;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Vector3;
import org.cylscatter.solver.body.Body;
import org.cylscatter.solver.result.PointRule;

/**
 * Finds the points at which the bodies' ends are a large share of the field.
 *
 * <p>A body beams its field along a cone, as far above the level as the wave went in. At an offset Δ from that cone in
 * cos θ, its side radiates as a length of 2 / Δ would, and each end, where a model leaves it out, as a length of about
 * one radian. So their ratio is about Δ, and a point is flagged when that is large for the bodies that it sees most of.
 * The factors on Δ are a fit to full-wave fields, which docs/limits.md gives.
 */
public final class Rims {
    private static final double LIMIT = 0.1;

    /** The square of how much more the ends count on a body that is not metal, whose side echoes less. */
    private static final double LAYERED = 4;

    private static final double WAVELENGTH = 2 * Math.PI;

    private final Beam[] beams;
    private final boolean mirrored;

    /** The weight of each body's ends, which is 0 if they do not count. */
    private final double[] shares;

    /**
     * One body's beam.
     *
     * @param lowest the least cos θ of its cone
     * @param highest the greatest
     * @param taper its slope, by twice which the cone is tilted towards the source, and not at all away from it
     * @param gain the ends' share of the field over Δ, to the side and on the level
     * @param forward by how much of itself that share is larger in the shadow's direction, and smaller opposite
     */
    private record Beam(
            Body body, double lowest, double highest, double taper, Vector3 heading, double gain, double forward) {
        static Beam of(Body body, Arrival arrival, boolean mirrored) {
            double radius = body.maxRadius() / WAVELENGTH;
            double steep = arrival.steepest() * arrival.steepest();
            // A wave that is polarised across a wire sends next to nothing along it, unless it comes steeply.
            double across = arrival.horizontal() ? Math.min(1, 5 * radius + 4 * steep) : 1;
            double gain = 1.05 * (1 + 0.1 * Math.min(radius, 10)) * across / Math.pow(1 - steep, 0.7);
            double forward = 0.4 * Math.min(1, 10 * radius);
            return new Beam(
                    body,
                    mirrored ? arrival.flattest() : arrival.lowest(),
                    mirrored ? arrival.steepest() : arrival.highest(),
                    body.taper(),
                    arrival.heading(),
                    arrival.heading().norm() == 0 ? gain * (1 + forward) : gain,
                    forward);
        }

        /** The ends' share of the field that leaves at a range of cos θ, and at a cosine to the heading. */
        double share(double offset, double ahead, double length) {
            // Within the beam the side radiates with its whole length, and no more.
            double width = 2 / length;
            double off = offset - taper * (1 - ahead);
            return gain * (1 + forward * ahead) * (off < width ? width : off);
        }

        /** How far a range of cos θ lies outside the cone. */
        double offset(double least, double most) {
            return least > highest ? least - highest : most < lowest ? lowest - most : 0;
        }
    }

    private Rims(List<Body> bodies, List<Arrival> arrivals, boolean mirrored, Predicate<Body> counted) {
        this.mirrored = mirrored;
        shares = bodies.stream()
                .mapToDouble(body -> !counted.test(body) ? 0 : body.isMetal() ? 1 : LAYERED)
                .toArray();
        beams = IntStream.range(0, bodies.size())
                .mapToObj(p -> Beam.of(bodies.get(p), arrivals.get(p), mirrored))
                .toArray(Beam[]::new);
    }

    /** The share that ends have of a field. */
    @FunctionalInterface
    public interface Share {
        /** At a point, or in a direction. */
        double at(double dx, double dy, double z, boolean far);
    }

    /** That of all bodies together; over a ground each beam has a mirror image. */
    public static Share share(List<Body> bodies, List<Arrival> arrivals, boolean ground) {
        return new Rims(bodies, arrivals, ground, body -> true)::share;
    }

    /**
     * That of a body along any one route, with x and y counted from its axis. Nearby, only a Fresnel zone of its side
     * counts against them.
     */
    public static Share share(Body body, Arrival arrival) {
        Beam beam = Beam.of(body, arrival, false);
        double bottom = body.bottom();
        double top = body.top();
        return (dx, dy, z, far) -> {
            double square = dx * dx + dy * dy;
            double level = Math.sqrt(square);
            double least = far ? z : (z - top) / Math.sqrt(square + (z - top) * (z - top));
            double most = far ? z : (z - bottom) / Math.sqrt(square + (z - bottom) * (z - bottom));
            double ahead = square == 0
                    ? 0
                    : (dx * beam.heading().x() + dy * beam.heading().y()) / level;
            double zone = Math.sqrt(WAVELENGTH / (1 / arrival.nearest() + (far ? 0 : 1 / level)));
            double share = beam.share(beam.offset(least, most), ahead, Math.min(top - bottom, zone));
            return share >= 0 ? share : 1;
        };
    }

    /**
     * The rule for these bodies, of which some have no ends in the model; over a ground each beam has a mirror image.
     */
    public static PointRule rule(
            List<Body> bodies, List<Arrival> arrivals, boolean ground, Predicate<Body> endless, String cure) {
        Rims rims = new Rims(bodies, arrivals, ground, endless);
        boolean any = bodies.stream().anyMatch(endless);
        return new PointRule(
                Codes.RIMS_DOMINATE,
                "A point well above or below the bodies' beams gets much of its field from their ends,"
                        + " which this model leaves out: the scattered field there may be off by 10% to over 100%. "
                        + cure,
                false,
                (x, y, z, far) -> any && rims.share(x, y, z, far) > LIMIT ? PointRule.ANY : PointRule.CLEAR);
    }

    private double share(double x, double y, double z, boolean far) {
        double ends = 0;
        double sides = 0;
        for (int p = 0; p < beams.length; p++) {
            Beam beam = beams[p];
            Body body = beam.body();
            double dx = far ? x : x - body.x();
            double dy = far ? y : y - body.y();
            double square = dx * dx + dy * dy;
            double down = z - body.top();
            double up = z - body.bottom();
            double toTop = far ? 1 : 1 / Math.sqrt(square + down * down);
            double toFoot = far ? 1 : 1 / Math.sqrt(square + up * up);
            double least = far ? z : down * toTop;
            double most = far ? z : up * toFoot;
            double ahead = square == 0
                    ? 0
                    : (dx * beam.heading().x() + dy * beam.heading().y()) / Math.sqrt(square);
            double offset = beam.offset(least, most);
            double mirror = mirrored ? beam.offset(-most, -least) : offset;
            double share = beam.share(mirror < offset ? mirror : offset, ahead, body.length());
            double flattest = least > 0 ? least : most < 0 ? most : 0;
            double weight = body.maxRadius() * toTop * toFoot;
            ends += weight * shares[p];
            sides += weight * (1 - flattest * flattest) / (share * share);
        }
        return ends == 0 ? 0 : Math.sqrt(ends / sides);
    }
}
