package org.cylscatter.solver.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cylscatter.solver.body.Body;

/**
 * Estimates the error that is left at a point where the bodies' ends are solved, as a share of the local field. Each
 * body counts by its share of that field. Immutable.
 */
public final class FieldError {
    private static final double WAVELENGTH = 2 * Math.PI;

    /** No gap counts as narrower than this. */
    private static final double NARROWEST = 0.1;

    /** A cause whose factor is below this flags no point by itself, and is not named. */
    private static final double NAMED = 0.005;

    /**
     * One body.
     *
     * @param skipped the share of its field below which its ends are left out, or 0 if that is too little to matter
     */
    private record Part(Body body, Arrival arrival, BodyError error, Rims.Share ends, double skipped) {}

    private final List<Part> parts = new ArrayList<>();
    private final boolean mirrored;

    /**
     * For bodies that are lit so; over a ground each has an image.
     *
     * @param solved whether a body's ends are solved; the others add no error here
     * @param skipped the share of a body's field below which its ends are left out all the same
     */
    public FieldError(
            List<Body> bodies,
            List<Arrival> arrivals,
            boolean ground,
            boolean coupled,
            Predicate<Body> solved,
            ToDoubleFunction<Body> skipped) {
        mirrored = ground;
        for (int p = 0; p < bodies.size(); p++) {
            Body body = bodies.get(p);
            Arrival arrival = arrivals.get(p);
            boolean counts = solved.test(body);
            parts.add(new Part(
                    body,
                    arrival,
                    counts ? BodyError.of(body, arrival, gap(body, coupled ? bodies : List.of())) : BodyError.NONE,
                    Rims.share(body, arrival),
                    counts ? skipped.applyAsDouble(body) : 0));
        }
    }

    private static double gap(Body body, List<Body> all) {
        double least = Double.POSITIVE_INFINITY;
        for (Body other : all) {
            if (!other.equals(body)) {
                double aside = body.distanceTo(other) - body.maxRadius() - other.maxRadius();
                double above = Math.max(body.bottom() - other.top(), other.bottom() - body.top());
                least = Math.min(least, Math.max(aside, above));
            }
        }
        return Math.max(NARROWEST, least);
    }

    /** What is left out of these bodies, in words. */
    public List<String> causes() {
        List<String> causes = new ArrayList<>();
        if (parts.stream()
                .anyMatch(part -> part.error().floor() > 0 && !part.body().isStraight())) {
            causes.add("a part of what tapers, kinks and steps scatter");
        }
        if (parts.stream().anyMatch(part -> part.error().floor() > 0)) {
            causes.add("a part of the waves that run along a body");
        }
        if (parts.stream().anyMatch(part -> part.error().gap() > NAMED)) {
            causes.add("the evanescent waves between close bodies");
        }
        return causes;
    }

    /** Whether the accuracy that was asked for leaves out ends that matter. */
    public boolean skipsEnds() {
        return parts.stream().anyMatch(part -> part.skipped() > 0);
    }

    /** At a point, or in a direction. */
    public double at(double x, double y, double z, boolean far) {
        double errors = 0;
        double fields = 0;
        for (Part part : parts) {
            Body body = part.body();
            double dx = far ? x : x - body.x();
            double dy = far ? y : y - body.y();
            double square = dx * dx + dy * dy;
            double down = z - body.top();
            double up = z - body.bottom();
            double toTop = far ? 1 : 1 / Math.sqrt(square + down * down + Double.MIN_NORMAL);
            double toFoot = far ? 1 : 1 / Math.sqrt(square + up * up + Double.MIN_NORMAL);
            double least = far ? z : down * toTop;
            double most = far ? z : up * toFoot;
            double nearness = far ? 0 : 1 / Math.max(body.maxRadius(), Math.sqrt(square));
            double offset = offset(part, least, most, nearness);
            double steepest = Math.max(most, -least);
            double cosine = Math.sqrt(1 - steepest * steepest + 1 / (1 + body.length()));
            double ends = part.skipped() > 0 ? part.ends().at(dx, dy, z, far) : 0;
            double field = body.maxRadius() * toTop * toFoot / (offset * offset);
            errors += field * (part.error().square(offset, cosine) + (ends < part.skipped() ? ends * ends : 0));
            fields += field;
        }
        return errors == 0 ? 0 : Math.sqrt(errors / fields);
    }

    /** How far a range of cos θ lies off a body's beam; at least the beam's width, which grows near by. */
    private double offset(Part part, double least, double most, double nearness) {
        Arrival arrival = part.arrival();
        double lowest = mirrored ? arrival.flattest() : arrival.lowest();
        double highest = mirrored ? arrival.steepest() : arrival.highest();
        double direct = Math.max(least - highest, lowest - most);
        double offset = mirrored ? Math.min(direct, Math.max(-most - highest, lowest + least)) : direct;
        double zone = Math.sqrt(WAVELENGTH / (1 / arrival.nearest() + nearness));
        return Math.max(
                offset, 2 / Math.min(zone, (mirrored ? 2 : 1) * part.body().length()));
    }
}
