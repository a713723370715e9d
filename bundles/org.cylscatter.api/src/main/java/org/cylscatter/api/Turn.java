package org.cylscatter.api;

/** How a way turns, and perhaps mirrors, what leaves an end into what arrives: an orthogonal map, by its rows. */
record Turn(Vector3 x, Vector3 y, Vector3 z, boolean mirrors) {
    static final Turn LEVEL_MIRROR = new Turn(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, -1), true);

    /** The one that takes a ray's departure to its arrival, and keeps what is level across it level. */
    static Turn of(Ray ray) {
        Vector3 from = ray.departure();
        Vector3 to = ray.arrival();
        Vector3 sideFrom = across(from);
        Vector3 sideTo = across(to);
        Vector3 upFrom = from.cross(sideFrom);
        Vector3 upTo = to.cross(sideTo).times(ray.isReflected() ? -1 : 1);
        return new Turn(
                mix(from, to.x(), sideFrom, sideTo.x(), upFrom, upTo.x()),
                mix(from, to.y(), sideFrom, sideTo.y(), upFrom, upTo.y()),
                mix(from, to.z(), sideFrom, sideTo.z(), upFrom, upTo.z()),
                ray.isReflected());
    }

    /** The unit vector of {@link Polarization#H} for a unit direction. */
    static Vector3 across(Vector3 direction) {
        double level = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
        return level == 0 ? new Vector3(0, 1, 0) : new Vector3(-direction.y() / level, direction.x() / level, 0);
    }

    private static Vector3 mix(Vector3 a, double p, Vector3 b, double q, Vector3 c, double r) {
        return new Vector3(
                p * a.x() + q * b.x() + r * c.x(),
                p * a.y() + q * b.y() + r * c.y(),
                p * a.z() + q * b.z() + r * c.z());
    }

    Vector3 forth(Vector3 vector) {
        return new Vector3(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    Vector3 back(Vector3 vector) {
        return mix(x, vector.x(), y, vector.y(), z, vector.z());
    }

    /** A wave as it arrives, with the factors of its two polarisations. In a mirror E changes sign, and H does not. */
    Wave carry(Wave wave, Complex vertical, Complex horizontal) {
        Vector3 side = across(wave.direction());
        double sign = mirrors ? -1 : 1;
        return Wave.of(forth(wave.direction()), weighted(wave.electric(), side, vertical.times(sign), horizontal))
                .withMagnetic(weighted(wave.magnetic(), side, horizontal.times(sign), vertical))
                .withSourceDistance(wave.sourceDistance());
    }

    private ComplexVector3 weighted(ComplexVector3 field, Vector3 side, Complex inPlane, Complex acrossPlane) {
        ComplexVector3 sum = field.times(inPlane)
                .plus(ComplexVector3.of(side, field.dot(side).times(acrossPlane.minus(inPlane))));
        return new ComplexVector3(sum.dot(x), sum.dot(y), sum.dot(z));
    }
}
