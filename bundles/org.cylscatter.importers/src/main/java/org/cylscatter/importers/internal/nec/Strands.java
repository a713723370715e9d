package org.cylscatter.importers.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cylscatter.api.Codes;
import org.cylscatter.api.Vector3;
import org.cylscatter.importers.internal.built.WireStructures;
import org.cylscatter.io.IoCodes;

/** The geometry so far, on which the cards GM, GR, GX and GS work. */
final class Strands {
    /** NEC's own bounds on how near its plane a segment may lie to be reflected, and how far it may cross it. */
    private static final double IN_PLANE = 1e-5;

    private static final double ACROSS_PLANE = -1e-6;

    private final List<Strand> all = new ArrayList<>();
    private long segments;

    static void requireRoom(Card card, long segments) {
        if (segments > WireStructures.MAX_WIRES) {
            throw card.error(
                    IoCodes.TOO_LARGE, "brings the deck to over " + WireStructures.MAX_WIRES + " segments; give fewer");
        }
    }

    List<Strand> all() {
        return all;
    }

    void add(Card card, Strand strand) {
        segments += strand.radii().size();
        requireRoom(card, segments);
        all.add(strand);
    }

    /** GM: turns about x, y and z in that order, then shifts. Each copy is made from the one before. */
    void move(CardFields fields) {
        int step = fields.whole(0, Integer.MIN_VALUE);
        int copies = fields.whole(1, 0);
        Vector3 degrees = fields.vector(2);
        Vector3 shift = fields.vector(5);
        UnaryOperator<Vector3> move = point -> turned(point, degrees).plus(shift);
        int first = firstMoved(fields);
        if (copies == 0) {
            all.subList(first, all.size()).replaceAll(strand -> strand.moved(move, step));
        }
        repeat(fields.card(), first, copies, move, step);
    }

    /** All from the first with the tag on are moved, whatever their own tags. */
    private int firstMoved(CardFields fields) {
        if (fields.number(8) != Math.rint(fields.number(8))) {
            throw fields.error(Codes.UNSUPPORTED, 8, "NEC-2 has no range of tags, so put those wires last");
        }
        int tag = fields.whole(8, 0);
        return tag == 0
                ? 0
                : IntStream.range(0, all.size())
                        .filter(i -> all.get(i).tag() == tag)
                        .findFirst()
                        .orElseThrow(() -> fields.error(Codes.INVALID_VALUE, 8, "give the tag of a wire above, or 0"));
    }

    /** GR: the count includes the original. */
    void rotate(CardFields fields) {
        int count = fields.whole(1, 1);
        Vector3 degrees = new Vector3(0, 0, 360.0 / count);
        repeat(fields.card(), 0, count - 1, point -> turned(point, degrees), fields.whole(0, Integer.MIN_VALUE));
    }

    /** GX: along z, y and x in that order, with the step of the tags doubled each time. */
    void reflect(CardFields fields) {
        long step = fields.whole(0, Integer.MIN_VALUE);
        int axes = fields.whole(1, 0);
        if (!String.valueOf(axes).matches("[01]{1,3}")) {
            throw fields.error(Codes.INVALID_VALUE, 1, "give three digits, each 0 or 1, for x, y and z");
        }
        for (Vector3 axis : List.of(Vector3.UP, new Vector3(0, 1, 0), new Vector3(1, 0, 0))) {
            if (axes % 10 == 1) {
                all.forEach(strand -> requireBeside(fields.card(), strand, axis));
                repeat(fields.card(), 0, 1, point -> point.minus(axis.times(2 * point.dot(axis))), step);
                step *= 2;
            }
            axes /= 10;
        }
    }

    private static void requireBeside(Card card, Strand strand, Vector3 axis) {
        for (int i = 1; i < strand.points().size(); i++) {
            double from = strand.points().get(i - 1).dot(axis);
            double to = strand.points().get(i).dot(axis);
            if (Math.abs(from) + Math.abs(to) <= IN_PLANE || from * to < ACROSS_PLANE) {
                throw card.error(
                        Codes.INVALID_VALUE,
                        "reflects the wire of line " + strand.card().line()
                                + ", which lies in the plane or crosses it; put that wire after this card");
            }
        }
    }

    /** GS. With no factor, some programs take a first field of 1 for feet and 2 for inches. */
    void scale(CardFields fields) {
        double first = fields.number(0);
        double last = fields.number(1);
        boolean byCode = fields.number(2) == 0 && last == 0 && (first == 1 || first == 2);
        double factor = byCode ? Symbols.unit(first == 1 ? "ft" : "in") : fields.positive(2);
        if (first > 0 && last >= first && all.stream().anyMatch(each -> each.tag() < first || each.tag() > last)) {
            throw fields.card()
                    .error(
                            IoCodes.AMBIGUOUS,
                            "names a range of tags, but NEC-2 scales all wires; write 0 0 before the factor, and put"
                                    + " the wires that keep their size after it");
        }
        all.replaceAll(strand -> strand.scaled(factor));
    }

    private void repeat(Card card, int first, int copies, UnaryOperator<Vector3> move, long step) {
        int count = all.size() - first;
        for (long i = 0; i < (long) count * copies; i++) {
            add(card, all.get(all.size() - count).moved(move, step));
        }
    }

    private static Vector3 turned(Vector3 point, Vector3 degrees) {
        Vector3 aboutX = turned(point, new Vector3(1, 0, 0), degrees.x());
        return turned(turned(aboutX, new Vector3(0, 1, 0), degrees.y()), Vector3.UP, degrees.z());
    }

    private static Vector3 turned(Vector3 point, Vector3 axis, double degrees) {
        Vector3 along = axis.times(point.dot(axis));
        double angle = Math.toRadians(degrees);
        return along.plus(point.minus(along).times(Math.cos(angle)))
                .plus(axis.cross(point).times(Math.sin(angle)));
    }
}
