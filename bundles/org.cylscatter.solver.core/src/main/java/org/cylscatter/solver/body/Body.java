package org.cylscatter.solver.body;

import java.util.ArrayList;
import java.util.List;

/** All that stands on one vertical axis: a name, a place and segments, which hold all its other properties. */
public final class Body {
    private final String id;
    private final double x;
    private final double y;
    private final List<Segment> segments;
    private final double maxRadius;
    private final double bottom;
    private final double top;

    /** A body of one or more segments, from the lowest up. */
    public Body(String id, double x, double y, List<Segment> segments) {
        this.id = id;
        this.x = x;
        this.y = y;
        this.segments = List.copyOf(segments);
        double largest = 0;
        for (Segment segment : segments) {
            largest = Math.max(largest, segment.maxRadius());
        }
        maxRadius = largest;
        bottom = segments.get(0).bottom();
        top = segments.get(segments.size() - 1).top();
    }

    /** The id of its lowest cylinder. */
    public String id() {
        return id;
    }

    /** Its axis' x. */
    public double x() {
        return x;
    }

    /** Its axis' y. */
    public double y() {
        return y;
    }

    /** Its segments, from the lowest up. */
    public List<Segment> segments() {
        return segments;
    }

    /** Its largest radius. */
    public double maxRadius() {
        return maxRadius;
    }

    /** The z of its foot. */
    public double bottom() {
        return bottom;
    }

    /** The z of its top. */
    public double top() {
        return top;
    }

    /** Its extent along z. */
    public double length() {
        return top() - bottom();
    }

    /** The index of the structure that its lowest segment belongs to. */
    public int structure() {
        return segments.get(0).structure();
    }

    /** The distance between its axis and another's. */
    public double distanceTo(Body other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The steepest |dR/dz| that holds over a fair part of it, by twice which its beam is tilted. */
    public double taper() {
        double change = 0;
        double steepest = 0;
        for (Segment segment : segments) {
            double slope = Math.abs(segment.slope());
            if (slope < 0.2) {
                change += slope * segment.length();
                steepest = segment.length() > length() / 5 ? Math.max(steepest, slope) : steepest;
            }
        }
        return Math.max(steepest, change / length());
    }

    /** Whether all of it is a perfect conductor. */
    public boolean isMetal() {
        return segments.stream().allMatch(Segment::isMetal);
    }

    /** Whether it has one radius throughout. */
    public boolean isStraight() {
        return segments.stream().allMatch(s -> s.bottomRadius() == maxRadius && s.topRadius() == maxRadius);
    }

    /** This body with other segments. */
    public Body withSegments(List<Segment> others) {
        return new Body(id, x, y, others);
    }

    /** This body with its mean radius throughout, which keeps its silhouette's area. */
    public Body straightened() {
        double area = 0;
        double length = 0;
        for (Segment segment : segments) {
            area += segment.length() * (segment.bottomRadius() + segment.topRadius()) / 2;
            length += segment.length();
        }
        double radius = isStraight() ? maxRadius : area / length;
        List<Segment> joined = new ArrayList<>();
        for (Segment segment : segments) {
            double low = segment.bottom();
            int last = joined.size() - 1;
            if (last >= 0 && segment.continues(joined.get(last))) {
                low = joined.remove(last).bottom();
            }
            joined.add(segment.reshaped(low, segment.top(), radius, radius));
        }
        return withSegments(joined);
    }

    /** This body with its largest radius and no ends. */
    public Body endless() {
        double far = Double.POSITIVE_INFINITY;
        return withSegments(List.of(segments.get(0).reshaped(-far, far, maxRadius, maxRadius)));
    }
}
