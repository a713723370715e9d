package org.cylscatter.importers.internal.nec;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Vector3;

/**
 * The chain of segments that one card makes, or a copy of it.
 *
 * @param card the one that made the original
 * @param points the segments' ends, in order
 * @param radii those of the segments
 * @param straight whether the points lie on a line
 */
record Strand(Card card, long tag, List<Vector3> points, List<Double> radii, boolean straight) {
    /** A GW card's, whose segments are alike. */
    static Strand straight(CardFields wire) {
        return line(wire, 1, Collections.nCopies(segments(wire), wire.positive(8)));
    }

    /** A GW card's with its GC card, by which the segments' lengths and radii grow in constant ratios. */
    static Strand tapered(CardFields wire, CardFields taper) {
        if (taper.number(0) != 0) {
            throw taper.error(Codes.UNSUPPORTED, 0, "that is NEC-4's; give 0 and the ratio of the lengths");
        }
        int count = segments(wire);
        double first = taper.positive(3);
        double growth = taper.positive(4) / first;
        return line(
                wire,
                taper.positive(2),
                IntStream.range(0, count)
                        .mapToObj(i -> first * Math.pow(growth, i / Math.max(1.0, count - 1)))
                        .toList());
    }

    private static Strand line(CardFields wire, double ratio, List<Double> radii) {
        Vector3 from = wire.vector(2);
        Vector3 span = wire.vector(5).minus(from);
        int count = radii.size();
        double rate = Math.log(ratio);
        return of(
                wire,
                radii,
                true,
                i -> from.plus(
                        span.times(rate == 0 ? (double) i / count : Math.expm1(rate * i) / Math.expm1(rate * count))));
    }

    /** A GA card's: round the y axis, from x towards z. */
    static Strand arc(CardFields arc) {
        int count = segments(arc);
        double radius = arc.number(2);
        double first = arc.number(3);
        double sweep = arc.number(4) - first;
        if (Math.abs(sweep) > 360.00001) {
            throw arc.error(Codes.INVALID_VALUE, 4, "an arc spans 360 degrees at most");
        }
        return of(arc, Collections.nCopies(count, arc.positive(5)), false, i -> {
            double angle = Math.toRadians(first + sweep * i / count);
            return new Vector3(radius * Math.cos(angle), 0, radius * Math.sin(angle));
        });
    }

    /** A GH card's: up the z axis from 0. A negative length swaps x and y, which makes it left-handed. */
    static Strand helix(CardFields helix) {
        int count = segments(helix);
        double spacing = helix.number(2);
        double length = helix.number(3);
        if (spacing == 0 || length == 0) {
            throw helix.error(Codes.INVALID_VALUE, spacing == 0 ? 2 : 3, "NEC-2 has no flat spiral, so it cannot be 0");
        }
        double x1 = helix.number(4);
        double x2 = helix.number(6);
        // NEC-2 takes a helix for a cylinder by its radii in x alone, and fills in only the radius in y that it uses.
        double y1 = x1 == x2 && helix.number(5) == 0 ? x1 : helix.number(5);
        double y2 = x1 == x2 ? y1 : helix.number(7) == 0 ? x2 : helix.number(7);
        if (helix.number(8) <= 0 || helix.number(8) >= Math.max(Math.abs(x1), Math.abs(x2))) {
            throw helix.error(
                    Codes.INVALID_VALUE, 8, "give one above zero and below the helix's. NEC-4's GH card is not read");
        }
        return of(helix, Collections.nCopies(count, helix.number(8)), false, i -> {
            double share = (double) i / count;
            double z = Math.abs(length) * share;
            double x = (x1 + (x2 - x1) * share) * Math.cos(2 * Math.PI * z / spacing);
            double y = (y1 + (y2 - y1) * share) * Math.sin(2 * Math.PI * z / spacing);
            return length > 0 ? new Vector3(x, y, z) : new Vector3(y, x, z);
        });
    }

    private static int segments(CardFields fields) {
        int count = fields.whole(1, 1);
        Strands.requireRoom(fields.card(), count);
        return count;
    }

    private static Strand of(CardFields fields, List<Double> radii, boolean straight, IntFunction<Vector3> point) {
        List<Vector3> points =
                IntStream.rangeClosed(0, radii.size()).mapToObj(point).toList();
        return new Strand(fields.card(), fields.whole(0, 0), points, radii, straight);
    }

    /** A copy in another place. The tag 0 is no tag, and stays. */
    Strand moved(UnaryOperator<Vector3> move, long tagStep) {
        return new Strand(
                card, tag == 0 ? 0 : tag + tagStep, points.stream().map(move).toList(), radii, straight);
    }

    Strand scaled(double factor) {
        return new Strand(
                card,
                tag,
                points.stream().map(point -> point.times(factor)).toList(),
                radii.stream().map(radius -> radius * factor).toList(),
                straight);
    }

    double segmentLength(int index) {
        return points.get(index + 1).minus(points.get(index)).norm();
    }
}
