package org.cylscatter.earth.internal.smooth;

/**
 * The exact geometry of two verticals on a sphere. Heights count from its surface, and lengths are in metres.
 *
 * @param angle that between them at the centre (rad), under 1
 */
record Arc(double radius, double angle, double sine, double versine) {
    /** Newton's method leaves the square of this after its last step. */
    private static final double LAST_STEP = 2e-5;

    private static final int MOST_STEPS = 60;

    /**
     * The way by the ground: reflected, or along the tangents and the surface between them.
     *
     * @param grazing the sine of its angle with the ground; 0 beyond the horizon
     * @param first its straight part from the first end
     * @param second that to the second
     * @param extra how much longer it is than the straight line
     */
    record Way(double grazing, double first, double second, double extra) {}

    static Arc of(double radius, double angle) {
        double half = Math.sin(angle / 2);
        return new Arc(radius, angle, 2 * half * Math.sqrt(1 - half * half), 2 * half * half);
    }

    /** The length of the tangent from a height. */
    double tangent(double height) {
        return Math.sqrt(height * (2 * radius + height));
    }

    /** The height on one vertical of the horizon of a height on the other; negative if it sees the other's foot. */
    double horizon(double height) {
        double beyond = angle - Math.atan(tangent(height) / radius);
        double half = Math.sin(beyond / 2);
        return Math.copySign(radius * 2 * half * half / Math.cos(beyond), beyond);
    }

    /** Whether two heights see each other. */
    boolean isLit(double first, double second) {
        return gapSine(tangent(first), tangent(second)) < 0;
    }

    /** The sine of the angle between the two horizons, times both ends' distances from the centre. */
    private double gapSine(double first, double second) {
        return sine * (radius * radius - first * second) - (1 - versine) * radius * (first + second);
    }

    /** That between two heights, which lie a straight distance apart. */
    Way way(double first, double second, double distance) {
        double a = tangent(first);
        double b = tangent(second);
        double gap = gapSine(a, b);
        if (gap >= 0) {
            double creeping = radius * Math.asin(gap / ((radius + first) * (radius + second)));
            return new Way(0, a, b, Math.max(0, a + b + creeping - distance));
        }
        double grazing = grazing(first, second);
        double rise = radius * grazing;
        a = a * a / (Math.sqrt(a * a + rise * rise) + rise);
        b = b * b / (Math.sqrt(b * b + rise * rise) + rise);
        return new Way(grazing, a, b, 4 * a * b * grazing * grazing / (a + b + distance));
    }

    /**
     * The sine of the angle &psi; at which the parts s1 and s2 span the arc: cos &psi; (b (s1 + s2) + 2 s1 s2 sin
     * &psi;) = r1 r2 sin &theta;, with r from the centre. The left side's inverse is nearly linear in tan &psi;.
     * Newton's method starts from the ray that the plane under the lower end would reflect.
     */
    private double grazing(double first, double second) {
        double top = radius + Math.max(first, second);
        double slope = (first + second - top * versine) / (top * sine);
        if (!(slope < 1e9)) {
            return 1;
        }
        double dip = Math.min(first, second) / radius;
        if (dip > 0) {
            double root = Math.sqrt(slope * slope + 6 * dip);
            // The ground where that ray lands is tilted towards the higher end.
            slope += slope > 0 ? 2 * dip / (slope + root) : (root - slope) / 3;
        }
        slope = Math.max(0, slope);
        double target = (radius + first) * (radius + second) * sine;
        double squareA = first * (2 * radius + first);
        double squareB = second * (2 * radius + second);
        for (int i = 0; i < MOST_STEPS && squareA * squareB > 0; i++) {
            double cosine = 1 / Math.sqrt(1 + slope * slope);
            double grazing = slope * cosine;
            double rise = radius * grazing;
            double rootA = Math.sqrt(squareA + rise * rise);
            double rootB = Math.sqrt(squareB + rise * rise);
            double a = squareA / (rootA + rise);
            double b = squareB / (rootB + rise);
            double span = radius * (a + b) + 2 * a * b * grazing;
            double fall = radius * (a * (radius + 2 * b * grazing) / rootA + b * (radius + 2 * a * grazing) / rootB);
            double rate = cosine * cosine * (slope + cosine * (fall - 2 * a * b) / span);
            double step = (cosine * span / target - 1) / rate;
            slope = Math.max(slope / 4, slope + step);
            if (Math.abs(step) <= LAST_STEP * slope) {
                break;
            }
        }
        return Math.max(Double.MIN_NORMAL, slope / Math.sqrt(1 + slope * slope));
    }

    /** The factor by which the sphere spreads a reflected ray more than a plane does. */
    double divergence(Way way) {
        double spread = 2 * way.first() * way.second() / (radius * (way.first() + way.second()));
        return Math.sqrt(way.grazing() / ((way.grazing() + spread) * (1 + spread * way.grazing())));
    }

    /** The sine of the elevation at which a straight part of a way reaches its end, at a height. */
    double climb(Way way, double part, double height) {
        return Math.min(1, (radius * way.grazing() + part) / (radius + height));
    }
}
